"""One connection, from its first byte to its close: reading in slices, back-pressure and the wait for a Logon."""

from collections import deque
from typing import TYPE_CHECKING

from fix_dictionary import tags
from fix_dictionary.decoder import Decoder
from fix_dictionary.encoder import body
from fix_dictionary.message import Decoded, Message
from gateway.session import kinds, logon
from gateway.session.conversation import Conversation
from gateway.session.gap import Held
from gateway.session.header import text_of
from gateway.session.output import MAX_WAITING_REPLAYS, Output, Wire
from gateway.session.session import Session

if TYPE_CHECKING:
    from gateway.session.acceptor import Acceptor

SLICE_MESSAGES = 64
SLICE_PLAIN_BYTES = 2048  # a message of an unfamiliar layout costs far more, and in step with its size
READ_AHEAD_BYTES = 256 << 10
LINGER_S = 5  # for the last output of a connection that we close
LONG_STALL_S = 10  # long enough to matter to the check of SendingTime
_ENVELOPE_BYTES = len(b"8=FIX.4.4|9=|10=000|")


class Link:
    def __init__(self, acceptor: "Acceptor", wire: Wire, peer: str) -> None:
        self.wire = wire
        self.peer = peer
        self.inbox: deque[Decoded | Held] = deque()
        self.output: Output | None = None
        self.conversation: Conversation | None = None  # from an accepted Logon until the close
        self.is_closed = False
        self.input_ended = False
        self.last_heard_s = acceptor.now_s
        self.unread_since_ms: int | None = None  # real time; its messages may have been waiting since then
        self._acceptor = acceptor
        self._decoder = Decoder(_most_body_bytes(acceptor.limits.message_bytes))
        self._most_unread_bytes = READ_AHEAD_BYTES + acceptor.limits.message_bytes
        self._deadline_s = acceptor.now_s + acceptor.limits.logon_timeout_s  # for the Logon, and later for the close
        self._first: Decoded | None = None  # a Logon that waits for its session's last connection to end
        self._plain_slice = 1  # it grows for as long as the fast path takes nothing
        self._is_lost = False
        self._is_reading = True
        self._is_congested = False

    def receive(self, data: bytes) -> None:
        if self.is_closed:
            return
        self._decoder.feed(data)
        self._acceptor.ready[self] = None
        if self._decoder.buffered_bytes > self._most_unread_bytes:
            self._set_reading(False)

    def end_of_input(self) -> None:
        """The client will send no more. What it has sent is still handled."""
        self.input_ended = True
        self._acceptor.ready[self] = None

    def lost(self) -> None:
        """Nothing more can be written either."""
        self.end_of_input()
        self._is_lost, self._is_congested = True, False
        self.wake()
        if self.conversation is not None:
            self.conversation.session.send_through(None)
        if self.output is not None:
            self.output.discard()

    def wake(self) -> None:
        """The socket has drained."""
        self._acceptor.to_flush[self] = None

    def work(self, is_trading: bool) -> bool:
        """Handles one slice of input, and says whether more is ready. While the market catches up, requests wait."""
        if self.conversation is None:
            return self._await_logon(is_trading)
        inbox, conversation = self.inbox, self.conversation
        session, handlers = conversation.session, conversation.handlers
        if self._is_congested:
            return False
        more = bool(inbox) or self._read(conversation, is_trading)
        room = SLICE_MESSAGES  # a gap that closes can release thousands
        while inbox:
            if not room:
                return True
            room -= 1
            if session.running_jobs or not (is_trading or _is_administrative(inbox[0])):
                self._acceptor.blocked[self] = None
                return False
            item = inbox.popleft()
            handlers[type(item)](item)
        if self.input_ended and not more:
            self.close("the client closed the connection")
        return (more or self.input_ended) and not self.is_closed

    def flush(self, sending_time: bytes) -> bool:
        """Call only after a commit. Says whether more can be written at once."""
        output, limits = self.output, self._acceptor.limits
        more = output is not None and output.flush(sending_time)
        if self.is_closed:
            if self._is_lost:
                self._acceptor.links.pop(self, None)
            elif (output is None or output.is_empty) and not self.wire.is_closing():
                self.wire.close()
        elif output is not None:
            waiting = output.waiting_bytes
            if waiting > limits.output_disconnect_bytes:
                self.abort(f"{waiting} bytes wait for a client that does not read; a resend will bring its reports")
            elif self._is_congested != (
                waiting > limits.output_pause_bytes or output.waiting_replays > MAX_WAITING_REPLAYS
            ):
                self._is_congested = not self._is_congested
                self._set_reading(not self._is_congested)
                self._acceptor.ready[self] = None
        return more

    def tick(self) -> None:
        now_s = self._acceptor.now_s
        if self._is_congested or not (self.output is None or self.output.is_empty):
            self.wake()
        if self.conversation is not None:
            if self.inbox or not self._is_reading or self in self._acceptor.ready:
                self.last_heard_s = now_s  # time in which we were not reading is not their silence
                self.unread_since_ms = self.unread_since_ms or self._acceptor.utc_ms
                self.conversation.inbound.gap.moved_s = now_s
            self.conversation.tick(now_s)
        elif self.is_closed:
            if now_s >= self._deadline_s:
                self.wire.abort()
                self._acceptor.links.pop(self, None)
        elif now_s >= self._deadline_s:
            self.refuse(None, f"no Logon came within {self._acceptor.limits.logon_timeout_s} s of connecting")

    def excuse(self, stalled_s: float) -> None:
        """The whole venue stood still for so long after its last turn, and read nothing."""
        self.last_heard_s += stalled_s
        self._deadline_s += stalled_s
        if stalled_s >= LONG_STALL_S:
            self.unread_since_ms = self.unread_since_ms or self._acceptor.utc_ms

    def close(self, why: str) -> None:
        """The socket closes once what has been sent is written."""
        if self.is_closed:
            return
        self.is_closed = True
        self.inbox.clear()
        self._deadline_s = self._acceptor.now_s + LINGER_S
        self._acceptor.awaiting_logon.pop(self, None)
        self.wake()
        if self.conversation is not None:
            session, self.conversation = self.conversation.session, None
            self._acceptor.disconnect(session, why)

    def abort(self, why: str) -> None:
        self.close(why)
        if self.output is not None:
            self.output.discard()
        self.wire.abort()

    def refuse(self, comp_id: bytes | None, why: str) -> None:
        self._acceptor.note_refusal(self.peer, text_of(comp_id) if comp_id else None, why)
        self.close(why)

    def _read(self, conversation: Conversation, is_trading: bool) -> bool:
        """Offers the fast path what it can take, and fills the inbox. Says whether more may be waiting."""
        briefs = self._decoder.briefs(SLICE_MESSAGES) if is_trading else None
        if briefs and (size := conversation.offer_run(briefs)):
            data, self._plain_slice = self._decoder.cut(size), 1
        else:
            data, self._plain_slice = b"", min(2 * self._plain_slice, SLICE_MESSAGES)
        if items := self._decoder.take(self._plain_slice, SLICE_PLAIN_BYTES):
            self.inbox.extend(items)
            data += b"".join([item.raw for item in items if type(item) is Message])
        if data:
            self.last_heard_s = self._acceptor.now_s
            conversation.session.traffic.add(self._acceptor.utc_ms, True, data)
        more = self._decoder.has_more
        if not self._is_reading and (not more or self._decoder.buffered_bytes < READ_AHEAD_BYTES):
            self._set_reading(True)
        return more

    def _set_reading(self, wanted: bool) -> None:
        if wanted != self._is_reading and not self.wire.is_closing():
            (self.wire.resume_reading if wanted else self.wire.pause_reading)()
        self._is_reading = wanted

    def _await_logon(self, is_trading: bool) -> bool:
        if self.is_closed:
            return False
        if not is_trading:  # a Logon is followed by the market's status, which is not yet settled
            self._deadline_s = self._acceptor.now_s + self._acceptor.limits.logon_timeout_s
            self._acceptor.blocked[self] = None
            return False
        items = [self._first] if self._first else self._decoder.take(1)
        self._first = None
        if items:
            self._on_first_message(items[0])
        elif self.input_ended:
            self.close("the client closed the connection")
        return self.conversation is not None or self._first is not None

    def _on_first_message(self, item: Decoded) -> None:
        acceptor = self._acceptor
        comp_id = item.fields.get(tags.SENDER_COMP_ID) if isinstance(item, Message) else None
        why = logon.not_a_logon(item, acceptor.wire_id)
        if why or comp_id is None or not isinstance(item, Message):
            return self.refuse(comp_id, why or "")
        session = acceptor.session_for(comp_id)
        if isinstance(session, str):
            return self.refuse(comp_id, session)
        if session.link is not None and session.link.input_ended:
            if session.link in acceptor.ready:  # what it sent before it closed comes first
                self._first = item
                return None
            session.link.close("the client closed the connection")
        if session.link is not None:
            return self.refuse(comp_id, f"it is already logged on from {session.link.peer}: log that one out first")
        if session.settings.ignore_unknown_tags:
            self._decoder.ignore_unknown_tags = True
            item = logon.read_again(item)
        acceptor.reset_if_due(session)
        session.traffic.add(acceptor.utc_ms, True, item.raw)
        self.output = Output(acceptor, self, session)
        is_reset = logon.resets(item, session, acceptor.auto_sessions)
        if why := logon.refusal(item, session, is_reset, acceptor.utc_ms):
            self._send_refusal(session, item, why)
            return self.refuse(comp_id, why)
        acceptor.awaiting_logon.pop(self)
        acceptor.connect(session, self)
        self.last_heard_s = acceptor.now_s
        self.conversation = Conversation(acceptor, self, session, self.output)
        return self.conversation.accept_logon(item, is_reset)

    def _send_refusal(self, session: Session, message: Message, why: str) -> None:
        """The Logout uses an outbound number, because clients count it."""
        fields = body([(tags.TEXT, why)])
        if session.comp_id not in self._acceptor.sessions and self.output is not None:
            self.output.add(1, [(kinds.LOGOUT, fields)])  # the session was never made, so there is nothing to record
            return
        self._acceptor.record(session, message)
        session.send_through(self.output)
        session.reply(message, kinds.LOGOUT, fields)
        session.send_through(None)


def _most_body_bytes(message_bytes: int) -> int:
    room = message_bytes - _ENVELOPE_BYTES  # for the body, and for the digits of its length
    return next(size for size in range(room, 0, -1) if size + len(str(size)) <= room)


def _is_administrative(item: Decoded | Held) -> bool:
    message = item.message if isinstance(item, Held) else item
    return not isinstance(message, Message) or (message.kind in kinds.ADMINISTRATIVE and message.kind != kinds.LOGON)
