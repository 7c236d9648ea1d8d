"""The athex dialect: the spelling seen on the real gateway."""

from typing import ClassVar

from engine import events
from engine.events import AuctionKind, Change, Liquidity, Phase, Reason, StatusChanged
from engine.orders import NO_TERMS, Board, Method, Order, OrderStatus, PriceType, Terms
from engine.segments import SEGMENTS
from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Message
from fix_dictionary.values import format_scaled
from gateway.dialects.numbers import PRICE_DECIMALS, PRICE_TEXTS, price_text
from gateway.dialects.standard import MAIN_MARKET, Standard, text_field, trade_fields

BOARDS = {Board.MAIN: b"M", Board.SPECIAL_TERMS: b"S", Board.PRE_AGREED: b"B"}
TRADE_KINDS = {  # the phase's letter in TradingSessionID(336), and TradeTypeCode(5529)
    Method.CONTINUOUS: b"336=T\x015529=MB\x01",
    Method.AUCTION: b"336=O\x015529=MO\x01",
    Method.AT_THE_CLOSE: b"336=C\x015529=MC\x01",
    Method.SPECIAL_TERMS: b"336=T\x015529=ST\x01",
}
REFUSAL_CODES = {"OFF_TICK": b"027"}
TOO_LATE_CODES = {OrderStatus.FILLED: b"036", OrderStatus.CANCELLED: b"037"}

_LIQUIDITY = {Liquidity.ADDED: b"851=1\x01", Liquidity.REMOVED: b"851=2\x01", Liquidity.CROSSED: b"851=4\x01"}

Step = tuple[str, str, str]  # PhaseID(5511), InstrumentStatus(5522) and HaltReasonCode(5531)
_PHASE_LETTERS = {Phase.PRE_CALL: "P", Phase.CONTINUOUS: "T", Phase.AT_THE_CLOSE: "C", Phase.CLOSED: "E"}


class Athex(Standard):
    PRICE_TYPES: ClassVar[dict[PriceType, tuple[bytes, bytes | None]]] = Standard.PRICE_TYPES | {
        PriceType.LIMIT: (b"7", None),
        PriceType.AT_THE_CLOSE: (b"A", None),
    }
    RESPELT_SIDES: ClassVar[dict[bytes, bytes]] = {}
    DISCLOSED_TAG: ClassVar[int] = tags.MAX_SHOW

    def filled(self, event: events.Filled, exec_id: bytes) -> bytes:
        trade = event.trade
        value = b"381=%b\x01" % format_scaled(trade.price * trade.quantity, PRICE_DECIMALS)
        more = trade_fields(trade) + value + TRADE_KINDS[trade.method] + _LIQUIDITY[event.liquidity]
        return self.report(event.order, exec_id, b"F", more)

    def cancelled(self, event: events.Cancelled, exec_id: bytes) -> bytes:
        if event.reason is not None:
            return super().cancelled(event, exec_id)
        order = event.order.__copy__()
        order.leaves = event.unfilled
        return self.report(order, exec_id, b"4", b"5508=C\x01")

    def restated(self, event: events.Restated, exec_id: bytes) -> bytes:
        return self.report(event.order, exec_id, b"D", b"378=4\x01" + text_field(event.reason))

    def refusal_fields(self, reason: Reason) -> bytes:
        return super().refusal_fields(reason) + body([(tags.REJECT_REASON_CODE, REFUSAL_CODES.get(reason.code))])

    def cancel_reject(self, request: Message, order: Order | None, reason: Reason) -> bytes:
        fields = super().cancel_reject(request, order, reason)
        if order is None:
            return fields
        code = TOO_LATE_CODES.get(order.status) if reason.code == "TOO_LATE" else REFUSAL_CODES.get(reason.code)
        board = self.board((order.terms or NO_TERMS).board)
        return fields + self.instrument(order.symbol.encode()) + board + body([(tags.REJECT_REASON_CODE, code)])

    def terms(self, terms: Terms | None, is_stop: bool) -> bytes:
        given = terms or NO_TERMS
        more = [(tags.MATCH_INCREMENT, given.multiple), (tags.STOP_SYMBOL, given.stop_symbol if is_stop else None)]
        return super().terms(terms, is_stop) + body(more) + self.board(given.board)

    def parties(self, group: bytes) -> bytes:
        return group

    def instrument(self, symbol: bytes) -> bytes:
        listing = self.listings.get(symbol.decode(errors="surrogateescape"))
        market = SEGMENTS[listing.segment].mic if listing else MAIN_MARKET
        return b"48=%b\x0122=8\x01207=%b\x01" % (symbol, market.encode())

    def identifiers(self, symbol: str, isin: str | None) -> list[tuple[int, str | int | None]]:
        other = [(tags.NO_SECURITY_ALT_ID, "1"), (tags.SECURITY_ALT_ID, isin), (tags.SECURITY_ALT_ID_SOURCE, "4")]
        # FIX begins each entry of a security list with Symbol(55), so it is needed here and nowhere else.
        return [
            (tags.SYMBOL, symbol),
            (tags.SECURITY_ID, symbol),
            (tags.SECURITY_ID_SOURCE, 8),
            *(other if isin else ()),
        ]

    def board(self, board: Board) -> bytes:
        return b"5506=%b\x01" % BOARDS[board]

    # SecurityStatus

    def status_change(self, status: StatusChanged, before: StatusChanged | None) -> list[bytes]:
        if status.change is Change.LIMITS_CHANGED:
            return [self._limits(status, self.transact_time) + text_field(status.reason)]
        messages = [self._status(status, step, self.transact_time) for step in _steps(status, before)]
        messages[-1] += text_field(status.reason)
        return [self._limits(status, self.transact_time), *messages] if status.day_began else messages

    def present_status(self, status: StatusChanged, transact_time: bytes) -> list[bytes]:
        state = self._status(status, _state(status), transact_time) + text_field(status.reason)
        return [state, self._limits(status, transact_time)]

    def _status(self, status: StatusChanged, step: Step, transact_time: bytes) -> bytes:
        phase, state, halt_reason = step
        fields = [
            (tags.ATHEX_MSG_TYPE, "CA"),
            (tags.PHASE_ID, phase),
            (tags.INSTRUMENT_STATUS, state),
            (tags.HALT_REASON_CODE, halt_reason),
        ]
        price = b"5530=%b\x01" % PRICE_TEXTS[status.last_price or 0]
        return self._heading(status, transact_time) + body(fields) + price

    def _limits(self, status: StatusChanged, transact_time: bytes) -> bytes:
        fields = [
            (tags.ATHEX_MSG_TYPE, b"CD"),
            (tags.SECURITY_PRICE, price_text(status.start_price)),
            (tags.LOW_PX, price_text(status.floor)),
            (tags.HIGH_PX, price_text(status.ceiling)),
        ]
        return self._heading(status, transact_time) + body(fields)

    def _heading(self, status: StatusChanged, transact_time: bytes) -> bytes:
        return self.instrument(status.symbol.encode()) + self.board(Board.MAIN) + b"60=%b\x01" % transact_time


def _state(status: StatusChanged) -> Step:
    """How an instrument stands after a change."""
    if status.phase is Phase.HALTED:
        return "S", "H", "01"
    if status.change is Change.INTERRUPTED:
        return "T", "H", "12"
    if status.change is Change.EXTENDED:
        return "P", "H", "12"
    return _PHASE_LETTERS[status.phase], "A", "00"


def _steps(status: StatusChanged, before: StatusChanged | None) -> list[Step]:
    """The real gateway announces every step, even those that take no time, and lifts each halt that it announced."""
    state = phase, _, _ = _state(status)
    if state[1] == "H":
        return [state]
    if before is not None and before.phase is Phase.HALTED:
        if status.reason.code == "SCHEDULE" and status.change is Change.DAY_ENDED:
            return [("E", "H", "01")]
        return [("A", "R", "00"), state] if status.phase is Phase.AT_THE_CLOSE else [(phase, "R", "00")]
    steps: list[Step] = []
    if before is not None and before.change is Change.EXTENDED:
        steps.append(("P", "R", "00"))
    if before is not None and before.auction is AuctionKind.VOLATILITY:
        steps.append(("T", "R", "00"))
        if status.phase is Phase.CONTINUOUS:
            return steps
    is_close = status.phase is Phase.AT_THE_CLOSE
    had_auction = status.ended_auction not in (None, AuctionKind.VOLATILITY)
    on_the_way = (("S", is_close), ("O", had_auction), ("A", is_close))
    return [*steps, *[(letter, "A", "00") for letter, is_passed in on_the_way if is_passed], state]
