"""A logged-on connection: sequence numbers, gaps, the administrative messages and the timers."""

from collections import Counter
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import structlog

from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Fault, Garbled, Message, Oversized, WrongVersion
from gateway.session import header, kinds, logon
from gateway.session.gap import MAX_HELD_BYTES, Gap, Held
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
        self.gap = Gap()
        self.heartbeat_s = 0
        self.handlers: dict[type, Callable[[Any], None]] = {
            Message: self._on_message,
            Held: self._on_released,
            Garbled: self._on_garbled,
            WrongVersion: self._on_wrong_version,
            Oversized: self._on_oversized,
        }
        self._administrative: dict[bytes, Callable[[Message], None]] = {
            kinds.HEARTBEAT: self._on_heartbeat,
            kinds.TEST_REQUEST: self._on_test_request,
            kinds.RESEND_REQUEST: self._on_resend_request,
            kinds.REJECT: self._on_reject,
            kinds.SEQUENCE_RESET: self._on_sequence_reset,
            kinds.LOGOUT: self._on_logout,
            kinds.LOGON: self._on_second_logon,
        }
        self._acceptor = acceptor
        self._application = acceptor.application
        self._link = link
        self._output = output
        self._timely = b""  # the SendingTime last found to be near enough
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
            self.gap.hold(seq, Held(message, is_answered=True))
            self.gap.moved_s = self._acceptor.now_s
            if not next_expected:  # otherwise our own 789 has told them what to send again
                self._ask_for_gap()
        session.send_carried(self._output)
        self._application.on_logon(session)

    def resend(self, first: int, last: int) -> None:
        self.session.seal()
        if first < self.session.oldest_stored:
            self._log("messages past the journal's retention are gap-filled", first=first)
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
        self._timely = b""
        if self._give_up_s is not None:
            if now_s >= self._give_up_s:
                self._end()
            return
        if self.gap.held and self.gap.is_stuck(self.session.state.next_in, now_s, self.heartbeat_s):
            self._ask_for_gap()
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

    # A message's number

    def _on_message(self, message: Message) -> None:
        fields, session = message.fields, self.session
        fault = message.fault
        if fault is None:
            seq: int | None = int(fields[tags.MSG_SEQ_NUM])
            if (
                fields[tags.SENDING_TIME] != self._timely
                or fields[tags.SENDER_COMP_ID] != session.wire_id
                or fields[tags.TARGET_COMP_ID] != self._acceptor.wire_id
                or tags.POSS_DUP_FLAG in fields
            ) and not self._header_holds(message):
                return
        else:
            seq = header.sequence_number(message)
        if seq == session.state.next_in and message.kind not in kinds.ADMINISTRATIVE:
            self._accept(message)
        elif seq is None:
            self._acceptor.record(session, message)
            self._end_with_logout(fault.text if fault and fault.tag == tags.MSG_SEQ_NUM else "MsgSeqNum(34) is missing")
        elif message.fault is None and self._ignores_its_number(message):
            pass
        elif seq == session.state.next_in:
            self._accept(message)
        elif seq > session.state.next_in:
            self._hold(seq, message)
        else:
            self._on_too_low(seq, message)

    def _header_holds(self, message: Message) -> bool:
        """These are checked on arrival, whatever the message's number."""
        fields, session, link = message.fields, self.session, self._link
        if link.unread_since_ms and not header.sending_time_fault(fields, self._acceptor.utc_ms):
            link.unread_since_ms = None  # we have caught up
        fault = (
            header.comp_id_fault(fields, session.wire_id, self._acceptor.wire_id)
            or header.sending_time_fault(fields, self._acceptor.utc_ms, link.unread_since_ms)
            or header.possible_duplicate_fault(fields)
        )
        if fault is None:
            self._timely = fields[tags.SENDING_TIME]
            return True
        seq, expected = int(fields[tags.MSG_SEQ_NUM]), session.state.next_in
        if fault.reason == kinds.REQUIRED_TAG_MISSING and seq >= expected:
            message.fault = fault  # rejected in its turn, like any other faulty message
            return True
        self._acceptor.record(session, message)
        session.reject(message, fault)
        if seq == expected:
            session.state.next_in += 1
        if fault.reason != kinds.REQUIRED_TAG_MISSING:
            self.log_out(fault.text)
        return False

    def _ignores_its_number(self, message: Message) -> bool:
        """Acts on the two messages that set the numbers, and says whether this was one."""
        if message.kind == kinds.SEQUENCE_RESET and message.fields.get(tags.GAP_FILL_FLAG) != b"Y":
            self._acceptor.record(self.session, message)
            self._on_sequence_reset(message)
            self._release_next()
            return True
        if message.kind == kinds.LOGON and message.fields.get(tags.RESET_SEQ_NUM_FLAG) == b"Y":
            if why := logon.refusal(message, self.session, is_reset=True, utc_ms=self._acceptor.utc_ms):
                self._acceptor.record(self.session, message)
                self._end_with_logout(why)
            else:
                self._give_up_s = None
                self.session.state.status_seen = None  # it has not been away, so it has missed no status
                self.accept_logon(message, is_reset=True)
            return True
        return False

    def _accept(self, message: Message) -> None:
        session = self.session
        session.state.next_in += 1
        if message.fault is not None:
            self._acceptor.record(session, message)
            session.reject(message, message.fault)
        elif message.kind in kinds.ADMINISTRATIVE:
            self._acceptor.record(session, message)
            self._administrative[message.kind](message)
        else:
            self._application.on_request(session, message)
        if self.gap.held:
            self._release_next()

    def _hold(self, seq: int, message: Message) -> None:
        gap, most = self.gap, self._acceptor.limits.held_messages
        if seq not in gap.held and (len(gap.held) >= most or gap.held_bytes >= MAX_HELD_BYTES):
            self._end_with_logout(
                f"too much waits above the gap at {self.session.state.next_in} (the limit is {most} messages or"
                f" {MAX_HELD_BYTES >> 20} MiB): log on again, and answer the ResendRequest"
            )
            return
        kind = message.kind if message.fault is None else None
        is_answered = kind == kinds.RESEND_REQUEST
        if is_answered and seq not in gap.held:  # with gaps on both sides, theirs is served first
            self._acceptor.record(self.session, message)
            self._on_resend_request(message)
        gap.hold(seq, Held(message, is_answered))
        if gap.needs_asking(self.session.state.next_in, message.fields.get(tags.POSS_DUP_FLAG) == b"Y"):
            self._ask_for_gap()
        if kind == kinds.LOGOUT and self._give_up_s is None:
            self._give_up_s = self._acceptor.now_s + LOGOUT_WAIT_S

    def _ask_for_gap(self) -> None:
        if self.session.output is not None:
            self._log("asking for a gap", first=self.session.state.next_in)
            self.gap.note_asked(self.session.state.next_in, self._acceptor.now_s)
            self.ask_for_resend(self.session.state.next_in)

    def _release_next(self) -> None:
        gap, expected = self.gap, self.session.state.next_in
        gap.moved_s = self._acceptor.now_s
        if self._link.is_closed:
            return
        if held := gap.release(expected):
            self._link.inbox.appendleft(held)
        elif not gap.held and self._give_up_s is not None:  # their Logout was itself gap-filled
            self._end()

    def _on_released(self, held: Held) -> None:
        if header.sequence_number(held.message) != self.session.state.next_in:
            return  # the operator has set the numbers meanwhile
        if held.is_answered:
            self.session.state.next_in += 1
            self.session.touch()
            self._release_next()
        else:
            self._accept(held.message)

    def _on_too_low(self, seq: int, message: Message) -> None:
        self._acceptor.record(self.session, message)
        if message.fields.get(tags.POSS_DUP_FLAG) != b"Y":
            self._end_with_logout(logon.too_low(seq, self.session.state.next_in))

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
            self._on_logout(message)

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
        self._log("the client rejected a message", seq=int(message.fields[tags.REF_SEQ_NUM]), text=text)

    def _on_sequence_reset(self, message: Message) -> None:
        new_seq, lowest = int(message.fields[tags.NEW_SEQ_NO]), self.session.state.next_in
        if new_seq < lowest:
            text = f"NewSeqNo(36) is {new_seq}, below {lowest}: a SequenceReset cannot lower the sequence number"
            self.session.reject(message, Fault(kinds.VALUE_OUT_OF_RANGE, tags.NEW_SEQ_NO, text))
            return
        had_gap = bool(self.gap.held)
        self.gap.drop_between(lowest, new_seq)
        self.session.state.next_in = new_seq
        if had_gap and not self.gap.held:
            self._release_next()

    def _on_logout(self, message: Message) -> None:
        self._end(message)

    def _on_second_logon(self, message: Message) -> None:
        text = "MsgType(35) is Logon, but the session is logged on: send 34=1 and 141=Y to reset its numbers"
        self.session.reject(message, Fault(kinds.OTHER, tags.MSG_TYPE, text))

    # What is not a message

    def _on_garbled(self, garbled: Garbled) -> None:
        self._acceptor.tallies.garbled += 1
        self._log("dropped a garbled frame", cause=garbled.why)

    def _on_wrong_version(self, item: WrongVersion) -> None:
        self.log_out(logon.wrong_version(item))

    def _on_oversized(self, item: Oversized) -> None:
        limit = self._acceptor.limits.message_bytes
        self._end_with_logout(f"BodyLength(9) is {item.length} or more, and a whole message may have {limit} bytes")

    def _end_with_logout(self, why: str) -> None:
        self.log_out(why)
        self._link.close(why)

    def _end(self, their_logout: Message | None = None) -> None:
        """Confirms their Logout, unless it answers ours."""
        if self._logging_out is None:
            self._application.settle()
            self.session.send(kinds.LOGOUT, return_route(their_logout.fields) if their_logout else b"")
        self._link.close(self._logging_out or "the client logged out")

    def _log(self, event: str, **details: object) -> None:
        """Ever more rarely, so that a flood cannot fill the log."""
        count = self._logged[event] = self._logged[event] + 1
        if count <= ALWAYS_LOGGED or count.bit_count() == 1:
            log.warning(event, session=self.session.comp_id, **details, count=count)
