"""MarketDataRequest (V): snapshots, and who follows which feed."""

from collections import defaultdict

from engine.events import Reason
from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Message
from gateway.services.feed import ENTRY_TYPES, Feed, View
from gateway.services.publisher import FULL_REFRESH, Publisher
from gateway.services.subscriptions import SUBSCRIBE, UNSUBSCRIBE, not_subscribed
from gateway.session.header import text_of
from gateway.session.routing import return_route
from gateway.trading.brokers import Broker
from gateway.trading.requests import RefusalError, unknown_instrument
from gateway.venue.jobs import Job
from gateway.venue.venue import Venue

REQUEST_REJECT = b"Y"
MOST_SYMBOLS_FOLLOWED = 20_000  # by one session, over all its subscriptions
SNAPSHOT_BYTES_PER_SLICE = 8192
DEEPEST = 10**9

REJECT_REASONS = {  # MDReqRejReason(281)
    "UNKNOWN_SYMBOL": "0",
    "MISSING_FIELD": "0",
    "DUPLICATE_REQUEST": "1",
    "TOO_MANY_SUBSCRIPTIONS": "2",
    "THROTTLED": "2",
    "BAD_DEPTH": "5",
    "BY_PRICE_LEVEL_ONLY": "7",
    "BAD_ENTRY_TYPE": "8",
}


class _Subscription:
    def __init__(self, broker: Broker, fields: dict[int, bytes]) -> None:
        self.subscriber = broker, b"%b262=%b\x01" % (return_route(fields), fields[tags.MD_REQ_ID])
        self.feeds: list[Feed] = []


class MarketData:
    def __init__(self, venue: Venue) -> None:
        self._venue, self._floor = venue, venue.floor
        self._publisher = Publisher(venue)
        self._subscriptions: defaultdict[Broker, dict[bytes, _Subscription]] = defaultdict(dict)  # by MDReqID
        venue.dispatcher.handlers[b"V"] = self._on_request
        venue.dispatcher.refusers[b"V"] = self._refuse
        venue.dispatcher.disconnect_hooks.append(self._on_disconnect)

    def _on_request(self, broker: Broker, message: Message) -> None:
        request_id, subscriptions = message.fields[tags.MD_REQ_ID], self._subscriptions[broker]
        if message.fields[tags.SUBSCRIPTION_REQUEST_TYPE] == UNSUBSCRIBE:
            if request_id not in subscriptions:
                return self._refuse(broker, message, not_subscribed(request_id))
            self._publisher.send_news()
            return self._end(subscriptions.pop(request_id))
        try:
            views = self._read_views(broker, message)
            self._check_room(broker, message.fields, len(views))
        except RefusalError as refusal:
            return self._refuse(broker, message, refusal.reason)
        return self._venue.dispatcher.answer_in_slices(broker, self._answer(broker, message.fields, views))

    def _read_views(self, broker: Broker, message: Message) -> list[View]:
        fields, directory = message.fields, self._floor.directory
        depth = int(fields[tags.MARKET_DEPTH])
        if depth < 0:
            raise RefusalError("BAD_DEPTH", f"MarketDepth(264) is {depth}: send a number of levels, or 0 for all")
        if fields.get(tags.AGGREGATED_BOOK) == b"N":
            raise RefusalError("BY_PRICE_LEVEL_ONLY", "single orders are not shown: send AggregatedBook(266) as Y")
        types = frozenset(entry.fields[tags.MD_ENTRY_TYPE] for entry in message.group(tags.NO_MD_ENTRY_TYPES))
        if not types or not types <= ENTRY_TYPES:
            others, known = (b", ".join(sorted(each)).decode() for each in (types - ENTRY_TYPES, ENTRY_TYPES))
            raise RefusalError("BAD_ENTRY_TYPE", f"MDEntryType(269) has {others or 'no value'}: choose from {known}")
        symbols: dict[str, None] = {}
        for named in [entry.fields for entry in message.group(tags.NO_RELATED_SYM)] or [{}]:
            symbol = directory.find(named) or directory.find_index(named)
            if symbol is None:
                raise unknown_instrument(named, directory)
            symbols[symbol] = None
        is_incremental = int(fields.get(tags.MD_UPDATE_TYPE, 1)) == 1
        return [
            View(symbol, broker.dialect, depth if depth < DEEPEST else 0, types, is_incremental) for symbol in symbols
        ]

    def _check_room(self, broker: Broker, fields: dict[int, bytes], symbols: int) -> None:
        subscriptions, most = self._subscriptions[broker], self._venue.config.limits.subscriptions
        if fields[tags.MD_REQ_ID] in subscriptions:
            text = f"MDReqID {text_of(fields[tags.MD_REQ_ID])} names a running subscription: end it, or use another"
            raise RefusalError("DUPLICATE_REQUEST", text)
        if fields[tags.SUBSCRIPTION_REQUEST_TYPE] == SUBSCRIBE and (
            len(subscriptions) >= most
            or symbols + sum(len(each.feeds) for each in subscriptions.values()) > MOST_SYMBOLS_FOLLOWED
        ):
            text = f"a session may have {most} subscriptions, to {MOST_SYMBOLS_FOLLOWED} symbols in all: end one first"
            raise RefusalError("TOO_MANY_SUBSCRIPTIONS", text)

    def _answer(self, broker: Broker, fields: dict[int, bytes], views: list[View]) -> Job:
        subscription, link, sent_bytes = _Subscription(broker, fields), broker.session.link, 0
        is_subscribing = link is not None and fields[tags.SUBSCRIPTION_REQUEST_TYPE] == SUBSCRIBE
        if is_subscribing:
            self._subscriptions[broker][fields[tags.MD_REQ_ID]] = subscription
        for view in views:
            if sent_bytes >= SNAPSHOT_BYTES_PER_SLICE:
                sent_bytes = 0
                yield
            feed = self._publisher.open(view)
            feed.readers += 1
            try:
                while broker.session.link is link and feed.read_more(self._floor.market):
                    yield
                if broker.session.link is not link:
                    return
                self._publisher.send_news()  # the feed must be up to date before it is copied
                snapshot = feed.snapshot(self._floor.market)
                broker.session.send(FULL_REFRESH, subscription.subscriber[1] + snapshot)
                sent_bytes += len(snapshot)
                if is_subscribing:
                    feed.subscribers[subscription.subscriber] = None
                    subscription.feeds.append(feed)
            finally:
                feed.readers -= 1
                self._publisher.close_if_idle(feed)

    def _refuse(self, broker: Broker, message: Message, reason: Reason) -> None:
        self._venue.acceptor.tallies.refusals[reason.code] += 1
        fields: list[tuple[int, bytes | str | None]] = [
            (tags.MD_REQ_ID, message.fields[tags.MD_REQ_ID]),
            (tags.MD_REQ_REJ_REASON, REJECT_REASONS.get(reason.code)),
            (tags.TEXT, str(reason)),
        ]
        broker.session.reply(message, REQUEST_REJECT, body(fields))

    def _end(self, subscription: _Subscription) -> None:
        for feed in subscription.feeds:
            del feed.subscribers[subscription.subscriber]
            self._publisher.close_if_idle(feed)

    def _on_disconnect(self, broker: Broker) -> None:
        for subscription in self._subscriptions.pop(broker, {}).values():
            self._end(subscription)
