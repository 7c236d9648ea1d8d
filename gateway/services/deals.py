"""A trade on the pre-agreed board, and how the venue spells one in a TradeCaptureReport (AE)."""

from msgspec import Struct

from engine.orders import Board, Side
from fix_dictionary import tags
from fix_dictionary.encoder import body
from gateway.dialects.numbers import PRICE_TEXTS
from gateway.dialects.standard import SIDES, Standard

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
