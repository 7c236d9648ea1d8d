"""Routing tags, which a reply carries reversed."""

from fix_dictionary import tags

_OPPOSITES = [
    (tags.SENDER_SUB_ID, tags.TARGET_SUB_ID),
    (tags.SENDER_LOCATION_ID, tags.TARGET_LOCATION_ID),
    (tags.ON_BEHALF_OF_COMP_ID, tags.DELIVER_TO_COMP_ID),
    (tags.ON_BEHALF_OF_SUB_ID, tags.DELIVER_TO_SUB_ID),
    (tags.ON_BEHALF_OF_LOCATION_ID, tags.DELIVER_TO_LOCATION_ID),
]
REVERSED = dict(_OPPOSITES) | {target: sender for sender, target in _OPPOSITES}
ROUTING_TAGS = frozenset(REVERSED)


def return_route(fields: dict[int, bytes]) -> bytes:
    """Header fields, so they go in front of a reply's own."""
    if ROUTING_TAGS.isdisjoint(fields):
        return b""
    return b"".join([b"%d=%b\x01" % (opposite, fields[tag]) for tag, opposite in REVERSED.items() if tag in fields])
