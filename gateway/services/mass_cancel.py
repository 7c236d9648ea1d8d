"""OrderMassCancelRequest (q)."""

from msgspec import Struct

from engine.events import OrderEvent, Reason
from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Message
from gateway.dialects.standard import NO_ORDER
from gateway.services.selection import BY_INSTRUMENT, Selection, read_selection, select
from gateway.session.routing import return_route
from gateway.trading.brokers import Broker
from gateway.trading.requests import RefusalError
from gateway.venue.actions import Action
from gateway.venue.jobs import SLICE_ITEMS, Job, slices
from gateway.venue.venue import Venue

MASS_CANCEL_REPORT = b"r"
TOPIC = "mass-cancel"
REJECT_REASONS = {"UNSUPPORTED": 0, "UNKNOWN_SYMBOL": 1, "MISSING_FIELD": 1}  # MassCancelRejectReason(532)


class CancelAsAsked(Action):
    """One slice of a mass cancel. Those that have finished meanwhile are passed over."""

    comp_id: str
    order_ids: list[int]

    def apply(self, venue: Venue) -> None:
        floor = venue.floor
        for order in filter(None, map(venue.market.orders.get, self.order_ids)):
            events = venue.market.cancel(order)
            floor.publish(events)
            if order.owner != self.comp_id and isinstance(cancelled := events[0], OrderEvent):
                floor.report(floor.brokers[self.comp_id], cancelled, b"", b"")


class _Unfinished(Struct):
    """Kept in the notes, so that a crash cannot leave a mass cancel half done."""

    selection: Selection
    number: int  # drawn from the OrderIDs, so the orders above it came later
    report: bytes | None  # less its count; None once it is sent


class MassCancel:
    def __init__(self, venue: Venue) -> None:
        self._venue, self._floor = venue, venue.floor
        venue.dispatcher.handlers[b"q"] = self._on_request
        for comp_id, unfinished in venue.notes.under(TOPIC, _Unfinished).items():
            if broker := venue.floor.brokers.get(comp_id):
                venue.jobs.start(self._cancel_in_slices(broker, unfinished), broker.session)
            else:
                venue.notes.delete(f"{TOPIC}/{comp_id}")

    def _on_request(self, broker: Broker, message: Message) -> None:
        venue, fields = self._venue, message.fields
        try:
            selection = read_selection(fields, tags.MASS_CANCEL_REQUEST_TYPE, self._floor.directory)
        except RefusalError as refusal:
            return self._refuse(broker, message, refusal.reason)
        number = self._floor.next_order_id()
        report = self._report(broker, fields, b"%d" % number, fields[tags.MASS_CANCEL_REQUEST_TYPE])
        if sum(len(trader.live_orders) for trader in broker.member.traders) > SLICE_ITEMS:
            unfinished = _Unfinished(selection, number, report)
            venue.notes.put(f"{TOPIC}/{broker.comp_id}", unfinished)
            return venue.jobs.start(self._cancel_in_slices(broker, unfinished), broker.session)
        live = venue.market.orders
        order_ids = [order_id for order_id in broker.member.live_order_ids() if selection.includes(live[order_id])]
        broker.session.send(MASS_CANCEL_REPORT, report + _count(len(order_ids)))
        return CancelAsAsked(broker.comp_id, order_ids).apply(venue)

    def _cancel_in_slices(self, broker: Broker, unfinished: _Unfinished) -> Job:
        venue, key = self._venue, f"{TOPIC}/{broker.comp_id}"
        orders = yield from select(self._floor, broker.member, unfinished.selection)
        order_ids = [order.id for order in orders if order.id < unfinished.number]
        if unfinished.report is not None:
            broker.session.send(MASS_CANCEL_REPORT, unfinished.report + _count(len(order_ids)))
            unfinished.report = None
            venue.notes.put(key, unfinished)
        for some in slices(order_ids):
            venue.perform(CancelAsAsked(broker.comp_id, list(some)))
            yield
        venue.notes.delete(key)

    def _refuse(self, broker: Broker, message: Message, reason: Reason) -> None:
        self._venue.acceptor.tallies.refusals[reason.code] += 1
        why = body([(tags.MASS_CANCEL_REJECT_REASON, REJECT_REASONS[reason.code]), (tags.TEXT, str(reason))])
        broker.session.send(MASS_CANCEL_REPORT, self._report(broker, message.fields, NO_ORDER, b"0") + why)

    def _report(self, broker: Broker, fields: dict[int, bytes], number: bytes, response: bytes) -> bytes:
        dialect, scope, side = broker.dialect, fields[tags.MASS_CANCEL_REQUEST_TYPE], fields.get(tags.SIDE, b"")
        symbol = self._floor.directory.as_named(fields) if scope == BY_INSTRUMENT else None
        own = [
            (tags.CL_ORD_ID, fields[tags.CL_ORD_ID]),
            (tags.SECONDARY_CL_ORD_ID, fields.get(tags.SECONDARY_CL_ORD_ID)),
            (tags.ORDER_ID, number),
            (tags.MASS_CANCEL_REQUEST_TYPE, scope),
            (tags.MASS_CANCEL_RESPONSE, response),
            (tags.SIDE, dialect.RESPELT_SIDES.get(side, side)),
            (tags.TRANSACT_TIME, dialect.transact_time),
        ]
        return return_route(fields) + body(own) + (dialect.instrument(symbol) if symbol else b"")


def _count(orders: int) -> bytes:
    return b"533=%d\x01" % orders
