"""An index: its base, times the weighted sum of its members' last prices over the same sum at their start prices."""

from engine.model import IndexDefinition


class Index:
    def __init__(self, definition: IndexDefinition) -> None:
        self.symbol = definition.symbol
        self.definition = definition
        self._prices = dict.fromkeys(definition.weights, (0, 0))
        self._last_sum = self._start_sum = 0

    def update(self, member: str, last_price: int, start_price: int) -> None:
        weight = self.definition.weights[member]
        old_last, old_start = self._prices[member]
        self._prices[member] = last_price, start_price
        self._last_sum += weight * (last_price - old_last)
        self._start_sum += weight * (start_price - old_start)

    @property
    def value(self) -> int:
        """To four decimals, halves up."""
        return (2 * self.definition.base * self._last_sum + self._start_sum) // (2 * self._start_sum)
