"""Keeps the feeds up to date. Changes are gathered through a turn, encoded once for each feed, and recorded once."""

from collections import defaultdict

from engine.events import Amended, Event, OrderEvent, Phase, StatusChanged, TradeCancelled, Traded
from gateway.services.feed import Feed, News, View
from gateway.venue.jobs import slices
from gateway.venue.venue import Venue

FULL_REFRESH, INCREMENTAL_REFRESH = b"W", b"X"
ENTRIES_PER_UPDATE = 200


class Publisher:
    """The floor is watched only while there is a feed."""

    def __init__(self, venue: Venue) -> None:
        self._venue, self._floor = venue, venue.floor
        self._feeds: dict[str, dict[View, Feed]] = {}  # by symbol
        self._news: defaultdict[str, News] = defaultdict(News)
        venue.dispatcher.settle_hooks.append(self.send_news)
        venue.floor.open_hooks.append(self._compare_all)

    def open(self, view: View) -> Feed:
        """The view's feed, which is kept until `close_if_idle`."""
        if not self._feeds:
            self._floor.watchers.append(self._watch)
        feeds = self._feeds.setdefault(view.symbol, {})
        if view not in feeds:
            feeds[view] = Feed(view, self._floor.market)
        return feeds[view]

    def close_if_idle(self, feed: Feed) -> None:
        if feed.subscribers or feed.readers:
            return
        feeds = self._feeds[feed.view.symbol]
        del feeds[feed.view]
        if not feeds:
            del self._feeds[feed.view.symbol]
        if not self._feeds:
            self._floor.watchers.remove(self._watch)

    def _watch(self, events: list[Event]) -> None:
        feeds, news, is_urgent = self._feeds, self._news, False
        for event in events:
            if isinstance(event, OrderEvent):
                order = event.order
                if order.symbol in feeds:
                    prices = news[order.symbol].prices[order.side]
                    prices.add(order.price)
                    if type(event) is Amended:
                        prices.add(event.previous_price)
            elif isinstance(event, Traded | TradeCancelled):
                news[event.trade.symbol].trades.append(event)
            elif isinstance(event, StatusChanged):
                news.setdefault(event.symbol, News())
                is_urgent = True  # or a jump of the clock would pass over whole phases unseen
        if not events:  # a halted instrument's closing price is set with no event
            self._note_halted()
        if is_urgent:
            self.send_news()

    def _note_halted(self) -> None:
        instruments = self._floor.market.instruments
        for symbol in self._feeds.keys() & instruments.keys():
            if instruments[symbol].phase is Phase.HALTED:
                self._news.setdefault(symbol, News())

    def send_news(self) -> None:
        if not self._news:
            return
        all_news, self._news = self._news, defaultdict(News)
        instruments = self._floor.market.instruments
        indices = [
            index.symbol for symbol in all_news if symbol in instruments for index in instruments[symbol].indices
        ]
        for symbol in dict.fromkeys([*all_news, *indices]):
            for feed in self._feeds.get(symbol, {}).values():
                self._send(feed, all_news[symbol])

    def _compare_all(self) -> None:
        """The market has been replaced, with no events to say how it differs."""
        all_news, self._news = self._news, defaultdict(News)
        for symbol, feeds in self._feeds.items():
            all_news[symbol].is_incomplete = True
            for feed in feeds.values():
                self._send(feed, all_news[symbol])

    def _send(self, feed: Feed, news: News) -> None:
        market = self._floor.market
        entries = feed.update(market, news)
        if not feed.subscribers:
            return
        if feed.view.is_incremental:
            for some in slices(entries, ENTRIES_PER_UPDATE):
                self._share(feed, INCREMENTAL_REFRESH, b"268=%d\x01%b" % (len(some), b"".join(some)))
        elif entries:
            self._share(feed, FULL_REFRESH, feed.snapshot(market, news))

    def _share(self, feed: Feed, kind: bytes, fields: bytes) -> None:
        shared = self._venue.acceptor.share(fields)
        for broker, heading in feed.subscribers:
            if broker.session.output is not None:  # it is never resent, so a closing connection has no use for it
                broker.session.send_shared(kind, heading, shared)
