"""The start of a pre-call, of whatever kind."""

from msgspec.structs import replace

from engine.core import Core
from engine.events import AuctionKind, Change, Phase, Reason, StatusChanged
from engine.instrument import Instrument
from engine.timetable import format_time, random_period_ms


def begin_pre_call(
    core: Core,
    instrument: Instrument,
    kind: AuctionKind,
    until_ms: int,
    change: Change,
    cause: Reason,
    longest_period_ms: int | None = None,
) -> StatusChanged:
    """It lasts until `until_ms` and then for a random period, which the announcement does not disclose."""
    if longest_period_ms is None:
        longest_period_ms = instrument.rules.random_period_ms
    period_ms = random_period_ms(
        core.model.seed, instrument.symbol, instrument.day, instrument.draws, longest_period_ms
    )
    instrument.draws += 1
    instrument.auction_ms = until_ms + period_ms
    text = f"{cause.text}; the {kind.lower()} auction follows at a random moment from {format_time(until_ms)}"
    return core.set_phase(instrument, Phase.PRE_CALL, change, replace(cause, text=text), kind)


def begin_scheduled_pre_call(core: Core, instrument: Instrument, kind: AuctionKind, until_ms: int) -> StatusChanged:
    cause = Reason("SCHEDULE", "a pre-call has begun")
    period_ms = instrument.timetable.random_period_ms
    return begin_pre_call(core, instrument, kind, until_ms, Change.PRE_CALL_BEGAN, cause, period_ms)
