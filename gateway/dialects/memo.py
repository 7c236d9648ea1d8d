"""What an order's reports must repeat and the engine has no use for."""

from typing import NamedTuple


class Memo(NamedTuple):
    """It is stored by position, as `Order.memo`: add at the end. An order with nothing to remember has `()`."""

    route: bytes = b""  # header fields that lead back to whoever entered it
    side: bytes = b""  # Side(54), if it was a short sale or a buy to cover
    stop_type: bytes = b""  # OrdType(40), if it was a stop
    client_code: bytes = b""
    comment: bytes = b""
    parties: bytes = b""  # the whole group, as it was sent
