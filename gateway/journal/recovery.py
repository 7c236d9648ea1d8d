"""Rebuilds the recorded state. It applies results and runs no rule, so a corrected rule cannot change the past."""

from collections import defaultdict

from engine.state import Saved
from gateway.journal.folder import Folder
from gateway.journal.frame import FORGET_THE_MARKET, Frame, SessionState
from gateway.journal.sent_index import SentIndex


class Recorded:
    def __init__(self) -> None:
        self.last_order_id = 0
        self.last_exec_id = 0
        self.last_priority = 0
        self.log_began_ms: int | None = None  # the real time of the first frame since the snapshot
        self.market = Saved()
        self.finished: dict[int, bytes] = {}
        self.names: dict[bytes, int] = {}
        self.sessions: dict[str, SessionState] = {}
        self.sent: defaultdict[str, SentIndex] = defaultdict(SentIndex)
        self.notes: dict[str, bytes] = {}

    def apply(self, frame: Frame, position: int) -> None:
        """Every part overwrites, so a frame may be applied over a snapshot that already holds its results."""
        if frame.forget:
            self.finished.clear()
            self.names.clear()
            if frame.forget == FORGET_THE_MARKET:
                self.market = Saved()
        self.last_order_id, self.last_exec_id = frame.last_order_id, frame.last_exec_id
        self.last_priority, self.market.now_ms = frame.last_priority, frame.market_ms
        if frame.market is not None:
            self.market.apply(frame.market)
        live = self.market.orders
        live.update(frame.orders)
        for order_id in live.keys() & frame.finished.keys():
            del live[order_id]
        self.finished.update(frame.finished)
        self.names.update(frame.names)
        self.sessions.update(frame.sessions)
        for batch in frame.sent:
            self.sent[batch.session].add(batch.first_seq, position)
        for comp_id, entries in frame.sent_index.items():
            self.sent[comp_id].load(*entries)
        for key, note in frame.notes.items():
            if note is None:
                self.notes.pop(key, None)
            else:
                self.notes[key] = note


def recover(folder: Folder) -> Recorded:
    """The newest snapshot, then every frame since that snapshot began."""
    recorded = Recorded()
    start = max(folder.snapshots(), default=0)
    with folder.naming_the_frame():
        complete_at = load_snapshot(recorded, folder, start) if start else 0
        for position, frame in folder.log(start, reaching=complete_at):
            recorded.apply(frame, position)
            if position == start:
                recorded.log_began_ms = frame.utc_ms
    return recorded


def load_snapshot(recorded: Recorded, folder: Folder, start: int) -> int:
    """Returns the position up to which the log must be applied over it before the state is that of one instant."""
    complete_at = start
    for frame in folder.snapshot_frames(start):
        recorded.apply(frame, start)
        complete_at = frame.complete_at or start
    return complete_at
