"""How a share of the main segments becomes a penny share, and ceases to be one."""

from calendar import monthrange
from datetime import date

from engine.prices import SCALE
from engine.state import InstrumentState

PENNY_PRICE = 5 * SCALE // 100
_CLOSES_IN_A_ROW = 3


def end_of_next_month(day: date) -> date:
    year, month = day.year + day.month // 12, day.month % 12 + 1
    return date(year, month, monthrange(year, month)[1])


def review_penny(share: InstrumentState, closing_price: int, next_day: date) -> None:
    """At the end of each day."""
    if closing_price < PENNY_PRICE:
        share.low_closes, share.last_low_close = share.low_closes + 1, share.day
    else:
        share.low_closes = 0
    until = share.penny_until
    if until is None:
        if share.low_closes >= _CLOSES_IN_A_ROW:
            share.penny_until = end_of_next_month(next_day)
    elif next_day > until:
        closed_low = share.last_low_close is not None and share.last_low_close >= until.replace(day=1)
        share.penny_until = end_of_next_month(until) if closed_low else None
