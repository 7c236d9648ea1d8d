"""One symbol's market data, as all who asked for the same thing see it. It sends only what differs from last time."""

from collections.abc import Iterable
from typing import NamedTuple

from engine.book import BookSide
from engine.events import TradeCancelled, Traded
from engine.instrument import Instrument
from engine.market import Market
from engine.orders import Method, Trade
from engine.trades import MAIN_BOARD
from fix_dictionary.values import timestamp
from gateway.dialects.numbers import PRICE_TEXTS
from gateway.dialects.standard import Standard
from gateway.trading.brokers import Broker

# MDEntryType(269)
BID, OFFER, TRADE, INDEX, OPENING, CLOSING, HIGH, LOW, VOLUME = (bytes([code]) for code in b"01234578B")
ENTRY_TYPES = frozenset({BID, OFFER, TRADE, INDEX, OPENING, CLOSING, HIGH, LOW, VOLUME})
NEW, CHANGE, DELETE = b"0", b"1", b"2"  # MDUpdateAction(279)

_PROJECTED = b"286=3\x01"
_BOARDS = {method: b"" if method in MAIN_BOARD else b"625=%b\x01" % method.name.encode() for method in Method}

Level = tuple[int, int]  # shown quantity, and number of orders
Figures = dict[tuple[bytes, bytes], bytes]  # an entry's type and its flag, to its price and size as fields


class View(NamedTuple):
    """All that makes two subscriptions' messages differ, but for MDReqID(262)."""

    symbol: str
    dialect: Standard
    depth: int  # 0 means all
    types: frozenset[bytes]
    is_incremental: bool


class News:
    """What has happened to one symbol since its feeds were last sent."""

    __slots__ = ("is_incomplete", "prices", "trades")

    def __init__(self) -> None:
        self.prices: tuple[set[int], set[int]] = set(), set()  # by side: the levels that may have changed
        self.trades: list[Traded | TradeCancelled] = []
        self.is_incomplete = False  # then every level is compared


class Feed:
    def __init__(self, view: View, market: Market) -> None:
        self.view = view
        self.subscribers: dict[tuple[Broker, bytes], None] = {}  # each with the fields that begin its messages
        self._instrument = view.dialect.instrument(view.symbol.encode())
        self._sides = [(side, code) for side, code in enumerate((BID, OFFER)) if code in view.types]
        self._has_figures = not view.types <= {BID, OFFER, TRADE}
        instrument = market.instruments.get(view.symbol)
        self._levels = {side: self._best(instrument, side) for side, _ in self._sides}  # as last sent
        self._figures = self._read_figures(market)

    def snapshot(self, market: Market, news: News | None = None) -> bytes:
        """A MarketDataSnapshotFullRefresh. It has the trades in `news`, or else the main board's last."""
        entries = []
        for side, code in self._sides:
            best_first = sorted(self._levels[side].items(), reverse=code == BID)
            entries += [
                b"269=%b\x01270=%b\x01271=%d\x01346=%d\x01290=%d\x01" % (code, PRICE_TEXTS[price], *level, place)
                for place, (price, level) in enumerate(best_first, 1)
            ]
        if TRADE in self.view.types:
            trades = [event.trade for event in news.trades if type(event) is Traded] if news else []
            entries += [b"269=2\x01" + _trade_fields(trade) for trade in trades or self._last_trade(market)]
        entries += [b"269=%b\x01%b%b" % (code, fields, flag) for (code, flag), fields in self._figures.items()]
        return b"%b268=%d\x01%b" % (self._instrument, len(entries), b"".join(entries))

    def update(self, market: Market, news: News) -> list[bytes]:
        """The entries of a MarketDataIncrementalRefresh."""
        entries: list[bytes] = []
        if news.trades and TRADE in self.view.types:
            entries += map(self._trade_entry, news.trades)
        instrument = market.instruments.get(self.view.symbol)
        for side, code in self._sides:
            if news.prices[side] or news.is_incomplete:
                self._update_side(entries, instrument, side, code, None if news.is_incomplete else news.prices[side])
        if self._has_figures and (figures := self._read_figures(market)) != self._figures:
            self._update_figures(entries, figures)
        return entries

    def _update_side(
        self, entries: list[bytes], instrument: Instrument | None, side: int, code: bytes, touched: set[int] | None
    ) -> None:
        """Deletions come first, so a client never holds more levels than it asked for."""
        sent, depth = self._levels[side], self.view.depth
        prices: Iterable[int]
        if (
            instrument
            and touched
            and (not depth or (len(sent) < depth and len(instrument.sides[side].levels) <= depth))
        ):
            prices, now = touched, _levels_at(instrument.sides[side], touched)  # all of the side is in view
        else:
            now = self._best(instrument, side)
            prices = sent.keys() | now.keys()
        changed = [price for price in prices if sent.get(price) != now.get(price)]
        changed.sort(reverse=code == BID)
        for price in changed:
            if price not in now:
                del sent[price]
                entries.append(b"279=2\x01269=%b\x01%b270=%b\x01" % (code, self._instrument, PRICE_TEXTS[price]))
        for price in changed:
            if level := now.get(price):
                entries.append(
                    b"279=%b\x01269=%b\x01%b270=%b\x01271=%d\x01346=%d\x01"
                    % (CHANGE if price in sent else NEW, code, self._instrument, PRICE_TEXTS[price], *level)
                )
                sent[price] = level

    def _update_figures(self, entries: list[bytes], figures: Figures) -> None:
        sent, self._figures = self._figures, figures
        changes = [(DELETE, key, b"") for key in sent if key not in figures]
        changes += [(CHANGE if key in sent else NEW, key, now) for key, now in figures.items() if sent.get(key) != now]
        for action, (code, flag), fields in changes:
            entries.append(b"279=%b\x01269=%b\x01%b%b%b" % (action, code, self._instrument, fields, flag))

    def _trade_entry(self, event: Traded | TradeCancelled) -> bytes:
        action = b"279=0\x01" if type(event) is Traded else b"279=2\x01285=0\x01"
        return b"%b269=2\x01278=%d\x01%b%b" % (action, event.trade.id, self._instrument, _trade_fields(event.trade))

    def _best(self, instrument: Instrument | None, side: int) -> dict[int, Level]:
        rows = instrument.sides[side].depth(self.view.depth) if instrument else ()
        return {price: (shown, orders) for price, shown, orders in rows}

    def _last_trade(self, market: Market) -> list[Trade]:
        instrument = market.instruments.get(self.view.symbol)
        trades = instrument.trades() if instrument and instrument.volume else ()
        return next(([trade] for trade in trades if trade.method in MAIN_BOARD), [])

    def _read_figures(self, market: Market) -> Figures:
        symbol, types = self.view.symbol, self.view.types
        instrument = market.instruments.get(symbol)
        if instrument is None:
            index = market.indices.get(symbol)
            return {(INDEX, b""): b"270=%b\x01" % PRICE_TEXTS[index.value]} if index and INDEX in types else {}
        prices = (
            (OPENING, instrument.opening_price),
            (CLOSING, instrument.closing_price),
            (HIGH, instrument.high),
            (LOW, instrument.low),
        )
        figures = {(code, b""): b"270=%b\x01" % PRICE_TEXTS[price] for code, price in prices if price and code in types}
        if instrument.volume and VOLUME in types:
            figures[VOLUME, b""] = b"271=%d\x01" % instrument.volume
        if OPENING in types and (projection := instrument.projection()):
            figures[OPENING, _PROJECTED] = b"270=%b\x01271=%d\x01" % (PRICE_TEXTS[projection[0]], projection[1])
        return figures


def _levels_at(side: BookSide, prices: set[int]) -> dict[int, Level]:
    levels, sign = side.levels, side.sign
    return {
        price: (level.quantity - level.hidden, len(level)) for price in prices if (level := levels.get(price * sign))
    }


def _trade_fields(trade: Trade) -> bytes:
    when = timestamp(trade.time_ms)
    return b"270=%b\x01271=%d\x01272=%b\x01273=%b\x01%b" % (
        PRICE_TEXTS[trade.price],
        trade.quantity,
        when[:8],
        when[9:],
        _BOARDS[trade.method],
    )
