"""Messages that arrived above a gap, and whether the gap has been asked for."""

from msgspec import Struct

from fix_dictionary.message import Message

MAX_HELD_BYTES = 32 << 20
ASK_AFTER_S = 2
ASK_AGAIN_AFTER_S = 10  # or a heartbeat interval, if that is longer


class Held(Struct):
    message: Message
    is_answered: bool  # a Logon or a ResendRequest is acted on at once, and waits only to use its number


class Gap:
    def __init__(self) -> None:
        self.held: dict[int, Held] = {}
        self.held_bytes = 0
        self.moved_s = 0.0  # when it was last asked for, or narrowed
        self.asked_from = 0
        self._asked_through = 0  # the highest number seen when we asked, which the resend must reach

    def hold(self, seq: int, held: Held) -> None:
        if seq not in self.held:
            self.held[seq] = held
            self.held_bytes += len(held.message.raw)

    def release(self, seq: int) -> Held | None:
        held = self.held.pop(seq, None)
        if held is not None:
            self.held_bytes -= len(held.message.raw)
        return held

    def drop_between(self, first: int, next_seq: int) -> None:
        """A SequenceReset skipped these numbers."""
        numbers = range(first, next_seq)
        for seq in numbers if len(numbers) < len(self.held) else [seq for seq in self.held if seq in numbers]:
            self.release(seq)

    def needs_asking(self, expected: int, is_resent: bool = False) -> bool:
        """A gap is asked for once, unless a resend that has got under way turns out to have a hole of its own."""
        return expected > self._asked_through or (is_resent and expected != self.asked_from)

    def is_stuck(self, expected: int, now_s: float, heartbeat_s: int) -> bool:
        """A resend that is under way usually goes on to fill a second gap; but its own start may have been lost."""
        patience_s = ASK_AFTER_S if self.needs_asking(expected) else max(heartbeat_s, ASK_AGAIN_AFTER_S)
        return now_s - self.moved_s >= patience_s

    def note_asked(self, expected: int, now_s: float) -> None:
        self.asked_from, self.moved_s = expected, now_s
        self._asked_through = max(self.held, default=expected)

    def clear(self) -> None:
        self.held.clear()
        self.held_bytes = self.asked_from = self._asked_through = 0
