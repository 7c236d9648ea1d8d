"""Market time: real, faster, or moving only when told to."""

from datetime import UTC, datetime

from msgspec import Struct

from engine.schedule import to_ms
from gateway.config.service import ClockSettings
from gateway.journal.notes import Notes

LATEST_MS = to_ms(datetime(2200, 1, 1, tzinfo=UTC))
_NOTE = "clock"


class _Setting(Struct):
    """What an operator has done to the clock. It lapses if the configured speed changes."""

    configured_speed: float
    speed: float
    ahead_of_wall_ms: int


class MarketClock:
    def __init__(self, settings: ClockSettings, notes: Notes, market_ms: int, now_s: float, utc_ms: int) -> None:
        self._notes = notes
        self._has_start = settings.start is not None
        configured, stored = float(settings.speed), notes.get(_NOTE, _Setting)
        self._setting = (
            stored if stored and stored.configured_speed == configured else _Setting(configured, configured, 0)
        )
        self._anchor_ms, self._anchor_s = market_ms, now_s
        if self._follows_wall and market_ms > utc_ms + self._setting.ahead_of_wall_ms:
            self._setting.ahead_of_wall_ms = market_ms - utc_ms

    @property
    def speed(self) -> float:
        return self._setting.speed

    @property
    def _follows_wall(self) -> bool:
        return not self._has_start and self._setting.speed == 1

    def read(self, now_s: float, utc_ms: int) -> int:
        setting = self._setting
        if not setting.speed:
            return self._anchor_ms
        if self._follows_wall:
            return utc_ms + setting.ahead_of_wall_ms
        return min(self._anchor_ms + int((now_s - self._anchor_s) * setting.speed * 1000), LATEST_MS)

    def set(self, market_ms: int, speed: float, now_s: float, utc_ms: int) -> None:
        self._anchor_ms, self._anchor_s = market_ms, now_s
        self._setting.speed, self._setting.ahead_of_wall_ms = speed, market_ms - utc_ms
        self._notes.put(_NOTE, self._setting)
