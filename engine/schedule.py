"""Athens time, the calendar and the four trading days. Market time is milliseconds since the epoch."""

from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

from msgspec import Struct

ATHENS = ZoneInfo("Europe/Athens")
MINUTE_MS = 60_000
MIDNIGHT = time(0)

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MILLISECOND = timedelta(milliseconds=1)
_DAY = timedelta(days=1)
_SATURDAY = 5


def to_ms(moment: datetime) -> int:
    """A moment with no time zone is Athens time."""
    return ((moment if moment.tzinfo else moment.replace(tzinfo=ATHENS)) - _EPOCH) // _MILLISECOND


def to_datetime(time_ms: int) -> datetime:
    return (_EPOCH + time_ms * _MILLISECOND).astimezone(ATHENS)


def at(day: date, time_of_day: time) -> int:
    return to_ms(datetime.combine(day, time_of_day))


class Calendar:
    """Monday to Friday, less the holidays."""

    def __init__(self, holidays: Iterable[date] = ()) -> None:
        self.holidays = frozenset(holidays)

    def is_trading_day(self, day: date) -> bool:
        return day.weekday() < _SATURDAY and day not in self.holidays

    def next_trading_day(self, day: date) -> date:
        """The first one after `day`."""
        return self._walk(day + _DAY, _DAY)

    def latest_trading_day(self, day: date) -> date:
        """`day` itself, or else the last one before it."""
        return self._walk(day, -_DAY)

    def _walk(self, day: date, step: timedelta) -> date:
        while not self.is_trading_day(day):
            day += step
        return day


class DayTimes(Struct, frozen=True):
    """One of the four days, in Athens time. Each auction is held a random period after its time."""

    pre_call: time = time(10, 15)
    opening_auction: time = time(10, 29)
    intraday_auctions: tuple[time, ...] = ()  # only on a day with no continuous trading
    continuous_until: time | None = time(17, 0)  # None: the day has auctions only
    closing_auction: time | None = None  # its pre-call begins when continuous trading ends
    end: time = time(17, 20)
    random_period_ms: int | None = None  # for the scheduled auctions; None: the rule set's

    def __post_init__(self) -> None:
        if self.continuous_until is None and self.closing_auction is not None:
            raise ValueError("a day with no continuous trading has no closing auction: add an intraday auction instead")
        if self.continuous_until is not None and self.intraday_auctions:
            raise ValueError("only a day with no continuous trading has intraday auctions")
        named = [
            ("pre_call", self.pre_call),
            ("opening_auction", self.opening_auction),
            *(("intraday_auctions", auction) for auction in self.intraday_auctions),
            ("continuous_until", self.continuous_until),
            ("closing_auction", self.closing_auction),
            ("end", self.end),
        ]
        for (earlier, before), (later, after) in pairwise((name, when) for name, when in named if when is not None):
            if before >= after:
                raise ValueError(f"{later} ({after}) must be later than {earlier} ({before})")


DAYS = {
    "A": DayTimes(closing_auction=time(17, 9)),
    "B": DayTimes(),
    "C": DayTimes(continuous_until=time(17, 10)),
    "D": DayTimes(
        opening_auction=time(11, 58),
        intraday_auctions=(time(13, 43), time(15, 28), time(17, 8)),
        continuous_until=None,
        random_period_ms=2 * MINUTE_MS,
    ),
}
