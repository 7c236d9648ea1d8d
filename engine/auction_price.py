"""The price of an auction, worked out from the levels' totals and never from their orders."""

from engine.book import ANY_PRICE, BookSide

Projection = tuple[int, int]  # price and volume


def auction_price(bids: BookSide, asks: BookSide, reference: int) -> Projection | None:
    """The limit price that trades most; of several, the nearest to the reference, or the reference between two."""
    if not bids.levels and not asks.levels:
        volume = min(bids.unpriced.quantity, asks.unpriced.quantity)
        return (reference, volume) if volume else None
    volumes = _volumes(bids, asks)
    volume = max(volumes.values(), default=0)
    if not volume:
        return None
    prices = [price for price, traded in volumes.items() if traded == volume]
    distance = min(abs(price - reference) for price in prices)
    nearest = [price for price in prices if abs(price - reference) == distance]
    return nearest[0] if len(nearest) == 1 else reference, volume


def _volumes(bids: BookSide, asks: BookSide) -> dict[int, int]:
    """What would trade at each limit price at which anything could."""
    bid, offered = _within_reach(bids, asks), _within_reach(asks, bids)
    demand, supply = bids.unpriced.quantity + sum(bid.values()), asks.unpriced.quantity
    volumes = {}
    for price in sorted(bid | offered):
        supply += offered.get(price, 0)
        volumes[price] = min(demand, supply)
        demand -= bid.get(price, 0)
    return volumes


def _within_reach(side: BookSide, opposite: BookSide) -> dict[int, int]:
    worst = ANY_PRICE if opposite.unpriced else -opposite.best
    return {abs(key): level.quantity for key, level in side.down_to(worst)}
