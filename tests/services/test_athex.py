"""The athex dialect."""

import pytest

from gateway.venue.actions import Halt, Resume, SetLimits
from tests.services.test_rebuilt_book import Day
from tests.services.tools import client, go_to, of_type, share

GREEK = [{"comp_id": "GREEK", "dialect": "athex"}]
OTHERS = [share("BOND", "bonds", "100"), share("ALT", "alternative"), share("CY", "cse-surveillance")]


@pytest.fixture
def rig(make_rig):
    return make_rig(session=GREEK, instrument=OTHERS)


@pytest.fixture
def greek(rig):
    return client(rig, "GREEK")


def statuses(messages, symbol="EXAE"):
    """Phase, status and halt reason, with the price where the phase is T or C; or the daily limits."""
    return [
        f"CD {each[5530]} {each.get(333)}-{each.get(332)}"
        if each[5574] == "CD"
        else f"{each[5511]}{each[5522]}{each[5531]}" + (f" {each[5530]}" if each[5511] in "TC" else "")
        for each in of_type("f", messages)
        if each[48] == symbol
    ]


def interrupt(peer):
    peer.sell(10, "5.1"), peer.sell(10, "5.4")
    return peer.buy(20, "5.4")


def test_an_order_in_the_real_gateways_spelling(greek):
    parties = "453=1|448=7|447=P|452=122|2376=24"
    own = "5501=C|5506=M|5509=N|5510=a|5512=b|5527=c|1724=5|2593=1|2594=2|2595=Y"
    (accepted,) = greek.ask("D", f"11=a|48=EXAE|22=8|207=XATH|54=R|38=20|210=5|40=7|44=5|60=NOW|{own}|{parties}")
    accepted.has(f"150=0|48=EXAE|22=8|207=XATH|54=R|40=7|44=5|59=0|210=5|5506=M|{parties}")


@pytest.mark.parametrize(
    ("order", "report"),
    [
        ("44=5|40=2|111=5", "40=7|210=5|111="),
        ("59=7", "40=A|59=0|44="),
        ("44=5|40=2|55=ALT", "48=ALT|207=ENAX"),
        ("44=5|40=2|55=CY", "207=XCYS"),
        ("44=99|40=Q|55=BOND", "40=7|5506=S"),
        ("44=99|40=2|55=BOND|1089=5", "1089=5|5506=S"),
        ("40=3|99=5.2|5521=ALT", "40=3|99=5.2|5521=ALT"),
        ("44=5.001|40=2", "150=8|40=7|5532=027"),
        ("44=9|40=2", "150=8|5532="),
        ("44=5|40=2|55=NOPE", "150=8|48=NOPE|103=1"),
    ],
)
def test_reports_are_in_the_dialect_however_the_order_was_spelt(greek, order, report):
    greek.buy(10, None, order)[0].has(report)


def test_a_fill_says_how_it_came_about(make_rig):
    rig = make_rig(at="10:20:00", session=GREEK, instrument=OTHERS)
    greek, seller = client(rig, "GREEK"), client(rig, "SELLER")
    greek.buy(30, "5.01"), seller.sell(10, "5.01")
    go_to(rig, "11:00:00")
    seller.sell(10, "5.01"), seller.sell(3, "99.0001", "55=BOND|18=G"), greek.buy(3, "100", "55=BOND|5506=S")
    go_to(rig, "17:15:00")
    seller.sell(10, None, "59=7"), greek.read()
    assert [" ".join(fill[tag] for tag in (381, 336, 851, 5529)) for fill in greek.inbox if fill.get(150) == "F"] == [
        "50.1 O 4 MO",
        "50.1 T 1 MB",
        "297.0003 T 2 ST",
        "50.1 C 1 MC",
    ]


def test_cancels_and_changes_by_the_venue(greek):
    filled = greek.sell(4, "5")[0]
    accepted, *_, restated = greek.buy(10)
    assert restated.has("150=D|378=4|40=7|44=5").code == "MARKET_TO_LIMIT"
    greek.amend(accepted, "38=10|40=7|44=5.001")[0].has("35=9|5532=027|48=EXAE")
    greek.cancel(accepted)[0].has("150=4|39=4|151=6|14=4|5508=C")
    greek.cancel(accepted)[0].has("35=9|102=0|5532=037")
    greek.cancel(filled)[0].has("35=9|102=0|5532=036")
    greek.buy(10, "5", "59=3")[1].has("150=4|151=0|5508=")


@pytest.mark.parametrize("price", ["5.05", "0"])
def test_a_whole_day(make_rig, price):
    rig = make_rig(at="10:00:00", session=GREEK, instrument=OTHERS)
    greek = client(rig, "GREEK")
    go_to(rig, "10:20:00")
    if price != "0":
        greek.buy(10, price), greek.sell(10, price)
    go_to(rig, "10:20:00", "2026-03-03")
    greek.read()
    closing, limits = ("5", "3.5-6.5") if price == "0" else (price, "3.54-6.56")
    assert statuses(greek.inbox) == [
        *["CD 5 3.5-6.5", "PA00", "OA00", f"TA00 {price}"],
        *["PA00", "SA00", "OA00", "AA00", f"CA00 {closing}", "EA00"],
        *[f"CD {closing} {limits}", "PA00"],
    ]
    without_a_closing_auction = ["CD 100 None-None", "PA00", "OA00", "TA00 0", "SA00", "AA00", "CA00 100", "EA00"]
    assert statuses(greek.inbox, "BOND")[:-2] == without_a_closing_auction


def test_an_interruption_stays_in_continuous_trading(rig, greek):
    greek.cancel(interrupt(greek)[0])
    rig.advance(180), greek.read()
    assert statuses(greek.inbox) == ["TH12 5.1", "TR00 5.1"]
    assert [each.code for each in of_type("f", greek.inbox)] == ["DYNAMIC_LIMIT", "RESUMED"]


def test_an_extended_interruption_lifts_both_its_halts_even_across_a_restart(rig, greek):
    interrupt(greek)
    rig.advance(180), greek.read()
    assert statuses(greek.inbox) == ["TH12 5.1", "PH12"]
    rig.restart()
    assert statuses(greek.log_on()) == ["PH12", "CD 5 3.5-6.5"]
    rig.advance(180)
    assert statuses(greek.read()) == ["PR00", "TR00 5.4"]


@pytest.mark.parametrize(
    ("at", "ending"), [("10:20:00", ["OA00", "TA00 5.4"]), ("17:01:00", ["SA00", "OA00", "AA00", "CA00 5.4"])]
)
def test_an_extension_is_a_halt_and_a_resumption_in_the_pre_call(make_rig, at, ending):
    rig = make_rig(at=at, session=GREEK)
    greek = client(rig, "GREEK")
    greek.buy(10, "5.4"), greek.sell(10, "5.4")
    rig.advance(15 * 60)
    assert statuses(greek.read()) == ["PH12", "PR00", *ending]


def test_an_interruption_that_the_closing_pre_call_overtakes_is_lifted(rig, greek):
    go_to(rig, "16:59:30")
    interrupt(greek)
    go_to(rig, "17:01:00")
    assert statuses(greek.read(), "EXAE") == ["TR00 5.1", "PA00"]


def test_the_operators_halt_lasts_into_the_next_day_until_it_is_lifted(rig, greek):
    rig.perform(Halt("EXAE"))
    go_to(rig, "11:00:00", "2026-03-03")
    rig.perform(Resume("EXAE")), rig.advance(180)
    assert statuses(greek.read()) == ["SH01", "EH01", "CD 5 3.5-6.5", "SH01", "PR00", "OA00", "TA00 0"]


def test_daily_limits_come_with_each_change_and_on_request(rig, greek):
    rig.perform(SetLimits("EXAE", ceiling=60_000))
    assert statuses(greek.read()) == ["CD 5 3.5-6"]
    answers = greek.ask("e", "324=s|48=EXAE|22=8|263=0")
    assert statuses([answer.has("324=s|325=N") for answer in answers]) == ["TA00 0", "CD 5 3.5-6"]


def as_athex(fields):
    respelt = fields.replace("55=EXAE", "48=EXAE|22=8|207=XATH|5506=M").replace("|111=", "|210=")
    return respelt.replace("|40=2|", "|40=7|").replace("|40=1|59=7", "|40=A|44=0")


class GreekDay(Day):
    def request(self):
        kind, fields = super().request()
        return kind, as_athex(fields)


@pytest.mark.parametrize("seed", range(3))
def test_the_same_day_in_both_dialects_gives_the_same_trades(make_rig, seed):
    def reports(day_type, comp_id):
        rig = make_rig(at="10:20:00", session=GREEK)
        day, trader = day_type(rig, seed), client(rig, comp_id)
        for _ in range(250):
            day.step(trader)
        trader.read()
        same = 35, 37, 11, 17, 150, 39, 54, 38, 44, 14, 6, 32, 31, 527, 60, 58
        return [tuple(map(report.get, same)) for report in of_type("8 9", trader.inbox)]

    standard = reports(Day, "BUYER")
    assert standard == reports(GreekDay, "GREEK")
    assert sum(report[4] == "F" for report in standard) > 50
