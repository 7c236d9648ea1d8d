import pytest

from gateway.config.text_files import read_text
from gateway.errors import ConfigError


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_an_empty_line_still_counts_whatever_ends_it(tmp_path, end):
    (tmp_path / "file").write_bytes(f"one{end}{end}three{end}".encode())
    assert read_text(tmp_path / "file") == "one\n\nthree\n"


def test_a_stray_zero_byte_does_not_make_a_file_utf_16(tmp_path):
    (tmp_path / "file").write_bytes(b"symbol,segment,start_price\nEXAE,main-high,5\0")
    with pytest.raises(ConfigError, match="is not text"):
        read_text(tmp_path / "file")
