"""The market: books, auctions, the volatility interrupter, schedules and closing prices. No I/O."""
