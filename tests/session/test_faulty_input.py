"""What is dropped, what is rejected, and what is let through."""

import re

import pytest
from structlog.testing import capture_logs

from gateway.session.routing import REVERSED
from tests.session.wire import ORDER, expect, numbers, written

PARTY = "448=A|447=D|452=1"


@pytest.fixture
def peer(rig):
    return rig.logged_on("BUYER")


@pytest.mark.parametrize(
    "garble",
    [
        lambda raw: raw.replace(b"112=a", b"112=b"),
        lambda raw: re.sub(rb"\x019=\d+", b"\x019=20", raw),
        lambda raw: re.sub(rb"\x019=\d+", b"\x019=5000", raw),
        lambda raw: raw.replace(b"35=1\x0134=2", b"34=2\x0135=1"),
        lambda raw: raw.replace(b"112=a", b"a12=1"),
        lambda raw: raw[:40],
    ],
    ids=["checksum", "short length", "long length", "third tag", "a tag that is no number", "cut short"],
)
def test_a_garbled_frame_uses_no_number(peer, garble):
    assert peer.write(garble(peer.encode("1", "112=a", seq=2))) == []
    expect(peer.ask("1", "112=next", seq=2), "35=0|34=2|112=next")


def test_a_flood_of_faults_cannot_fill_the_log(peer):
    with capture_logs() as logs:
        peer.write(b"".join(peer.encode("3", "45=1") + b"8=FIX?\x01" for _ in range(1000)))
    assert {line["event"] for line in logs} == {"dropped a garbled frame", "the client rejected a message"}
    assert len(logs) < 50


@pytest.mark.parametrize(
    ("fields", "tag", "reason", "named"),
    [
        (f"{ORDER}|0=x", 0, 0, "0"),
        (f"{ORDER}|-1=x", -1, 0, "-1"),
        (f"{ORDER}|9999=x", 9999, 0, "9999"),
        (ORDER.replace("54=1|", ""), 54, 1, "Side(54)"),
        (f"{ORDER}|112=x", 112, 2, "TestReqID(112)"),
        (f"{ORDER}|1=", 1, 4, "Account(1)"),
        (f"{ORDER}|59=X", 59, 5, "TimeInForce(59)"),
        *[(f"{ORDER}|99={number}", 99, 6, "StopPx(99)") for number in ("1e2", "+5", "1_000", "NaN", "1,5", ".")],
        (ORDER.replace("NOW", "20260230-10:00:00"), 60, 6, "TransactTime(60)"),
        *[(f"{ORDER}|354={length}|355=abc", 354, 6, "EncodedTextLen(354)") for length in (2, 4, 9999)],
        (f"{ORDER}|38=1", 38, 13, "OrderQty(38)"),
        (f"{ORDER}|50=LATE", 50, 14, "SenderSubID(50)"),
        (f"{ORDER}|453=1|447=D|448=A", 447, 15, "PartyIDSource(447)"),
        (f"{ORDER}|453=2|{PARTY}", 453, 16, "NoPartyIDs(453)"),
    ],
)
def test_a_reject_names_the_field_and_uses_the_number(rig, peer, fields, tag, reason, named):
    [reject] = expect(peer.ask("D", f"11=a|{fields}"), f"35=3|45=2|371={tag}|372=D|373={reason}")
    assert named in reject[58]
    expect(peer.ask("D", f"11=a|{ORDER}"), "150=0")


@pytest.mark.parametrize(("quantity", "price", "sent"), [("100.", "05.10", "5.1"), ("0100.00", "5.", "5")])
def test_numbers_are_read_in_any_plain_spelling_and_sent_in_one(peer, quantity, price, sent):
    expect(peer.buy(quantity, price), f"150=0|38=100|44={sent}")


def test_a_tiny_price_is_sent_with_no_exponent(make_rig):
    rig = make_rig(instrument=[{"symbol": "BOND", "segment": "bonds", "start_price": "0.0001"}])
    expect(rig.logged_on("BUYER").buy(999_999_999, ".0001", "55=BOND"), "150=0|44=0.0001|38=999999999")


def test_an_unknown_type_is_rejected_and_an_unsupported_one_refused(peer):
    expect(peer.ask("ZZ"), "35=3|371=35|372=ZZ|373=11")
    expect(peer.ask("R", "131=q|146=1|55=EXAE"), "35=j|45=3|372=R|380=3")


def test_the_clients_rejections_are_never_answered(peer):
    assert peer.ask("3", "45=1|58=no") + peer.ask("j", "372=8|380=0") == []


def test_unknown_tags_pass_only_where_the_session_says_so(make_rig):
    rig = make_rig(session=[{"comp_id": "LOOSE", "ignore_unknown_tags": True}])
    expect(rig.logged_on("LOOSE", fields="9999=x").buy(1, "5", "9999=x"), "150=0|9999=")
    assert "9999" in expect(rig.peer("BUYER").log_on("9999=x"), "35=5")[0][58]


def test_groups_and_data_are_accepted(peer):
    fields = f"453=2|{PARTY}|802=1|523=S|803=1|{PARTY}|78=1|79=ACC|80=1|354=10|355=a\x0110=000\x01b"
    expect(peer.ask("D", f"11=a|{ORDER}|{fields}", header="627=1|628=HUB"), "150=0")


@pytest.mark.parametrize("encoding", ["utf-8", "iso-8859-7", "cp1253", "cp737"])
def test_greek_passes_through_unchanged(peer, encoding):
    text = "Λογαριασμός".encode(encoding).decode("latin-1")
    expect(peer.buy(1, "5", f"11={text}|1={text}") + peer.ask("1", f"112={text}"), f"11={text}|1={text}", f"112={text}")


@pytest.mark.parametrize(
    ("kind", "fields", "answer"),
    [
        ("1", "112=x", "0"),
        ("1", "", "3"),
        ("R", "131=q", "j"),
        ("D", f"11=a|{ORDER}", "8"),
        ("F", "11=b|41=a|55=EXAE|54=1|60=NOW", "9"),
        ("5", "", "5"),
    ],
)
def test_routing_tags_are_reversed_in_replies(peer, kind, fields, answer):
    route = "|".join(f"{tag}=was{tag}" for tag in REVERSED)
    back = "57=was50|50=was57|143=was142|142=was143|128=was115|115=was128|129=was116|116=was129|145=was144|144=was145"
    expect(peer.ask(kind, fields, header=route), f"35={answer}|{back}")


@pytest.mark.parametrize(("names", "tag"), [("49=SELLER|56=ATHEX", 49), ("49=BUYER|56=OTHER", 56)])
def test_another_comp_id_ends_the_connection(rig, peer, names, tag):
    expect(peer.write(written(rig, f"35=D|34=2|{names}|52=NOW|11=a|{ORDER}")), f"35=3|371={tag}|373=9", "35=5")
    assert (numbers(rig), numbers(rig, "SELLER"), len(rig.venue.market.orders)) == ((3, 4), (1, 1), 0)


def test_another_version_ends_the_connection(rig, peer):
    expect(peer.write(written(rig, "35=0|34=2|49=BUYER|52=NOW|56=ATHEX", begin_string="FIX.4.2")), "35=5")
    rig.wait(2)
    assert peer.wire.is_closed
