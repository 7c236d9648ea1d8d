"""What the three kinds of subscription share. Each ends with its connection."""

from engine.events import Reason
from gateway.session.header import text_of

SNAPSHOT, SUBSCRIBE, UNSUBSCRIBE = b"0", b"1", b"2"  # SubscriptionRequestType(263)


def not_subscribed(request_id: bytes) -> Reason:
    return Reason("UNKNOWN_SUBSCRIPTION", f"{text_of(request_id)} names no subscription of this connection")
