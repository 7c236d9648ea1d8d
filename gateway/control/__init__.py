"""What an operator can make happen: actions on the market and on sessions, and the house's orders."""
