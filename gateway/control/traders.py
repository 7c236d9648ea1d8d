"""The house traders: when each instrument is looked at. What they then do is in `quotes`.

They act only once the market is up to date, so a jump of a year costs them one round, like a jump of a minute.
"""

from collections import defaultdict
from itertools import islice

from engine.events import Accepted, Event, Phase, StatusChanged, Traded
from engine.market import Market
from gateway.control.house_orders import Enter, HouseOrders, Step, is_automatic
from gateway.control.house_settings import NOTE, House, house_of
from gateway.control.quotes import LEVELS, Quoting
from gateway.venue.venue import Venue

ROUND_MS = 3_000  # of market time
FASTEST_ROUND_S = 0.25  # of real time, however fast the clock runs
INSTRUMENTS_PER_TURN = 16
_QUOTED_FOR = "house/quoted"  # the settings under which the orders in the books were entered


class HouseTraders:
    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        self._note: bytes | None = None
        self._market: Market | None = None
        self._house = house_of(venue)
        self._own: defaultdict[str, list[int]] = defaultdict(list)  # ids, some of which have finished
        self._due: dict[str, bool] = {}  # the instruments to look at, and whether to trade there too
        self._outdated: set[str] = set()  # those whose orders are of earlier settings
        self._round = 0
        self._next_round_s = 0.0
        self._is_acting = False

    def work(self) -> None:
        venue = self._venue
        if venue.floor.market is not self._market or venue.notes.stored.get(NOTE) is not self._note:
            self._start()
        if self._house.enabled:
            self._begin_round_if_due()
        if self._due:
            for symbol in list(islice(self._due, INSTRUMENTS_PER_TURN)):
                self._visit(symbol, self._due.pop(symbol))

    def _start(self) -> None:
        """After a start, a reset or a change of settings. All that they know is read from the books."""
        venue = self._venue
        market, house, before = venue.market, house_of(venue), venue.notes.get(_QUOTED_FOR, House)
        self._market, self._note, self._house = market, venue.notes.stored.get(NOTE), house
        self._own.clear()
        self._round, self._next_round_s = market.now_ms // ROUND_MS, 0
        if self._watch in venue.floor.watchers:
            venue.floor.watchers.remove(self._watch)
        if house.enabled:
            venue.floor.watchers.append(self._watch)
        if house.enabled or before:
            for order in market.orders.values():
                if not order.owner and is_automatic(order):
                    self._own[order.symbol].append(order.id)
        self._due = dict.fromkeys(market.instruments if house.enabled else self._own, False)
        self._outdated = set(self._own) if before and before.liquidity != house.liquidity else set()
        if not house.enabled:
            venue.notes.delete(_QUOTED_FOR)
        elif before != house:
            venue.notes.put(_QUOTED_FOR, house)

    def _watch(self, events: list[Event]) -> None:
        for event in events:
            if type(event) is Accepted:
                if not event.order.owner and is_automatic(event.order):
                    self._own[event.order.symbol].append(event.order.id)
            elif type(event) is StatusChanged:
                self._due.setdefault(event.symbol, False)
            elif type(event) is Traded and not self._is_acting:
                self._due.setdefault(event.trade.symbol, False)

    def _begin_round_if_due(self) -> None:
        venue = self._venue
        this_round, now_s = venue.market.now_ms // ROUND_MS, venue.acceptor.now_s
        if this_round != self._round and (now_s >= self._next_round_s or not venue.clock.speed):
            self._round, self._next_round_s = this_round, now_s + FASTEST_ROUND_S
            self._due |= dict.fromkeys(venue.market.instruments, True)

    def _visit(self, symbol: str, may_trade: bool) -> None:
        venue = self._venue
        market, instrument = venue.market, venue.market.instruments[symbol]
        own = [market.orders[order_id] for order_id in self._own[symbol] if order_id in market.orders]
        self._own[symbol] = [order.id for order in own]
        if symbol in self._outdated and instrument.phase is Phase.CONTINUOUS:
            self._outdated.remove(symbol)
            self._send(symbol, [order.id for order in own])
            own = []
        steps = Quoting(self._house, market.model.seed, instrument, market.now_ms, own).steps(may_trade)
        if len(market.orders) + 4 * LEVELS > venue.config.limits.live_orders:  # the last places are for brokers
            steps = [step for step in steps if not isinstance(step, Enter)]
        self._send(symbol, steps)

    def _send(self, symbol: str, steps: list[Step]) -> None:
        if steps:
            self._is_acting = True
            try:
                self._venue.perform(HouseOrders(symbol, "the house traders", steps))
            finally:
                self._is_acting = False
