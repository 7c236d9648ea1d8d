from hypothesis import given, settings
from hypothesis import strategies as st

from fix_dictionary import tags
from fix_dictionary.briefs import BRIEF_TAGS, brief_layout, read_briefs
from fix_dictionary.decoder import decode
from fix_dictionary.values import SECOND_BYTES
from tests.fix_dictionary.frames import message, wrap
from tests.fix_dictionary.test_fast_path import NEAR_MISSES

SAMPLES = [
    decode(message("D", "11=a|21=1|1=ACC|55=EXAE|54=1|38=100|40=2|44=5.1|59=0|60=20260302-08:31:00.123|")),
    decode(message("D", "60=20260302-08:31:00|11=a|48=EXAE|22=8|207=XATH|54=2|40=1|")),
    decode(message("F", "11=b|41=a|37=1|55=EXAE|54=1|38=100|60=20260302-08:31:00|")),
]


def brief_of(raw, like):
    return next(read_briefs(bytearray(raw), [brief_layout(like)], 1), None)


def test_a_brief_has_the_values_of_the_whole_message():
    for sample in SAMPLES:
        fields = dict(sample.pairs()) | {tags.SENDING_TIME: sample.fields[tags.SENDING_TIME][:SECOND_BYTES]}
        assert brief_of(sample.raw, sample) == (sample.raw, *(fields.get(tag, b"") for tag in BRIEF_TAGS))


@settings(deadline=None, max_examples=500)
@given(
    st.sampled_from(SAMPLES), st.integers(0), st.sampled_from(NEAR_MISSES) | st.binary(max_size=4), st.integers(0, 24)
)
def test_a_brief_with_a_known_second_is_always_a_valid_message(sample, place, change, kept_bytes):
    pairs = sample.pairs()[2:-1]
    tag, value = pairs[place := place % len(pairs)]
    pairs[place] = tag, value[:kept_bytes] + change
    raw = wrap(b"".join(b"%d=%b\x01" % pair for pair in pairs))
    brief, second = brief_of(raw, sample), sample.fields[tags.SENDING_TIME][:SECOND_BYTES]
    assert brief is None or second not in brief or decode(raw).fault is None


def test_no_damaged_byte_gets_past_the_length_and_the_checksum():
    sample = SAMPLES[0]
    for place in range(len(sample.raw)):
        assert brief_of(sample.raw[:place] + bytes([sample.raw[place] ^ 1]) + sample.raw[place + 1 :], sample) is None
    body = sample.raw[sample.raw.index(b"35=") : -7]
    assert brief_of(wrap(body, length=len(body) + 1), sample) is None
