import pytest

from fix_dictionary.message import Garbled
from tests.control.journal import assert_verifies, recorded_actions

FAULTS = "/sessions/BUYER/faults"


@pytest.fixture
def buyer(api):
    return api.rig.logged_on("BUYER")


def test_a_session_is_listed_with_its_numbers(api, buyer):
    buyer.buy(1, "5")
    listed = {row["comp_id"]: row for row in api.get("/sessions")}
    assert listed["BUYER"] == api.get("/sessions/BUYER")
    wanted = {"logged_on": True, "next_in": 3, "next_out": 3, "live_orders": 1, "heartbeat_s": 30, "faults": {}}
    assert wanted.items() <= listed["BUYER"].items()
    assert not listed["SELLER"]["logged_on"]
    assert "did you mean BUYER?" in api.refused("/sessions/buyer/logout", 404)


def test_an_added_session_logs_on_with_its_password_after_a_restart_too(api, monkeypatch):
    monkeypatch.setenv("NEW_PASSWORD", "hunter2")
    api.post("/sessions", comp_id="A/B", member="BUYER", password_env="NEW_PASSWORD")
    api.rig.restart()
    peer = api.rig.peer("A/B")
    peer.log_on("553=A/B|554=wrong", seq=1)[0].has("35=5")
    peer.log_on("553=A/B|554=hunter2")[0].has("35=A")
    peer.buy(1, "5")[0].has("150=0")
    assert api.get("/sessions/A%2FB")["member"] == "BUYER"
    assert "hunter2" not in str(api.get("/sessions/A%2FB/messages"))
    assert_verifies(api.rig)


def test_a_session_that_cannot_be_added_says_why(make_api):
    api = make_api(limits={"sessions": 2})
    assert "already" in api.refused("/sessions", comp_id="BUYER")
    assert "limit of 2" in api.refused("/sessions", comp_id="NEW")
    assert "password_env" in api.refused("/sessions", comp_id="NEW", password="hunter2")
    assert api.refused("/sessions", 422, comp_id="NEW", dialect="atex").endswith("(did you mean athex?)")
    assert api.refused("/sessions", 422) == "comp_id: is missing; add it"


def test_logout_and_disconnect(api, buyer):
    api.post("/sessions/BUYER/logout")
    buyer.read()[0].has("35=5")
    buyer.ask("5")
    assert "not logged on" in api.refused("/sessions/BUYER/logout")
    assert "not connected" in api.refused("/sessions/BUYER/disconnect")
    buyer.log_on()
    assert not api.post("/sessions/BUYER/disconnect")["logged_on"]
    assert buyer.wire.is_closed
    assert buyer.read() == []


def test_a_reset_logs_out_and_starts_at_one(api, buyer):
    buyer.buy(1, "5")
    answer = api.post("/sessions/BUYER/reset")
    assert (answer["next_in"], answer["next_out"], answer["live_orders"]) == (1, 1, 1)
    buyer.read()[0].has("35=5|34=3")
    api.rig.restart()
    api.rig.peer("BUYER").log_on()[0].has("35=A|34=1")


def test_numbers_are_set_and_last(api):
    api.post("/sessions/BUYER/numbers", next_in=10, next_out=20)
    api.rig.restart()
    (logon,) = api.rig.peer("BUYER").log_on(seq=10)
    logon.has("35=A|34=20")
    assert '"next_in", "next_out"' in api.refused("/sessions/BUYER/numbers", 422)
    assert "next_in" in api.refused("/sessions/BUYER/numbers", 422, next_in=0)


def test_skipped_messages_come_with_a_resend(api, buyer):
    assert api.post(FAULTS, skip=1)["faults"] == {"skip": 1}
    assert buyer.buy(1, "5") == []
    buyer.buy(2, "5")[0].has("34=3")
    buyer.ask("2", "7=2|16=2")[0].has("34=2|43=Y|38=1")


def test_the_last_report_is_repeated_as_a_possible_duplicate(api, buyer):
    assert "no report to repeat" in api.refused(FAULTS, repeat=1, skip=1)
    assert api.get("/sessions/BUYER")["faults"] == {}
    (report,) = buyer.buy(1, "5")
    buyer.ask("1", "112=X")
    api.post(FAULTS, repeat=1)
    (again,) = buyer.read()
    again.has(f"35=8|34=2|43=Y|17={report[17]}|122={report[52]}")


def test_one_message_is_garbled(api, buyer):
    api.post(FAULTS, garble=1)
    buyer.link.receive(buyer.encode("1", "112=X") + buyer.encode("1", "112=Y"))
    api.rig.settle()
    buyer._decoder.feed(bytes(buyer.wire.unread))
    garbled, sound = buyer._decoder.take(9)
    assert isinstance(garbled, Garbled)
    assert sound.fields[112] == b"Y"


def test_output_is_delayed_or_held_until_cleared(api, buyer):
    api.post(FAULTS, delay_s=1)
    assert buyer.buy(1, "5") == []
    api.rig.wait(1.2)
    assert len(buyer.read()) == 1
    assert api.post(FAULTS, stop_output=True)["faults"] == {"delay_s": 1, "stop_output": True}
    buyer.buy(1, "5")
    api.rig.wait(2)
    assert buyer.read() == []
    assert api.request("DELETE", "/api" + FAULTS).json()["faults"] == {}
    assert len(buyer.read()) == 1


def test_heartbeats_stop_and_resume(api, buyer):
    api.post(FAULTS, stop_heartbeats=True)
    assert buyer.ask("1", "112=X") == []
    api.post(FAULTS, stop_heartbeats=False)
    buyer.ask("1", "112=Y")[0].has("35=0|112=Y")


def test_a_resend_is_asked_for_and_the_duplicate_makes_no_second_order(api, buyer):
    buyer.buy(1, "5", "11=A")
    api.post(FAULTS, ask_resend=1)
    buyer.read()[0].has("35=2|7=2|16=0")
    assert buyer.buy(1, "5", "11=A", seq=2, header="43=Y|122=NOW") == []
    assert "not logged on" in api.refused("/sessions/SELLER/faults", ask_resend=1)


def test_the_next_order_is_refused_and_the_connection_drops_after_so_many(api, buyer):
    api.post(FAULTS, refuse_orders=1, drop_after=2)
    assert buyer.buy(1, "5")[0].has("150=8").code == "OPERATOR"
    assert not buyer.wire.is_closed
    buyer.buy(1, "5")[0].has("150=0")
    assert buyer.wire.is_closed
    assert "SetFaults" in recorded_actions(api.rig)
    assert "at least one fault" in api.refused(FAULTS, 422)
    assert_verifies(api.rig)


def test_messages_are_decoded_and_searched(api, buyer):
    buyer.buy(1, "5", "58=<b>")
    buyer.sell(1, "9")
    assert [(row["direction"], row["seq"], row["type"]) for row in api.get("/sessions/BUYER/messages", limit=3)] == [
        *(("out", 3, "8"), ("in", 3, "D"), ("out", 2, "8"))
    ]
    (found,) = api.get("/sessions/BUYER/messages", search="newordersingle 58=<B>")
    assert {"tag": 44, "name": "Price", "value": "5", "meaning": ""} in found["fields"]


def test_a_refused_logon_is_listed_with_its_cure(api):
    api.rig.peer("STRANGER").log_on()
    (refused,) = api.get("/refused-logons")
    assert refused["comp_id"] == "STRANGER"
    assert "[[session]]" in refused["why"]
