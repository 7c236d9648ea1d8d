"""The moves from which a fill, an interruption or an extension is made."""

from collections.abc import Iterator

from engine.book import BookSide
from engine.events import Phase
from engine.instrument import Instrument
from engine.orders import Order, Side
from engine.prices import format_price
from gateway.control.house_orders import Enter
from gateway.control.rehearsal import Rehearsal
from gateway.errors import UserError

LOT = 100  # of a trade that is made only for its price

_NOT_NOW = {
    Phase.CLOSED: "is closed: move the clock on to the next phase",
    Phase.HALTED: "is halted: resume it first",
    Phase.PRE_CALL: "is in a pre-call: move the clock on to the next phase, until it trades continuously",
    Phase.AT_THE_CLOSE: "is trading at its closing price: move the clock on to the next day",
}


def require_phase(instrument: Instrument, *phases: Phase) -> None:
    if instrument.phase not in phases:
        raise UserError(f"{instrument.symbol} {_NOT_NOW[instrument.phase]}")


def orders_down_to(side: BookSide, price: int) -> Iterator[Order]:
    """The limit orders that would trade at this price, in their turn."""
    return (order for _, level in side.down_to(price * side.sign) for order in level.values())


def quantity_down_to(side: BookSide, price: int) -> int:
    return sum(level.quantity for _, level in side.down_to(price * side.sign))


def reference_on_tick(instrument: Instrument) -> int:
    return instrument.nearest_within_limits(instrument.ticks.round_to_nearest(instrument.reference_price))


def trade_at(rehearsal: Rehearsal, price: int) -> None:
    """Makes this the last price. Whatever rests at a better one has to trade first."""
    instrument = rehearsal.instrument
    for side in Side:
        rehearsal.withdraw(orders_down_to(instrument.sides[side], price))
        if quantity := quantity_down_to(instrument.sides[side], price):
            rehearsal.hit(side, quantity, price)
    if instrument.last_price != price:
        rehearsal.enter(Enter(Side.SELL, LOT, price))
        rehearsal.hit(Side.SELL, LOT, price)


def approach(rehearsal: Rehearsal, price: int) -> None:
    """Walks the last price, a dynamic limit at a time, until a trade at `price` is within that limit."""
    instrument = rehearsal.instrument
    while (band := instrument.dynamic_band()) and not band[0] <= price <= band[1]:
        edge = instrument.ticks.round_down(band[1]) if price > band[1] else instrument.ticks.round_up(band[0])
        if edge == instrument.last_price:
            raise UserError(
                f"the dynamic limit is less than a tick, so {format_price(price)} is out of reach: widen it"
            )
        trade_at(rehearsal, edge)


def clear(rehearsal: Rehearsal, side: Side, price: int) -> None:
    """Leaves nothing on `side` at this price or better, without interrupting trading."""
    book = rehearsal.instrument.sides[side]
    rehearsal.withdraw(orders_down_to(book, price))
    while (key := book.best) >= price * book.sign:
        approach(rehearsal, abs(key))
        if book.best == key:
            rehearsal.hit(side, book.levels[key].quantity, abs(key))
