"""Stop orders: which are taken, and how a triggered one becomes an active order."""

from msgspec.structs import replace

from engine.core import Core
from engine.events import Reason, Restated
from engine.instrument import Instrument
from engine.orders import NO_TERMS, Order, OrderStatus
from engine.prices import MAX_PRICE, format_price
from engine.stop_book import satisfies, watched_symbol


def live_status(order: Order) -> OrderStatus:
    """Of an order that is not suspended."""
    terms = order.terms or NO_TERMS
    return OrderStatus.ACTIVE if terms.stop_price is None or terms.triggered else OrderStatus.WAITING


def check_stop(core: Core, order: Order, stop_price: int) -> Reason | None:
    symbol = watched_symbol(order)
    watched = core.instruments.get(symbol)
    if watched is None and symbol not in core.indices:
        return Reason("UNKNOWN_SYMBOL", f"the stop watches {symbol[:64]}, which is neither an instrument nor an index")
    if not 0 < stop_price <= MAX_PRICE:
        text = f"a stop price lies above 0 and at most {format_price(MAX_PRICE)}, not at {format_price(stop_price)}"
        return Reason("BAD_STOP_PRICE", text)
    if watched is not None and not watched.ticks.is_on_tick(stop_price):
        tick = format_price(watched.ticks.tick_at(stop_price))
        return Reason("OFF_TICK", f"the stop price {format_price(stop_price)} is not a multiple of the tick of {tick}")
    last = core.indices[symbol].value if watched is None else watched.todays_last_price
    if last is not None and satisfies(last, order.side, stop_price):
        text = (
            f"{symbol} is at {format_price(last)}, which already satisfies a {order.side.name.lower()} stop at "
            f"{format_price(stop_price)}"
        )
        return Reason("BAD_STOP_PRICE", text)
    return None


def activate(core: Core, instrument: Instrument, order: Order) -> bool:
    """From the close on, no stop enters: it goes on waiting, and watches again once it is carried over."""
    if not instrument.in_session or instrument.closing_price is not None:
        return False
    del instrument.parked[order.id]
    terms = order.terms = replace(order.terms or NO_TERMS, triggered=True)
    order.status = OrderStatus.ACTIVE
    core.stamp(order)
    text = f"{watched_symbol(order)} reached the stop price of {format_price(terms.stop_price or 0)}"
    core.events.append(Restated(order.__copy__(), Reason("STOP_TRIGGERED", text)))
    return True
