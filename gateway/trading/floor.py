"""The market with its brokers: each of the engine's events is recorded here, and told to those whom it concerns."""

from collections.abc import Callable, Iterator
from typing import Any

import structlog
from msgspec.structs import replace

from engine.events import (
    Change,
    DayBegan,
    Event,
    Filled,
    OrderEvent,
    Phase,
    StatusChanged,
    TradeCancelled,
    Traded,
)
from engine.market import Market
from engine.model import Listing
from engine.orders import Order
from fix_dictionary.values import timestamp
from gateway.dialects import DIALECTS
from gateway.dialects.standard import Standard, fill_id
from gateway.journal.envelope import JournalError
from gateway.session.acceptor import Acceptor
from gateway.session.session import Session
from gateway.trading.brokers import Broker, Member
from gateway.trading.directory import Directory
from gateway.trading.ledger import Ledger

EXECUTION_REPORT = b"8"
SECURITY_STATUS = b"f"

COPY = b"797=Y\x01"
_UNASKED = b"325=Y\x01"
_NEWS_AT_LOGON = (Change.INTERRUPTED, Change.EXTENDED)
_STATUSES_PER_SLICE = 128

log = structlog.get_logger()


class Floor:
    def __init__(self, acceptor: Acceptor, ledger: Ledger, market: Market) -> None:
        self.ledger = ledger
        self.brokers: dict[str, Broker] = {}
        self.members: dict[str, Member] = {}
        self.directory = Directory()
        self.dialects = {name: dialect(self.directory.listings) for name, dialect in DIALECTS.items()}
        self.watchers: list[Callable[[list[Event]], None]] = []  # each is shown the events of every command
        self.open_hooks: list[Callable[[], None]] = []  # called when the market has been replaced
        # For each event that concerns no single order.
        self.listeners: dict[type[Event], list[Callable[[Any], None]]] = {
            Traded: [self._count_trade],
            TradeCancelled: [],  # its two fills are cancelled by events of their own
            StatusChanged: [self._announce_status],
            DayBegan: [self._forget_the_day],
        }
        self._acceptor = acceptor
        self._frame = acceptor.frame
        self._statuses: dict[str, StatusChanged] = {}  # each instrument's last, other than a change of limits
        self.open(market)

    def open(self, market: Market) -> None:
        """Takes a market that is new or has been restored."""
        self.market = market
        self.directory.fill(instrument.listing for instrument in market.instruments.values())
        self.directory.indices = {symbol.encode(): symbol for symbol in market.indices}
        self.ledger.keep_names(market.orders.values())
        for broker in self.brokers.values():
            broker.live_orders.clear()
        self.find_owners()
        self.set_time(market.now_ms)
        self._statuses = {symbol: instrument.status() for symbol, instrument in market.instruments.items()}
        for hook in self.open_hooks:
            hook()

    def find_owners(self) -> None:
        for order_id in sorted(self.market.orders):
            if broker := self.brokers.get(self.market.orders[order_id].owner):
                broker.live_orders[order_id] = None

    def admit(self, session: Session) -> Broker:
        settings = session.settings
        if settings.member not in self.members:
            is_suspended = self._acceptor.notes.get(f"suspended/{settings.member}", bool)
            self.members[settings.member] = Member(settings.member, bool(is_suspended))
        broker = Broker(session, self.members[settings.member], self.dialects[settings.dialect])
        self.brokers[session.comp_id] = broker
        return broker

    def list_instrument(self, listing: Listing) -> None:
        events = self.market.add_instrument(listing)
        self.directory.add(listing)
        self.publish(events)

    def set_time(self, market_ms: int) -> None:
        self.market.now_ms = market_ms
        transact_time = timestamp(market_ms)
        for dialect in self.dialects.values():
            dialect.transact_time = transact_time

    def find(self, order_id: int | None) -> Order | None:
        """Live, or finished today."""
        if order_id is None:
            return None
        return self.market.orders.get(order_id) or self.ledger.finished(order_id)

    def next_order_id(self) -> int:
        self._frame.last_order_id += 1
        return self._frame.last_order_id

    def next_exec_id(self) -> bytes:
        self._frame.last_exec_id += 1
        return b"%d" % self._frame.last_exec_id

    # Reports

    def publish(self, events: list[Event], route: bytes = b"", more: bytes = b"") -> None:
        """`route` and `more` are fields to put before and after the first report, which answers a request."""
        event: Any  # isinstance would tell the type checker more, but is slow on a Struct
        for event in events:
            try:
                if type(event) in self.listeners:
                    for listener in self.listeners[type(event)]:
                        listener(event)
                    continue
                order = event.order
                self.ledger.record(order)
                if broker := self.brokers.get(order.owner):
                    if order.leaves:
                        broker.live_orders[order.id] = None
                    elif order.id in broker.live_orders:
                        del broker.live_orders[order.id]
                    self.report(broker, event, route or (order.memo[0] if order.memo else b""), more)
            except Exception as error:
                self.carry_on(error)
            route = more = b""
        for watcher in self.watchers:
            try:
                watcher(events)
            except Exception as error:
                self.carry_on(error)

    def carry_on(self, error: Exception) -> None:
        """The engine's call is complete, so its other events must still be recorded."""
        if isinstance(error, JournalError):
            raise error
        log.error("internal error: a message was not made", exc_info=error)
        self._acceptor.tallies.internal_errors += 1

    def report(self, broker: Broker, event: OrderEvent, route: bytes, more: bytes) -> None:
        kind = type(event)
        exec_id = fill_id(event.trade, event.order.side) if type(event) is Filled else self.next_exec_id()
        fields = broker.dialect.reports[kind](event, exec_id)
        broker.session.send(EXECUTION_REPORT, route + fields + more if route or more else fields)
        if broker.member.drop_copies:
            for copy in broker.member.drop_copies:
                copy.session.send(EXECUTION_REPORT, copy.dialect.reports[kind](event, exec_id) + more + COPY)

    def send_report(self, broker: Broker, route: bytes, spell: Callable[[Standard, bytes], bytes]) -> None:
        """For a report that comes from no event. `spell` is given a dialect and the ExecID."""
        exec_id = self.next_exec_id()
        broker.session.send(EXECUTION_REPORT, route + spell(broker.dialect, exec_id))
        if not broker.is_drop_copy:
            for copy in broker.member.drop_copies:
                copy.session.send(EXECUTION_REPORT, spell(copy.dialect, exec_id) + COPY)

    # Trading status

    def send_missed_statuses(self, broker: Broker) -> Iterator[None]:
        """A job: what is interrupted or halted, and what changed while the session was away."""
        seen, sent = broker.session.state.status_seen, 0
        for symbol in list(self.market.instruments):
            if (instrument := self.market.instruments.get(symbol)) is None:
                continue
            is_unusual = instrument.phase is Phase.HALTED or instrument.change in _NEWS_AT_LOGON
            if is_unusual or (seen is not None and instrument.status_serial > seen):
                status = instrument.status()
                for fields in broker.dialect.present_status(status, timestamp(status.time_ms)):
                    broker.session.send(SECURITY_STATUS, _UNASKED + fields)
                sent += 1
                if not sent % _STATUSES_PER_SLICE:
                    yield

    def _announce_status(self, status: StatusChanged) -> None:
        acceptor = self._acceptor
        if status.change is Change.INTERRUPTED:
            acceptor.tallies.interruptions[status.reason.code] += 1
        elif status.change is Change.EXTENDED:
            acceptor.tallies.extensions[status.reason.code] += 1
        before = self._statuses.get(status.symbol)
        if status.change is not Change.LIMITS_CHANGED:
            is_halted = self.market.instruments[status.symbol].phase is Phase.HALTED  # a halt outlasts the day
            self._statuses[status.symbol] = replace(status, phase=Phase.HALTED) if is_halted else status
        shared: dict[Standard, list[int]] = {}
        for link in acceptor.links:
            if link.conversation is None or link.conversation.session.output is None:
                continue
            broker = self.brokers[link.conversation.session.comp_id]
            request_id, route = broker.status_subscriptions.get(status.symbol, (b"", b""))
            if not request_id and not broker.hears_every_status:
                continue
            dialect = broker.dialect
            if dialect not in shared:
                messages = dialect.status_change(status, before)
                shared[dialect] = [acceptor.share(_UNASKED + fields) for fields in messages]
            for fields in shared[dialect]:
                broker.session.send_shared(
                    SECURITY_STATUS, request_id and b"%b324=%b\x01" % (route, request_id), fields
                )

    def _count_trade(self, event: Traded) -> None:
        self._acceptor.tallies.trades += 1

    def _forget_the_day(self, event: DayBegan) -> None:
        self.ledger.forget()
        self.ledger.keep_names(self.market.orders.values())
