"""A logged-on connection: the administrative messages, the timers and the Logout."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

import structlog

from fix_dictionary import tags
from fix_dictionary.briefs import Brief
from fix_dictionary.encoder import body
from fix_dictionary.message import Fault, Garbled, Message, Oversized, WrongVersion
from gateway.session import kinds, logon
from gateway.session.gap import Held
from gateway.session.inbound import Inbound
from gateway.session.output import Output
from gateway.session.resend import Replay, range_fault
from gateway.session.routing import return_route
from gateway.session.session import Session

if TYPE_CHECKING:
    from gateway.session.acceptor import Acceptor
    from gateway.session.link import Link

TEST_REQUEST_AFTER = 1.2  # heartbeat intervals of silence
DISCONNECT_AFTER = 2.4
LOGOUT_WAIT_S = 1.9  # at most 2, though a timer is up to a tick late
ALWAYS_LOGGED = 16  # of each kind of event on one connection

log = structlog.get_logger()


class Conversation:
    def __init__(self, acceptor: "Acceptor", link: "Link", session: Session, output: Output) -> None:
        self.session = session
        self.inbound = Inbound(acceptor, link, self)
        self.heartbeat_s = 0
        self.handlers: dict[type, Callable[[Any], None]] = {
            Message: self.inbound.on_message,
            Held: self.inbound.on_released,
            Garbled: self._on_garbled,
            WrongVersion: self._on_wrong_version,
            Oversized: self._on_oversized,
        }
        self._administrative: dict[bytes, Callable[[Message], None]] = {
            kinds.HEARTBEAT: self._on_heartbeat,
            kinds.TEST_REQUEST: self._on_test_request,
            kinds.RESEND_REQUEST: self._on_resend_request,
            kinds.REJECT: self._on_reject,
            kinds.SEQUENCE_RESET: self.inbound.on_sequence_reset,
            kinds.LOGOUT: self.end,
            kinds.LOGON: self._on_second_logon,
        }
        self._acceptor = acceptor
        self._application = acceptor.application
        self._link = link
        self._output = output
        self._tested_s = -1.0
        self._logged: Counter[str] = Counter()
        self._logging_out: str | None = None  # why we sent a Logout
        self._give_up_s: float | None = None  # when to stop waiting for their Logout, or for the gap below it

    # What the link, the acceptor and the operator ask for

    def accept_logon(self, message: Message, is_reset: bool) -> None:
        session, fields = self.session, message.fields
        if is_reset:
            session.reset()
        self._acceptor.record(session, message)
        self.heartbeat_s = int(fields[tags.HEART_BT_INT])
        seq, expected = int(fields[tags.MSG_SEQ_NUM]), session.state.next_in
        if seq == expected:
            session.state.next_in += 1
        next_expected = fields.get(tags.NEXT_EXPECTED_MSG_SEQ_NUM)
        answer = [
            (tags.ENCRYPT_METHOD, 0),
            (tags.HEART_BT_INT, self.heartbeat_s),
            (tags.RESET_SEQ_NUM_FLAG, "Y" if fields.get(tags.RESET_SEQ_NUM_FLAG) == b"Y" else None),
            (tags.NEXT_EXPECTED_MSG_SEQ_NUM, next_expected and session.state.next_in),
        ]
        session.send_through(self._output)
        logon_seq = session.next_out
        session.reply(message, kinds.LOGON, body(answer))
        if next_expected and int(next_expected) < logon_seq:
            self.resend(int(next_expected), logon_seq)
        if seq > expected:
            self.inbound.hold_logon(seq, message)
        session.send_carried(self._output)
        self._application.on_logon(session)

    def offer_run(self, briefs: Iterator[Brief]) -> int:
        """The bytes that the fast path took. It is only for a session in which nothing unusual is going on."""
        session = self.session
        if self._give_up_s is not None or self.inbound.gap.held or session.running_jobs or session.traffic.listener:
            return 0
        return self._application.on_run(session, briefs, self.inbound.timely)

    def resend(self, first: int, last: int) -> None:
        self.session.seal()
        if first < self.session.oldest_stored:
            self.warn("messages past the journal's retention are gap-filled", first=first)
        self._output.add_replay(Replay(self._acceptor, self.session, first, last, is_duplicate=True))

    def ask_for_resend(self, first: int, last: int = 0) -> None:
        self.session.send(kinds.RESEND_REQUEST, body([(tags.BEGIN_SEQ_NO, first), (tags.END_SEQ_NO, last)]))

    def send_test_request(self, test_id: str) -> None:
        self.session.send(kinds.TEST_REQUEST, body([(tags.TEST_REQ_ID, test_id)]))

    def log_out(self, why: str) -> None:
        """Sends a Logout, and waits a moment for theirs. Later reports wait for the next connection."""
        if self._logging_out is None:
            self._logging_out = why
            self._give_up_s = self._acceptor.now_s + LOGOUT_WAIT_S
            self.handlers[Message] = self._on_message_after_our_logout
            self.handlers[Held] = lambda held: self._on_message_after_our_logout(held.message)
            self.session.send(kinds.LOGOUT, body([(tags.TEXT, why)]))
            self.session.send_through(None)

    def tick(self, now_s: float) -> None:
        self.inbound.tick(now_s)
        if self._give_up_s is not None:
            if now_s >= self._give_up_s:
                self.end()
            return
        if not self.heartbeat_s:
            return
        heard_s = self._link.last_heard_s
        if now_s - heard_s >= DISCONNECT_AFTER * self.heartbeat_s:
            self._link.close(f"nothing was heard for {now_s - heard_s:.1f} s, not even an answer to a TestRequest")
        elif self.session.faults.heartbeats_stopped:
            return
        elif now_s - heard_s >= TEST_REQUEST_AFTER * self.heartbeat_s and self._tested_s != heard_s:
            self._tested_s = heard_s
            self.send_test_request(f"TEST-{self.session.next_out}")
        elif now_s - self._output.last_sent_s >= self.heartbeat_s:
            self.session.send(kinds.HEARTBEAT, b"")

    # What the inbound side asks for

    def answer(self, message: Message) -> None:
        """A valid administrative message."""
        self._administrative[message.kind](message)

    def on_reset_logon(self, message: Message) -> None:
        if why := logon.refusal(message, self.session, is_reset=True, utc_ms=self._acceptor.utc_ms):
            self._acceptor.record(self.session, message)
            self.end_with_logout(why)
        else:
            self._give_up_s = None
            self.session.state.status_seen = None  # it has not been away, so it has missed no status
            self.accept_logon(message, is_reset=True)

    @property
    def is_ending(self) -> bool:
        return self._give_up_s is not None

    def end_soon(self) -> None:
        """Their Logout waits above a gap."""
        if self._give_up_s is None:
            self._give_up_s = self._acceptor.now_s + LOGOUT_WAIT_S

    def end_with_logout(self, why: str) -> None:
        self.log_out(why)
        self._link.close(why)

    def end(self, their_logout: Message | None = None) -> None:
        """Confirms their Logout, unless it answers ours."""
        if self._logging_out is None:
            self._application.settle()
            self.session.send(kinds.LOGOUT, return_route(their_logout.fields) if their_logout else b"")
        self._link.close(self._logging_out or "the client logged out")

    def warn(self, event: str, **details: object) -> None:
        """Ever more rarely, so that a flood cannot fill the log."""
        count = self._logged[event] = self._logged[event] + 1
        if count <= ALWAYS_LOGGED or count.bit_count() == 1:
            log.warning(event, session=self.session.comp_id, **details, count=count)

    # The administrative messages

    def _on_heartbeat(self, message: Message) -> None:
        """Its arrival was all that mattered."""

    def _on_test_request(self, message: Message) -> None:
        if not self.session.faults.heartbeats_stopped:
            self._application.settle()  # clients use the answer to learn that all before it has been sent
            self.session.reply(message, kinds.HEARTBEAT, body([(tags.TEST_REQ_ID, message.fields[tags.TEST_REQ_ID])]))

    def _on_resend_request(self, message: Message) -> None:
        first, last = int(message.fields[tags.BEGIN_SEQ_NO]), int(message.fields[tags.END_SEQ_NO])
        last_sent = self.session.next_out - 1
        if fault := range_fault(first, last, last_sent):
            self.session.reject(message, fault)
        else:
            self.resend(first, min(last or last_sent, last_sent))

    def _on_reject(self, message: Message) -> None:
        text = message.fields.get(tags.TEXT, b"")[:200].decode(errors="backslashreplace")
        self.warn("the client rejected a message", seq=int(message.fields[tags.REF_SEQ_NUM]), text=text)

    def _on_second_logon(self, message: Message) -> None:
        text = "MsgType(35) is Logon, but the session is logged on: send 34=1 and 141=Y to reset its numbers"
        self.session.reject(message, Fault(kinds.OTHER, tags.MSG_TYPE, text))

    def _on_message_after_our_logout(self, message: Message) -> None:
        """Only a resend is still served. An order keeps its number unused, so it is asked for at the next Logon."""
        state = self.session.state
        self._acceptor.record(self.session, message)
        if message.fault is not None:
            return
        is_next = int(message.fields[tags.MSG_SEQ_NUM]) == state.next_in
        if is_next and message.kind in (kinds.LOGOUT, kinds.HEARTBEAT, kinds.RESEND_REQUEST):
            state.next_in += 1
        if message.kind == kinds.RESEND_REQUEST:
            self._on_resend_request(message)
        elif message.kind == kinds.LOGOUT:
            self.end(message)

    # What is not a message

    def _on_garbled(self, garbled: Garbled) -> None:
        self._acceptor.tallies.garbled += 1
        self.warn("dropped a garbled frame", cause=garbled.why)

    def _on_wrong_version(self, item: WrongVersion) -> None:
        self.log_out(logon.wrong_version(item))

    def _on_oversized(self, item: Oversized) -> None:
        limit = self._acceptor.limits.message_bytes
        self.end_with_logout(f"BodyLength(9) is {item.length} or more, and a whole message may have {limit} bytes")
