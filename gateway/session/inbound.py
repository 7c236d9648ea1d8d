"""Puts a logged-on client's messages in the order of their numbers, and hands each on once."""

from typing import TYPE_CHECKING

from fix_dictionary import tags
from fix_dictionary.message import Fault, Message
from fix_dictionary.values import SECOND_BYTES
from gateway.session import header, kinds, logon
from gateway.session.gap import MAX_HELD_BYTES, Gap, Held

if TYPE_CHECKING:
    from gateway.session.acceptor import Acceptor
    from gateway.session.conversation import Conversation
    from gateway.session.link import Link

TIMELY_FOR_S = 2  # far less than the margin that `timely_second` leaves


class Inbound:
    def __init__(self, acceptor: "Acceptor", link: "Link", conversation: "Conversation") -> None:
        self.gap = Gap()
        self._acceptor = acceptor
        self._application = acceptor.application
        self._link = link
        self._conversation = conversation
        self._session = conversation.session
        self.timely = b""  # a whole second, any SendingTime in which is near enough
        self._timely_until_s = 0.0

    def hold_logon(self, seq: int, message: Message) -> None:
        """One that has been answered, although its number is too high."""
        self.gap.hold(seq, Held(message, is_answered=True))
        self.gap.moved_s = self._acceptor.now_s
        if tags.NEXT_EXPECTED_MSG_SEQ_NUM not in message.fields:  # otherwise our own 789 has asked for the gap
            self._ask_for_gap()

    def tick(self, now_s: float) -> None:
        if now_s >= self._timely_until_s:
            self.timely = b""
        if (
            self.gap.held
            and not self._conversation.is_ending
            and self.gap.is_stuck(self._session.state.next_in, now_s, self._conversation.heartbeat_s)
        ):
            self._ask_for_gap()

    def on_message(self, message: Message) -> None:
        fields, session = message.fields, self._session
        fault = message.fault
        if fault is None:
            seq: int | None = int(fields[tags.MSG_SEQ_NUM])
            if (
                fields[tags.SENDING_TIME][:SECOND_BYTES] != self.timely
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
            why = fault.text if fault and fault.tag == tags.MSG_SEQ_NUM else "MsgSeqNum(34) is missing"
            self._conversation.end_with_logout(why)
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
        fields, session, link = message.fields, self._session, self._link
        if link.unread_since_ms and not header.sending_time_fault(fields, self._acceptor.utc_ms):
            link.unread_since_ms = None  # we have caught up
        fault = (
            header.comp_id_fault(fields, session.wire_id, self._acceptor.wire_id)
            or header.sending_time_fault(fields, self._acceptor.utc_ms, link.unread_since_ms)
            or header.possible_duplicate_fault(fields)
        )
        if fault is None:
            self.timely = header.timely_second(fields, self._acceptor.utc_ms)
            self._timely_until_s = self._acceptor.now_s + TIMELY_FOR_S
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
            self._conversation.log_out(fault.text)
        return False

    def _ignores_its_number(self, message: Message) -> bool:
        """Acts on the two messages that set the numbers, and says whether this was one."""
        if message.kind == kinds.SEQUENCE_RESET and message.fields.get(tags.GAP_FILL_FLAG) != b"Y":
            self._acceptor.record(self._session, message)
            self.on_sequence_reset(message)
            self._release_next()
            return True
        if message.kind == kinds.LOGON and message.fields.get(tags.RESET_SEQ_NUM_FLAG) == b"Y":
            self._conversation.on_reset_logon(message)
            return True
        return False

    def _accept(self, message: Message) -> None:
        session = self._session
        session.state.next_in += 1
        if message.fault is not None:
            self._acceptor.record(session, message)
            session.reject(message, message.fault)
        elif message.kind in kinds.ADMINISTRATIVE:
            self._acceptor.record(session, message)
            self._conversation.answer(message)
        else:
            self._application.on_request(session, message)
        if self.gap.held:
            self._release_next()

    def _hold(self, seq: int, message: Message) -> None:
        gap, most = self.gap, self._acceptor.limits.held_messages
        if seq not in gap.held and (len(gap.held) >= most or gap.held_bytes >= MAX_HELD_BYTES):
            self._conversation.end_with_logout(
                f"too much waits above the gap at {self._session.state.next_in} (the limit is {most} messages or"
                f" {MAX_HELD_BYTES >> 20} MiB): log on again, and answer the ResendRequest"
            )
            return
        kind = message.kind if message.fault is None else None
        is_answered = kind == kinds.RESEND_REQUEST
        if is_answered and seq not in gap.held:  # with gaps on both sides, theirs is served first
            self._acceptor.record(self._session, message)
            self._conversation.answer(message)
        gap.hold(seq, Held(message, is_answered))
        if gap.needs_asking(self._session.state.next_in, message.fields.get(tags.POSS_DUP_FLAG) == b"Y"):
            self._ask_for_gap()
        if kind == kinds.LOGOUT:
            self._conversation.end_soon()

    def _ask_for_gap(self) -> None:
        if self._session.output is not None:
            self._conversation.warn("asking for a gap", first=self._session.state.next_in)
            self.gap.note_asked(self._session.state.next_in, self._acceptor.now_s)
            self._conversation.ask_for_resend(self._session.state.next_in)

    def _release_next(self) -> None:
        gap, expected = self.gap, self._session.state.next_in
        gap.moved_s = self._acceptor.now_s
        if self._link.is_closed:
            return
        if held := gap.release(expected):
            self._link.inbox.appendleft(held)
        elif not gap.held and self._conversation.is_ending:  # their Logout was itself gap-filled
            self._conversation.end()

    def on_released(self, held: Held) -> None:
        if header.sequence_number(held.message) != self._session.state.next_in:
            return  # the operator has set the numbers meanwhile
        if held.is_answered:
            self._session.state.next_in += 1
            self._session.touch()
            self._release_next()
        else:
            self._accept(held.message)

    def _on_too_low(self, seq: int, message: Message) -> None:
        self._acceptor.record(self._session, message)
        if message.fields.get(tags.POSS_DUP_FLAG) != b"Y":
            self._conversation.end_with_logout(logon.too_low(seq, self._session.state.next_in))

    def on_sequence_reset(self, message: Message) -> None:
        new_seq, lowest = int(message.fields[tags.NEW_SEQ_NO]), self._session.state.next_in
        if new_seq < lowest:
            text = f"NewSeqNo(36) is {new_seq}, below {lowest}: a SequenceReset cannot lower the sequence number"
            self._session.reject(message, Fault(kinds.VALUE_OUT_OF_RANGE, tags.NEW_SEQ_NO, text))
            return
        had_gap = bool(self.gap.held)
        self.gap.drop_between(lowest, new_seq)
        self._session.state.next_in = new_seq
        if had_gap and not self.gap.held:
            self._release_next()
