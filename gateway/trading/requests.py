"""Reads the order that a NewOrderSingle or an OrderCancelReplaceRequest spells, in either dialect."""

from datetime import date

from engine.events import Reason
from engine.orders import Board, Duration, Order, PriceType, Side, Terms
from fix_dictionary import tags
from fix_dictionary.message import Message
from gateway.dialects.memo import Memo
from gateway.dialects.numbers import PRICES, QUANTITIES
from gateway.dialects.standard import DURATIONS
from gateway.session.header import text_of
from gateway.session.routing import ROUTING_TAGS, return_route
from gateway.trading.directory import Directory

SIDES = {b"1": Side.BUY, b"2": Side.SELL, b"5": Side.SELL, b"R": Side.BUY}
BOARDS = {b"M": Board.MAIN, b"S": Board.SPECIAL_TERMS}
STOP_TYPES = (b"3", b"4")
SPECIAL_TERMS_TYPE = b"Q"
ALL_OR_NONE = b"G"
HARMLESS_INSTRUCTIONS = {b"1", b"5"}  # not held, and held: they concern a broker's discretion

_PRICE_TYPES = {
    b"1": PriceType.MARKET,
    b"2": PriceType.LIMIT,
    b"3": PriceType.MARKET,
    b"4": PriceType.LIMIT,
    b"5": PriceType.AT_THE_CLOSE,
    b"7": PriceType.LIMIT,
    b"A": PriceType.AT_THE_CLOSE,
    SPECIAL_TERMS_TYPE: PriceType.LIMIT,
}
_DURATIONS = {None: Duration.DAY} | {code: duration for duration, code in DURATIONS.items()}
# What each pair of OrdType(40) and TimeInForce(59) means. Whether the market takes it is for the engine to say.
KINDS: dict[tuple[bytes, bytes | None], tuple[PriceType, Duration]] = {
    (order_type, code): (price_type, duration)
    for order_type, price_type in _PRICE_TYPES.items()
    for code, duration in _DURATIONS.items()
} | {
    (b"1", b"2"): (PriceType.AT_THE_OPEN, Duration.DAY),
    (b"1", b"7"): (PriceType.AT_THE_CLOSE, Duration.DAY),
    (b"5", b"7"): (PriceType.AT_THE_CLOSE, Duration.DAY),
    (b"A", b"7"): (PriceType.AT_THE_CLOSE, Duration.DAY),
}

# Most orders have none of these, and are read without a look at each.
_MEMO_TAGS = ROUTING_TAGS | {tags.SECONDARY_CL_ORD_ID, tags.TEXT, tags.NO_PARTY_IDS}
_TERMS_TAGS = frozenset(
    {tags.MAX_FLOOR, tags.MAX_SHOW, tags.EXEC_INST, tags.MIN_QTY, tags.MATCH_INCREMENT, tags.BOARD_ID}
)
UNCOMMON_TAGS = _MEMO_TAGS | _TERMS_TAGS
_UNCOMMON_TYPES = frozenset({*STOP_TYPES, SPECIAL_TERMS_TYPE})
_COMMON_SIDES = (b"1", b"2")
_NO_TERMS, _NO_MEMO = Terms(), Memo()
_LIMIT, _GOOD_TILL_DATE = PriceType.LIMIT, Duration.GOOD_TILL_DATE


class RefusalError(Exception):
    """A request that never reaches the engine."""

    def __init__(self, code: str, text: str) -> None:
        super().__init__(code, text)
        self.reason = Reason(code, text)


def read_order(order_id: int, owner: str, message: Message, directory: Directory) -> Order:
    fields = message.fields
    symbol = directory.find(fields)
    if symbol is None:
        raise unknown_instrument(fields, directory)
    side_code, order_type = fields[tags.SIDE], fields[tags.ORD_TYPE]
    side = SIDES.get(side_code)
    kind = KINDS.get((order_type, fields.get(tags.TIME_IN_FORCE)))
    if side is None or kind is None:
        raise _unsupported(fields)
    price_type, duration = kind
    quantity = QUANTITIES[fields[tags.ORDER_QTY]] if tags.ORDER_QTY in fields else None
    if quantity is None:
        quantity = read_quantity(fields, tags.ORDER_QTY, "OrderQty")
    price = PRICES[fields[tags.PRICE]] if tags.PRICE in fields else None
    if price is None or price_type is not _LIMIT:
        price = read_price(fields, tags.PRICE, "Price") if price_type is _LIMIT else _no_price(fields)
    client_id, account = fields[tags.CL_ORD_ID], fields.get(tags.ACCOUNT, b"")
    order = Order(order_id, owner, client_id, symbol, side, quantity, price_type, price, duration, account)
    if (
        duration is _GOOD_TILL_DATE
        or order_type in _UNCOMMON_TYPES
        or side_code not in _COMMON_SIDES
        or not UNCOMMON_TAGS.isdisjoint(fields)
    ):
        order.terms, order.memo = _read_terms(fields, duration), _read_memo(message)
    return order


def unknown_instrument(fields: dict[int, bytes], directory: Directory) -> RefusalError:
    if directory.as_named(fields) is None:
        return RefusalError(
            "MISSING_FIELD", "name the instrument in Symbol(55), or in SecurityID(48) with 22=8 or 22=4"
        )
    named = " and ".join(
        f"{tag}={text_of(fields[tag])}"
        for tag in (tags.SYMBOL, tags.SECURITY_ID, tags.SECURITY_ID_SOURCE)
        if tag in fields
    )
    return RefusalError("UNKNOWN_SYMBOL", f"no instrument has {named}")


def read_side(fields: dict[int, bytes]) -> Side:
    if fields[tags.SIDE] not in SIDES:
        raise _unsupported(fields)
    return SIDES[fields[tags.SIDE]]


def read_quantity(fields: dict[int, bytes], tag: int, name: str) -> int:
    quantity = QUANTITIES[_required(fields, tag, name)]
    if quantity is None:
        raise RefusalError("BAD_QUANTITY", f"{name}({tag}) is {text_of(fields[tag])}, which is not a whole number")
    return quantity


def read_price(fields: dict[int, bytes], tag: int, name: str, code: str = "OFF_TICK") -> int:
    price = PRICES[_required(fields, tag, name)]
    if price is None:
        raise RefusalError(code, f"{name}({tag}) is {text_of(fields[tag])}, and no tick is finer than 0.0001")
    return price


def _required(fields: dict[int, bytes], tag: int, name: str) -> bytes:
    if tag not in fields:
        raise RefusalError("MISSING_FIELD", f"this request needs {name}({tag})")
    return fields[tag]


def _no_price(fields: dict[int, bytes]) -> int:
    if PRICES[fields.get(tags.PRICE, b"0")] != 0:
        price, order_type = text_of(fields[tags.PRICE]), text_of(fields[tags.ORD_TYPE])
        raise RefusalError("BAD_PRICE", f"Price(44) is {price}, but OrdType(40) {order_type} has no limit price")
    return 0


def _unsupported(fields: dict[int, bytes]) -> RefusalError:
    if fields[tags.SIDE] not in SIDES:
        return RefusalError("UNSUPPORTED", f"Side(54) is {text_of(fields[tags.SIDE])}: send 1, 2, 5 or R")
    order_type, duration = text_of(fields[tags.ORD_TYPE]), text_of(fields.get(tags.TIME_IN_FORCE, b"0"))
    return RefusalError(
        "UNSUPPORTED", f"there is no order with OrdType(40) {order_type} and TimeInForce(59) {duration}"
    )


def _read_terms(fields: dict[int, bytes], duration: Duration) -> Terms | None:
    def quantity(tag: int, name: str) -> int | None:
        return read_quantity(fields, tag, name) if tag in fields else None

    is_stop = fields[tags.ORD_TYPE] in STOP_TYPES
    all_or_none = ALL_OR_NONE in _read_instructions(fields)
    minimum_fill, multiple = quantity(tags.MIN_QTY, "MinQty"), quantity(tags.MATCH_INCREMENT, "MatchIncrement")
    is_special = all_or_none or minimum_fill is not None or multiple is not None
    board = BOARDS.get(fields.get(tags.BOARD_ID, b"M"))
    if board is None:
        raise RefusalError("UNSUPPORTED", "the pre-agreed board takes a TradeCaptureReport (AE), not an order")
    terms = Terms(
        disclosed=quantity(*(tags.MAX_FLOOR, "MaxFloor") if tags.MAX_FLOOR in fields else (tags.MAX_SHOW, "MaxShow")),
        stop_price=read_price(fields, tags.STOP_PX, "StopPx", "BAD_STOP_PRICE") if is_stop else None,
        stop_symbol=text_of(fields[tags.STOP_SYMBOL]) if is_stop and tags.STOP_SYMBOL in fields else None,
        expires_on=_read_expiry(fields) if duration is Duration.GOOD_TILL_DATE else None,
        board=Board.SPECIAL_TERMS if is_special or fields[tags.ORD_TYPE] == SPECIAL_TERMS_TYPE else board,
        all_or_none=all_or_none,
        minimum_fill=minimum_fill,
        multiple=multiple,
    )
    return None if terms == _NO_TERMS else terms


def _read_instructions(fields: dict[int, bytes]) -> set[bytes]:
    instructions = set(fields.get(tags.EXEC_INST, b"").split()) - HARMLESS_INSTRUCTIONS
    if others := instructions - {ALL_OR_NONE}:
        text = f"ExecInst(18) has {text_of(b' '.join(sorted(others)))}, and the market's only one is G, all or none"
        raise RefusalError("UNSUPPORTED", text)
    return instructions


def _read_expiry(fields: dict[int, bytes]) -> date:
    text = text_of(_required(fields, tags.EXPIRE_DATE, "ExpireDate"))
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise RefusalError("BAD_EXPIRY", f"ExpireDate(432) is {text}, which is not a date") from None


def _read_memo(message: Message) -> tuple[bytes, ...]:
    fields = message.fields
    memo = Memo(
        route=return_route(fields),
        side=b"" if fields[tags.SIDE] in _COMMON_SIDES else fields[tags.SIDE],
        stop_type=fields[tags.ORD_TYPE] if fields[tags.ORD_TYPE] in STOP_TYPES else b"",
        client_code=fields.get(tags.SECONDARY_CL_ORD_ID, b""),
        comment=fields.get(tags.TEXT, b""),
        parties=read_parties(message),
    )
    return () if memo == _NO_MEMO else tuple(memo)


def read_parties(message: Message) -> bytes:
    entries = message.group(tags.NO_PARTY_IDS)
    pairs = [b"%d=%b\x01" % pair for entry in entries for pair in entry.pairs()]
    return b"453=%d\x01%b" % (len(entries), b"".join(pairs)) if entries else b""
