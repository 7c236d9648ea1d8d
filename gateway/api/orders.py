"""Orders: listing them, the house's own, and a cancel or a fill on demand."""

from collections.abc import Iterator
from enum import Enum
from itertools import islice
from typing import Annotated, Literal

from fastapi import APIRouter, HTTPException, Query, Response
from pydantic import BaseModel, Field

from engine.admission import check_order
from engine.events import Reason
from engine.orders import NO_TERMS, Duration, Order, PriceType, Side
from engine.prices import MAX_QUANTITY
from fix_dictionary.names import readable
from gateway.api.context import Body, Running, instrument_named, named, price_text
from gateway.api.listing import OR_CSV, Format, Most, listed
from gateway.config.market import Price, scaled
from gateway.config.values import whole
from gateway.control.fills import fill_order
from gateway.control.house_orders import HOUSE, Enter, HouseOrders, is_automatic
from gateway.errors import UserError
from gateway.venue.actions import CancelOrders
from gateway.venue.venue import Venue

router = APIRouter(prefix="/api/orders", tags=["orders"])

NEWEST_LIVE = 2_000

Quantity = Annotated[int, whole(1, MAX_QUANTITY)]
Wanted = Literal["live", "finished", "all"]
# As traders say it: the last two are kinds of price to the engine.
_DURATIONS: dict[str, Duration | PriceType] = {
    "day": Duration.DAY,
    "gtc": Duration.GOOD_TILL_CANCELLED,
    "ioc": Duration.IMMEDIATE_OR_CANCEL,
    "fok": Duration.FILL_OR_KILL,
    "ato": PriceType.AT_THE_OPEN,
    "atc": PriceType.AT_THE_CLOSE,
}
_DURATION_WORDS = {member.name: word for word, member in _DURATIONS.items()} | {"GOOD_TILL_DATE": "gtd"}


class OrderView(BaseModel):
    id: int = Field(description="OrderID(37).")
    session: str | None = Field(description="Null for the house.")
    member: str | None
    cl_ord_id: str | None
    symbol: str
    side: str = Field(description="buy or sell.")
    type: str = Field(description="limit, market, at-the-open or at-the-close.")
    price: str | None
    stop_price: str | None
    duration: str = Field(description="day, gtc, gtd, ioc or fok.")
    board: str = Field(description="main or special-terms.")
    quantity: int
    filled: int
    leaves: int
    status: str = Field(description="active, waiting (a stop), suspended, filled, cancelled, expired or refused.")
    account: str | None


class NewOrder(Body):
    symbol: str
    side: Literal["buy", "sell"]
    quantity: Quantity
    price: Price | None = Field(None, description="With none, a market order.")
    duration: Literal["day", "gtc", "ioc", "fok", "ato", "atc"] = "day"

    def entry(self) -> Enter:
        side, price, kind = Side[self.side.upper()], scaled(self.price) if self.price else 0, _DURATIONS[self.duration]
        if isinstance(kind, PriceType):
            return Enter(side, self.quantity, price, price_type=kind)
        return Enter(side, self.quantity, price, kind, PriceType.LIMIT if price else PriceType.MARKET)


class Fill(Body):
    quantity: Quantity | None = Field(None, description="By default, all that is left.")
    jump: bool = Field(False, description="If only an auction can fill it, bring one on and move the clock to it.")


def word(member: Enum) -> str:
    return member.name.lower().replace("_", "-")


def order_view(venue: Venue, order: Order) -> OrderView:
    broker, terms = venue.floor.brokers.get(order.owner), order.terms or NO_TERMS
    return OrderView(
        id=order.id,
        session=order.owner or None,
        member=broker.member.name if broker else None,
        cl_ord_id=None if order.owner == HOUSE else readable(order.client_id),
        symbol=order.symbol,
        side=word(order.side),
        type=word(order.price_type),
        price=price_text(order.price or None),
        stop_price=price_text(terms.stop_price),
        duration=_DURATION_WORDS[order.duration.name],
        board=word(terms.board),
        quantity=order.quantity,
        filled=order.filled,
        leaves=order.leaves,
        status=word(order.status),
        account=readable(order.account) or None,
    )


def _order(venue: Venue, order_id: int) -> Order:
    order = venue.floor.find(order_id)
    if order is None:
        raise HTTPException(404, f"no order {order_id} is live or finished today: give its OrderID(37), from the list")
    return order


def _live_order(venue: Venue, order_id: int) -> Order:
    order = _order(venue, order_id)
    if not order.leaves:
        raise UserError(f"order {order_id} is already {word(order.status)}: choose a live one")
    return order


def _live_ids(venue: Venue) -> Iterator[int]:
    """A book's ids are copied, since it changes meanwhile; but not all of them until the newest prove too few."""
    newest = list(islice(reversed(venue.market.orders), NEWEST_LIVE))
    yield from sorted(newest, reverse=True)
    if len(newest) == NEWEST_LIVE:
        seen, last_id = set(newest), max(newest)
        yield from (i for i in reversed(list(venue.market.orders)) if i < last_id and i not in seen)


def _newest_first(venue: Venue, wanted: Wanted) -> Iterator[Order | None]:
    order_id = venue.frame.last_order_id
    unseen = 0 if wanted == "live" else venue.floor.ledger.finished_count
    while unseen and order_id:
        finished = venue.floor.ledger.finished(order_id)
        unseen -= finished is not None
        yield finished or (venue.market.orders.get(order_id) if wanted == "all" else None)
        order_id -= 1
    for live_id in () if wanted == "finished" else _live_ids(venue):
        yield venue.market.orders.get(live_id) if live_id <= order_id else None


@router.get("", response_model=list[OrderView], responses=OR_CSV)
async def list_orders(
    runner: Running,
    symbol: str | None = None,
    session: str | None = None,
    member: str | None = None,
    status: Wanted = "live",
    house: Annotated[bool, Query(description="Also those that the house entered of its own accord.")] = False,
    limit: Most = 100,
    form: Format = "json",
) -> Response:
    """Live orders, or those finished today, newest first."""
    venue, owners = runner.venue, None
    if symbol:
        instrument_named(runner, symbol)
    if member:
        owners = {broker.comp_id for broker in named("member", member, venue.floor.members).traders}
    if session:
        named("session", session, venue.acceptor.sessions)

    def view_if_wanted(order: Order | None) -> OrderView | None:
        if order is None or (symbol and order.symbol != symbol) or (session and order.owner != session):
            return None
        if (owners is not None and order.owner not in owners) or (not house and is_automatic(order)):
            return None
        return order_view(venue, order)

    return listed("orders", OrderView, map(view_if_wanted, _newest_first(venue, status)), limit, form)


@router.post("")
async def enter_order(new: NewOrder, runner: Running) -> OrderView:
    """Enter a house order. It is checked and matched as a broker's is."""
    venue, entry = runner.venue, new.entry()

    def enter() -> OrderView:
        if reason := check_order(venue.market, instrument_named(runner, new.symbol), entry.order(0, new.symbol)):
            raise UserError(str(reason))
        venue.perform(HouseOrders(new.symbol, "the operator's order", [entry], by_hand=True))
        return order_view(venue, _order(venue, venue.frame.last_order_id))

    return await runner.act(enter)


@router.get("/{id}")
async def read_order(id: int, runner: Running) -> OrderView:  # noqa: A002
    """One order, by its OrderID(37)."""
    return order_view(runner.venue, _order(runner.venue, id))


@router.post("/{id}/cancel")
async def cancel_order(id: int, runner: Running) -> OrderView:  # noqa: A002
    """Cancel an order. Its broker is told, with the code OPERATOR."""
    venue = runner.venue

    def cancel() -> OrderView:
        order = _live_order(venue, id)
        venue.perform(CancelOrders([id], Reason("OPERATOR", "the operator has cancelled this order")))
        return order_view(venue, order)

    return await runner.act(cancel)


@router.post("/{id}/fill")
async def fill(id: int, runner: Running, asked: Fill | None = None) -> OrderView:  # noqa: A002
    """Have house orders fill it, wholly or in part. Orders that are ahead of it are filled first."""
    venue, how = runner.venue, asked or Fill.model_validate({})

    def work() -> Order:
        order = _live_order(venue, id)
        fill_order(venue, order, how.quantity, how.jump)
        return order

    return order_view(venue, await runner.act(work))
