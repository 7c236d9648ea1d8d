"""Reads a text file in whichever encoding an editor or a spreadsheet saved it."""

import codecs
import re
from pathlib import Path

from gateway.errors import ConfigError

FILE_BYTES = 16 * 2**20
# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_GREEK_IN_UTF8 = re.compile(rb"(?:[\xce\xcf][\x80-\xbf]){2}")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # .xlsx and .ods; .xls


def read_text(path: Path) -> str:
    """The file's text with plain line ends."""
    try:
        with path.open("rb") as file:
            data = file.read(FILE_BYTES + 1)
    except OSError as error:
        raise ConfigError(f"{path}: cannot be read: {error.strerror}") from None
    if len(data) > FILE_BYTES:
        raise ConfigError(f"{path}: is larger than {FILE_BYTES // 2**20} MiB; is it the right file?")
    if data.startswith(_WORKBOOKS):
        raise ConfigError(f"{path}: is a workbook or an archive, not text; save the sheet as CSV")
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return re.sub("\r{1,2}\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a"))
    raise ConfigError(f"{path}: is not text in UTF-8, UTF-16 or Windows-1253; save it as UTF-8")


def _encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return [encoding]
    if data.count(0) * 20 > len(data):  # the empty half of each Latin letter, digit and separator
        return ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    # Damaged UTF-8 would pass for the Windows encoding, with every Greek name wrong.
    return ["utf-8"] if _GREEK_IN_UTF8.search(data) else ["utf-8", "cp1253"]
