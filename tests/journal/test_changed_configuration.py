"""On a restart what is stored wins, what is new is added, and nothing live is dropped."""

import pytest

from gateway.errors import ConfigError
from tests.journal.picture import picture, take_snapshot, verified

BANK = {"symbol": "BANK", "segment": "main-high", "start_price": "10"}


@pytest.fixture(params=["log", "snapshot"])
def restart(request):
    def with_changes(rig):
        if request.param == "snapshot":
            take_snapshot(rig)
        rig.restart()
        verified(rig.config.venue.data_dir)

    return with_changes


def test_the_stored_time_and_prices_win(rig, restart):
    rig.logged_on("BUYER").buy(100, "5")
    rig.advance(60)
    before = picture(rig.venue)
    rig.table["clock"]["start"] = "2027-01-04T12:00:00"
    rig.table["instrument"][0]["start_price"] = "9"
    restart(rig)
    assert picture(rig.venue) == before


def test_a_new_session_and_a_new_instrument_trade_at_once(rig, data, restart):
    rig.table["session"].append({"comp_id": "NEW"})
    rig.table["instrument"].append(BANK)
    restart(rig)
    rig.logged_on("SELLER").sell(10, "10", "55=BANK")
    rig.logged_on("NEW").buy(10, "10", "55=BANK")[1].has("150=F|31=10")
    assert verified(data).requests == 2


def test_an_instrument_can_be_removed_only_once_it_has_no_live_order(make_rig, restart):
    rig = make_rig(instrument=[BANK])
    buyer = rig.logged_on("BUYER")
    buyer.buy(10, "10", "55=BANK|11=a")
    rig.table["instrument"].pop()
    with pytest.raises(ConfigError, match=f"^{rig.config.source}: BANK has live orders"):
        restart(rig)
    rig.table["instrument"].append(BANK)
    rig.start()
    buyer.log_on(), buyer.ask("F", "11=b|41=a|55=BANK|54=1|60=NOW")
    rig.table["instrument"].pop()
    restart(rig)
    buyer.log_on()
    assert buyer.buy(10, "10", "55=BANK")[0].code == "UNKNOWN_SYMBOL"


def test_a_removed_session_keeps_its_orders_its_member_and_its_reports(make_rig, restart):
    gone = {"comp_id": "GONE", "member": "BUYER"}
    rig = make_rig(session=[gone])
    peer = rig.logged_on("GONE")
    peer.buy(100, "5", "11=left")
    rig.table["session"].remove(gone)
    restart(rig), restart(rig)
    assert rig.peer("GONE").log_on(seq=3) == []
    rig.logged_on("SELLER").sell(60, "5")
    rig.logged_on("BUYER").ask("F", "11=c|41=left|55=EXAE|54=1|60=NOW")[0].has("150=4|14=60")
    rig.table["session"].append(gone)
    restart(rig)
    peer.log_on()
    assert [message[150] for message in peer.ask("2", "7=3|16=4")] == ["F", "4"]


def test_new_rules_apply_from_the_restart_and_leave_the_past_alone(rig, data, restart):
    buyer, seller = rig.logged_on("BUYER"), rig.logged_on("SELLER")
    seller.sell(20, "5.2"), buyer.buy(10, "5.2")
    rig.table["instrument"][0]["static_limit"] = 2
    rig.table["venue"] = {"seed": 99, "holidays": ["2026-03-03"]}
    restart(rig)
    buyer.log_on()
    assert buyer.buy(10, "5.2")[-1].code == "STATIC_LIMIT"
    assert rig.venue.market.instruments["EXAE"].volume == 10
    rig.advance(2 * 86_400)
    assert rig.venue.market.day.isoformat() == "2026-03-04"
    verified(data)
