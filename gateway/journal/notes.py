"""Small, rarely changed state that must survive a restart: the clock's speed, an added session, a suspended member."""

from typing import TypeVar

import msgspec

from gateway.journal.frame import Frame

T = TypeVar("T")

CONFIG_NOTE = "config"  # of the latest start, with no secret


class Notes:
    """Values by key, as MessagePack. A change is recorded with the rest of its turn. Keys are `topic/name`."""

    def __init__(self, frame: Frame, stored: dict[str, bytes]) -> None:
        self._frame = frame
        self.stored = stored

    def get(self, key: str, shape: type[T]) -> T | None:
        note = self.stored.get(key)
        return None if note is None else msgspec.msgpack.decode(note, type=shape)

    def under(self, topic: str, shape: type[T]) -> dict[str, T]:
        prefix = topic + "/"
        return {
            key.removeprefix(prefix): msgspec.msgpack.decode(note, type=shape)
            for key, note in self.stored.items()
            if key.startswith(prefix)
        }

    def put(self, key: str, value: object) -> None:
        self._frame.notes[key] = self.stored[key] = msgspec.msgpack.encode(value)

    def delete(self, key: str) -> None:
        if self.stored.pop(key, None) is not None:
            self._frame.notes[key] = None
