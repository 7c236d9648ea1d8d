"""The fast path of order entry: a run of plain limit orders and cancels, in sequence, from a session in good standing.

It does in one loop what `Inbound`, `Dispatcher`, `Desk` and `Floor` do in fifteen calls. It knows no rule and refuses
nothing: at the first doubt it stops, and leaves that message to them. A property test holds the messages and the
journal the same with it and without.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, cast

from engine.events import Refused
from engine.orders import Duration, Order, PriceType, Side
from fix_dictionary.briefs import Brief
from fix_dictionary.decoder import decode
from fix_dictionary.message import Message
from gateway.dialects.numbers import PRICES, QUANTITIES
from gateway.journal.frame import REQUEST
from gateway.trading.brokers import Broker
from gateway.trading.floor import EXECUTION_REPORT
from gateway.trading.requests import KINDS, SPECIAL_TERMS_TYPE, STOP_TYPES

if TYPE_CHECKING:
    from gateway.venue.venue import Venue

_LIMIT = PriceType.LIMIT
_SIDES = {b"1": Side.BUY, b"2": Side.SELL}
_DURATIONS = {  # of the limit orders that have no terms, by OrdType(40) and TimeInForce(59)
    (order_type, time_in_force or b""): duration
    for (order_type, time_in_force), (price_type, duration) in KINDS.items()
    if price_type is _LIMIT
    and duration is not Duration.GOOD_TILL_DATE
    and order_type not in (*STOP_TYPES, SPECIAL_TERMS_TYPE)
}


def run_express(venue: "Venue", broker: Broker, briefs: Iterator[Brief], timely: bytes) -> int:
    """Returns the bytes that it has taken. `timely` is a second of SendingTime that is valid and near enough."""
    floor, frame, acceptor, session = venue.floor, venue.frame, venue.acceptor, broker.session
    market, ledger, directory, dialect = floor.market, floor.ledger, floor.directory, broker.dialect
    comp_id, prefix, state, outbox = broker.comp_id, broker.name_prefix, session.state, session.open_outbox()
    names, received, most_bytes = ledger.names, acceptor.tallies.received, venue.dispatcher.identifier_bytes
    is_watched, taken_bytes = bool(floor.watchers or broker.member.drop_copies), 0
    for (
        raw, _, _, kind, seq, sender, target, second,
        client_id, previous_id, named_id, account, named_symbol, security_id, source,
        side_code, quantity_text, order_type, price_text, time_in_force,
    ) in briefs:  # fmt: skip
        if (
            second != timely
            or int(seq) != state.next_in
            or sender != session.wire_id
            or target != acceptor.wire_id
            or len(client_id) > most_bytes
            or (account and len(account) > most_bytes)
            or (name := prefix + client_id) in names
            or (symbol := directory.look_up(named_symbol, security_id, source)) is None
            or side_code not in _SIDES
        ):
            break
        if is_entry := kind == b"D":
            if not (
                (price := price_text and PRICES[price_text])
                and (quantity := quantity_text and QUANTITIES[quantity_text])
                and (duration := _DURATIONS.get((order_type, time_in_force))) is not None
            ):
                break
            order_id = frame.last_order_id = frame.last_order_id + 1
            order = Order(
                order_id, comp_id, client_id, symbol, _SIDES[side_code], quantity, _LIMIT, price, duration, account
            )
        elif (
            (order_id := names.get(prefix + previous_id, 0)) not in market.orders
            or (order := market.orders[order_id]).owner != comp_id
            or order.client_id != previous_id
            or order.symbol != symbol
            or order.side is not _SIDES[side_code]
            or order.memo
            or (named_id and named_id != b"%d" % order_id)
        ):
            break
        taken_bytes += len(raw)
        state.next_in += 1
        try:
            events: list[Any] = market.enter(order) if is_entry else market.cancel(order, client_id)
            names[name] = frame.names[name] = order_id
            if type(events[0]) is Refused:
                venue.desk.answer_entry(broker, _whole(raw), events)
            elif is_watched or len(events) > 1:
                floor.publish(events, b"", b"" if is_entry else b"41=%b\x01" % previous_id)
            else:
                exec_id = frame.last_exec_id = frame.last_exec_id + 1
                try:
                    if is_entry:
                        frame.orders[order_id], broker.live_orders[order_id] = events[0].order, None
                        report = dialect.accepted(events[0], b"%d" % exec_id)
                    else:
                        ledger.record(order)
                        del broker.live_orders[order_id]
                        report = b"%b41=%b\x01" % (dialect.cancelled(events[0], b"%d" % exec_id), previous_id)
                    outbox.append((EXECUTION_REPORT, report))
                except Exception as error:
                    floor.carry_on(error)
        except Exception as error:
            venue.dispatcher.fail(session, _whole(raw), error)
            break
        frame.inputs.append((REQUEST, comp_id, raw))
        received[kind] += 1
    return taken_bytes


def _whole(raw: bytes) -> Message:
    return cast(Message, decode(raw))
