"""The client's numbers: gaps, duplicates and sequence resets."""

import pytest

from tests.session.wire import AGAIN, ORDER, away_while_filled, expect, numbers, stamp, written


@pytest.fixture
def peer(rig):
    return rig.logged_on("BUYER", heartbeat_s=0)


def order(peer, seq, header=""):
    return peer.ask("D", f"11=n{seq}|{ORDER}", seq=seq, header=header)


def gap_fill(peer, seq, next_seq):
    return peer.ask("4", f"123=Y|36={next_seq}", seq=seq, header=AGAIN)


def test_messages_above_a_gap_wait_and_the_gap_is_asked_for_once(peer):
    expect(order(peer, 4), "35=2|7=2|16=0")
    assert order(peer, 5) == []
    expect(order(peer, 2, AGAIN), "11=n2")
    expect(gap_fill(peer, 3, 4), "11=n4", "11=n5")
    assert order(peer, 4, AGAIN) + order(peer, 5, AGAIN) == []


def test_one_resend_fills_two_gaps(peer):
    expect(order(peer, 3) + order(peer, 5), "35=2|7=2")
    expect([answer for seq in range(2, 6) for answer in order(peer, seq, AGAIN)], *(f"11=n{n}" for n in range(2, 6)))


@pytest.mark.parametrize("prompt", ["time", "a message"])
def test_a_second_gap_that_the_resend_left_open_is_asked_for(rig, peer, prompt):
    order(peer, 3), order(peer, 5)
    expect(order(peer, 2, AGAIN), "11=n2", "11=n3")
    rig.wait(2.1 if prompt == "time" else 0)
    expect(peer.read() if prompt == "time" else order(peer, 6), "35=2|7=4|16=0")


def test_a_hole_in_the_resend_is_asked_for(peer):
    order(peer, 6), order(peer, 2, AGAIN)
    expect(order(peer, 4, AGAIN) + order(peer, 5, AGAIN), "35=2|7=3")


def test_a_request_that_goes_unanswered_is_repeated(rig, peer):
    order(peer, 3)
    rig.wait(9.9)
    assert peer.read() == []
    rig.wait(0.2)
    expect(peer.read(), "35=2|7=2")


def test_a_logon_above_a_gap_is_answered_first(rig):
    peer = rig.peer("BUYER")
    expect(peer.log_on(seq=3), "35=A|34=1", "35=2|34=2|7=1|16=0")
    assert gap_fill(peer, 1, 3) == []
    expect(order(peer, 4), "11=n4")


def test_with_gaps_on_both_sides_theirs_is_served_and_then_ours_asked_for(peer):
    order(peer, 2)
    expect(peer.ask("2", "7=2|16=0", seq=4), "35=8|34=2|43=Y", "35=2|34=3|7=3|16=0")
    expect(order(peer, 3, AGAIN) + order(peer, 5), "11=n3", "11=n5")


def test_with_gaps_on_both_sides_at_logon_ours_is_asked_for_once(rig):
    buyer, _ = away_while_filled(rig)
    expect(buyer.log_on(seq=4), "35=A|34=4", "35=2|34=5|7=3")
    expect(buyer.ask("2", "7=3|16=0", seq=5), "34=3|150=F|43=Y", "35=4|34=4|36=6")
    expect(order(buyer, 3, AGAIN) + gap_fill(buyer, 4, 6) + order(buyer, 6), "11=n3", "11=n6")


def test_our_next_expected_number_stands_for_a_request(rig):
    peer = rig.peer("BUYER")
    expect(peer.log_on("789=1", seq=3), "35=A|789=1")
    assert gap_fill(peer, 1, 4) == []
    expect(order(peer, 4), "11=n4")


def test_a_client_that_ignores_our_next_expected_number_is_asked(rig):
    peer = rig.peer("BUYER")
    peer.log_on("789=1", seq=3)
    expect(order(peer, 4), "35=2|7=1")


@pytest.mark.parametrize("next_seq", [3, 4])
def test_a_logout_above_a_gap_is_answered_when_the_gap_closes(rig, peer, next_seq):
    expect(peer.ask("5", seq=3), "35=2|7=2")
    expect(gap_fill(peer, 2, next_seq), "35=5")
    assert peer.wire.is_closed
    assert numbers(rig) == (4, 4)


def test_a_logout_above_a_gap_waits_at_most_two_seconds(rig, peer):
    peer.ask("5", seq=3)
    rig.wait(1.5)
    assert peer.read() == []
    rig.wait(0.5)
    expect(peer.read(), "35=5")
    assert peer.wire.is_closed
    assert numbers(rig)[0] == 2


def test_held_messages_go_with_their_connection(peer):
    order(peer, 3)
    peer.drop()
    expect(peer.log_on(seq=2), "35=A")


def test_a_closing_gap_releases_its_messages_in_slices(rig, peer):
    other = rig.logged_on("SELLER")
    peer.write(b"".join(peer.encode("D", f"11=n{seq}|{ORDER}", seq=seq) for seq in range(3, 300)))
    peer.link.receive(peer.encode("0", seq=2))
    assert int(other.sell(1, "6")[0][37]) < 100
    assert len(peer.read()) == 297


def test_too_low_a_number_ends_the_connection(rig, peer):
    expect(order(peer, 1), "35=5|58=MsgSeqNum too low, expecting 2 but received 1")
    assert peer.wire.is_closed
    assert numbers(rig)[0] == 2


@pytest.mark.parametrize("number", ["", "34=", "34=two", "34=-2", "34=" + "9" * 19])
def test_a_message_with_no_usable_number_gets_a_logout(rig, peer, number):
    [logout] = expect(peer.write(written(rig, f"35=0|{number}|49=BUYER|52=NOW|56=ATHEX")), "35=5")
    assert "MsgSeqNum(34)" in logout[58]
    assert peer.wire.is_closed


@pytest.mark.parametrize(("seq", "next_in"), [(1, 2), (2, 3)])
def test_a_possible_duplicate_needs_its_first_time_even_if_it_was_seen(rig, peer, seq, next_in):
    expect(order(peer, seq, "43=Y"), f"35=3|45={seq}|371=122|372=D|373=1")
    expect(order(peer, next_in), "150=0")


@pytest.mark.parametrize("seq", [1, 2, 3])
def test_a_first_time_after_the_sending_time_ends_the_connection(rig, peer, seq):
    expect(order(peer, seq, f"43=Y|122={stamp(rig, 0.001)}"), f"35=3|45={seq}|373=10", "35=5")
    rig.wait(2)
    assert peer.wire.is_closed


def test_a_faulty_message_above_a_gap_is_rejected_in_its_turn(peer):
    expect(peer.ask("1", seq=3), "35=2")
    expect(order(peer, 2, AGAIN), "11=n2", "35=3|45=3|371=112")


@pytest.mark.parametrize("seq", [0, 2, 99])
def test_a_sequence_reset_ignores_its_own_number(rig, peer, seq):
    assert peer.ask("4", "36=10", seq=seq) + peer.ask("4", "36=10|123=N", seq=seq) == []
    expect(peer.ask("4", "36=9", seq=seq), "35=3|371=36|373=5")
    rig.restart()
    assert numbers(rig)[0] == 10


def test_a_sequence_reset_drops_the_held_messages_that_it_skips(peer):
    order(peer, 3), order(peer, 5)
    expect(peer.ask("4", "36=5", seq=0), "11=n5")


def test_a_gap_fill_keeps_to_the_numbers(rig, peer):
    assert gap_fill(peer, 1, 50) == []
    expect(gap_fill(peer, 2, 2), "35=3|45=2|371=36|373=5")
    expect(peer.ask("4", "123=Y|36=9", seq=4), "35=2|7=3")
    expect(order(peer, 3) + order(peer, 9), "11=n3", "11=n9")


def test_a_possible_resend_of_a_known_order_gets_its_status(rig, peer):
    expect(order(peer, 2, "97=Y"), "150=0")
    expect(peer.ask("D", f"11=n2|{ORDER}", seq=3, header="97=Y"), "150=I|39=0|11=n2")
    assert len(rig.venue.market.orders) == 1
