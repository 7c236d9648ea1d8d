"""SecurityStatus, sent unasked."""

from gateway.venue.actions import Halt


def interrupt(peer):
    peer.sell(10, "5.1"), peer.sell(10, "5.4")
    return peer.buy(20, "5.4")


def news(messages):
    return [f"{m[326]} {m[336]} {m.code}" for m in messages if m[35] == "f"]


def test_an_interruption_follows_its_fills_and_reaches_every_session(rig):
    buyer, seller = rig.logged_on("BUYER"), rig.logged_on("SELLER")
    *reports, status = interrupt(buyer)
    assert [report[150] for report in reports] == ["0", "F", "F"]
    status.has("35=f|325=Y|55=EXAE|326=2|336=PRE_CALL|625=VOLATILITY|333=3.5|332=6.5|31=5.1")
    assert status[58].startswith("DYNAMIC_LIMIT: a trade at 5.4 would be outside the dynamic band of 4.947 to 5.253")
    assert [message[58] for message in seller.read()] == [status[58]]


def test_a_whole_day_is_announced(make_rig):
    rig = make_rig(at="10:00:00")
    buyer = rig.logged_on("BUYER")
    rig.advance(3600)
    messages = buyer.read() + interrupt(buyer)
    rig.advance(7 * 3600)
    assert news(messages + buyer.read()) == [
        "21 PRE_CALL SCHEDULE",
        "17 CONTINUOUS SCHEDULE",
        "2 PRE_CALL DYNAMIC_LIMIT",
        "1 PRE_CALL PRICE_TOLERANCE",
        "3 CONTINUOUS RESUMED",
        "21 PRE_CALL SCHEDULE",
        "17 AT_THE_CLOSE SCHEDULE",
        "18 CLOSED SCHEDULE",
    ]


def test_a_logon_is_told_what_is_unusual_or_has_changed_and_nothing_else(make_rig):
    others = [{"symbol": symbol, "segment": "main-high", "start_price": 5} for symbol in ("CALM", "HALTED")]
    rig = make_rig(instrument=others)
    buyer = rig.logged_on("BUYER")
    interrupt(buyer)
    buyer.drop()
    rig.perform(Halt("HALTED"))
    rig.advance(600)
    assert {m[55]: m[326] for m in buyer.log_on() if m[35] == "f"} == {"EXAE": "3", "HALTED": "2"}
    assert {m[55]: m[326] for m in rig.peer("SELLER").log_on() if m[35] == "f"} == {"HALTED": "2"}


def test_a_session_that_hears_only_what_it_subscribes_to_is_sent_nothing(make_rig):
    quiet = make_rig(session=[{"comp_id": "QUIET", "status": "subscribed"}]).logged_on("QUIET")
    assert [message[35] for message in interrupt(quiet)] == ["8", "8", "8"]


def test_a_subscriptions_updates_go_back_by_the_route_of_its_request(rig):
    buyer = rig.logged_on("BUYER")
    buyer.ask("e", "324=watch|55=EXAE|263=1", header="50=DESK")
    interrupt(buyer)[-1].has("35=f|326=2|324=watch|57=DESK")
