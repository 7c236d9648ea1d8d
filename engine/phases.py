"""An instrument's way through the day: what is due next, and the auctions and the close that lie on the way."""

from collections.abc import Callable

from engine import days
from engine.auction import match_at_the_close, match_in_auction, settle_remainders
from engine.auction_price import Projection
from engine.closing_price import is_set_aside, set_closing_price
from engine.core import Core
from engine.daily_limits import next_step_ms, step_limit
from engine.events import AuctionKind, Change, Phase, Reason, StatusChanged
from engine.instrument import Instrument
from engine.interrupter import extend
from engine.pre_call import begin_scheduled_pre_call
from engine.prices import format_price
from engine.segments import Closing

Deadline = tuple[int, Callable[[Core, Instrument], object]]

_BY_AUCTION = (Closing.AUCTION, Closing.SIGNIFICANT_AUCTION)


def next_deadline(instrument: Instrument) -> Deadline:
    """It follows from the instrument's state alone, so no timer needs saving."""
    deadline = next_phase_change(instrument)
    if instrument.phase is Phase.HALTED and instrument.in_session and instrument.closing_price is None:
        return instrument.timetable.close_ms, close_while_halted
    step_ms = next_step_ms(instrument)
    return (step_ms, step_limit) if step_ms and step_ms <= deadline[0] else deadline


def next_phase_change(instrument: Instrument) -> Deadline:
    times = instrument.timetable
    if not instrument.in_session:
        return times.pre_call_ms, days.begin_day
    if instrument.phase is Phase.CONTINUOUS:
        return times.continuous_until_ms, begin_closing_pre_call if times.closing_auction_ms else begin_the_close
    if instrument.phase is Phase.PRE_CALL:
        overtaken = instrument.auction is not AuctionKind.CLOSING and instrument.auction_ms >= times.continuous_until_ms
        if times.closing_auction_ms and overtaken:
            return times.continuous_until_ms, begin_closing_pre_call
        if instrument.auction_ms < times.end_ms:
            return instrument.auction_ms, end_pre_call
    return times.end_ms, days.end_day


def begin_closing_pre_call(core: Core, instrument: Instrument) -> None:
    """A pre-call that is still running becomes this one, and can be extended afresh."""
    begin_scheduled_pre_call(core, instrument, AuctionKind.CLOSING, instrument.timetable.close_ms)


def end_pre_call(core: Core, instrument: Instrument) -> None:
    kind, projection = instrument.auction, instrument.projection()
    assert kind is not None
    if extend(core, instrument, kind, projection):
        return
    if kind is AuctionKind.CLOSING and instrument.segment.closing in _BY_AUCTION:
        price = _hold_closing_auction(core, instrument, projection)
        status = begin_the_close(core, instrument)
    else:
        price = projection[0] if projection else None
        closes = core.now_ms >= instrument.timetable.continuous_until_ms
        _hold_auction(core, instrument, price, triggers=not closes)
        if kind is AuctionKind.OPENING:
            instrument.opening_price = price
        status = begin_the_close(core, instrument) if closes else _go_on(core, instrument, kind, projection)
    status.ended_auction, status.auction_price = kind, price


def _hold_auction(core: Core, instrument: Instrument, price: int | None, triggers: bool) -> None:
    if price is not None:
        match_in_auction(core, instrument, price, triggers)
        instrument.auction_price = price
    settle_remainders(core, instrument, price)


def _hold_closing_auction(core: Core, instrument: Instrument, projection: Projection | None) -> int | None:
    """Gives the auction's own price. Without one, the willing orders are matched at the fallback price."""
    if projection is None or is_set_aside(instrument, projection):
        match_in_auction(core, instrument, set_closing_price(instrument), triggers=False)
        return None
    instrument.closing_price = projection[0]
    _hold_auction(core, instrument, instrument.closing_price, triggers=False)
    return instrument.closing_price


def _go_on(core: Core, instrument: Instrument, ended: AuctionKind, projection: Projection | None) -> StatusChanged:
    """After an auction: the pre-call that the schedule has running, if any, or else continuous trading."""
    if scheduled := instrument.timetable.next_auction(core.now_ms):
        return begin_scheduled_pre_call(core, instrument, *scheduled)
    outcome = f"traded {projection[1]} at {format_price(projection[0])}" if projection else "had no price"
    if ended is AuctionKind.OPENING:
        change, reason = Change.TRADING_BEGAN, Reason("SCHEDULE", f"trading has begun; the opening auction {outcome}")
    else:
        change, reason = Change.RESUMED, Reason("RESUMED", f"trading has resumed; the auction {outcome}")
    return core.set_phase(instrument, Phase.CONTINUOUS, change, reason)


def begin_the_close(core: Core, instrument: Instrument) -> StatusChanged:
    price = set_closing_price(instrument)
    settle_remainders(core, instrument, price)
    reason = Reason("SCHEDULE", f"trading at the closing price of {format_price(price)} has begun")
    status = core.set_phase(instrument, Phase.AT_THE_CLOSE, Change.TRADING_BEGAN, reason)
    match_at_the_close(core, instrument)
    return status


def close_while_halted(core: Core, instrument: Instrument) -> None:
    core.changed[instrument.symbol] = instrument
    set_closing_price(instrument)
