"""Tick tables: the steps in which a price may move."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache


class TickTable:
    """Each range begins on a multiple of its own tick and of the one below, so rounding never overshoots a range."""

    __slots__ = ("name", "starts", "ticks")

    def __init__(self, name: str, ranges: Sequence[tuple[int, int]]) -> None:
        self.name = name
        self.starts = tuple(start for start, _ in ranges[1:])
        self.ticks = tuple(tick for _, tick in ranges)

    def tick_at(self, price: int) -> int:
        return self.ticks[bisect_right(self.starts, price)]

    def is_on_tick(self, price: int) -> bool:
        return not price % self.tick_at(price)

    def round_down(self, price: int) -> int:
        return price - price % self.tick_at(price)

    def round_up(self, price: int) -> int:
        return price + -price % self.tick_at(price)

    def round_to_nearest(self, value: int, quantity: int = 1) -> int:
        """The tick nearest to value / quantity, halves up; never less than one tick."""
        below = self.round_down(value // quantity)
        above = below + self.tick_at(below)
        return above if 2 * value >= (below + above) * quantity or not below else below


def _one_two_five(position: int) -> int:
    """1, 2, 5, 10, 20, 50 and so on, from position 0."""
    decade, step = divmod(max(position, 0), 3)
    return int((1, 2, 5)[step] * 10**decade)


def _rts11(band: int) -> TickTable:
    """MiFID II RTS 11: 19 ranges, the second from 0.1. Ranges and ticks both climb by 1, 2, 5."""
    ranges = [(_one_two_five(row + 8) if row else 0, _one_two_five(row + 3 - band)) for row in range(19)]
    return TickTable(f"rts11-{band}", ranges)


TICK_TABLES = {
    table.name: table
    for table in (TickTable("athex", [(0, 10), (10_000, 100), (600_000, 500)]), *map(_rts11, range(1, 7)))
}


@lru_cache(maxsize=256)
def tick_table(tick: str | int) -> TickTable:
    """A table by its name, or one fixed tick."""
    return TICK_TABLES[tick] if isinstance(tick, str) else TickTable("fixed", [(0, tick)])
