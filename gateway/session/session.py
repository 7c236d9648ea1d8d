"""A session: what lasts from one connection to the next, namely its numbers and what it has been sent."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import structlog

from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Fault, Message
from gateway.config import SessionSettings
from gateway.journal.frame import Batch, Outgoing, SessionState
from gateway.journal.sent_index import SentIndex
from gateway.session import bodies, kinds
from gateway.session.faults import Faults
from gateway.session.resend import Replay
from gateway.session.routing import return_route
from gateway.session.traffic import Traffic

if TYPE_CHECKING:
    from gateway.session.acceptor import Acceptor
    from gateway.session.conversation import Conversation
    from gateway.session.link import Link
    from gateway.session.output import Output

MAX_UNDELIVERED_RUNS = 100
MAX_CARRIED_REPORTS = 100_000
STORED_SLICE_MESSAGES = 128
_POSSIBLE_RESEND = body([(tags.POSS_RESEND, "Y")])

log = structlog.get_logger()


class Session:
    def __init__(
        self, acceptor: "Acceptor", settings: SessionSettings, state: SessionState, sent_index: SentIndex
    ) -> None:
        self.settings = settings
        self.comp_id = settings.comp_id
        self.wire_id = settings.comp_id.encode()
        self.state = state
        self.link: Link | None = None  # from an accepted Logon until the connection ends
        self.output: Output | None = None  # None: what is sent is numbered and stored, for a resend
        self.running_jobs = 0  # while a long answer is under way, its later messages wait
        self.renumberings = 0  # each ends the resends that are under way
        self.faults = Faults()
        self.traffic = Traffic()
        self.sent_index = sent_index
        self._acceptor = acceptor
        self._frame = acceptor.frame
        self._outbox: list[Outgoing] = []
        self._shared: dict[int, int] = {}
        self._before_time = b"49=%b\x0152=" % acceptor.wire_id
        self._after_time = b"\x0156=%b\x01" % self.wire_id

    @property
    def conversation(self) -> "Conversation | None":
        return self.link.conversation if self.link else None

    @property
    def next_out(self) -> int:
        return self.state.next_out + len(self._outbox)

    @property
    def oldest_stored(self) -> int:
        """Lower numbers are past the journal's retention."""
        in_this_frame = (batch.first_seq for batch in self._frame.sent if batch.session == self.comp_id)
        return self.sent_index.oldest_seq or next(in_this_frame, self.next_out)

    def header(self, sending_time: bytes) -> bytes:
        return self._before_time + sending_time + self._after_time

    def touch(self) -> None:
        """Has this turn's frame record the session's state."""
        self._frame.sessions[self.comp_id] = self.state

    def send(self, kind: bytes, fields: bytes) -> None:
        """It leaves when this turn's frame has been written."""
        if not self._outbox:
            self.touch()
        self._outbox.append((kind, fields))

    def open_outbox(self) -> list[Outgoing]:
        """To append to it is to `send`, until the next commit."""
        self.touch()
        return self._outbox

    def send_shared(self, kind: bytes, own_fields: bytes, shared_body: int) -> None:
        """Sends its own fields, then a body from `Acceptor.share`."""
        self._shared[len(self._outbox)] = shared_body
        self.send(kind, own_fields)

    def reply(self, request: Message, kind: bytes, fields: bytes) -> None:
        self.send(kind, return_route(request.fields) + fields)

    def reject(self, message: Message, fault: Fault) -> None:
        self._acceptor.tallies.rejects[fault.reason] += 1
        self.reply(message, kinds.REJECT, bodies.reject(message, fault))

    def seal(self) -> None:
        """Numbers what has been sent so far, and gives it to the frame and to the connection."""
        if not self._outbox:
            return
        batch = Batch(self.comp_id, self.state.next_out, self._outbox, self._shared)
        self._outbox, self._shared = [], {}
        self._frame.sent.append(batch)
        self.state.next_out += len(batch.messages)
        if self.output is not None:
            self.output.add(batch.first_seq, batch.whole(self._frame.shared))
        else:
            self._note_undelivered(batch.first_seq, self.state.next_out - 1)

    def send_through(self, output: "Output | None") -> None:
        self.seal()
        self.output = output

    def stored(self, first: int, last: int) -> Iterator[list[tuple[int, int, bytes, bytes]]]:
        """The number, sending time, type and fields of each message worth resending, a slice at a time."""
        for position, first_seq, until in self.sent_index.batches(first, last):
            frame = self._acceptor.journal.read(position)
            if frame is None:
                continue
            batch = [b for b in frame.sent if b.session == self.comp_id and b.first_seq == first_seq][-1]
            messages = batch.whole(frame.shared)[: until + 1 - first_seq]
            for start in range(max(first - first_seq, 0), len(messages), STORED_SLICE_MESSAGES):
                part = enumerate(messages[start : start + STORED_SLICE_MESSAGES], first_seq + start)
                yield [(seq, frame.utc_ms, kind, text) for seq, (kind, text) in part if kind not in kinds.NEVER_RESENT]

    def note_delivered(self, first: int, last: int) -> None:
        if self.state.undelivered:
            runs = tuple(
                (start, end)
                for low, high in self.state.undelivered
                for start, end in ((low, min(high, first - 1)), (max(low, last + 1), high))
                if start <= end
            )
            if len(runs) <= MAX_UNDELIVERED_RUNS:  # otherwise a reset repeats some, which 97=Y allows
                self.touch()
                self.state.undelivered = runs

    def reset(self) -> None:
        self.set_numbers(next_in=1, next_out=1)
        self.state.reset_ms = self._acceptor.utc_ms

    def set_numbers(self, next_in: int | None = None, next_out: int | None = None) -> None:
        if next_out is not None:
            self._renumber(next_out)
        if next_in is not None:
            self.state.next_in = next_in
            if self.conversation is not None:
                self.conversation.inbound.gap.clear()
        self.touch()

    def send_carried(self, output: "Output") -> None:
        """Reports that lost their numbers before they were delivered follow the Logon under new ones."""
        carried = self._acceptor.notes.get(self._carried_key, list[Outgoing])
        self._acceptor.notes.delete(self._carried_key)
        if not carried:
            return
        # Stored as if offline and then streamed, they cannot swamp the connection, nor be lost with it.
        self.send_through(None)
        first = self.next_out
        for kind, fields in carried:
            self.send(kind, fields if fields.startswith(_POSSIBLE_RESEND) else _POSSIBLE_RESEND + fields)
        self.send_through(output)
        output.add_replay(Replay(self._acceptor, self, first, self.next_out - 1, is_duplicate=False))

    def forget_undelivered(self) -> None:
        self.seal()
        self.note_delivered(1, self.next_out)
        self._acceptor.notes.delete(self._carried_key)

    @property
    def _carried_key(self) -> str:
        return f"carried/{self.comp_id}"

    def _renumber(self, next_out: int) -> None:
        self.seal()
        voided = [(max(low, next_out), high) for low, high in self.state.undelivered if high >= next_out]
        if voided:
            self._acceptor.application.commit()  # the newest of them may not be in the journal yet
            self._carry(voided)
            self.note_delivered(next_out, self.state.next_out)
        if next_out < self.state.next_out:
            self.renumberings += 1
        # An empty batch voids the numbers from here on, so no older message can be resent under one of them.
        self._frame.sent.append(Batch(self.comp_id, min(next_out, self.state.next_out), [], {}))
        self.state.next_out = next_out

    def _carry(self, runs: list[tuple[int, int]]) -> None:
        """Past the limit, the oldest are left behind."""
        earlier = self._acceptor.notes.get(self._carried_key, list[Outgoing]) or []
        if (excess := len(earlier) + sum(high + 1 - low for low, high in runs) - MAX_CARRIED_REPORTS) > 0:
            log.warning("too many reports wait for a reset: dropped the oldest", session=self.comp_id, count=excess)
        carried, skip = earlier[max(excess, 0) :], excess - len(earlier)
        for low, high in runs:
            carried += [(kind, fields) for part in self.stored(low + max(skip, 0), high) for *_, kind, fields in part]
            skip -= high + 1 - low
        self._acceptor.notes.put(self._carried_key, carried)

    def _note_undelivered(self, first: int, last: int) -> None:
        runs = self.state.undelivered
        if runs and (runs[-1][1] == first - 1 or len(runs) >= MAX_UNDELIVERED_RUNS):
            runs, first = runs[:-1], runs[-1][0]
        self.state.undelivered = (*runs, (first, last))
