import itertools
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
import simplefix
from hypothesis import example, given, settings
from hypothesis import strategies as st

from fix_dictionary.decoder import decode
from fix_dictionary.encoder import body, frame, frame_all, masked
from fix_dictionary.names import describe, field_name, message_name, value_name
from fix_dictionary.values import format_scaled, parse_scaled, parse_timestamp, timestamp
from tests.fix_dictionary.frames import ORDER, message, soh

LOGON = "98=0|108=30|"
TEXTS = st.builds(bytes.__mul__, st.sampled_from([b"%b", b"\x7f", b"\xff", "Ω".encode()]), st.integers(1, 600))


@settings(deadline=None)
@given(st.lists(st.tuples(st.sampled_from([b"8", b"AE"]), TEXTS), max_size=4), st.integers(0, 10**9), TEXTS)
@example([(b"8", b"\x7f" * 500)] * 3, 9, b"A")
def test_frames_equal_those_of_simplefix(messages, first_seq, sender):
    wanted = []
    for seq, (kind, text) in enumerate(messages, first_seq):
        reference = simplefix.FixMessage()
        for pair in [(8, "FIX.4.4"), (35, kind), (34, seq), (49, sender[:9]), (58, text)]:
            reference.append_pair(*pair)
        wanted.append(reference.encode())
    header, bodies = body([(49, sender[:9])]), [(kind, body([(58, text)])) for kind, text in messages]
    assert frame_all(bodies, first_seq, header) == b"".join(wanted)
    assert [frame(kind, seq, header, one) for seq, (kind, one) in enumerate(bodies, first_seq)] == wanted


def test_a_body_leaves_out_what_has_no_value_and_lets_no_text_forge_a_field():
    pairs = [(1, None), (11, b""), (16, 0), (43, True), (58, "Ω\x0135=5\ud800"), (354, 3), (355, b"a\x01b")]
    assert body(pairs) == "16=0|43=Y|58=Ω 35=5?|354=3|355=a|b|".replace("|", "\x01").encode()


def test_a_masked_frame_is_well_formed_and_hides_even_the_length():
    raw = message("A", LOGON + "95=12|96=ab|554=cd|ef|553=me|554=hunter2|")
    assert masked(raw) == message("A", LOGON + "95=8|96=********|553=me|554=********|")


@pytest.mark.parametrize(
    "raw",
    [
        message("BE", "925=hunter2|"),
        message("A", LOGON + "0554=hunter2|554=hunter2|"),
        message("A", LOGON + "554=x|hunter2|"),
        message("A", LOGON + "95=2|96=x|58=hunter2|"),
        message("A", LOGON + "96=x|hunter2|"),
        message("A", LOGON + "554=hunter2|", length=5),
        message("A", LOGON + "554=hunter2|", version=b"FIX.4.2"),
        message("D", ORDER + "354=13|355=x|554=hunter2|"),
        soh("554=hunter2"),
    ],
)
def test_no_faulty_frame_shows_a_secret_or_is_mended_by_masking(raw):
    assert b"hunter2" not in masked(raw)
    assert "hunter2" not in str(describe(raw))
    before, after = decode(raw), decode(masked(raw))
    assert (type(after), getattr(after, "fault", None)) == (type(before), getattr(before, "fault", None))


def test_a_frame_with_no_secret_is_left_as_it_is():
    raw = message("D", ORDER + "58=554=x|1554=y|")
    assert masked(raw) == raw


def test_fields_are_described_in_words_that_are_safe_to_print():
    greek = "Ωμέγα"
    raw = b"35=D\x0154=R\x0118=G 1\x011=%b\x0158=%b\x1b\x019999=x\x01junk" % (
        greek.encode("iso-8859-7"),
        greek.encode(),
    )
    assert describe(raw) == [
        (35, "MsgType", "D", "NewOrderSingle"),
        (54, "Side", "R", "buy to cover"),
        (18, "ExecInst", "G 1", "all or none, not held"),
        (1, "Account", greek, ""),
        (58, "Text", greek + "\\x1b", ""),
        (9999, "", "x", ""),
        (0, "", "junk", ""),
    ]
    assert (field_name(11), value_name(43, b"Y"), message_name(b"f")) == ("ClOrdID", "yes", "SecurityStatus")


@given(st.datetimes(timezones=st.just(UTC)))
def test_timestamps_agree_with_datetime(moment):
    utc_ms = (moment - datetime(1970, 1, 1, tzinfo=UTC)) // timedelta(milliseconds=1)
    text = f"{moment.year:04}{moment:%m%d-%H:%M:%S.%f}".encode()
    assert timestamp(utc_ms) == text[:-3]
    assert parse_timestamp(text) == parse_timestamp(text + b"999") == parse_timestamp(text[:-3]) == utc_ms
    assert parse_timestamp(text[:17]) == utc_ms - utc_ms % 1000


def test_a_leap_second_runs_into_the_next_minute():
    assert timestamp(parse_timestamp(b"20261231-23:59:60.500")) == b"20270101-00:00:00.500"


@given(st.integers(-(2**62), 2**62), st.integers(0, 9))
def test_scaled_numbers_agree_with_decimal(value, decimals):
    text = format_scaled(value, decimals)
    assert text.decode() == format(Decimal(value).scaleb(-decimals).normalize(), "f")
    assert parse_scaled(text, decimals) == value


def test_every_spelling_of_a_number_is_read_exactly():
    wanted = {b"100.": 10000, b"010.50": 1050, b"-.5": -50, b"-0": 0, b"0.001": None, b"9" * 17: 2**62}
    wanted |= {b"-" + b"9" * 5000: -(2**62), b"0" * 5000 + b"1." + b"0" * 5000: 100}
    assert {text: parse_scaled(text, 2) for text in wanted} == wanted


def test_the_checksum_is_exact_at_every_size():
    for byte, size in itertools.product(b"\x7f\xff", range(600)):
        raw = frame(b"8", 1, b"", bytes([byte]) * size)
        assert raw[-4:-1] == b"%03d" % (sum(raw[:-7]) % 256)
