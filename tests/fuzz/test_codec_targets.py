import pytest

from tests.fuzz import framer, validator

# Inputs on which a target once failed.
FINDINGS = {
    framer: [b""],  # a byte at a time: the last digit so far of a BodyLength was taken for one too many
    validator: [],
}


@pytest.mark.parametrize("target", FINDINGS)
def test_the_codec_passes_each_seed_and_past_finding(target):
    for data in [*target.SEEDS, *FINDINGS[target]]:
        target.check(data)
