"""Rebuilds the recorded state. It applies results and runs no rule, so a corrected rule cannot change the past."""

from collections import defaultdict

from engine.state import Saved
from gateway.journal.folder import Folder
from gateway.journal.frame import FORGET_THE_MARKET, Frame, SessionState
from gateway.journal.sent_index import SentIndex


class Recorded:
    def __init__(self) -> None:
        self.is_empty = True
        self.last_order_id = 0
        self.last_exec_id = 0
        self.market = Saved()
        self.finished: dict[int, bytes] = {}
        self.names: dict[bytes, int] = {}
        self.sessions: dict[str, SessionState] = {}
        self.sent: defaultdict[str, SentIndex] = defaultdict(SentIndex)
        self.notes: dict[str, bytes] = {}

    def apply(self, frame: Frame, position: int) -> None:
        """Every part overwrites, so a frame may be applied over a snapshot that already holds its results."""
        self.is_empty = False
        if frame.forget:
            self.finished.clear()
            self.names.clear()
            if frame.forget == FORGET_THE_MARKET:
                self.market = Saved()
        self.last_order_id, self.last_exec_id = frame.last_order_id, frame.last_exec_id
        self.market.now_ms = frame.market_ms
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
    snapshots = folder.snapshots()
    start = snapshots[-1] if snapshots else 0
    if snapshots:
        for frame in folder.snapshot_frames(start):
            recorded.apply(frame, start)
    for position, frame in folder.log(start):
        recorded.apply(frame, position)
    return recorded
