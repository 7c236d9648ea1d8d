"""The segment table, and the row of it that applies to an instrument."""

from enum import StrEnum
from functools import lru_cache

from msgspec import Struct
from msgspec.structs import replace

from engine.model import INHERIT, Limit, Listing, RuleSet
from engine.prices import PERCENT


class Closing(StrEnum):
    """A way of setting the closing price."""

    AUCTION = "auction"
    SIGNIFICANT_AUCTION = "significant auction"
    LAST_30_MINUTES = "last 30 minutes"
    LAST_60_MINUTES = "last 60 minutes"
    LAST_TRADES_BY_COUNT = "last 30% of trades"
    LAST_TRADES_BY_VALUE = "last 30% by value"
    LAST_TRADE = "last trade"
    MARKET = "market"
    START_PRICE = "start price"


class Segment(Struct, frozen=True):
    name: str
    day: str
    closing: Closing
    fallback: Closing
    floor_steps: tuple[int, ...] = ()  # the daily limit, and those that it steps to; empty for no limit
    ceiling_steps: tuple[int, ...] = ()
    interrupter: bool = False
    static_limit: int | None = None
    dynamic_limit: int | None = None
    mic: str = "XATH"
    tick: str | int = "athex"
    main: bool = False  # has penny rows
    bonds: bool = False  # has a special-terms board, and orders last one day


def _steps(*percentages: int) -> tuple[int, ...]:
    return tuple(percentage * PERCENT for percentage in percentages)


def _limits(row: Segment, *daily: int) -> Segment:
    return replace(row, floor_steps=_steps(*daily), ceiling_steps=_steps(*daily))


def _interrupter(row: Segment) -> Segment:
    return replace(row, interrupter=True, static_limit=10 * PERCENT, dynamic_limit=3 * PERCENT)


def _main(name: str, closing: Closing, fallback: Closing) -> Segment:
    return _interrupter(_limits(Segment(name, "A", closing, fallback, main=True), 30))


def _bonds(name: str, mic: str) -> Segment:
    return Segment(name, "B", Closing.LAST_30_MINUTES, Closing.LAST_60_MINUTES, mic=mic, tick=1, bonds=True)


SEGMENTS = {
    row.name: row
    for row in (
        _main("main-high", Closing.AUCTION, Closing.LAST_30_MINUTES),
        _main("main-middle", Closing.AUCTION, Closing.LAST_30_MINUTES),
        _main("main-low", Closing.SIGNIFICANT_AUCTION, Closing.LAST_TRADES_BY_VALUE),
        _interrupter(_bonds("bonds", "XATH")),
        _interrupter(_limits(Segment("etf", "C", Closing.LAST_TRADE, Closing.START_PRICE), 30)),
        Segment("warrants", "C", Closing.MARKET, Closing.START_PRICE, _steps(50, 100), _steps(50, 100, 200, 400)),
        _limits(Segment("alternative", "B", Closing.LAST_TRADES_BY_COUNT, Closing.START_PRICE, mic="ENAX"), 10, 20),
        _bonds("alternative-bonds", "ENAX"),
        _limits(Segment("surveillance", "D", Closing.LAST_TRADES_BY_VALUE, Closing.START_PRICE), 20),
        _limits(
            Segment("cse-surveillance", "B", Closing.LAST_TRADES_BY_COUNT, Closing.START_PRICE, mic="XCYS"), 10, 20
        ),
    )
}


def segment_row(listing: Listing, rules: RuleSet, penny: bool) -> Segment:
    """The instrument's own row: its segment's, varied by its kind, the rule set and its overrides."""
    row = _variant(listing.segment, listing.market_maker, listing.right_or_warrant, penny, rules.name == "legacy")
    return with_overrides(row, listing.daily_limit, listing.static_limit, listing.dynamic_limit)


@lru_cache(maxsize=256)
def _variant(name: str, market_maker: bool, right_or_warrant: bool, penny: bool, legacy: bool) -> Segment:
    row = SEGMENTS[name]
    if penny and row.main:
        row = replace(row, static_limit=15 * PERCENT, dynamic_limit=None)
    if name == "main-low" and not market_maker:
        row = replace(_limits(row, 10), static_limit=None)
    if name == "cse-surveillance" and right_or_warrant:
        row = _limits(row)
    if legacy and row.main:
        row = replace(_interrupter(row), fallback=Closing.LAST_TRADES_BY_COUNT)
    elif legacy:
        row = replace(row, interrupter=False, static_limit=None, dynamic_limit=None)
    return row


def with_overrides(row: Segment, daily: Limit, static: Limit, dynamic: Limit) -> Segment:
    """An overridden daily limit does not step. A static or dynamic limit switches the interrupter on."""
    if daily != INHERIT:
        steps = () if daily is None else (daily,)
        row = replace(row, floor_steps=steps, ceiling_steps=steps)
    if static != INHERIT:
        row = replace(row, static_limit=static, interrupter=row.interrupter or static is not None)
    if dynamic != INHERIT:
        row = replace(row, dynamic_limit=dynamic, interrupter=row.interrupter or dynamic is not None)
    return row
