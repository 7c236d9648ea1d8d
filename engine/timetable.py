"""A day's schedule on one date, in market time, and the random period."""

from datetime import date
from functools import lru_cache
from hashlib import blake2b

from msgspec import Struct

from engine.events import AuctionKind, Phase
from engine.schedule import DayTimes, at, to_datetime


class Timetable(Struct, frozen=True, gc=False):
    pre_call_ms: int
    auctions_ms: tuple[int, ...]  # the opening auction, then the intraday ones
    continuous_until_ms: int  # on a day of auctions only, the time of the last
    closing_auction_ms: int | None
    end_ms: int
    random_period_ms: int | None

    @property
    def close_ms(self) -> int:
        """When the closing price is due."""
        return self.closing_auction_ms or self.continuous_until_ms

    def next_auction(self, now_ms: int) -> tuple[AuctionKind, int] | None:
        """The auction for which the schedule has a pre-call running, and its time."""
        for place, auction_ms in enumerate(self.auctions_ms):
            if now_ms < auction_ms:
                return AuctionKind.INTRADAY if place else AuctionKind.OPENING, auction_ms
        if self.closing_auction_ms and self.continuous_until_ms <= now_ms < self.closing_auction_ms:
            return AuctionKind.CLOSING, self.closing_auction_ms
        return None

    def phase_at(self, now_ms: int) -> Phase:
        """By the published times, with no random period."""
        if not self.pre_call_ms <= now_ms < self.end_ms:
            return Phase.CLOSED
        if self.next_auction(now_ms):
            return Phase.PRE_CALL
        return Phase.CONTINUOUS if now_ms < self.close_ms else Phase.AT_THE_CLOSE


@lru_cache(maxsize=32)
def timetable(times: DayTimes, day: date) -> Timetable:
    auctions_ms = tuple(at(day, auction) for auction in (times.opening_auction, *times.intraday_auctions))
    return Timetable(
        pre_call_ms=at(day, times.pre_call),
        auctions_ms=auctions_ms,
        continuous_until_ms=at(day, times.continuous_until) if times.continuous_until else auctions_ms[-1],
        closing_auction_ms=at(day, times.closing_auction) if times.closing_auction else None,
        end_ms=at(day, times.end),
        random_period_ms=times.random_period_ms,
    )


def random_period_ms(seed: int, symbol: str, day: date, draw: int, longest_ms: int) -> int:
    """A hash, not a generator: one instrument's draws cannot shift another's, and a restart changes nothing."""
    digest = blake2b(f"{seed}|{day.toordinal()}|{draw}|{symbol}".encode(), digest_size=8).digest()
    return int.from_bytes(digest) * longest_ms >> 64


@lru_cache(maxsize=64)
def format_time(time_ms: int) -> str:
    return f"{to_datetime(time_ms):%H:%M:%S} Athens time"
