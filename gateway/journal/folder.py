"""Reads a data folder, and changes nothing in it.

A position counts bytes from the start of the log, across segments. Each segment is named for the position of its first
frame, and each snapshot for the position from which the log completes it.
"""

import re
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import msgspec

from gateway.journal.envelope import MAGIC, BadFrameError, JournalError, UnreadableFrameError, unpack
from gateway.journal.frame import Frame

_NAME = re.compile(r"([0-9]{16})\.(log|snapshot)")
_NONSENSE = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError, struct.error, msgspec.DecodeError)
_RESTORE = "Restore the data folder from a copy, or move it away to start afresh"


class TornTail(NamedTuple):
    """The last frame was being written when the venue stopped, so nothing in it was sent."""

    path: Path
    offset: int
    why: str


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.torn_tail: TornTail | None = None  # set by reading the log to its end
        self._place = path, 0  # of the frame last read

    def segment(self, position: int) -> Path:
        return self.path / f"{position:016d}.log"

    def snapshot(self, position: int) -> Path:
        return self.path / f"{position:016d}.snapshot"

    def segments(self) -> list[int]:
        return self._positions("log")

    def snapshots(self) -> list[int]:
        return self._positions("snapshot")

    def log(self, start: int | None = None, reaching: int = 0) -> Iterator[tuple[int, Frame]]:
        """Each frame with its position, from the segment that begins at `start`, or else from the oldest.

        `reaching` is a position that the log is known to have reached.
        """
        self.torn_tail = None
        segments = [position for position in self.segments() if position >= (start or 0)]
        if start and not segments:
            raise JournalError(f"the journal is incomplete: {self.segment(start)} is missing. {_RESTORE}")
        expected = start
        for position in segments:
            if expected is not None and position != expected:
                raise JournalError(
                    f"the journal is incomplete: {self.segment(position)} does not follow on from position {expected},"
                    f" so a segment is missing or has changed size. {_RESTORE}"
                )
            expected = position
            for frame, size in self._read(self.segment(position), may_be_torn=position == segments[-1]):
                yield expected, frame
                expected += size
        if (expected or 0) < reaching:
            raise JournalError(
                f"the journal is damaged: its log ends at position {expected or 0}, but the snapshot in {self.path}"
                f" was completed at {reaching}. {_RESTORE}"
            )

    def snapshot_frames(self, position: int) -> Iterator[Frame]:
        path, complete = self.snapshot(position), False
        for frame, _ in self._read(path, may_be_torn=False):
            complete = frame.complete_at is not None
            yield frame
        if not complete:
            raise JournalError(f"the journal is damaged: {path} ends too soon. {_RESTORE}")

    @contextmanager
    def naming_the_frame(self) -> Iterator[None]:
        """Right checksums do not prove that a frame makes sense: another program may have written it."""
        try:
            yield
        except _NONSENSE as error:
            path, offset = self._place
            raise JournalError(
                f"cannot read {path} at byte {offset}: the frame is not one that this release writes"
                f" ({type(error).__name__}). {_RESTORE}"
            ) from error

    def _positions(self, suffix: str) -> list[int]:
        try:
            names = [_NAME.fullmatch(path.name) for path in self.path.iterdir()]
        except OSError as error:
            raise JournalError(f"cannot read the data folder {self.path}: {error.strerror}") from None
        return sorted(int(name[1]) for name in names if name and name[2] == suffix)

    def _bytes_of(self, path: Path) -> bytes:
        return path.read_bytes()

    def _read(self, path: Path, may_be_torn: bool) -> Iterator[tuple[Frame, int]]:
        try:
            data = self._bytes_of(path)
        except OSError as error:
            raise JournalError(f"cannot read {path}: {error.strerror}") from None
        view, offset = memoryview(data), 0
        while offset < len(data):
            try:
                frame, size = unpack(view[offset:])
            except UnreadableFrameError as error:
                raise JournalError(f"cannot read {path} at byte {offset}: {error}") from None
            except BadFrameError as bad:
                is_foreign = path == self.segment(0) and not _begins_as_a_log(data)
                if not may_be_torn or is_foreign or _has_a_frame(data, offset + bad.extent):
                    raise JournalError(
                        f"the journal is damaged in {path} at byte {offset}: {bad}. {_RESTORE}"
                    ) from None
                self.torn_tail = TornTail(path, offset, str(bad))
                return
            self._place = path, offset
            yield frame, size
            offset += size


def _begins_as_a_log(data: bytes) -> bool:
    """A torn write leaves a part of its bytes, or zeros. Taken for one, an overwritten log would be a fresh start."""
    return MAGIC.startswith(data[: len(MAGIC)].rstrip(b"\0"))


def _has_a_frame(data: bytes, start: int) -> bool:
    view = memoryview(data)
    while (start := data.find(MAGIC, start)) >= 0:
        try:
            unpack(view[start:])
        except BadFrameError:
            start += 1
            continue
        except UnreadableFrameError:
            pass
        return True
    return False
