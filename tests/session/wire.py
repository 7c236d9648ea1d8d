"""What the session layer's tests share."""

from fix_dictionary.values import timestamp
from tests.rig import wire_bytes

AGAIN = "43=Y|122=NOW"
ORDER = "55=EXAE|54=1|38=1|40=2|44=5|60=NOW"


def expect(messages, *wanted):
    """Just these messages, in this order."""
    assert len(messages) == len(wanted), messages
    for message, fields in zip(messages, wanted, strict=True):
        message.has(fields)
    return messages


def stamp(rig, offset_s=0):
    return timestamp(rig.utc_ms + round(offset_s * 1000)).decode()


def written(rig, text, **options):
    """A frame of exactly these fields."""
    return wire_bytes(text.replace("=NOW", "=" + stamp(rig)), **options)


def orders(peer, count, fields=ORDER):
    return b"".join(peer.encode("D", f"11=n{peer.next_out}|{fields}") for _ in range(count))


def numbers(rig, comp_id="BUYER"):
    session = rig.venue.acceptor.sessions[comp_id]
    return session.state.next_in, session.next_out


def last_refusal(rig):
    return rig.venue.acceptor.refused_logons[-1].why


def away_while_filled(rig, fills=1):
    """BUYER has heard numbers 1 and 2, and the fills wait for it from 3 on."""
    buyer, seller = rig.logged_on("BUYER"), rig.logged_on("SELLER")
    buyer.buy(100_000, "5")
    buyer.drop()
    seller.write(orders(seller, fills, ORDER.replace("54=1", "54=2")))
    return buyer, seller
