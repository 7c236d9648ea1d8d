"""What waits to be written to one connection, in order. Nothing is written before its frame is in the journal."""

from collections import deque
from typing import TYPE_CHECKING, Protocol

from fix_dictionary.encoder import frame_all
from gateway.journal.frame import Outgoing
from gateway.session.resend import Replay

if TYPE_CHECKING:
    from gateway.session.acceptor import Acceptor
    from gateway.session.link import Link
    from gateway.session.session import Session

REPLAY_WINDOW_BYTES = 128 << 10
REPLAY_SLICES_A_TURN = 8
MAX_WAITING_REPLAYS = 100  # past it, the client is not read until they have been served


class Wire(Protocol):
    """The part of an asyncio transport that a session needs."""

    def write(self, data: bytes, /) -> None: ...
    def get_write_buffer_size(self) -> int: ...
    def is_closing(self) -> bool: ...
    def pause_reading(self) -> None: ...
    def resume_reading(self) -> None: ...
    def close(self) -> None: ...
    def abort(self) -> None: ...


class Output:
    def __init__(self, acceptor: "Acceptor", link: "Link", session: "Session") -> None:
        self.last_sent_s = acceptor.now_s
        self.waiting_replays = 0
        self._acceptor = acceptor
        self._link = link
        self._wire = link.wire
        self._session = session
        self._unrecorded: list[tuple[int, list[Outgoing]] | Replay] = []
        # Each with the time it was ready: bytes, a replay, or None for the place where a fault cuts the connection.
        self._queue: deque[tuple[float, bytes | Replay | None]] = deque()
        self._queued_bytes = 0
        # Well below the pause for a slow reader, so a client is still heard while it reads a long resend.
        self._window_bytes = min(REPLAY_WINDOW_BYTES, acceptor.limits.output_pause_bytes // 2)

    @property
    def waiting_bytes(self) -> int:
        return self._queued_bytes + (0 if self._wire.is_closing() else self._wire.get_write_buffer_size())

    @property
    def is_empty(self) -> bool:
        return not self._queue and not self._unrecorded

    def add(self, first_seq: int, messages: list[Outgoing]) -> None:
        self._unrecorded.append((first_seq, messages))
        self._acceptor.to_flush[self._link] = None

    def add_replay(self, replay: Replay) -> None:
        self.waiting_replays += 1
        self._unrecorded.append(replay)
        self._acceptor.to_flush[self._link] = None

    def flush(self, sending_time: bytes) -> bool:
        """Call only after a commit. Writes what it can, and says whether it could write more at once."""
        now_s, faults, queue = self._acceptor.now_s, self._session.faults, self._queue
        for item in self._unrecorded:
            self.last_sent_s = now_s
            if not isinstance(item, tuple):
                queue.append((now_s, item))
            elif faults.counts_messages():
                self._queue_one_by_one(*item, self._session.header(sending_time))
            else:
                self._queue_bytes(frame_all(item[1], item[0], self._session.header(sending_time)))
        self._unrecorded.clear()
        slices_left = REPLAY_SLICES_A_TURN
        while queue and not faults.output_stopped and queue[0][0] + faults.delay_s <= now_s:
            waiting = queue[0][1]
            if isinstance(waiting, bytes):
                self._queued_bytes -= len(waiting)
                self._write(waiting)
            elif waiting is None:
                self._link.close("an injected fault dropped the connection")
                self.discard()
                return False
            elif not (has_room := self._has_room_for_a_replay()) or not slices_left:
                return has_room
            elif (data := waiting.next_slice()) is not None:
                slices_left -= 1
                self._write(data)
                continue
            else:
                self.waiting_replays -= 1
            queue.popleft()
        return False

    def discard(self) -> None:
        self._unrecorded.clear()
        self._queue.clear()
        self._queued_bytes = self.waiting_replays = 0

    def _queue_bytes(self, data: bytes) -> None:
        self._queue.append((self._acceptor.now_s, data))
        self._queued_bytes += len(data)

    def _queue_one_by_one(self, first_seq: int, messages: list[Outgoing], header: bytes) -> None:
        faults = self._session.faults
        for seq, message in enumerate(messages, first_seq):
            if faults.drop_after != 0:
                self._queue_bytes(faults.apply(frame_all([message], seq, header)))
            if faults.drop_after == 0:
                faults.drop_after = None
                self._queue.append((self._acceptor.now_s, None))
                return

    def _has_room_for_a_replay(self) -> bool:
        return not self._wire.is_closing() and self._wire.get_write_buffer_size() <= self._window_bytes

    def _write(self, data: bytes) -> None:
        if data and not self._wire.is_closing():  # uvloop raises on a write to a closed transport
            self._wire.write(data)
            self._session.traffic.add(self._acceptor.utc_ms, False, data)
