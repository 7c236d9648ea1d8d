"""Each instrument's changes of status today, with the limits that held from then on.

The chart's trades are read from the market when somebody looks, so a command that changes no status costs only the
two comparisons that begin `_note`.
"""

import re
from collections import deque
from decimal import Decimal

from msgspec import Struct

from engine import trades
from engine.events import Change, Event, Phase, StatusChanged, Traded
from engine.instrument import Instrument
from engine.prices import SCALE, Band
from gateway.trading.floor import Floor

MAX_MARKS = 100  # of one instrument; past that the oldest are forgotten

_BREACH = re.compile(r"a trade at ([\d.]+) would be outside the \w+ band of ([\d.]+) to (\d+(?:\.\d+)?)")


class Mark(Struct, gc=False):
    status: StatusChanged
    time_ms: int
    after_trade_id: int
    static_band: Band | None = None
    dynamic_limit: int | None = None
    tolerance_band: Band | None = None
    price: int | None = None  # the one that caused an interruption or an extension
    broken_band: Band | None = None


class Marks:
    def __init__(self, floor: Floor) -> None:
        self._floor = floor
        self._start()
        floor.watchers.append(self._note)

    def of(self, symbol: str) -> list[Mark]:
        """Oldest first, and never none."""
        if self._floor.market is not self._market:
            self._start()
        return list(self._marks.get(symbol) or [self._present(self._market.instruments[symbol])])

    def _start(self) -> None:
        """Of a market that is new, reset or restored, only the present is known."""
        market = self._market = self._floor.market
        self._serial = market.status_serial
        self._marks = {symbol: deque([self._present(one)], MAX_MARKS) for symbol, one in market.instruments.items()}

    def _present(self, instrument: Instrument) -> Mark:
        last_trade_ms = next((row[1] for row in trades.oldest_first(instrument.rows[-trades.ROW_BYTES :])), 0)
        status = instrument.status()
        return _mark(instrument, status, max(status.time_ms, last_trade_ms), self._market.last_trade_id)

    def _note(self, events: list[Event]) -> None:
        market = self._floor.market
        if market is not self._market:
            self._start()
        elif market.status_serial != self._serial:
            self._serial = market.status_serial
            self._add(events)

    def _add(self, events: list[Event]) -> None:
        market = self._market
        trade_id = next((event.trade.id - 1 for event in events if type(event) is Traded), market.last_trade_id)
        for event in events:
            if type(event) is Traded:
                trade_id = event.trade.id
            elif type(event) is StatusChanged:
                if event.day_began or event.symbol not in self._marks:
                    self._marks[event.symbol] = deque(maxlen=MAX_MARKS)
                mark = _mark(market.instruments[event.symbol], event, event.time_ms, trade_id)
                self._marks[event.symbol].append(mark)


def _mark(instrument: Instrument, status: StatusChanged, time_ms: int, after_trade_id: int) -> Mark:
    mark = Mark(status, time_ms, after_trade_id)
    if status.phase in (Phase.CONTINUOUS, Phase.PRE_CALL, Phase.HALTED):
        mark.static_band = instrument.static_band()
    if status.phase is Phase.CONTINUOUS:
        mark.dynamic_limit = instrument.segment.dynamic_limit
    if status.phase is Phase.PRE_CALL:
        mark.tolerance_band = instrument.tolerance_band()
    if status.change is Change.EXTENDED and (projection := instrument.projection()):
        mark.price = projection[0]
    if status.change is Change.INTERRUPTED and (breach := _BREACH.search(status.reason.text)):
        mark.price, low, high = (int(Decimal(figure) * SCALE) for figure in breach.groups())
        mark.broken_band = low, high
    return mark
