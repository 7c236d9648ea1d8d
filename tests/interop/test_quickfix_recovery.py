"""A real QuickFIX initiator, with the manual's settings and the stock dictionary, through all that can go wrong."""

import pytest
import trustme

from gateway.client.private_venue import PrivateVenue
from tests.interop.quickfix import manual_settings
from tests.interop.stories import BUY, SELL, VENUE, enter, order, trade_through_an_interruption

pytestmark = pytest.mark.interop


def assert_each_report_came_once(engine, count):
    exec_ids = [report[17] for report in engine.messages("app", "35=8")]
    assert len(exec_ids) == len(set(exec_ids)) == count, engine.transcript()
    assert engine.rejects() == []


def test_it_trades_is_cut_off_and_sees_the_venue_killed(start_quickfix):
    with PrivateVenue(VENUE) as venue:
        buyer, seller = start_quickfix(venue.fix_port), start_quickfix(venue.fix_port, SenderCompID="BROKER2")
        buyer.wait("logon")
        seller.wait("logon")
        trade_through_an_interruption(buyer, seller, venue.operator())

        # Cut off with no Logout, it misses a fill.
        enter(buyer, "resting", BUY, 30, "5.20")
        buyer.stop()
        enter(seller, "while-away", SELL, 10, "5.20")
        buyer.start()
        buyer.wait("logon")
        buyer.receive("35=8|11=resting|150=F|14=10|43=Y")

        # Then each side holds a message that the other lacks, and the venue is killed.
        buyer.stop()
        enter(seller, "before-the-crash", SELL, 10, "5.20")
        venue.kill()
        seller.wait("logout")
        buyer.start()
        buyer.send(order("while-down", BUY, 5, "5.19"))
        venue.start()
        buyer.receive("35=8|11=resting|150=F|14=20|43=Y")
        buyer.receive("35=8|11=while-down|150=0")
        assert buyer.messages("out", "35=D|11=while-down|43=Y")

        seller.wait("logon")
        enter(seller, "afterwards", SELL, 15, "5.19")
        buyer.receive("35=8|11=resting|150=F|14=30|39=2")
        buyer.receive("35=8|11=while-down|150=F|14=5|39=2")
        assert venue.operator().get("/api/instruments/EXAE")["bids"] == []
        buyer.tell("logout")
        buyer.wait("admin", "35=5")
        assert venue.stop() == 0
        seller.wait("admin", "35=5|58=the venue is stopping")
    assert_each_report_came_once(buyer, 9)
    assert_each_report_came_once(seller, 11)


def test_a_password_and_a_reset_with_a_report_waiting(start_quickfix):
    sessions = [{"comp_id": "BROKER1", "password": "open sesame"}, {"comp_id": "BROKER2"}]
    with PrivateVenue(VENUE | {"session": sessions}) as venue:
        buyer = start_quickfix(venue.fix_port, Password="open sesame", ResetOnLogon="Y")
        seller = start_quickfix(venue.fix_port, SenderCompID="BROKER2")
        buyer.wait("logon")
        seller.wait("logon")
        enter(buyer, "resting", BUY, 10, "5.00", "453=1|448=TRADER|447=D|452=11|58=Αθήνα")
        buyer.tell("logout")
        buyer.wait("logout")
        enter(seller, "while-away", SELL, 10, "5.00")
        buyer.tell("logon")
        buyer.receive("35=8|34=2|97=Y|11=resting|150=F")
    assert_each_report_came_once(buyer, 2)


def test_tls_with_a_client_certificate(start_quickfix, tmp_path):
    authority = trustme.CA()
    broker = authority.issue_cert("broker.example", key_type=trustme.KeyType.RSA)
    authority.cert_pem.write_to_path(tmp_path / "authority.pem")
    authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(tmp_path / "venue.pem")
    broker.cert_chain_pems[0].write_to_path(tmp_path / "broker.pem")
    broker.private_key_pem.write_to_path(tmp_path / "broker.key")
    with PrivateVenue(VENUE | {"fix": {"tls_cert": "venue.pem", "tls_client_ca": "authority.pem"}}, tmp_path) as venue:
        engine = start_quickfix(venue.fix_port, more=manual_settings()[1].replace("File=", f"File={tmp_path}/"))
        engine.wait("logon")
        enter(engine, "secret", BUY, 10, "5.00")
    assert_each_report_came_once(engine, 1)
