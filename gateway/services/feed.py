"""One symbol's market data, as all who asked for the same thing see it. It sends only what differs from last time."""

from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from engine.book import ANY_PRICE, BookSide
from engine.events import TradeCancelled, Traded
from engine.market import Market
from engine.orders import Method, Side, Trade
from engine.trades import MAIN_BOARD
from fix_dictionary.values import timestamp
from gateway.dialects.numbers import PRICE_TEXTS
from gateway.dialects.standard import Standard
from gateway.trading.brokers import Broker

# MDEntryType(269)
BID, OFFER, TRADE, INDEX, OPENING, CLOSING, HIGH, LOW, VOLUME = (bytes([code]) for code in b"01234578B")
ENTRY_TYPES = frozenset({BID, OFFER, TRADE, INDEX, OPENING, CLOSING, HIGH, LOW, VOLUME})
NEW, CHANGE, DELETE = b"0", b"1", b"2"  # MDUpdateAction(279)
LEVELS_PER_SLICE = 1024

_NO_BOOK = BookSide(Side.BUY)  # an index's, or that of an instrument which a reset has removed
_PROJECTED = b"286=3\x01"
_BOARDS = {method: b"" if method in MAIN_BOARD else b"625=%b\x01" % method.name.encode() for method in Method}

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
        self.readers = 0  # requests that wait for its first snapshot
        self._instrument = view.dialect.instrument(view.symbol.encode())
        self._sides = [(side, code) for side, code in enumerate((BID, OFFER)) if code in view.types]
        self._has_figures = not view.types <= {BID, OFFER, TRADE}
        self._levels: dict[int, dict[int, bytes]] = {side: {} for side, _ in self._sides}  # each price's, as last sent
        self._unread = {side: self._prices_in_view(market, side) for side, _ in self._sides}
        self._figures = self._read_figures(market)

    def read_more(self, market: Market) -> bool:
        """Reads a slice of the book, and says whether more is needed for a snapshot. Updates keep the rest current."""
        for side, unread in self._unread.items():
            self._levels[side] |= self._read_levels(market, side, unread[:LEVELS_PER_SLICE])
            del unread[:LEVELS_PER_SLICE]
        return any(self._unread.values())

    def snapshot(self, market: Market, news: News | None = None) -> bytes:
        """A MarketDataSnapshotFullRefresh. It has the trades in `news`, or else the main board's last."""
        entries = []
        for side, code in self._sides:
            levels = self._levels[side]
            entries += [
                b"269=%b\x01%b290=%d\x01" % (code, levels[price], place)
                for place, price in enumerate(sorted(levels, reverse=code == BID), 1)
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
        for side, code in self._sides:
            if news.prices[side] or news.is_incomplete:
                self._update_side(entries, market, side, code, self._prices_to_compare(market, side, news))
        if self._has_figures and (figures := self._read_figures(market)) != self._figures:
            self._update_figures(entries, figures)
        return entries

    def _prices_to_compare(self, market: Market, side: int, news: News) -> set[int]:
        touched, depth, book = news.prices[side], self.view.depth, self._book(market, side)
        if news.is_incomplete:
            return {*self._levels[side], *self._prices_in_view(market, side)}
        if not depth or len(book.levels) + len(touched) <= depth:
            return touched
        # A level that opens or closes moves the rest one place, so only those this near the edge can have crossed it.
        return touched.union(map(abs, islice(book.best_first(), max(depth - len(touched), 0), depth + len(touched))))

    def _update_side(self, entries: list[bytes], market: Market, side: int, code: bytes, prices: set[int]) -> None:
        """Deletions come first, so a client never holds more levels than it asked for."""
        sent, now = self._levels[side], self._read_levels(market, side, prices)
        changed = [price for price in prices if sent.get(price) != now.get(price)]
        changed.sort(reverse=code == BID)
        for price in changed:
            if price not in now:
                del sent[price]
                entries.append(b"279=2\x01269=%b\x01%b270=%b\x01" % (code, self._instrument, PRICE_TEXTS[price]))
        for price in changed:
            if level := now.get(price):
                action = CHANGE if price in sent else NEW
                entries.append(b"279=%b\x01269=%b\x01%b%b" % (action, code, self._instrument, level))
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

    def _book(self, market: Market, side: int) -> BookSide:
        instrument = market.instruments.get(self.view.symbol)
        return instrument.sides[side] if instrument else _NO_BOOK

    def _prices_in_view(self, market: Market, side: int) -> list[int]:
        return list(map(abs, islice(self._book(market, side).best_first(), self.view.depth or None)))

    def _read_levels(self, market: Market, side: int, prices: Iterable[int]) -> dict[int, bytes]:
        """The fields of each of these prices that has orders and is within the depth."""
        book, depth = self._book(market, side), self.view.depth
        levels, sign = book.levels, book.sign
        worst = next(islice(book.best_first(), depth - 1, None)) if 0 < depth < len(levels) else ANY_PRICE
        return {
            price: b"270=%b\x01271=%d\x01346=%d\x01" % (PRICE_TEXTS[price], level.quantity - level.hidden, len(level))
            for price in prices
            if (key := price * sign) >= worst and (level := levels.get(key))
        }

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


def _trade_fields(trade: Trade) -> bytes:
    when = timestamp(trade.time_ms)
    return b"270=%b\x01271=%d\x01272=%b\x01273=%b\x01%b" % (
        PRICE_TEXTS[trade.price],
        trade.quantity,
        when[:8],
        when[9:],
        _BOARDS[trade.method],
    )
