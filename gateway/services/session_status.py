"""TradingSessionStatusRequest (g). A trading session is one of the days A to D, by its published times."""

from typing import NamedTuple

from engine.events import AuctionKind, Event, Phase, Reason, StatusChanged
from engine.timetable import Timetable, timetable
from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Message
from fix_dictionary.values import timestamp
from gateway.services.subscriptions import SUBSCRIBE, UNSUBSCRIBE, not_subscribed
from gateway.session.header import text_of
from gateway.session.routing import return_route
from gateway.trading.brokers import Broker
from gateway.venue.dispatch import UNKNOWN_ID
from gateway.venue.venue import Venue

SESSION_STATUS = b"h"

OPEN, CLOSED, PRE_OPEN, PRE_CLOSE, REJECTED = 2, 3, 4, 5, 6  # TradSesStatus(340)
STATUSES = {Phase.CLOSED: CLOSED, Phase.PRE_CALL: PRE_OPEN, Phase.CONTINUOUS: OPEN, Phase.AT_THE_CLOSE: OPEN}


class _Subscription(NamedTuple):
    route: bytes
    request_id: bytes


class SessionStatus:
    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        self._subscribers: dict[str, dict[Broker, _Subscription]] = {}  # by the day's letter
        self._told: dict[str, bytes] = {}  # what they were last sent
        self._told_ms = 0
        venue.dispatcher.handlers[b"g"] = self._on_request
        venue.dispatcher.disconnect_hooks.append(self._unsubscribe)
        venue.dispatcher.settle_hooks.append(self._catch_up)
        venue.floor.listeners[StatusChanged].insert(0, self._catch_up)

    def _on_request(self, broker: Broker, message: Message) -> None:
        fields, market = message.fields, self._venue.market
        request_id, how = fields[tags.TRAD_SES_REQ_ID], fields[tags.SUBSCRIPTION_REQUEST_TYPE]
        self._catch_up()
        if how == UNSUBSCRIBE:
            if not self._unsubscribe(broker, request_id):
                self._venue.dispatcher.business_reject(broker, message, UNKNOWN_ID, not_subscribed(request_id))
            return
        in_use = sorted({instrument.segment.day for instrument in market.instruments.values()})
        letters = [letter for letter in in_use if fields.get(tags.TRADING_SESSION_ID) in (None, letter.encode())]
        if not letters:
            self._refuse(broker, message, in_use)
        for letter in letters:
            status = _describe(letter, self._times(letter), market.now_ms)
            broker.session.reply(message, SESSION_STATUS, b"335=%b\x01325=N\x01%b" % (request_id, status))
            if how == SUBSCRIBE:
                self._subscribers.setdefault(letter, {})[broker] = _Subscription(return_route(fields), request_id)
                self._told[letter], self._told_ms = status, market.now_ms

    def _unsubscribe(self, broker: Broker, request_id: bytes | None = None) -> bool:
        ended = [
            letter
            for letter, subscribers in self._subscribers.items()
            if broker in subscribers and request_id in (None, subscribers[broker].request_id)
        ]
        for letter in ended:
            del self._subscribers[letter][broker]
            if not self._subscribers[letter]:
                del self._subscribers[letter]
        return bool(ended)

    def _catch_up(self, event: Event | None = None) -> None:
        """Announces every published time that the clock has passed, however far it jumped."""
        if not self._subscribers or (now_ms := self._venue.market.now_ms) == self._told_ms:
            return
        passed = {
            (time_ms, letter)
            for letter in self._subscribers
            for time_ms in _published(self._times(letter))
            if self._told_ms < time_ms <= now_ms
        }
        if now_ms < self._told_ms:  # the market was reset
            passed = {(now_ms, letter) for letter in self._subscribers}
        self._told_ms = now_ms
        for time_ms, letter in sorted(passed):
            status = _describe(letter, self._times(letter), time_ms)
            if status != self._told[letter]:
                self._told[letter] = status
                for broker, subscription in self._subscribers[letter].items():
                    broker.session.send(SESSION_STATUS, b"%b335=%b\x01325=Y\x01%b" % (*subscription, status))

    def _times(self, letter: str) -> Timetable:
        market = self._venue.market
        return timetable(market.model.days[letter], market.day)

    def _refuse(self, broker: Broker, message: Message, in_use: list[str]) -> None:
        asked = message.fields.get(tags.TRADING_SESSION_ID, b"[N/A]")
        reason = Reason("UNKNOWN_SESSION", f"{text_of(asked)} is not a day in use: {', '.join(in_use) or 'none is'}")
        self._venue.acceptor.tallies.refusals[reason.code] += 1
        fields: list[tuple[int, bytes | str | int]] = [
            (tags.TRAD_SES_REQ_ID, message.fields[tags.TRAD_SES_REQ_ID]),
            (tags.TRADING_SESSION_ID, asked),
            (tags.TRAD_SES_STATUS, REJECTED),
            (tags.TRAD_SES_STATUS_REJ_REASON, 1),
            (tags.TEXT, str(reason)),
        ]
        broker.session.reply(message, SESSION_STATUS, body(fields))


def _published(times: Timetable) -> tuple[int, ...]:
    return times.pre_call_ms, *times.auctions_ms, times.continuous_until_ms, times.close_ms, times.end_ms


def _describe(letter: str, times: Timetable, now_ms: int) -> bytes:
    phase, auction = times.phase_at(now_ms), times.next_auction(now_ms)
    is_closing = auction is not None and auction[0] is AuctionKind.CLOSING
    return body(
        [
            (tags.TRADING_SESSION_ID, letter),
            (tags.TRADING_SESSION_SUB_ID, phase.value),
            (tags.TRAD_SES_STATUS, PRE_CLOSE if is_closing else STATUSES[phase]),
            (tags.TRAD_SES_START_TIME, timestamp(times.pre_call_ms)),
            (tags.TRAD_SES_OPEN_TIME, timestamp(times.auctions_ms[0])),
            (tags.TRAD_SES_PRE_CLOSE_TIME, timestamp(times.continuous_until_ms)),
            (tags.TRAD_SES_CLOSE_TIME, timestamp(times.close_ms)),
            (tags.TRAD_SES_END_TIME, timestamp(times.end_ms)),
        ]
    )
