"""An interruption or an extension on demand."""

from functools import partial
from typing import Literal

from engine.book import BookSide
from engine.events import Change, Phase
from engine.instrument import Instrument
from engine.orders import PriceType, Side
from engine.prices import Band, format_price
from gateway.control.house_orders import Enter
from gateway.control.moves import (
    LOT,
    approach,
    clear,
    orders_down_to,
    quantity_down_to,
    reference_on_tick,
    require_phase,
    trade_at,
)
from gateway.control.rehearsal import Plan, Rehearsal, best_of
from gateway.errors import UserError
from gateway.venue.venue import Venue

LimitName = Literal["static", "dynamic"]
Direction = Literal["up", "down"]
Rule = Literal["price-tolerance", "market-orders"]

_PUSHED_BY = {"up": Side.BUY, "down": Side.SELL}


def cause_interruption(venue: Venue, symbol: str, limit: LimitName, direction: Direction | None = None) -> None:
    instrument = venue.market.instruments[symbol]
    if limit not in _limits_of(instrument):
        raise UserError(f"{symbol} has no {limit} limit: give it one, or choose another instrument")
    _require_continuous(instrument)
    sides = [_PUSHED_BY[direction]] if direction else _sides(instrument)
    best_of(venue, symbol, _interruptions(limit, sides)).perform(f"a {limit} interruption")


def cause_extension(venue: Venue, symbol: str, rule: Rule) -> None:
    """Only a pre-call's end can be extended, so trading is interrupted if need be, and the clock is moved on."""
    instrument = venue.market.instruments[symbol]
    limits, sides = _limits_of(instrument), _sides(instrument)
    if not instrument.segment.interrupter:
        raise UserError(f"{symbol} has no interrupter: give it a static limit, or choose another instrument")
    if rule == "price-tolerance" and "static" not in limits:
        raise UserError(f"{symbol} has no static limit, so no tolerance: give it one, or choose the other rule")
    require_phase(instrument, Phase.CONTINUOUS, Phase.PRE_CALL)
    if instrument.extended:
        raise UserError(f"a pre-call is extended only once, and {symbol}'s has been: move the clock on to its auction")
    openings: list[Plan | None] = [None]
    if instrument.phase is Phase.CONTINUOUS:
        if not limits:
            raise UserError(f"{symbol} has no limit that could interrupt it: move the clock on to a pre-call")
        openings = [*any_interruption(instrument)]
    plans = [partial(_extend, opening, rule, side) for opening in openings for side in sides]
    best_of(venue, symbol, plans).perform(f"an extension by the {rule} rule")


def any_interruption(instrument: Instrument) -> list[Plan]:
    return [plan for limit in _limits_of(instrument) for plan in _interruptions(limit, _sides(instrument))]


def _limits_of(instrument: Instrument) -> list[LimitName]:
    row = instrument.segment
    limits: dict[LimitName, int | None] = {"dynamic": row.dynamic_limit, "static": row.static_limit}
    return [name for name, limit in limits.items() if limit is not None]


def _require_continuous(instrument: Instrument) -> None:
    if instrument.timetable.continuous_until_ms in instrument.timetable.auctions_ms:
        raise UserError(f"{instrument.symbol} trades only in auctions, so is never interrupted: choose another")
    require_phase(instrument, Phase.CONTINUOUS)


def _sides(instrument: Instrument) -> list[Side]:
    """Upwards first, unless an auction has raised the price already: one after another, they do not run away."""
    return [Side.SELL, Side.BUY] if instrument.static_reference > instrument.start_price else [Side.BUY, Side.SELL]


def _beyond(instrument: Instrument, band: Band | None, side: Side, name: str) -> int:
    """The first price outside the band, in the direction in which `side` pushes."""
    assert band is not None
    price = instrument.ticks.round_down(band[0] - 1) if side else instrument.ticks.round_up(band[1] + 1)
    if instrument.nearest_within_limits(price) != price:
        edge = format_price(band[1 - side])
        raise UserError(f"the daily limits allow no price beyond the {name} of {edge}: widen them, or narrow it")
    return price


def _require(rehearsal: Rehearsal, change: Change, code: str) -> None:
    status = rehearsal.status
    if status is None or status.change is not change or status.reason.code != code:
        outcome = status.reason if status else "nothing"
        raise UserError(f"with the orders in the book, what would follow is not {code} but {outcome}: cancel them")


# Interruptions


def _interruptions(limit: LimitName, sides: list[Side]) -> list[Plan]:
    if limit == "static":
        return [partial(_break_static, side) for side in sides]
    return [partial(plan, side) for plan in (_break_dynamic, _step_back_and_break_dynamic) for side in sides]


def _break_static(side: Side, rehearsal: Rehearsal) -> None:
    """An order on the way, beyond the dynamic limit, would interrupt for the wrong reason. So they go first."""
    instrument = rehearsal.instrument
    band = instrument.static_band()
    price = _beyond(instrument, band, side, "static limit")
    clear(rehearsal, Side(1 - side), price - instrument.sides[side].sign)
    _cross(rehearsal, side, price, "STATIC_LIMIT")


def _break_dynamic(side: Side, rehearsal: Rehearsal) -> None:
    instrument = rehearsal.instrument
    if instrument.last_price is None:  # there is no dynamic reference yet
        bids, asks = instrument.sides
        trade_at(rehearsal, min(max(reference_on_tick(instrument), bids.best), -asks.best))
    price = _beyond(instrument, instrument.dynamic_band(), side, "dynamic limit")
    if (band := instrument.static_band()) and not band[0] <= price <= band[1]:
        raise UserError("the static limit would be broken first: widen it, or narrow the dynamic limit")
    _cross(rehearsal, side, price, "DYNAMIC_LIMIT")


def _step_back_and_break_dynamic(side: Side, rehearsal: Rehearsal) -> None:
    """For a last price that is too near the static or the daily limit."""
    instrument = rehearsal.instrument
    middle = instrument.nearest_within_limits(instrument.ticks.round_to_nearest(instrument.static_reference))
    approach(rehearsal, middle)
    trade_at(rehearsal, middle)
    _break_dynamic(side, rehearsal)


def _cross(rehearsal: Rehearsal, side: Side, price: int, code: str) -> None:
    """Two orders meet at the price. They stay, so the auction has something to match."""
    opposite = rehearsal.instrument.sides[1 - side]
    rehearsal.withdraw(orders_down_to(opposite, price))
    rehearsal.enter(Enter(Side(1 - side), LOT, price), may_interrupt=True)
    if rehearsal.instrument.phase is Phase.CONTINUOUS:
        on_the_way = quantity_down_to(opposite, price + opposite.sign)
        rehearsal.enter(Enter(side, on_the_way + LOT, price), may_interrupt=True)
    _require(rehearsal, Change.INTERRUPTED, code)


# Extensions


def _extend(opening: Plan | None, rule: Rule, side: Side, rehearsal: Rehearsal) -> None:
    if opening is not None:
        opening(rehearsal)
    instrument = rehearsal.instrument
    rehearsal.withdraw(instrument.live_orders())
    code, orders = _RULES[rule]
    for entry in orders(instrument, side):
        rehearsal.enter(entry)
    while instrument.phase is Phase.PRE_CALL and not instrument.extended:
        rehearsal.pass_deadline()
    _require(rehearsal, Change.EXTENDED, code)


def _total(book: BookSide) -> int:
    return book.unpriced.quantity + sum(level.quantity for level in book.levels.values())


def _outside_the_tolerance(instrument: Instrument, side: Side) -> list[Enter]:
    """A pair that outweighs the rest of the book sets the projected price."""
    price = _beyond(instrument, instrument.tolerance_band(), side, "price tolerance")
    quantity = max(map(_total, instrument.sides)) + LOT
    return [Enter(each, quantity, price) for each in Side]


def _matched_by_market_orders_alone(instrument: Instrument, side: Side) -> list[Enter]:
    """All that is offered at the reference price goes to unpriced orders, so the tolerance holds."""
    own, opposite, price = instrument.sides[side], instrument.sides[1 - side], reference_on_tick(instrument)
    offered = opposite.unpriced.quantity + quantity_down_to(opposite, price)
    volume = max(own.unpriced.quantity, offered) + LOT
    return [
        Enter(side, volume - own.unpriced.quantity, price_type=PriceType.AT_THE_OPEN),
        Enter(Side(1 - side), volume - offered, price),
    ]


_RULES = {
    "price-tolerance": ("PRICE_TOLERANCE", _outside_the_tolerance),
    "market-orders": ("MARKET_ORDERS", _matched_by_market_orders_alone),
}
