"""A trade on the pre-agreed board, and how a TradeCaptureReport (AE) spells one."""

from msgspec import Struct

from engine.orders import Board, Side
from fix_dictionary import tags
from fix_dictionary.encoder import body
from fix_dictionary.message import Entry, Message
from gateway.dialects.numbers import PRICE_TEXTS
from gateway.dialects.standard import SIDES, Standard
from gateway.session.header import text_of
from gateway.session.routing import return_route
from gateway.trading.brokers import Broker
from gateway.trading.floor import Floor
from gateway.trading.requests import RefusalError, read_price, read_quantity, read_side, unknown_instrument

EXECUTING_FIRM, CONTRA_FIRM = 1, 17  # PartyRole(452)


class Party(Struct):
    member: str
    comp_id: str = ""  # with the rest, empty until the member has reported its side
    report_id: bytes = b""
    route: bytes = b""
    client_id: bytes = b""
    account: bytes = b""


class Deal(Struct):
    """Stored in the notes."""

    symbol: str
    method: int
    price: int
    quantity: int
    parties: list[Party]  # by side
    first_side: Side  # of the member that submitted it
    number: int = 0  # drawn from the OrderIDs
    trade_id: int | None = None  # None while it is pending

    @property
    def submitter(self) -> Party:
        return self.parties[self.first_side]

    @property
    def other_side(self) -> Side:
        return Side(1 - self.first_side)

    @property
    def name(self) -> bytes:
        """The TradeReportID of its allegation."""
        return b"P%d" % self.number


def read_terms(fields: dict[int, bytes], floor: Floor) -> tuple[str, int, int]:
    """The symbol, price and quantity."""
    symbol = floor.directory.find(fields)
    if symbol is None:
        raise unknown_instrument(fields, floor.directory)
    return symbol, read_price(fields, tags.LAST_PX, "LastPx"), read_quantity(fields, tags.LAST_QTY, "LastQty")


def read_sides(message: Message) -> dict[Side, Entry]:
    entries = message.group(tags.NO_SIDES)
    sides = {read_side(entry.fields): entry for entry in entries}
    if not sides or len(sides) != len(entries):
        raise RefusalError("BAD_PARTIES", "NoSides(552) must hold your own side, or one buyer and one seller")
    return sides


def read_party(broker: Broker, message: Message, side: Entry) -> Party:
    fields, own = message.fields, side.fields
    return Party(
        broker.member.name,
        broker.comp_id,
        fields[tags.TRADE_REPORT_ID],
        return_route(fields),
        own.get(tags.CL_ORD_ID, b""),
        own.get(tags.ACCOUNT, b""),
    )


def read_deal(broker: Broker, message: Message, floor: Floor) -> Deal:
    symbol, price, quantity = read_terms(message.fields, floor)
    if tags.TRD_SUB_TYPE not in message.fields:
        raise RefusalError("MISSING_FIELD", "name the method in TrdSubType(829): 1, 2 or 3 for 6-1, 6-2 or 6-3")
    sides = read_sides(message)
    others = _other_members(broker, sides, floor)
    own = [side for side in sides if side not in others]
    if not own or len(own) + len(others) != len(Side):
        raise RefusalError(
            "BAD_PARTIES",
            "report both sides as your own, or name another member in Parties with PartyRole(452) 17",
        )
    parties = [Party(others[side]) if side in others else read_party(broker, message, sides[side]) for side in Side]
    return Deal(symbol, int(message.fields[tags.TRD_SUB_TYPE]), price, quantity, parties, own[0])


def _other_members(broker: Broker, sides: dict[Side, Entry], floor: Floor) -> dict[Side, str]:
    """The sides that the report gives to another member: as their executing firm, or as the opposite's contra firm."""
    others = {}
    for side, entry in sides.items():
        for party in entry.group(tags.NO_PARTY_IDS):
            role, name = int(party.fields.get(tags.PARTY_ROLE, 0)), party.fields[tags.PARTY_ID]
            member = floor.members.get(name.decode(errors="surrogateescape"))
            if role == CONTRA_FIRM and (member is None or not member.traders):
                raise RefusalError("BAD_PARTIES", f"the contra firm {text_of(name)} is not a trading member")
            if role in (EXECUTING_FIRM, CONTRA_FIRM) and member and member.traders and member is not broker.member:
                others[side if role == EXECUTING_FIRM else Side(1 - side)] = member.name
    return others


def spell(deal: Deal, side: Side, dialect: Standard, trade_date: bytes) -> bytes:
    """The deal as one side is told of it, with nothing of the other side but its member."""
    party, contra = deal.parties[side], deal.parties[1 - side]
    fields: list[tuple[int, bytes | str | int | None]] = [
        (tags.TRD_TYPE, 1),  # a block trade
        (tags.TRD_SUB_TYPE, deal.method),
        (tags.TRD_MATCH_ID, deal.trade_id),
        (tags.SECONDARY_EXEC_ID, deal.trade_id),
        (tags.LAST_QTY, deal.quantity),
        (tags.LAST_PX, PRICE_TEXTS[deal.price]),
        (tags.TRADE_DATE, trade_date),
        (tags.TRANSACT_TIME, dialect.transact_time),
        (tags.MATCH_STATUS, 0 if deal.trade_id else 1),
        (tags.NO_SIDES, 1),
        (tags.SIDE, SIDES[side]),
        (tags.ORDER_ID, deal.number),
        (tags.CL_ORD_ID, party.client_id),
        (tags.NO_PARTY_IDS, 2),
    ]
    for member, role in ((party.member, EXECUTING_FIRM), (contra.member, CONTRA_FIRM)):
        fields += [(tags.PARTY_ID, member), (tags.PARTY_ID_SOURCE, "D"), (tags.PARTY_ROLE, role)]
    fields.append((tags.ACCOUNT, party.account))
    return dialect.instrument(deal.symbol.encode()) + dialect.board(Board.PRE_AGREED) + body(fields)
