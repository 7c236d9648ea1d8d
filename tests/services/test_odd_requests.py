"""Whatever a well-formed request holds, it is answered in the session's dialect, with no internal error."""

import random

import pytest

from fix_dictionary.dictionary import INPUT
from tests.services.tools import client, share

LIKELY = {
    11: ["a", "b"],
    22: ["8", "4"],
    31: ["5", "5.001", "-1", "9" * 30],
    32: ["10", "0", "0.5", "9" * 30],
    37: ["1", "NONE", "x"],
    48: ["EXAE", "GD", "\xff"],
    54: ["1", "2", "R", "8"],
    55: ["EXAE", "EXAE", "EXAE", "BOND", "GD", "[N/A]", "\xe1\xe2"],
    264: ["0", "1", "-3", "9" * 18],
    269: ["0", "1", "2", "3", "4", "B", "C"],
    336: ["A", "B", "\xff"],
    448: ["BUYER", "GREEK", "\xff"],
    452: ["1", "17", "122"],
    530: ["1", "7", "2"],
    572: ["a", "b", "P3"],
    585: ["1", "7", "8"],
    829: ["1", "3", "-9"],
    856: ["0", "0", "2", "3", "6", "5"],
}
CHANCY = {1, 167, 265, 266, 460, 487, 526, 790}
GROUPS = {146, 267, 453, 552}
BY_TYPE = {"UTCTIMESTAMP": ["NOW"], "LOCALMKTDATE": ["20260302"], "INT": ["0", "1"]}


def spell(choose, members, is_entry=False):
    for place, member in enumerate(members):
        tag, field = member.tag, INPUT.fields[member.tag]
        chance = 0.8 if tag in LIKELY or tag in GROUPS else 0.2 if tag in CHANCY else 0
        if not (member.required or (is_entry and not place) or choose.random() < chance):
            continue
        if member.entry:
            yield f"{tag}={(count := choose.choice([1, 2] if field.meanings else [0, 1, 1, 1, 2]))}"
            for _ in range(count):
                yield from spell(choose, member.entry, is_entry=True)
        else:
            values = LIKELY.get(tag) or [value.decode() for value in field.meanings] or BY_TYPE.get(field.type)
            yield f"{tag}={choose.choice(values or ['a', 'b', str(choose.random())])}"


@pytest.mark.parametrize("kind", ["H", "AF", "q", "x", "e", "g", "V", "AE"])
def test_seeded_requests(make_rig, kind):
    rig = make_rig(
        session=[{"comp_id": "GREEK", "dialect": "athex"}],
        instrument=[share("BOND", "bonds", "5")],
        index=[{"symbol": "GD", "base": 1000, "weights": {"EXAE": 1}}],
    )
    choose, peers = random.Random(1), [client(rig, "BUYER"), client(rig, "GREEK")]
    for _ in range(120):
        peer = choose.choice(peers)
        peer.order(choose.randint(1, 2), choose.randint(1, 9), "5")
        fields = list(spell(choose, INPUT.members(kind)))
        answers = peer.ask(kind, "|".join(fields))
        assert answers or "263=2" in fields
        assert "3" not in [answer[35] for answer in answers], answers
