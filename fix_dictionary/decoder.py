"""Turns one connection's bytes into validated messages."""

from collections.abc import Iterator
from math import inf

from fix_dictionary.briefs import Brief, BriefLayout, brief_layout, read_briefs
from fix_dictionary.framer import Framer
from fix_dictionary.layouts import SHARED, Layout, LayoutCache, key_of, read_run
from fix_dictionary.message import Decoded, Garbled, Message
from fix_dictionary.validator import validate
from fix_dictionary.wire import EXACT_SUM_BYTES, OUTSIDE_BODY_BYTES

_RECENT_LAYOUTS = 8


class Decoder:
    def __init__(
        self, max_message_bytes: int = 65536, ignore_unknown_tags: bool = False, cache: LayoutCache = SHARED
    ) -> None:
        """The limit applies to BodyLength."""
        self._framer = Framer(max_message_bytes)
        self._ignore_unknown_tags = ignore_unknown_tags
        self._cache = cache
        self._recent: list[Layout] = []
        self._brief_layouts: list[BriefLayout] = []
        self.has_more = False  # whether the last `take` stopped at a limit

    @property
    def ignore_unknown_tags(self) -> bool:
        return self._ignore_unknown_tags

    @ignore_unknown_tags.setter
    def ignore_unknown_tags(self, ignore: bool) -> None:
        self._ignore_unknown_tags = ignore
        self._recent.clear()  # they were validated under the other rule

    @property
    def buffered_bytes(self) -> int:
        return len(self._framer.buffer)

    def feed(self, data: bytes) -> None:
        self._framer.buffer += data

    def take(self, most: int, most_plain_bytes: float = inf) -> list[Decoded]:
        """Up to `most` of the things found so far. It also stops once it has read so many bytes by the slow path."""
        framer, buffer = self._framer, self._framer.buffer
        taken: list[Decoded] = []
        if not buffer or (len(buffer) < framer.wanted_end and not framer.overreaches()):
            self.has_more = False
            return taken
        while len(taken) < most and most_plain_bytes > 0:
            if framer.is_in_step():
                framer.at = read_run(buffer, framer.at, self._recent, framer.max_body_bytes, taken, most - len(taken))
                if framer.at == len(buffer) or len(taken) == most:
                    break
            found: bytes | Decoded | None = framer.next_frame()
            if found is None:
                break
            if isinstance(found, bytes):
                most_plain_bytes -= len(found)
                found = self._read(found)
            taken.append(found)
        self.has_more = len(taken) == most or most_plain_bytes <= 0
        framer.discard_read_bytes()
        return taken

    def briefs(self, most: int) -> Iterator[Brief] | None:
        """The everyday requests that come next, if any might. They stay unread until they are `cut`."""
        framer = self._framer
        is_ready = 0 < len(framer.buffer) >= framer.wanted_end and framer.is_in_step()
        return read_briefs(framer.buffer, self._brief_layouts, most) if self._brief_layouts and is_ready else None

    def cut(self, size: int) -> bytes:
        data, self._framer.at = bytes(self._framer.buffer[:size]), size
        self._framer.discard_read_bytes()
        return data

    def _learn_brief(self, message: Decoded) -> None:
        is_within_limit = self._framer.max_body_bytes >= EXACT_SUM_BYTES - OUTSIDE_BODY_BYTES
        if is_within_limit and isinstance(message, Message) and (layout := brief_layout(message)):
            others = [other for other in self._brief_layouts if other != layout]
            self._brief_layouts = [layout, *others[: _RECENT_LAYOUTS - 1]]

    def _read(self, raw: bytes) -> Decoded:
        key = key_of(raw, self._ignore_unknown_tags)
        taken: list[Decoded] = []
        if (layout := self._cache.layouts.get(key)) and read_run(raw, 0, [layout], len(raw), taken, 1) == len(raw):
            if layout not in self._recent:
                self._recent = [layout, *self._recent[: _RECENT_LAYOUTS - 1]]
                self._learn_brief(taken[0])
            return taken[0]
        found = validate(raw, self._ignore_unknown_tags)
        if isinstance(found, Message):
            self._cache.learn(key, found)
        else:
            self._framer.drop_last_frame()
        return found


def decode(raw: bytes, ignore_unknown_tags: bool = False) -> Decoded:
    """Reads bytes that should be one whole frame, of any size."""
    decoder = Decoder(len(raw), ignore_unknown_tags)
    decoder.feed(raw)
    match decoder.take(1):
        case [Garbled() as garbled]:
            return garbled
        case [found] if not decoder.buffered_bytes:
            return found
    return Garbled("the bytes are not one whole message")
