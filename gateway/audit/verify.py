"""Checks every checksum, and that the recorded inputs and actions give the recorded results."""

from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import msgspec

from engine.schedule import to_datetime
from gateway.audit.differences import frame_differences, snapshot_differences
from gateway.audit.reading import HeldFolder, recorded_config
from gateway.audit.replay import Replay
from gateway.journal.envelope import JournalError
from gateway.journal.folder import TornTail
from gateway.journal.frame import ACTION, REQUEST, Frame
from gateway.journal.notes import CONFIG_NOTE
from gateway.journal.recovery import Recorded, load_snapshot

MOST_MISMATCHES = 10  # after each, the replay starts again from the recorded state, which takes time
DIFFERENCES_SHOWN = 3


@dataclass
class Findings:
    frames: int = 0
    requests: int = 0  # replayed, as are the next two
    actions: int = 0
    deadlines: int = 0
    before_the_snapshot: int = 0  # frames that cannot be replayed, as retention has removed the state before them
    fell_back: int = 0
    has_snapshot: bool = False
    versions: list[str] = field(default_factory=list)
    torn_tail: TornTail | None = None
    mismatches: list[str] = field(default_factory=list)


def verify(folder: HeldFolder) -> Findings:
    """Raises JournalError at damage."""
    findings, recorded, from_snapshot = Findings(), Recorded(), Recorded()
    snapshot = max(folder.snapshots(), default=0)
    complete_at = load_snapshot(from_snapshot, folder, snapshot) if snapshot else 0
    oldest = min(folder.segments(), default=0)
    checker = _Checker(folder, findings)
    findings.has_snapshot, is_whole = bool(snapshot), oldest == 0 or not snapshot

    def check_snapshot() -> None:
        if is_whole and (differences := list(islice(snapshot_differences(recorded, from_snapshot), DIFFERENCES_SHOWN))):
            findings.mismatches.append(f"{folder.snapshot(snapshot)}: {'; '.join(differences)}")

    is_snapshot_due = findings.has_snapshot
    for position, frame in folder.log(min(oldest, snapshot), reaching=complete_at):
        findings.frames += 1
        if is_snapshot_due and position >= complete_at:
            check_snapshot()
            recorded, is_snapshot_due = from_snapshot, False  # as a restart from here on would have done
        if is_snapshot_due and position >= snapshot:
            from_snapshot.apply(frame, position)
        if is_whole or not is_snapshot_due:
            checker.check(recorded, position, frame)
            recorded.apply(frame, position)
        else:
            findings.before_the_snapshot += 1
    if is_snapshot_due:
        check_snapshot()
    findings.torn_tail = folder.torn_tail
    return findings


class _Checker:
    def __init__(self, folder: HeldFolder, findings: Findings) -> None:
        self._folder, self._findings = folder, findings
        self._replay: Replay | None = None

    def check(self, before: Recorded, position: int, frame: Frame) -> None:
        findings = self._findings
        if frame.fell_back:
            findings.fell_back += 1
        if frame.fell_back or len(findings.mismatches) >= MOST_MISMATCHES:
            self._replay = None
            return
        try:
            replay = self._replay = self._replay_for(before, frame)
            differences = list(islice(frame_differences(frame, replay.make_again(frame)), DIFFERENCES_SHOWN))
            replay.finish_frame(frame)
        except JournalError:
            raise
        except Exception as error:
            differences = [f"the replay failed: {error or type(error).__name__}"]
        findings.deadlines += frame.deadlines
        findings.requests += sum(how == REQUEST for how, _, _ in frame.inputs)
        findings.actions += sum(how == ACTION for how, _, _ in frame.inputs)
        if differences:
            self._replay = None
            findings.mismatches.append(f"{self._place(position, frame)}: {'; '.join(differences)}")

    def _replay_for(self, before: Recorded, frame: Frame) -> Replay:
        if config := recorded_config(frame):
            version = msgspec.json.decode(frame.inputs[0][2])["version"]
            if version not in self._findings.versions:
                self._findings.versions.append(version)
            return Replay(config, before, frame.utc_ms)
        if self._replay is not None:
            return self._replay
        replay = Replay(msgspec.msgpack.decode(before.notes[CONFIG_NOTE], type=dict[str, Any]), before, frame.utc_ms)
        replay.finish_frame(Frame(last_exec_id=before.last_exec_id))  # the venue did not start here
        return replay

    def _place(self, position: int, frame: Frame) -> str:
        start = max(segment for segment in self._folder.segments() if segment <= position)
        time = to_datetime(frame.market_ms).isoformat(timespec="milliseconds")
        return f"{self._folder.segment(start)} at byte {position - start}, market time {time}"
