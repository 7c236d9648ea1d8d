"""A frame as bytes on disk: a header with the format's version and two checksums, then MessagePack."""

import struct
from zlib import crc32

import msgspec

from gateway.errors import UserError
from gateway.journal.frame import Frame

FORMAT_VERSION = 1
MAGIC = b"ATXJ"

# The header has its own checksum, so that a damaged length is not mistaken for a frame that was cut short.
_HEADER = struct.Struct("<4sHII")  # magic, version, the payload's length and its CRC-32
_CHECKSUM = struct.Struct("<I")
HEADER_BYTES = _HEADER.size + _CHECKSUM.size

_encode = msgspec.msgpack.Encoder().encode
_decode = msgspec.msgpack.Decoder(Frame).decode


class JournalError(UserError):
    """The journal cannot be read or written."""


class BadFrameError(Exception):
    """These bytes are not a whole frame. No other can begin within the first `extent` of them."""

    def __init__(self, why: str, extent: int = 1) -> None:
        super().__init__(why)
        self.extent = extent


class UnreadableFrameError(Exception):
    """A frame is as it was written, but this release cannot read it."""


def pack(frame: Frame) -> bytes:
    payload = _encode(frame)
    header = _HEADER.pack(MAGIC, FORMAT_VERSION, len(payload), crc32(payload))
    return b"".join((header, _CHECKSUM.pack(crc32(header)), payload))


def frame_bytes(data: bytes | memoryview) -> int:
    """The size of the frame whose header `data` begins with."""
    return HEADER_BYTES + _read_header(data)[0]


def unpack(data: bytes | memoryview) -> tuple[Frame, int]:
    """The frame that `data` begins with, and its size."""
    length, checksum = _read_header(data)
    size = HEADER_BYTES + length
    if len(data) < size:
        raise BadFrameError("the frame is cut short", size)
    payload = data[HEADER_BYTES:size]
    if crc32(payload) != checksum:
        raise BadFrameError("the frame's checksum is wrong", size)
    try:
        return _decode(payload), size
    except (msgspec.DecodeError, ValueError) as error:
        raise UnreadableFrameError(f"the frame is not one that this release writes ({error})") from None


def _read_header(data: bytes | memoryview) -> tuple[int, int]:
    if len(data) < HEADER_BYTES:
        raise BadFrameError("the frame's header is cut short")
    magic, version, length, checksum = _HEADER.unpack_from(data)
    if magic != MAGIC or _CHECKSUM.unpack_from(data, _HEADER.size)[0] != crc32(data[: _HEADER.size]):
        raise BadFrameError("the frame's header is damaged")
    if version > FORMAT_VERSION:
        raise UnreadableFrameError(
            f"it is in journal format {version}, and this release reads up to {FORMAT_VERSION}: upgrade athex-sim"
        )
    return length, checksum
