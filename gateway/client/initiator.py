"""The broker's side of a FIX 4.4 session, with no I/O: it is handed bytes and the time.

    session = Initiator("BROKER1")
    session.log_on(now_ms(), reset=True)              # once the socket is connected
    while session.state is not State.DISCONNECTED:
        socket.sendall(session.take_output())
        for message in session.receive(socket.recv(65536), now_ms()):
            ...                                       # each once and in order, whatever was lost on the way
        session.tick(now_ms())                        # by `deadline_ms` at the latest

The numbers outlast a connection: call `disconnected()`, connect again and `log_on` again. Each step is a method of
its own, so that a subclass can get exactly one of them wrong.
"""

import time
from collections.abc import Callable, Iterable

from fix_dictionary import tags
from fix_dictionary.decoder import Decoder
from fix_dictionary.message import Fault, Message
from fix_dictionary.names import readable
from fix_dictionary.values import timestamp
from gateway.client.sender import Sender, State
from gateway.session import bodies
from gateway.session.header import sequence_number
from gateway.session.kinds import (
    ADMINISTRATIVE,
    HEARTBEAT,
    LOGON,
    LOGOUT,
    REJECT,
    RESEND_REQUEST,
    SEQUENCE_RESET,
    TEST_REQUEST,
)

__all__ = [
    "HEARTBEAT", "LOGON", "LOGOUT", "MESSAGE_BYTES", "REJECT", "RESEND_REQUEST", "SEQUENCE_RESET", "TEST_REQUEST",
    "Fields", "Initiator", "State", "now_ms",
]  # fmt: skip

MESSAGE_BYTES = 4 * 2**20
HELD_MESSAGES = 10_000  # above a gap; any more are dropped, and asked for again
RESEND_PATIENCE_MS = 5_000

Fields = Iterable[tuple[int, bytes | str | int | None]]


def now_ms() -> int:
    return time.time_ns() // 1_000_000


class Initiator(Sender):
    def __init__(
        self,
        comp_id: str,
        target_comp_id: str = "ATHEX",
        *,
        password: str | None = None,
        username: str | None = None,
        heartbeat_s: int = 30,
        stored_messages: int = 100_000,
    ) -> None:
        super().__init__(comp_id, target_comp_id, stored_messages)
        self.heartbeat_s = heartbeat_s
        self.username, self.password = username, password
        self.next_in = 1
        self.close_reason = "it has not logged on"
        self.gaps = self.duplicates = self.garbled = 0  # how many of each were seen
        self._delivered: list[Message] = []
        self._logon_seq = 0
        self._said_next_expected = False
        self._begin_connection()

    def _begin_connection(self) -> None:
        self._output.clear()
        self._decoder = Decoder(MESSAGE_BYTES)
        self._silence_began_ms = self._now_ms
        self._is_testing = False
        self._forget_gap()

    def _forget_gap(self) -> None:
        self._held: dict[int, Message | None] = {}  # None: already acted on, but its number is still to come
        self._highest_in = self._asked_through = self._asked_ms = self._asked_from = 0

    # What the caller does

    def log_on(self, now_ms: int, *, reset: bool = False, next_expected: bool = False, extra: Fields = ()) -> None:
        """`reset` starts both directions again from 1. `next_expected` sends tag 789 in place of a ResendRequest."""
        self._now_ms = now_ms
        if self.state is State.DISCONNECTED:
            self._begin_connection()
        if reset:  # the inbound number waits for the answer, since messages with old numbers may be on their way
            self.next_out = 1
            self._sent.clear()
        self.state, self._logon_seq, self._said_next_expected = State.LOGGING_ON, self.next_out, next_expected
        self.send_admin(
            LOGON,
            (tags.ENCRYPT_METHOD, 0),
            (tags.HEART_BT_INT, self.heartbeat_s),
            (tags.RESET_SEQ_NUM_FLAG, reset or None),
            (tags.NEXT_EXPECTED_MSG_SEQ_NUM, (1 if reset else self.next_in) if next_expected else None),
            (tags.USERNAME, self.username or (self.password and self.comp_id)),
            (tags.PASSWORD, self.password),
            *extra,
        )

    def log_out(self, now_ms: int, text: str | None = None) -> None:
        self._now_ms = now_ms
        if self.state is not State.DISCONNECTED:
            self.send_admin(LOGOUT, (tags.TEXT, text))
            self.state = State.LOGGING_OUT

    def receive(self, data: bytes, now_ms: int) -> list[Message]:
        """The messages that are now due, administrative ones included. One with a `fault` has been rejected."""
        self._now_ms = now_ms
        self._decoder.feed(data)
        for found in self._decoder.take(self._decoder.buffered_bytes):
            if self.state is State.DISCONNECTED:
                break
            if isinstance(found, Message):
                self._silence_began_ms, self._is_testing = now_ms, False
                self.on_message(found)
            else:
                self.garbled += 1
        delivered, self._delivered = self._delivered, []
        return delivered

    def tick(self, now_ms: int) -> None:
        self._now_ms = now_ms
        for due_ms, act in self._timers():
            if due_ms <= now_ms and self.state is not State.DISCONNECTED:
                act()

    @property
    def deadline_ms(self) -> int | None:
        """When `tick` next has something to do."""
        return min((due_ms for due_ms, _ in self._timers()), default=None)

    def disconnected(self, reason: str = "the connection was closed") -> None:
        if self.state is not State.DISCONNECTED:
            self.state, self.close_reason = State.DISCONNECTED, reason

    # Sequence numbers

    def on_message(self, message: Message) -> None:
        seq = sequence_number(message)
        if seq is None:
            self.abort("a message came with no usable MsgSeqNum(34)")
        elif message.kind in ADMINISTRATIVE and not message.fault and self._is_dealt_with_at_once(message, seq):
            pass
        elif seq == self.next_in:
            self.accept(message)
            if self._highest_in:
                self._release_held()
        elif seq > self.next_in:
            self.on_gap(message, seq)
        elif message.fields.get(tags.POSS_DUP_FLAG) == b"Y":
            self.on_duplicate(message)
        else:
            self.on_number_too_low(message, seq)

    def _is_dealt_with_at_once(self, message: Message, seq: int) -> bool:
        """Some messages are acted on whatever their number, or the two sides would wait for each other."""
        if message.kind == LOGON and message.fields.get(tags.RESET_SEQ_NUM_FLAG) == b"Y":
            self.next_in = 1
            self._forget_gap()
        if message.kind == SEQUENCE_RESET and message.fields.get(tags.GAP_FILL_FLAG) != b"Y":
            self.process(message)
            self._release_held()
        elif message.kind == LOGOUT and seq != self.next_in:
            self.process(message)
        elif message.kind in (LOGON, RESEND_REQUEST) and seq > self.next_in:
            if message.kind == LOGON and self._said_next_expected:
                self._note_request(seq)
            self.process(message)
            self.on_gap(None, seq)
        else:
            return False
        return True

    def accept(self, message: Message) -> None:
        """The message whose number was expected."""
        self.next_in += 1
        self.process(message)

    def on_gap(self, message: Message | None, seq: int) -> None:
        """A message above the number expected; None if it has been acted on already."""
        if self._highest_in < self.next_in:
            self.gaps += 1
        self._highest_in = max(self._highest_in, seq)
        if len(self._held) < HELD_MESSAGES or message is None:
            self._held.setdefault(seq, message)
        if self._asked_through < self.next_in:
            self.request_resend()

    def request_resend(self) -> None:
        self._note_request(self._highest_in)
        self.send_admin(RESEND_REQUEST, (tags.BEGIN_SEQ_NO, self.next_in), (tags.END_SEQ_NO, 0))

    def _note_request(self, through: int) -> None:
        self._asked_through, self._asked_from, self._asked_ms = through, self.next_in, self._now_ms

    def _release_held(self) -> None:
        self._held.pop(self.next_in - 1, None)
        while self.next_in in self._held and self.state is not State.DISCONNECTED:
            if (message := self._held.pop(self.next_in)) is not None:
                self.accept(message)
            else:
                self.next_in += 1
        if self._highest_in < self.next_in:
            self._forget_gap()

    def on_duplicate(self, message: Message) -> None:
        """A possible duplicate of a message that was delivered."""
        self.duplicates += 1
        # A gap fill can begin among numbers that were seen, and end beyond them.
        if message.kind == SEQUENCE_RESET and not message.fault:
            self.on_sequence_reset(message)
            self._release_held()

    def on_number_too_low(self, message: Message, seq: int) -> None:
        self.abort(f"MsgSeqNum(34) is too low: expected {self.next_in}, got {seq}; log on with a reset")

    # Messages

    def process(self, message: Message) -> None:
        self.deliver(message)
        if message.fault:
            self.on_fault(message, message.fault)
        elif step := _STEPS.get(message.kind):
            getattr(self, step)(message)

    def deliver(self, message: Message) -> None:
        self._delivered.append(message)

    def on_fault(self, message: Message, fault: Fault) -> None:
        self.send(REJECT, bodies.reject(message, fault), self._now_ms)

    def on_logon(self, message: Message) -> None:
        if self.state is State.LOGGING_ON:
            self.state = State.LOGGED_ON
        expected = int(message.fields.get(tags.NEXT_EXPECTED_MSG_SEQ_NUM, 0))
        if self._said_next_expected and 0 < expected < self._logon_seq:
            self.resend(expected, self._logon_seq)

    def on_logout(self, message: Message) -> None:
        if self.state is State.LOGGED_ON:
            self.send_admin(LOGOUT)
        what = "the Logon was refused" if self.state is State.LOGGING_ON else "it was logged out"
        text = readable(message.fields.get(tags.TEXT, b""))
        self.disconnected(f"{what}: {text}" if text else what)

    def on_test_request(self, message: Message) -> None:
        self.send_admin(HEARTBEAT, (tags.TEST_REQ_ID, message.fields[tags.TEST_REQ_ID]))

    def on_sequence_reset(self, message: Message) -> None:
        new_seq = int(message.fields[tags.NEW_SEQ_NO])
        # What is gap-filled but did arrive, such as the answer to a TestRequest, is still delivered.
        for seq in sorted(seq for seq in self._held if seq < new_seq):
            held = self._held.pop(seq, None)
            if held is not None and seq >= self.next_in:
                self.next_in = seq
                self.accept(held)
        self.next_in = max(self.next_in, new_seq)

    def on_resend_request(self, message: Message) -> None:
        last_sent, last_asked = self.next_out - 1, int(message.fields[tags.END_SEQ_NO])
        self.resend(max(int(message.fields[tags.BEGIN_SEQ_NO]), 1), min(last_asked or last_sent, last_sent))

    def abort(self, reason: str) -> None:
        self.send_admin(LOGOUT, (tags.TEXT, reason))
        self.disconnected(reason)

    # Timers

    def _timers(self) -> list[tuple[int, Callable[[], None]]]:
        timers: list[tuple[int, Callable[[], None]]] = []
        if self.state is State.LOGGED_ON and self._highest_in:
            # A resend that has run its course and left a gap is asked for again at once.
            patience_ms = RESEND_PATIENCE_MS if self._asked_through >= self.next_in else 0
            timers.append((self._asked_ms + patience_ms, self._on_gap_still_open))
        if self.state is State.LOGGED_ON and self.heartbeat_s:
            timers.append((self._silence_began_ms + self.heartbeat_s * 1200, self.on_silence))
            timers.append((self._sent_ms + self.heartbeat_s * 1000, self.on_heartbeat_due))
        return timers

    def _on_gap_still_open(self) -> None:
        if self._asked_from < self.next_in <= self._asked_through:
            self._note_request(self._asked_through)  # it is being served, if slowly
        else:
            self.request_resend()

    def on_heartbeat_due(self) -> None:
        self.send_admin(HEARTBEAT)

    def on_silence(self) -> None:
        if self._is_testing:
            self.disconnected("the venue did not answer a TestRequest")
        else:
            self._silence_began_ms, self._is_testing = self._now_ms, True
            self.send_admin(TEST_REQUEST, (tags.TEST_REQ_ID, timestamp(self._now_ms)))


_STEPS = {
    LOGON: "on_logon",
    LOGOUT: "on_logout",
    TEST_REQUEST: "on_test_request",
    RESEND_REQUEST: "on_resend_request",
    SEQUENCE_RESET: "on_sequence_reset",
}
