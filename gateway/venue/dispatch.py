"""Takes what the session layer passes up: who may ask what, and which part of the venue answers."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

import structlog

from engine.events import Reason
from engine.orders import Duration
from fix_dictionary import tags
from fix_dictionary.briefs import Brief
from fix_dictionary.encoder import body
from fix_dictionary.message import Fault, Message
from fix_dictionary.names import field_name, message_name
from gateway.config import Limits
from gateway.journal.frame import REQUEST
from gateway.session import kinds
from gateway.session.header import text_of
from gateway.session.session import Session
from gateway.trading.brokers import Broker
from gateway.venue.actions import CancelOrders
from gateway.venue.express import run_express
from gateway.venue.jobs import Job, slices

if TYPE_CHECKING:
    from gateway.venue.venue import Venue

BUSINESS_REJECT = b"j"
ORDER_ENTRY = frozenset({b"D", b"G"})
CANCELS = frozenset({b"F", b"q"})
TRADING = ORDER_ENTRY | CANCELS | {b"AE"}

# BusinessRejectReason(380)
OTHER, UNKNOWN_ID, UNSUPPORTED_MESSAGE, NOT_AUTHORISED = 0, 1, 3, 6

# The field that names each request, where that is not ClOrdID(11).
REQUEST_IDS = {
    b"AE": tags.TRADE_REPORT_ID,
    b"AF": tags.MASS_STATUS_REQ_ID,
    b"V": tags.MD_REQ_ID,
    b"e": tags.SECURITY_STATUS_REQ_ID,
    b"g": tags.TRAD_SES_REQ_ID,
    b"x": tags.SECURITY_REQ_ID,
}

Handler = Callable[[Broker, Message], None]

log = structlog.get_logger()


class Dispatcher:
    def __init__(self, venue: "Venue", limits: Limits) -> None:
        self.handlers: dict[bytes, Handler] = {BUSINESS_REJECT: _note_business_reject}
        # For the requests that have a refusal of their own. Any other gets a BusinessMessageReject.
        self.refusers: dict[bytes, Callable[[Broker, Message, Reason], None]] = {}
        self.disconnect_hooks: list[Callable[[Broker], object]] = []
        self.settle_hooks: list[Callable[[], None]] = []  # for what is saved up and sent once a turn
        self.identifier_bytes = limits.identifier_bytes
        self._venue = venue
        identifiers = (tags.CL_ORD_ID, tags.ACCOUNT, tags.SECONDARY_CL_ORD_ID)
        self._most_bytes = [*((tag, limits.identifier_bytes) for tag in identifiers), (tags.TEXT, limits.text_bytes)]
        self._most_bytes_in = {
            kind: [*self._most_bytes, (tag, limits.identifier_bytes)] for kind, tag in REQUEST_IDS.items()
        }

    def add_session(self, session: Session) -> None:
        self._venue.add_session(session)

    def commit(self) -> None:
        self._venue.commit()

    def settle(self) -> None:
        for hook in self.settle_hooks:
            hook()

    def on_logon(self, session: Session) -> None:
        floor = self._venue.floor
        broker = floor.brokers[session.comp_id]
        if broker.hears_every_status:
            self.answer_in_slices(broker, floor.send_missed_statuses(broker))

    def on_disconnect(self, session: Session) -> None:
        broker = self._venue.floor.brokers[session.comp_id]
        session.state.status_seen = self._venue.market.status_serial
        broker.status_subscriptions.clear()
        for hook in self.disconnect_hooks:
            hook(broker)
        self.cancel_on_disconnect(broker)

    def cancel_on_disconnect(self, broker: Broker) -> None:
        if broker.session.settings.cancel_on_disconnect and broker.live_orders:
            self._venue.jobs.start(self._cancel_day_orders(broker), broker.session)

    def on_request(self, session: Session, message: Message) -> None:
        venue, fields = self._venue, message.fields
        broker = venue.floor.brokers[session.comp_id]
        for tag, most in self._most_bytes_in.get(message.kind, self._most_bytes):
            if tag in fields and len(fields[tag]) > most:
                venue.acceptor.record(session, message)
                text = f"{field_name(tag)}({tag}) has {len(fields[tag])} bytes, and the limit is {most}"
                return session.reject(message, Fault(kinds.VALUE_OUT_OF_RANGE, tag, text))
        if broker.is_restricted() and self._turn_away(broker, message):
            return venue.acceptor.record(session, message)
        try:
            (self.handlers.get(message.kind) or self._unsupported)(broker, message)
        except Exception as error:
            return self.fail(session, message, error)
        return venue.acceptor.record(session, message, REQUEST)

    def on_run(self, session: Session, briefs: Iterator[Brief], timely: bytes) -> int:
        broker = self._venue.floor.brokers[session.comp_id]
        return 0 if broker.is_restricted() else run_express(self._venue, broker, briefs, timely)

    def fail(self, session: Session, message: Message, error: Exception) -> None:
        """Its number is used, or the client's resend would raise the same exception for ever."""
        self._venue.acceptor.record(session, message)
        text = "the venue failed on this message, and went back to the state before it; its log has the cause"
        session.reject(message, Fault(kinds.OTHER, None, text))
        self._venue.fall_back(error)

    def answer_in_slices(self, broker: Broker, job: Job) -> None:
        """The first slice is made at once, so a short answer never waits for another turn."""
        for _ in job:
            return self._venue.jobs.start(job, broker.session)
        return None

    def business_reject(self, broker: Broker, message: Message, why: int, reason: Reason) -> None:
        self._venue.acceptor.tallies.refusals[reason.code] += 1
        fields: list[tuple[int, bytes | str | int | None]] = [
            (tags.REF_SEQ_NUM, int(message.fields[tags.MSG_SEQ_NUM])),
            (tags.REF_MSG_TYPE, message.kind),
            (tags.BUSINESS_REJECT_REF_ID, message.fields.get(REQUEST_IDS.get(message.kind, tags.CL_ORD_ID))),
            (tags.BUSINESS_REJECT_REASON, why),
            (tags.TEXT, str(reason)),
        ]
        broker.session.reply(message, BUSINESS_REJECT, body(fields))

    def _turn_away(self, broker: Broker, message: Message) -> bool:
        if broker.is_drop_copy and message.kind in TRADING:
            reason = Reason("UNSUPPORTED", "a drop-copy session cannot trade: use one of the member's other sessions")
            self.business_reject(broker, message, NOT_AUTHORISED, reason)
            return True
        if (
            message.kind in CANCELS
            or message.kind == BUSINESS_REJECT
            or (message.kind == b"D" and self._venue.desk.is_repeated(broker, message))  # a refusal would disown it
            or not (why := self._restriction(broker, message))
        ):
            return False
        if message.kind in ORDER_ENTRY:
            self._venue.desk.refuse(broker, message, why)
        elif message.kind in self.refusers:
            self.refusers[message.kind](broker, message, why)
        else:
            self.business_reject(broker, message, OTHER, why)
        return True

    def _restriction(self, broker: Broker, message: Message) -> Reason | None:
        faults = broker.session.faults
        if broker.throttle and not broker.throttle.admits(self._venue.acceptor.now_s):
            return Reason("THROTTLED", f"this session may send {broker.throttle.per_second} requests a second")
        if broker.member.is_suspended and message.kind in TRADING:
            return Reason("MEMBER_SUSPENDED", f"the operator has suspended {broker.member.name}, which can only cancel")
        if faults.refuse_orders and message.kind == b"D":
            faults.refuse_orders -= 1
            return Reason("OPERATOR", "the operator had this order refused, as a test")
        return None

    def _unsupported(self, broker: Broker, message: Message) -> None:
        named = f"{message_name(message.kind)} ({text_of(message.kind)})"
        self.business_reject(broker, message, UNSUPPORTED_MESSAGE, Reason("UNSUPPORTED", f"the venue takes no {named}"))

    def _cancel_day_orders(self, broker: Broker) -> Job:
        reason = Reason("DISCONNECTED", f"{broker.comp_id} was disconnected, and is set to cancel its day orders")
        for order_ids in slices(list(broker.live_orders)):
            live = self._venue.market.orders
            if chosen := [i for i in order_ids if i in live and live[i].duration is Duration.DAY]:
                self._venue.perform(CancelOrders(chosen, reason))
            yield


def _note_business_reject(broker: Broker, message: Message) -> None:
    """Never answered, or two programs could reject each other's rejections for ever."""
    text = text_of(message.fields.get(tags.TEXT, b""))
    log.warning("the client rejected a message", session=broker.comp_id, text=text)
