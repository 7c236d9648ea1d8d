import random

import pytest

from tests.control.journal import assert_verifies

INTERRUPT, EXTEND = "/instruments/EXAE/interrupt", "/instruments/EXAE/extend"
RULES = {"price-tolerance": "PRICE_TOLERANCE", "market-orders": "MARKET_ORDERS"}


def statuses(peer):
    return [(seen[326], seen.code) for seen in peer.read() if seen[35] == "f"]


def run_to_continuous(api):
    while api.exae()["phase"] == "PRE_CALL":
        api.post("/clock/next", symbol="EXAE")


@pytest.mark.parametrize("house", [False, True])
@pytest.mark.parametrize(
    ("limit", "direction", "price"),
    [("static", "up", "5.51"), ("static", "down", "4.49"), ("dynamic", "up", "5.16"), ("dynamic", "down", "4.84")],
)
def test_an_interruption_is_two_orders_just_beyond_the_limit(make_api, house, limit, direction, price):
    api = make_api(house={"enabled": house})
    buyer = api.rig.logged_on("BUYER")
    order_id = api.post("/orders", symbol="EXAE", side="sell", quantity=1, price="5")["id"]
    api.post(f"/orders/{order_id}/fill")
    answer = api.post(INTERRUPT, limit=limit, direction=direction)
    assert (answer["auction"], answer["projected_price"]) == ("VOLATILITY", price)
    assert statuses(buyer) == [("2", f"{limit.upper()}_LIMIT")]
    run_to_continuous(api)
    assert {trade["price"] for trade in api.get("/trades") if trade["method"] == "auction"} == {price}


@pytest.mark.parametrize("limit", ["static", "dynamic"])
def test_it_goes_the_way_that_leaves_brokers_orders_alone(api, limit):
    seller = api.rig.logged_on("SELLER")
    seller.sell(100, "5.05")
    assert float(api.post(INTERRUPT, limit=limit)["projected_price"]) < 5
    assert api.get("/orders")[0]["filled"] == 0


def test_orders_beyond_the_dynamic_limit_do_not_turn_a_static_interruption_into_a_dynamic_one(api):
    seller = api.rig.logged_on("SELLER")
    for price in ("5.01", "5.4", "5.5"):
        seller.sell(100, price)
    api.post(INTERRUPT, limit="static", direction="up")
    assert [seen.get(31) if seen[35] == "8" else seen.code for seen in seller.read()] == [
        *("5.01", "5.4", "5.5", "STATIC_LIMIT")
    ]


def test_a_dynamic_interruption_steps_back_from_the_static_limit(api):
    order_id = api.post("/orders", symbol="EXAE", side="sell", quantity=1, price="5.5")["id"]
    api.post(f"/orders/{order_id}/fill")
    assert api.post(INTERRUPT, limit="dynamic", direction="up")["reason"].startswith("DYNAMIC_LIMIT")


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(("at", "before"), [("10:20:00", []), ("17:01:00", []), ("10:31:00", ["DYNAMIC_LIMIT"])])
def test_an_extension_takes_one_call_in_any_pre_call_or_in_continuous_trading(make_api, rule, at, before):
    api = make_api(at=at, house={"enabled": True})
    buyer = api.rig.logged_on("BUYER")
    assert api.post(EXTEND, rule=rule)["extended"]
    assert [code for _, code in statuses(buyer)] == [*before, RULES[rule]]
    assert "only once" in api.refused(EXTEND, rule=rule)


@pytest.mark.parametrize("rule", RULES)
def test_an_extension_follows_an_interruption_under_a_running_clock(make_api, rule):
    api = make_api(house={"enabled": True}, clock={"start": "2026-03-02T10:31:00", "speed": 10})
    api.rig.wait(2)
    api.post(INTERRUPT, limit="static")
    api.rig.wait(2)
    assert api.post(EXTEND, rule=rule)["reason"].startswith(RULES[rule])
    assert_verifies(api.rig)


def test_an_interruption_that_runs_into_the_closing_pre_call_extends_that(make_api):
    answer = make_api(at="16:59:30").post(EXTEND, rule="market-orders")
    assert (answer["auction"], answer["extended"]) == ("CLOSING", True)


@pytest.mark.parametrize(
    ("listing", "action", "body", "cause"),
    [
        ({"segment": "warrants"}, "interrupt", {"limit": "static"}, "no static limit"),
        ({"segment": "warrants"}, "extend", {"rule": "market-orders"}, "no interrupter"),
        ({"start_price": "0.04"}, "interrupt", {"limit": "dynamic"}, "no dynamic limit"),
        ({"static_limit": "none"}, "extend", {"rule": "price-tolerance"}, "no static limit"),
        ({"daily_limit": 10}, "interrupt", {"limit": "static"}, "daily limits allow no price"),
        ({"static_limit": 2}, "interrupt", {"limit": "dynamic"}, "static limit would be broken first"),
        ({"segment": "surveillance", "static_limit": 5}, "interrupt", {"limit": "static"}, "only in auctions"),
    ],
)
def test_what_the_rules_do_not_allow_is_refused_with_nothing_sent(api, listing, action, body, cause):
    api.post("/instruments", **{"symbol": "NEW", "segment": "main-high", "start_price": "5"} | listing)
    assert cause in api.refused(f"/instruments/NEW/{action}", **body)


def test_the_wrong_phase_is_named(api):
    api.post(INTERRUPT, limit="static")
    assert "in a pre-call" in api.refused(INTERRUPT, limit="static")
    api.post("/instruments/EXAE/halt")
    assert "resume it" in api.refused(EXTEND, rule="market-orders")


@pytest.mark.parametrize("seed", range(4))
def test_they_work_whatever_rests_in_the_book_and_the_journal_replays_them(make_api, seed):
    chance, api = random.Random(seed), make_api(house={"enabled": seed % 2 == 0})
    buyer = api.rig.logged_on("BUYER")
    asked = [(INTERRUPT, "limit", "static"), (INTERRUPT, "limit", "dynamic"), *((EXTEND, "rule", r) for r in RULES)]
    for path, key, value in chance.sample(asked * 2, 8):
        cents = api.rig.venue.market.instruments["EXAE"].reference_price // 100
        for side, sign in ((1, -1), (2, 1)) * 3:
            buyer.order(side, 300, f"{(cents + sign * chance.randint(1, 60)) / 100}", chance.choice(["", "111=50"]))
        assert api.post(path, **{key: value})["reason"].startswith(value.upper().replace("-", "_"))
        run_to_continuous(api)
    assert_verifies(api.rig)
