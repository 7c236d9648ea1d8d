"""Faults that an operator aims at one session, so that its client can rehearse them. A restart clears them."""

from msgspec import Struct


class Faults(Struct):
    lose: int = 0  # this many of the next messages are numbered and stored, but not written
    garble: int = 0  # this many of the next messages are written with a wrong checksum
    drop_after: int | None = None  # the connection is cut once this many more have been written
    delay_s: float = 0
    output_stopped: bool = False  # messages wait, within the limit on a slow reader's output
    heartbeats_stopped: bool = False  # no Heartbeat is sent, not even in answer to a TestRequest
    refuse_orders: int = 0

    def counts_messages(self) -> bool:
        return bool(self.lose or self.garble or self.drop_after is not None)

    def apply(self, message: bytes) -> bytes:
        """What is written in place of one new message."""
        if self.lose:
            self.lose -= 1
            return b""
        if self.drop_after:
            self.drop_after -= 1
        if self.garble:
            self.garble -= 1
            return b"%b%03d\x01" % (message[:-4], (int(message[-4:-1]) + 1) % 256)
        return message
