"""The venue's whole state as a series of small frames."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from gateway.journal.frame import Frame
from gateway.venue.jobs import slices

if TYPE_CHECKING:
    from gateway.venue.venue import Venue

ORDERS_PER_FRAME = 1024
INDEX_ENTRIES_PER_FRAME = 32_768


def snapshot_frames(venue: "Venue") -> Iterator[Frame]:
    """Each must be written before the next turn, since it shares objects with the live venue."""
    for frame in _state(venue):
        frame.utc_ms, frame.market_ms = venue.acceptor.utc_ms, venue.frame.market_ms  # as last recorded
        frame.last_order_id, frame.last_exec_id = venue.frame.last_order_id, venue.frame.last_exec_id
        frame.last_priority = venue.market.last_priority
        yield frame


def _state(venue: "Venue") -> Iterator[Frame]:
    yield Frame(sessions=venue.acceptor.states, notes={**venue.notes.stored})
    for comp_id, index in list(venue.acceptor.sent_indexes.items()):
        for entries in index.copy().dump(INDEX_ENTRIES_PER_FRAME):
            yield Frame(sent_index={comp_id: entries})
    for changes in venue.market.snapshot():
        yield Frame(market=changes)
    for order_ids in slices(list(venue.market.orders), ORDERS_PER_FRAME):
        live = venue.market.orders
        yield Frame(orders={order_id: live[order_id] for order_id in order_ids if order_id in live})
    yield from venue.floor.ledger.snapshot()
    yield Frame(complete_at=venue.journal.position)
