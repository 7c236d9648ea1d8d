"""The standard dialect: every message passes a stock FIX 4.4 dictionary."""

import re
from collections.abc import Callable, Mapping
from typing import Any, ClassVar

from engine import events
from engine.events import Change, Liquidity, Reason, StatusChanged
from engine.model import Listing
from engine.orders import Board, Duration, Method, Order, OrderStatus, PriceType, Side, Terms, Trade
from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Message
from gateway.cache import Cache
from gateway.dialects.memo import Memo
from gateway.dialects.numbers import PRICE_TEXTS, PRICES, average_text, price_text

NO_SYMBOL = b"[N/A]"
NO_ORDER = b"NONE"
MAIN_MARKET = "XATH"  # also for an index, and for a symbol that is not listed

SIDES = {Side.BUY: b"1", Side.SELL: b"2"}
DURATIONS = {
    Duration.DAY: b"0",
    Duration.GOOD_TILL_CANCELLED: b"1",
    Duration.IMMEDIATE_OR_CANCEL: b"3",
    Duration.FILL_OR_KILL: b"4",
    Duration.GOOD_TILL_DATE: b"6",
}
STOP_TYPES = {PriceType.MARKET: b"3", PriceType.LIMIT: b"4"}
ORDER_STATUSES = {  # an order that is working is new or partly filled
    OrderStatus.SUSPENDED: b"9",
    OrderStatus.FILLED: b"2",
    OrderStatus.CANCELLED: b"4",
    OrderStatus.EXPIRED: b"C",
    OrderStatus.REFUSED: b"8",
}
TRADING_STATUSES = {
    Change.PRE_CALL_BEGAN: 21,
    Change.INTERRUPTED: 2,
    Change.EXTENDED: 1,
    Change.RESUMED: 3,
    Change.TRADING_BEGAN: 17,
    Change.LIMITS_CHANGED: 6,
    Change.HALTED: 2,
    Change.DAY_ENDED: 18,
}
RESTATEMENT_REASONS = {"CARRIED_OVER": 1, "MARKET_TO_LIMIT": 3, "STOP_TRIGGERED": 8}
ORDER_REJECT_REASONS = {
    "UNKNOWN_SYMBOL": 1,
    "MARKET_CLOSED": 2,
    "HALTED": 2,
    "ORDER_TOO_LARGE": 3,
    "UNKNOWN_ORDER": 5,
    "DUPLICATE_ORDER": 6,
    "UNSUPPORTED": 11,
    "BAD_QUANTITY": 13,
}
CANCEL_REJECT_REASONS = {"TOO_LATE": 0, "UNKNOWN_ORDER": 1, "DUPLICATE_ORDER": 6}
OTHER_REASON = 99
RESPONSES_TO = {b"F": 1, b"G": 2}

_LIQUIDITY = {Liquidity.ADDED: b"851=1\x01", Liquidity.REMOVED: b"851=2\x01", Liquidity.CROSSED: b""}
_AT_THE_CLOSE = Method.AT_THE_CLOSE
_UNFILLED: Cache[int, bytes] = Cache(lambda quantity: b"38=%d\x01151=%d\x0114=0\x016=0\x01" % (quantity, quantity))
_UNPRICED_TYPES = (b"1", b"3", b"A")
_PARTY = re.compile(rb"(?<=\x01)(?=448=)")
_NOT_STOCK_PARTY = re.compile(rb"\x01(?:447=P|452=0*122)\x01")
_PARTY_QUALIFIER = re.compile(rb"(?<=\x01)2376=[^\x01]*\x01")

Description = tuple[str, Side, PriceType, int, Duration, bytes, Terms | None, tuple[bytes, ...]]


class Standard:
    # OrdType(40), and the TimeInForce(59) that stands in place of the order's duration.
    PRICE_TYPES: ClassVar[dict[PriceType, tuple[bytes, bytes | None]]] = {
        PriceType.LIMIT: (b"2", None),
        PriceType.MARKET: (b"1", None),
        PriceType.AT_THE_OPEN: (b"1", b"2"),
        PriceType.AT_THE_CLOSE: (b"1", b"7"),
    }
    # How a refusal repeats what the request had in another spelling.
    RESPELT_TYPES: ClassVar[dict[bytes, PriceType]] = {
        b"2": PriceType.LIMIT,
        b"7": PriceType.LIMIT,
        b"Q": PriceType.LIMIT,
        b"5": PriceType.AT_THE_CLOSE,
        b"A": PriceType.AT_THE_CLOSE,
    }
    RESPELT_SIDES: ClassVar[dict[bytes, bytes]] = {b"R": b"1"}
    DISCLOSED_TAG: ClassVar[int] = tags.MAX_FLOOR

    def __init__(self, listings: Mapping[str, Listing]) -> None:
        self.listings = listings
        self.transact_time = b""  # market time, which the floor keeps current
        # Each gives an ExecutionReport's fields, from the event and its ExecID.
        self.reports: dict[type[events.OrderEvent], Callable[[Any, bytes], bytes]] = {
            events.Accepted: self.accepted,
            events.Filled: self.filled,
            events.Cancelled: self.cancelled,
            events.Amended: self.amended,
            events.Restated: self.restated,
            events.Suspended: self.suspended,
            events.Expired: self.expired,
            events.FillCancelled: self.fill_cancelled,
        }
        self._trade: Trade | None = None
        self._trade_fields = b""
        self._descriptions: Cache[Description, bytes] = Cache(lambda description: self.describe(*description))

    # ExecutionReport

    def report(self, order: Order, exec_id: bytes, exec_type: bytes, more: bytes = b"") -> bytes:
        filled = order.filled
        return b"37=%d\x0111=%b\x0117=%b\x01150=%b\x0139=%b\x01%b38=%d\x01151=%d\x0114=%d\x016=%b\x0160=%b\x01%b" % (
            order.id,
            order.client_id,
            exec_id,
            exec_type,
            ORDER_STATUSES.get(order.status, b"1" if filled else b"0"),
            self._descriptions[
                order.symbol,
                order.side,
                order.price_type,
                order.price,
                order.duration,
                order.account,
                order.terms,
                order.memo,
            ],
            order.quantity,
            order.leaves,
            filled,
            average_text(order.value, filled) if filled else b"0",
            self.transact_time,
            more,
        )

    def accepted(self, event: events.Accepted, exec_id: bytes) -> bytes:
        """What `report` would give. It is half of all reports, and much of it is known beforehand."""
        order = event.order
        return b"37=%d\x0111=%b\x0117=%b\x01150=0\x0139=0\x01%b%b60=%b\x01" % (
            order.id,
            order.client_id,
            exec_id,
            self._descriptions[
                order.symbol, order.side, order.price_type, order.price,
                order.duration, order.account, order.terms, order.memo,
            ],
            _UNFILLED[order.quantity],
            self.transact_time,
        )  # fmt: skip

    def filled(self, event: events.Filled, exec_id: bytes) -> bytes:
        trade = event.trade
        if trade is not self._trade:  # its two fills come together
            self._trade, self._trade_fields = trade, trade_fields(trade)
        liquidity = b"" if trade.method is _AT_THE_CLOSE else _LIQUIDITY[event.liquidity]
        return self.report(event.order, exec_id, b"F", self._trade_fields + liquidity)

    def cancelled(self, event: events.Cancelled, exec_id: bytes) -> bytes:
        return self.report(event.order, exec_id, b"4", text_field(event.reason) if event.reason else b"")

    def amended(self, event: events.Amended, exec_id: bytes) -> bytes:
        return self.report(event.order, exec_id, b"5")

    def restated(self, event: events.Restated, exec_id: bytes) -> bytes:
        why = b"378=%d\x01" % RESTATEMENT_REASONS[event.reason.code]
        return self.report(event.order, exec_id, b"D", why + text_field(event.reason))

    def suspended(self, event: events.Suspended, exec_id: bytes) -> bytes:
        return self.report(event.order, exec_id, b"9", text_field(event.reason))

    def expired(self, event: events.Expired, exec_id: bytes) -> bytes:
        return self.report(event.order, exec_id, b"C", text_field(event.reason))

    def fill_cancelled(self, event: events.FillCancelled, exec_id: bytes) -> bytes:
        cancelled = b"19=%b\x01" % fill_id(event.trade, event.order.side)
        return self.report(event.order, exec_id, b"H", cancelled + trade_fields(event.trade) + text_field(event.reason))

    def order_status(self, order: Order, exec_id: bytes) -> bytes:
        return self.report(order, exec_id, b"I")

    def duplicate(self, existing: Order, exec_id: bytes, reason: Reason) -> bytes:
        return self.report(existing, exec_id, b"8", self.refusal_fields(reason))

    def refusal(
        self, request: dict[int, bytes], symbol: bytes | None, exec_id: bytes, reason: Reason, exec_type: bytes = b"8"
    ) -> bytes:
        return self.no_order(request, symbol, exec_id, exec_type) + self.refusal_fields(reason)

    def no_order(self, request: dict[int, bytes], symbol: bytes | None, exec_id: bytes, exec_type: bytes) -> bytes:
        """Made from the request's own fields, since they may describe nothing that an order can hold."""
        order_type, duration = request.get(tags.ORD_TYPE), request.get(tags.TIME_IN_FORCE)
        if order_type in self.RESPELT_TYPES:
            order_type, implied = self.PRICE_TYPES[self.RESPELT_TYPES[order_type]]
            duration = implied or duration
        side = request.get(tags.SIDE, b"7")  # undisclosed
        price = request.get(tags.PRICE)
        fields = [
            (tags.ORDER_ID, NO_ORDER),
            (tags.CL_ORD_ID, request.get(tags.CL_ORD_ID)),
            (tags.EXEC_ID, exec_id),
            (tags.EXEC_TYPE, exec_type),
            (tags.ORD_STATUS, b"8"),
            (tags.SIDE, self.RESPELT_SIDES.get(side, side)),
            (tags.ORD_TYPE, order_type),
            (tags.TIME_IN_FORCE, order_type and (duration or b"0")),
            (tags.PRICE, None if price and PRICES[price] == 0 and order_type in _UNPRICED_TYPES else price),
            *[(tag, request.get(tag)) for tag in (tags.STOP_PX, tags.ORDER_QTY)],
            *[(tag, request.get(tag)) for tag in (tags.ACCOUNT, tags.SECONDARY_CL_ORD_ID)],
            *[(tag, b"0") for tag in (tags.LEAVES_QTY, tags.CUM_QTY, tags.AVG_PX)],
            (tags.TRANSACT_TIME, self.transact_time),
        ]
        return body(fields) + self.instrument(symbol or NO_SYMBOL)

    def refusal_fields(self, reason: Reason) -> bytes:
        return b"103=%d\x01%b" % (ORDER_REJECT_REASONS.get(reason.code, OTHER_REASON), text_field(reason))

    def describe(
        self,
        symbol: str,
        side: Side,
        price_type: PriceType,
        price: int,
        duration: Duration,
        account: bytes,
        terms: Terms | None,
        remembered: tuple[bytes, ...],
    ) -> bytes:
        """The fields that repeat what was ordered."""
        memo = Memo(*remembered)
        order_type, implied_duration = self.PRICE_TYPES[price_type]
        # A stop keeps its type when it is triggered, and loses it when its remainder becomes a limit order.
        is_stop = memo.stop_type == STOP_TYPES.get(price_type)
        parts = [
            self.instrument(symbol.encode()),
            b"54=%b\x0140=%b\x0159=%b\x01"
            % (
                self.RESPELT_SIDES.get(memo.side, memo.side) or SIDES[side],
                memo.stop_type if is_stop else order_type,
                implied_duration or DURATIONS[duration],
            ),
            b"44=%b\x01" % PRICE_TEXTS[price] if price_type is PriceType.LIMIT else b"",
            b"1=%b\x01" % account if account else b"",
            b"526=%b\x01" % memo.client_code if memo.client_code else b"",
            self.parties(memo.parties) if memo.parties else b"",
            self.terms(terms, is_stop),
        ]
        return b"".join(parts)

    def terms(self, terms: Terms | None, is_stop: bool) -> bytes:
        if terms is None:
            return b""
        fields = [
            (tags.STOP_PX, price_text(terms.stop_price) if is_stop else None),
            (tags.EXPIRE_DATE, terms.expires_on.isoformat().replace("-", "") if terms.expires_on else None),
            (self.DISCLOSED_TAG, terms.disclosed),
            (tags.EXEC_INST, b"G" if terms.all_or_none else None),
            (tags.MIN_QTY, terms.minimum_fill),
        ]
        return body(fields)

    def parties(self, group: bytes) -> bytes:
        """Those that FIX 4.4 can spell."""
        entries = [entry for entry in _PARTY.split(group)[1:] if not _NOT_STOCK_PARTY.search(entry)]
        return b"453=%d\x01%b" % (len(entries), _PARTY_QUALIFIER.sub(b"", b"".join(entries))) if entries else b""

    def instrument(self, symbol: bytes) -> bytes:
        return b"55=%b\x01" % symbol

    def identifiers(self, symbol: str, isin: str | None) -> list[tuple[int, str | int | None]]:
        """How an entry of a SecurityList begins."""
        return [(tags.SYMBOL, symbol), (tags.SECURITY_ID, isin), (tags.SECURITY_ID_SOURCE, isin and "4")]

    def board(self, board: Board) -> bytes:
        return b""

    # OrderCancelReject

    def cancel_reject(self, request: Message, order: Order | None, reason: Reason) -> bytes:
        fields = [
            (tags.ORDER_ID, NO_ORDER if order is None else order.id),
            (tags.CL_ORD_ID, request.fields[tags.CL_ORD_ID]),
            (tags.ORIG_CL_ORD_ID, request.fields[tags.ORIG_CL_ORD_ID]),
            (tags.ORD_STATUS, b"8" if order is None else order_status(order)),
            (tags.TRANSACT_TIME, self.transact_time),
            (tags.CXL_REJ_RESPONSE_TO, RESPONSES_TO[request.kind]),
            (tags.CXL_REJ_REASON, CANCEL_REJECT_REASONS.get(reason.code, OTHER_REASON)),
        ]
        return body(fields) + text_field(reason)

    # SecurityStatus

    def status_change(self, status: StatusChanged, before: StatusChanged | None) -> list[bytes]:
        """The messages that announce a change, less the fields that say whether they were asked for."""
        return self.present_status(status, self.transact_time)

    def present_status(self, status: StatusChanged, transact_time: bytes) -> list[bytes]:
        fields = [
            (tags.SECURITY_TRADING_STATUS, TRADING_STATUSES[status.change]),
            (tags.TRADING_SESSION_ID, status.phase.value),
            (tags.TRADING_SESSION_SUB_ID, status.auction and status.auction.value),
            (tags.TRANSACT_TIME, transact_time),
            (tags.LOW_PX, price_text(status.floor)),
            (tags.HIGH_PX, price_text(status.ceiling)),
            (tags.LAST_PX, price_text(status.last_price)),
        ]
        return [self.instrument(status.symbol.encode()) + body(fields) + text_field(status.reason)]


def order_status(order: Order) -> bytes:
    return ORDER_STATUSES.get(order.status, b"1" if order.filled else b"0")


def fill_id(trade: Trade, side: Side) -> bytes:
    """A fill's ExecID follows from its trade, so that a cancellation can refer to it."""
    return (b"T%dS" if side else b"T%dB") % trade.id


def trade_fields(trade: Trade) -> bytes:
    return b"32=%d\x0131=%b\x01527=%d\x01" % (trade.quantity, PRICE_TEXTS[trade.price], trade.id)


def text_field(reason: Reason) -> bytes:
    return b"58=%b\x01" % str(reason).encode(errors="replace").replace(b"\x01", b" ")
