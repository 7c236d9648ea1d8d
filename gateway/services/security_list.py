"""SecurityListRequest (x)."""

from typing import NamedTuple

from engine.instrument import Instrument
from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Message
from gateway.dialects.standard import MAIN_MARKET, Standard
from gateway.trading.brokers import Broker
from gateway.venue.jobs import Job, slices
from gateway.venue.venue import Venue

SECURITY_LIST = b"y"
ENTRIES_PER_PART = 100

BY_SYMBOL, BY_TYPE, BY_PRODUCT, BY_DAY, ALL = b"0", b"1", b"2", b"3", b"4"  # SecurityListRequestType(559)
VALID, INVALID, NONE_FOUND = 0, 1, 2  # SecurityRequestResult(560)


class Kind(NamedTuple):
    product: bytes  # Product(460)
    security_type: bytes | None  # SecurityType(167)


SHARE, BOND, INDEX = Kind(b"5", b"CS"), Kind(b"3", b"CORP"), Kind(b"7", None)
KINDS = {"bonds": BOND, "alternative-bonds": BOND, "etf": Kind(b"5", b"MF"), "warrants": Kind(b"5", b"WAR")}


class SecurityList:
    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        venue.dispatcher.handlers[b"x"] = self._on_request

    def _on_request(self, broker: Broker, message: Message) -> None:
        symbols = self._choose(message.fields)
        if symbols:
            self._venue.dispatcher.answer_in_slices(broker, self._send_parts(broker, message, symbols))
        else:
            heading = _heading(message, 1, INVALID if symbols is None else NONE_FOUND, 0, is_last=True)
            broker.session.reply(message, SECURITY_LIST, heading)

    def _choose(self, fields: dict[int, bytes]) -> list[str] | None:
        """None if the request lacks the field that its type needs."""
        market, directory = self._venue.market, self._venue.floor.directory
        how, instruments = fields[tags.SECURITY_LIST_REQUEST_TYPE], market.instruments.values()
        if how == ALL or (how == BY_SYMBOL and not directory.as_named(fields)):  # many clients ask for all in that way
            return list(market.instruments)
        if how == BY_SYMBOL:
            symbol = directory.find(fields) or directory.find_index(fields)
            return [symbol] if symbol else []
        if how == BY_TYPE and (security_type := fields.get(tags.SECURITY_TYPE)):
            return [each.symbol for each in instruments if _kind(each).security_type == security_type]
        if how == BY_PRODUCT and (product := fields.get(tags.PRODUCT)):
            if int(product) == int(INDEX.product):
                return list(market.indices)
            return [each.symbol for each in instruments if int(_kind(each).product) == int(product)]
        if how == BY_DAY and (day := fields.get(tags.TRADING_SESSION_ID)):
            return [each.symbol for each in instruments if each.segment.day.encode() == day]
        return None

    def _send_parts(self, broker: Broker, message: Message, symbols: list[str]) -> Job:
        # Taken now, so that a reset between two parts cannot make the count untrue.
        found = [(symbol, self._venue.market.instruments.get(symbol)) for symbol in symbols]
        for number, some in enumerate(slices(found, ENTRIES_PER_PART), 1):
            if number > 1:
                yield
            heading = _heading(message, number, VALID, len(found), number * ENTRIES_PER_PART >= len(found))
            entries = b"".join([_entry(broker.dialect, *each) for each in some])
            broker.session.reply(message, SECURITY_LIST, b"%b146=%d\x01%b" % (heading, len(some), entries))


def _heading(request: Message, part: int, result: int, total: int, is_last: bool) -> bytes:
    request_id = request.fields[tags.SECURITY_REQ_ID]
    return body(
        [
            (tags.SECURITY_REQ_ID, request_id),
            (tags.SECURITY_RESPONSE_ID, b"%b-%d" % (request_id, part)),
            (tags.SECURITY_REQUEST_RESULT, result),
            (tags.TOT_NO_RELATED_SYM, total),
            (tags.LAST_FRAGMENT, is_last),
        ]
    )


def _kind(instrument: Instrument) -> Kind:
    return KINDS.get(instrument.segment.name, SHARE)


def _entry(dialect: Standard, symbol: str, instrument: Instrument | None) -> bytes:
    """In the dictionary's order, on which some engines insist within a group."""
    if instrument is None:
        index = [(tags.PRODUCT, INDEX.product), (tags.SECURITY_EXCHANGE, MAIN_MARKET.encode())]
        return body([*dialect.identifiers(symbol, None), *index])
    segment, kind = instrument.segment, _kind(instrument)
    return body(
        [
            *dialect.identifiers(symbol, instrument.listing.isin),
            (tags.PRODUCT, kind.product),
            (tags.SECURITY_TYPE, kind.security_type),
            (tags.SECURITY_EXCHANGE, segment.mic),
            (tags.CURRENCY, "EUR"),
            (tags.ROUND_LOT, 1),
            (tags.TRADING_SESSION_ID, segment.day),
            (tags.TRADING_SESSION_SUB_ID, segment.name),
        ]
    )
