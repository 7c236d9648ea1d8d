"""NewOrderSingle, OrderCancelRequest and OrderCancelReplaceRequest. Each gets exactly one first answer."""

from msgspec.structs import replace

from engine.events import AmendmentRefused, Event, OrderEvent, Reason, Refused
from engine.orders import Order, OrderStatus, PriceType, Side
from fix_dictionary import tags
from fix_dictionary.message import Message
from gateway.dialects.memo import Memo
from gateway.dialects.standard import NO_ORDER
from gateway.session.header import text_of
from gateway.session.routing import return_route
from gateway.tallies import Tallies
from gateway.trading.brokers import Broker
from gateway.trading.floor import Floor
from gateway.trading.requests import SIDES, RefusalError, read_order

NEW_ORDER = b"D"
ORDER_CANCEL_REJECT = b"9"
_MAX_ORDER_ID_DIGITS = 18


class Desk:
    def __init__(self, floor: Floor, tallies: Tallies) -> None:
        self._floor = floor
        self._ledger = floor.ledger
        self._tallies = tallies

    def new_order(self, broker: Broker, message: Message) -> None:
        floor = self._floor
        name = broker.name_prefix + message.fields[tags.CL_ORD_ID]
        if name in self._ledger.names and (existing := floor.find(self._ledger.names[name])):
            return self._answer_again(broker, message, existing)
        order_id = floor.next_order_id()
        try:
            events = floor.market.enter(read_order(order_id, broker.comp_id, message, floor.directory))
        except RefusalError as refusal:
            events = [Refused(self._unreadable(order_id, broker, message), refusal.reason)]
        self._ledger.name(name, order_id)
        return self.answer_entry(broker, message, events)

    def answer_entry(self, broker: Broker, message: Message, events: list[Event]) -> None:
        if type(first := events[0]) is Refused:
            self._ledger.record(first.order)
            return self.refuse(broker, message, first.reason)
        return self._floor.publish(events)

    def cancel(self, broker: Broker, message: Message) -> None:
        fields = message.fields
        order = self.named(broker, fields, tags.ORIG_CL_ORD_ID)
        if order is None:
            return self.refuse(broker, message, unknown_order(fields, tags.ORIG_CL_ORD_ID))
        if reason := self._cannot_change(broker, fields, order) or self._mismatch(fields, order):
            return self.refuse(broker, message, reason)
        previous_id = order.client_id
        client_id = fields[tags.CL_ORD_ID] if order.owner == broker.comp_id else previous_id
        return self._answer(broker, fields, self._floor.market.cancel(order, client_id), previous_id)

    def replace(self, broker: Broker, message: Message) -> None:
        fields = message.fields
        order = self.named(broker, fields, tags.ORIG_CL_ORD_ID)
        if order is None:
            return self.refuse(broker, message, unknown_order(fields, tags.ORIG_CL_ORD_ID))
        if reason := self._cannot_change(broker, fields, order):
            return self.refuse(broker, message, reason)
        try:
            wanted = read_order(order.id, order.owner, message, self._floor.directory)
        except RefusalError as refusal:
            return self.refuse(broker, message, refusal.reason)
        previous_id = order.client_id
        if order.owner != broker.comp_id:
            wanted.client_id = previous_id
        wanted.memo = _amended_memo(order, wanted, order.owner == broker.comp_id)
        events = self._floor.market.amend(order, wanted)
        if type(first := events[0]) is AmendmentRefused:
            return self.refuse(broker, message, first.reason)
        return self._answer(broker, fields, events, previous_id)

    def is_repeated(self, broker: Broker, message: Message) -> bool:
        """Whether a NewOrderSingle would only be told of the order that its ClOrdID names already."""
        name = broker.name_prefix + message.fields[tags.CL_ORD_ID]
        return self._floor.find(self._ledger.names.get(name)) is not None

    def named(self, broker: Broker, fields: dict[int, bytes], name_tag: int) -> Order | None:
        """The order that a request means, if it is the member's. OrderID decides, if it is given."""
        floor, names = self._floor, self._ledger.names
        digits = fields.get(tags.ORDER_ID, NO_ORDER)
        if digits != NO_ORDER:
            order = floor.find(int(digits) if digits.isdigit() and len(digits) <= _MAX_ORDER_ID_DIGITS else None)
        else:
            client_id = fields.get(name_tag, b"")
            order_id = names.get(broker.name_prefix + client_id)
            for colleague in broker.member.traders if order_id is None else ():
                order_id = order_id or names.get(colleague.name_prefix + client_id)
            order = floor.find(order_id)
        if order is None or order.owner == broker.comp_id:
            return order
        owner = floor.brokers.get(order.owner)
        return order if owner is not None and owner.member is broker.member else None

    def refuse(self, broker: Broker, message: Message, reason: Reason) -> None:
        self._tallies.refusals[reason.code] += 1
        fields = message.fields
        if message.kind == NEW_ORDER:
            symbol = self._floor.directory.as_named(fields)
            self._floor.send_report(
                broker, return_route(fields), lambda dialect, exec_id: dialect.refusal(fields, symbol, exec_id, reason)
            )
        else:
            order = None if reason.code == "UNKNOWN_ORDER" else self.named(broker, fields, tags.ORIG_CL_ORD_ID)
            broker.session.reply(message, ORDER_CANCEL_REJECT, broker.dialect.cancel_reject(message, order, reason))

    def _answer(self, broker: Broker, fields: dict[int, bytes], events: list[Event], previous_id: bytes) -> None:
        floor, first = self._floor, events[0]
        assert isinstance(first, OrderEvent)
        self._ledger.name(broker.name_prefix + fields[tags.CL_ORD_ID], first.order.id)
        route, original = return_route(fields), b"41=%b\x01" % previous_id
        if first.order.owner == broker.comp_id:
            floor.publish(events, route, original)
        else:  # another session of the member asked; the order stays with its own, which is told as well
            as_asked = replace(first, order=replace(first.order, client_id=fields[tags.CL_ORD_ID]))
            floor.report(broker, as_asked, route, original)
            floor.publish(events)

    def _answer_again(self, broker: Broker, message: Message, existing: Order) -> None:
        fields = message.fields
        route, order = return_route(fields), replace(existing, client_id=fields[tags.CL_ORD_ID])
        if fields.get(tags.POSS_RESEND) == b"Y":
            self._floor.send_report(broker, route, lambda dialect, exec_id: dialect.order_status(order, exec_id))
        else:
            reason = _duplicate(fields, order.id)
            self._tallies.refusals[reason.code] += 1
            self._floor.send_report(broker, route, lambda dialect, exec_id: dialect.duplicate(order, exec_id, reason))

    def _cannot_change(self, broker: Broker, fields: dict[int, bytes], order: Order) -> Reason | None:
        name = broker.name_prefix + fields[tags.CL_ORD_ID]
        if name in self._ledger.names and (other := self._floor.find(self._ledger.names[name])):
            return _duplicate(fields, other.id)
        if not order.leaves:
            return Reason("TOO_LATE", f"order {order.id} is already {order.status.name.lower()}")
        is_stale = fields[tags.ORIG_CL_ORD_ID] != order.client_id and order.owner == broker.comp_id
        if is_stale and fields.get(tags.ORDER_ID, NO_ORDER) == NO_ORDER:
            stale, last = text_of(fields[tags.ORIG_CL_ORD_ID]), text_of(order.client_id)
            return Reason("UNKNOWN_ORDER", f"{stale} has been replaced: name the order by its last ClOrdID, {last}")
        return None

    def _mismatch(self, fields: dict[int, bytes], order: Order) -> Reason | None:
        directory = self._floor.directory
        is_other_symbol = directory.find(fields) != order.symbol and directory.as_named(fields) is not None
        if is_other_symbol or SIDES.get(fields[tags.SIDE]) is not order.side:
            text = f"order {order.id} is to {order.side.name.lower()} {order.symbol}: repeat its side and instrument"
            return Reason("ORDER_MISMATCH", text)
        return None

    def _unreadable(self, order_id: int, broker: Broker, message: Message) -> Order:
        """As much as can be remembered of a refused order, so that its ClOrdID stays used."""
        fields = message.fields
        symbol = text_of(self._floor.directory.as_named(fields) or b"[N/A]")
        side = SIDES.get(fields[tags.SIDE], Side.BUY)
        order = Order(order_id, broker.comp_id, fields[tags.CL_ORD_ID], symbol, side, 0, PriceType.MARKET, 0)
        order.status = OrderStatus.REFUSED
        return order


def _amended_memo(order: Order, wanted: Order, is_own: bool) -> tuple[bytes, ...]:
    """An amendment cannot change the side's spelling or the parties, nor a colleague's change the way back."""
    if not order.memo and not wanted.memo:
        return ()
    old, new = Memo(*order.memo), Memo(*wanted.memo)
    return tuple(new._replace(side=old.side, parties=old.parties, route=new.route if is_own else old.route))


def unknown_order(fields: dict[int, bytes], name_tag: int) -> Reason:
    order_id = fields.get(tags.ORDER_ID, NO_ORDER)
    named = f"ClOrdID {text_of(fields[name_tag])}" if order_id == NO_ORDER else f"OrderID {text_of(order_id)}"
    return Reason("UNKNOWN_ORDER", f"no order of this member has {named}")


def _duplicate(fields: dict[int, bytes], order_id: int) -> Reason:
    return Reason(
        "DUPLICATE_ORDER", f"ClOrdID {text_of(fields[tags.CL_ORD_ID])} was already used, for order {order_id}"
    )
