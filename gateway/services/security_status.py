"""SecurityStatusRequest (e). The floor announces the changes, to subscribers as to everyone else."""

from engine.events import Reason
from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Message
from fix_dictionary.values import timestamp
from gateway.dialects.standard import NO_SYMBOL, text_field
from gateway.services.subscriptions import SUBSCRIBE, UNSUBSCRIBE, not_subscribed
from gateway.session.routing import return_route
from gateway.trading.brokers import Broker
from gateway.trading.floor import SECURITY_STATUS
from gateway.trading.requests import unknown_instrument
from gateway.venue.dispatch import UNKNOWN_ID
from gateway.venue.venue import Venue

UNKNOWN_OR_INVALID = 20  # SecurityTradingStatus(326)


class SecurityStatus:
    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        venue.dispatcher.handlers[b"e"] = self._on_request

    def _on_request(self, broker: Broker, message: Message) -> None:
        fields, directory = message.fields, self._venue.floor.directory
        symbol, how = directory.find(fields), fields[tags.SUBSCRIPTION_REQUEST_TYPE]
        if how == UNSUBSCRIBE:
            return self._unsubscribe(broker, message, symbol)
        if symbol is None:
            return self._refuse(broker, message, unknown_instrument(fields, directory).reason)
        if how == SUBSCRIBE:
            broker.status_subscriptions[symbol] = fields[tags.SECURITY_STATUS_REQ_ID], return_route(fields)
        status = self._venue.market.instruments[symbol].status()
        for answer in broker.dialect.present_status(status, timestamp(status.time_ms)):
            _reply(broker, message, answer)
        return None

    def _unsubscribe(self, broker: Broker, message: Message, symbol: str | None) -> None:
        """By the instrument, or if the request names none, by the id that subscribed."""
        subscriptions, request_id = broker.status_subscriptions, message.fields[tags.SECURITY_STATUS_REQ_ID]
        ended = [symbol] if symbol else [each for each, (its_id, _) in subscriptions.items() if its_id == request_id]
        if not [subscriptions.pop(each) for each in ended if each in subscriptions]:
            self._venue.dispatcher.business_reject(broker, message, UNKNOWN_ID, not_subscribed(request_id))

    def _refuse(self, broker: Broker, message: Message, reason: Reason) -> None:
        self._venue.acceptor.tallies.refusals[reason.code] += 1
        instrument = broker.dialect.instrument(self._venue.floor.directory.as_named(message.fields) or NO_SYMBOL)
        status = body([(tags.SECURITY_TRADING_STATUS, UNKNOWN_OR_INVALID)])
        _reply(broker, message, instrument + status + text_field(reason))


def _reply(broker: Broker, request: Message, fields: bytes) -> None:
    asked = b"324=%b\x01325=N\x01" % request.fields[tags.SECURITY_STATUS_REQ_ID]
    broker.session.reply(request, SECURITY_STATUS, asked + fields)
