"""A fill on demand. Priority holds, so other people's orders that are ahead of it are filled first."""

from functools import partial
from itertools import chain, takewhile

from engine.auction import first_at_the_close
from engine.events import Phase
from engine.orders import NO_TERMS, Board, Order, OrderStatus, PriceType, Side
from engine.prices import format_price
from engine.stop_book import watched_symbol
from gateway.control.house_orders import Enter
from gateway.control.interruptions import any_interruption
from gateway.control.moves import (
    LOT,
    approach,
    clear,
    orders_down_to,
    quantity_down_to,
    reference_on_tick,
    require_phase,
)
from gateway.control.rehearsal import Plan, Rehearsal, best_of
from gateway.errors import UserError
from gateway.venue.venue import Venue


def fill_order(venue: Venue, order: Order, quantity: int | None = None, may_jump: bool = False) -> None:
    quantity, instrument = quantity or order.leaves, venue.market.instruments[order.symbol]
    _require_fillable(venue, order, quantity, may_jump)
    try:
        rehearsal = best_of(venue, order.symbol, [partial(_fill, quantity, None)], order)
    except UserError as error:
        detours = any_interruption(instrument) if instrument.phase is Phase.CONTINUOUS else []
        if not detours or order.status is not OrderStatus.ACTIVE or (order.terms or NO_TERMS).board:
            raise
        if not may_jump:
            raise UserError(f"{error}; or allow a jump, to interrupt trading and fill it in the auction") from None
        rehearsal = best_of(venue, order.symbol, [partial(_fill, quantity, detour) for detour in detours], order)
    rehearsal.perform(f"a fill of {quantity} for order {order.id}")


def _fill(quantity: int, detour: Plan | None, rehearsal: Rehearsal) -> None:
    order = rehearsal.subject
    assert order is not None
    before, filled = order.filled, order.filled + quantity
    if detour is not None:
        detour(rehearsal)
    if order.status is OrderStatus.WAITING:
        _trigger(rehearsal, order, quantity)
    if order.status is OrderStatus.ACTIVE and order.filled < filled:
        is_special = (order.terms or NO_TERMS).board is Board.SPECIAL_TERMS
        (_on_special_terms if is_special else _BY_PHASE[rehearsal.instrument.phase])(rehearsal, order, filled)
    if order.filled != filled:
        raise UserError(
            f"its own terms and the rest of the book would give order {order.id} a fill of {order.filled - before},"
            f" not {quantity}: ask for another quantity, or cancel the other orders"
        )


def _require_fillable(venue: Venue, order: Order, quantity: int, may_jump: bool) -> None:
    instrument, name = venue.market.instruments[order.symbol], f"order {order.id}"
    if quantity > order.leaves:
        raise UserError(f"{name} has only {order.leaves} left: ask for no more than that")
    if order.status is OrderStatus.SUSPENDED:
        raise UserError(f"{name} is suspended outside the daily limits: amend its price")
    require_phase(instrument, Phase.CONTINUOUS, Phase.PRE_CALL, Phase.AT_THE_CLOSE)
    if order.price_type is PriceType.AT_THE_CLOSE and instrument.phase is not Phase.AT_THE_CLOSE:
        raise UserError(f"{name} trades only at the close: move the clock on to that phase")
    if order.status is OrderStatus.WAITING and watched_symbol(order) != order.symbol:
        raise UserError(f"{name} is a stop that watches {watched_symbol(order)}: move that price to trigger it")
    if order.status is OrderStatus.WAITING or (order.terms or NO_TERMS).board:
        require_phase(instrument, Phase.CONTINUOUS)
    if instrument.phase is Phase.PRE_CALL and not may_jump:
        raise UserError(f"{order.symbol} is in a pre-call: allow a jump, which moves the clock on to its auction")


def _opposite(order: Order) -> Side:
    return Side(1 - order.side)


def _require_inside_static_limit(rehearsal: Rehearsal, price: int) -> None:
    band = rehearsal.instrument.static_band()
    if band and not band[0] <= price <= band[1]:
        raise UserError(
            f"a trade at {format_price(price)} would be outside the static band of {format_price(band[0])} to"
            f" {format_price(band[1])}: widen that limit"
        )


def _trigger(rehearsal: Rehearsal, order: Order, quantity: int) -> None:
    """A trade at the stop price, with the stop's own fill waiting behind it."""
    instrument, stop_price = rehearsal.instrument, (order.terms or NO_TERMS).stop_price
    assert stop_price is not None
    price = instrument.ticks.round_down(stop_price) if order.side else instrument.ticks.round_up(stop_price)
    _require_inside_static_limit(rehearsal, price)
    sign = instrument.sides[order.side].sign
    rehearsal.withdraw(chain(*(side.orders() for side in instrument.sides)))
    clear(rehearsal, _opposite(order), price - sign)
    approach(rehearsal, price)
    clear(rehearsal, order.side, price)
    if order.status is OrderStatus.WAITING:
        trades_at_once = not order.price or order.price * sign >= price * sign
        rehearsal.enter(Enter(_opposite(order), LOT + quantity * trades_at_once, price))
        rehearsal.hit(_opposite(order), LOT, price)


def _in_continuous_trading(rehearsal: Rehearsal, order: Order, filled: int) -> None:
    book, price = rehearsal.instrument.sides[order.side], order.price
    _require_inside_static_limit(rehearsal, price)
    rehearsal.withdraw(orders_down_to(book, price))
    while order.leaves and order.filled < filled:
        clear(rehearsal, order.side, price + book.sign)
        approach(rehearsal, price)
        if order.leaves and book.best == price * book.sign:  # otherwise a stop that was triggered has come between
            queue, wanted = book.queue_of(order), filled - order.filled
            ahead = sum(other.shown or other.leaves for other in takewhile(lambda o: o is not order, queue.values()))
            own = min(wanted, order.shown or wanted) if len(queue) > 1 else wanted  # each new slice queues again
            rehearsal.hit(order.side, ahead + own, price)


def _in_the_auction(rehearsal: Rehearsal, order: Order, filled: int) -> None:
    instrument = rehearsal.instrument
    rehearsal.withdraw(instrument.live_orders())
    own, opposite = instrument.sides[order.side], instrument.sides[_opposite(order)]
    price = order.price or reference_on_tick(instrument)
    in_turn = chain(own.unpriced.values(), orders_down_to(own, price))
    ahead = sum(other.leaves for other in takewhile(lambda other: other is not order, in_turn))
    lacking = ahead + filled - order.filled - opposite.unpriced.quantity - quantity_down_to(opposite, price)
    if lacking > 0:
        rehearsal.enter(Enter(_opposite(order), lacking, price))
    rehearsal.pass_deadline()
    while instrument.phase is Phase.PRE_CALL and rehearsal.status and not rehearsal.status.ended_auction:
        rehearsal.pass_deadline()


def _at_the_close(rehearsal: Rehearsal, order: Order, filled: int) -> None:
    book, price = rehearsal.instrument.sides[order.side], rehearsal.instrument.closing_price
    assert price is not None
    if order.price and order.price * book.sign < price * book.sign:
        raise UserError(
            f"order {order.id} will not trade at the closing price of {format_price(price)}: amend its price"
        )
    rehearsal.withdraw(chain(book.at_the_close.values(), orders_down_to(book, price)))
    while order.filled < filled and (first := first_at_the_close(book, price)):
        quantity = filled - order.filled if first is order else first.leaves
        rehearsal.enter(Enter(_opposite(order), quantity, price_type=PriceType.AT_THE_CLOSE))


def _on_special_terms(rehearsal: Rehearsal, order: Order, filled: int) -> None:
    book = rehearsal.instrument.special_sides[order.side]
    ahead = takewhile(lambda other: other is not order, orders_down_to(book, order.price))
    for quantity in [*(other.leaves for other in ahead), filled - order.filled]:
        rehearsal.enter(Enter(_opposite(order), quantity, order.price, board=Board.SPECIAL_TERMS))


_BY_PHASE = {
    Phase.CONTINUOUS: _in_continuous_trading,
    Phase.PRE_CALL: _in_the_auction,
    Phase.AT_THE_CLOSE: _at_the_close,
}
