"""The house's orders. They belong to no session, and pass through the same rules as a broker's.

The journal has the orders themselves, not the plan behind them, so a better plan cannot change an old replay.
"""

from msgspec import Struct

from engine.events import Reason
from engine.orders import Board, Duration, Order, PriceType, Side, Terms
from gateway.venue.actions import Action
from gateway.venue.venue import Venue

HOUSE = ""  # in place of the owner's CompID
# In place of a ClOrdID. The house may withdraw what it entered of its own accord, but not what a person entered.
AUTOMATIC, BY_HAND = b"automatic", b"by-hand"

_WITHDRAWN = Reason("OPERATOR", "the house has withdrawn its order")


class Enter(Struct, frozen=True, omit_defaults=True):
    side: Side
    quantity: int
    price: int = 0
    duration: Duration = Duration.DAY
    price_type: PriceType = PriceType.LIMIT
    board: Board = Board.MAIN

    def order(self, order_id: int, symbol: str, origin: bytes = AUTOMATIC) -> Order:
        order = Order(order_id, HOUSE, origin, symbol, self.side, self.quantity, self.price_type, self.price)
        order.duration, order.terms = self.duration, Terms(board=self.board) if self.board else None
        return order


Step = Enter | int  # an order to enter, or the id of one to withdraw


def is_automatic(order: Order) -> bool:
    return order.owner == HOUSE and order.client_id == AUTOMATIC


class HouseOrders(Action):
    symbol: str
    purpose: str
    steps: list[Step]
    by_hand: bool = False

    def apply(self, venue: Venue) -> None:
        floor, market = venue.floor, venue.market
        for step in self.steps:
            if isinstance(step, Enter):
                order = step.order(floor.next_order_id(), self.symbol, BY_HAND if self.by_hand else AUTOMATIC)
                floor.publish(market.enter(order))
            elif live := market.orders.get(step):
                floor.publish(market.cancel(live, reason=_WITHDRAWN))
