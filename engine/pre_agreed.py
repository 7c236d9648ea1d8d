"""The pre-agreed board, methods 6-1, 6-2 and 6-3. Its trades count toward no reference or closing price."""

from engine import admission
from engine.events import AuctionKind, Phase, Reason
from engine.instrument import Instrument
from engine.prices import format_price

METHODS = (1, 2, 3)


def check_pre_agreed(instrument: Instrument, now_ms: int, method: int, price: int, quantity: int) -> Reason | None:
    if method not in METHODS:
        return Reason("UNSUPPORTED", f"the pre-agreed methods are 6-1, 6-2 and 6-3, not 6-{method}")
    reopens_early = instrument.phase is Phase.PRE_CALL and now_ms < instrument.timetable.auctions_ms[0]
    if instrument.auction is AuctionKind.OPENING or reopens_early:
        return Reason("NOT_ALLOWED_IN_PHASE", "pre-agreed trades are taken from the opening auction on")
    return (
        admission.check_open(instrument)
        or admission.check_quantity(quantity)
        or admission.check_price(instrument, price)
        or _check_value(instrument, method, price * quantity)
    )


def _check_value(instrument: Instrument, method: int, value: int) -> Reason | None:
    minimum = instrument.listing.pre_agreed_minimums[method - 1]
    if value >= minimum:
        return None
    text = f"the value of {format_price(value)} is below the minimum of {format_price(minimum)} for method 6-{method}"
    return Reason("BAD_QUANTITY", text)
