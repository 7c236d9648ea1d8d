"""OrderStatusRequest (H) and OrderMassStatusRequest (AF)."""

from engine.events import Reason
from engine.orders import Order
from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Message
from gateway.dialects.standard import NO_ORDER, text_field
from gateway.services.selection import Selection, read_selection, select
from gateway.session.routing import return_route
from gateway.trading.brokers import Broker
from gateway.trading.desk import unknown_order
from gateway.trading.requests import RefusalError
from gateway.venue.dispatch import OTHER
from gateway.venue.jobs import SLICE_ITEMS, Job
from gateway.venue.venue import Venue

_STATUS = b"I"


class OrderStatus:
    def __init__(self, venue: Venue) -> None:
        self._venue, self._floor = venue, venue.floor
        venue.dispatcher.handlers |= {b"H": self._on_request, b"AF": self._on_mass_request}

    def _on_request(self, broker: Broker, message: Message) -> None:
        fields = message.fields
        route, echo = return_route(fields), body([(tags.ORD_STATUS_REQ_ID, fields.get(tags.ORD_STATUS_REQ_ID))])
        order = self._venue.desk.named(broker, fields, tags.CL_ORD_ID)
        if order is None:
            self._send_unknown(broker, fields, echo)
            return
        if fields[tags.CL_ORD_ID] != order.client_id and fields.get(tags.ORDER_ID, NO_ORDER) == NO_ORDER:
            echo += b"41=%b\x01" % fields[tags.CL_ORD_ID]  # ties the answer to the earlier name that was asked for
        self._send(broker, route, order, echo)

    def _on_mass_request(self, broker: Broker, message: Message) -> None:
        fields, dispatcher = message.fields, self._venue.dispatcher
        try:
            selection = read_selection(fields, tags.MASS_STATUS_REQ_TYPE, self._floor.directory)
        except RefusalError as refusal:
            if refusal.reason.code == "UNKNOWN_SYMBOL":
                self._send_empty(broker, fields, broker.dialect.refusal_fields(refusal.reason))
            else:  # an empty answer would say that there are no such orders
                dispatcher.business_reject(broker, message, OTHER, refusal.reason)
        else:
            dispatcher.answer_in_slices(broker, self._mass_answer(broker, fields, selection))

    def _mass_answer(self, broker: Broker, fields: dict[int, bytes], selection: Selection) -> Job:
        """An order that finishes meanwhile is reported as it then stands, so the count holds."""
        orders = yield from select(self._floor, broker.member, selection)
        route = return_route(fields)
        if not orders:
            self._send_empty(broker, fields, text_field(Reason("NO_ORDERS", "this member has no such live order")))
        for number, order in enumerate(orders, 1):
            self._send(broker, route, self._floor.find(order.id) or order, _counted(fields, number, len(orders)))
            if not number % SLICE_ITEMS:
                yield

    def _send(self, broker: Broker, route: bytes, order: Order, more: bytes) -> None:
        self._floor.send_report(broker, route, lambda dialect, exec_id: dialect.order_status(order, exec_id) + more)

    def _send_empty(self, broker: Broker, fields: dict[int, bytes], why: bytes) -> None:
        more = _counted(fields, 0, 0) + why
        self._floor.send_report(
            broker, return_route(fields), lambda dialect, exec_id: dialect.no_order({}, None, exec_id, _STATUS) + more
        )

    def _send_unknown(self, broker: Broker, fields: dict[int, bytes], more: bytes) -> None:
        symbol, reason = self._floor.directory.as_named(fields), unknown_order(fields, tags.CL_ORD_ID)
        self._floor.send_report(
            broker,
            return_route(fields),
            lambda dialect, exec_id: dialect.refusal(fields, symbol, exec_id, reason, _STATUS) + more,
        )


def _counted(fields: dict[int, bytes], number: int, total: int) -> bytes:
    is_last = b"Y" if number == total else b"N"
    return b"584=%b\x01911=%d\x01912=%b\x01" % (fields[tags.MASS_STATUS_REQ_ID], total, is_last)
