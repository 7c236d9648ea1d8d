"""The day's finished orders, packed, of which there may be millions."""

from array import array
from collections import deque
from collections.abc import Iterator

CHUNK_ORDERS = 2048
_PAGE_ORDERS = 64


class FinishedOrders:
    """Ids are consecutive, so pages of them take a fifth of a dict's room and never pause to be resized."""

    def __init__(self) -> None:
        self._pages: dict[int, list[bytes | None]] = {}
        self._ids = deque([array("q")])  # as they finished, in chunks, so they can be trimmed or copied in slices
        self._count = 0

    def __len__(self) -> int:
        return self._count

    def get(self, order_id: int) -> bytes | None:
        page = self._pages.get(order_id // _PAGE_ORDERS)
        return page[order_id % _PAGE_ORDERS] if page else None

    def update(self, orders: dict[int, bytes]) -> None:
        pages, ids = self._pages, self._ids[-1]
        for order_id, packed in orders.items():
            number, place = order_id // _PAGE_ORDERS, order_id % _PAGE_ORDERS
            if number not in pages:
                pages[number] = [None] * _PAGE_ORDERS
            if pages[number][place] is None:
                if len(ids) == CHUNK_ORDERS:
                    self._ids.append(ids := array("q"))
                ids.append(order_id)
                self._count += 1
            pages[number][place] = packed

    def trim(self, limit: int) -> None:
        """Forgets the oldest beyond the limit."""
        while (excess := self._count - limit) > 0:
            forgotten = self._ids[0][:excess]
            del self._ids[0][:excess]
            if not self._ids[0] and len(self._ids) > 1:
                self._ids.popleft()
            self._count -= len(forgotten)
            for order_id in forgotten:
                self._pages[order_id // _PAGE_ORDERS][order_id % _PAGE_ORDERS] = None
            for number in {order_id // _PAGE_ORDERS for order_id in forgotten}:
                if not any(self._pages[number]):
                    del self._pages[number]

    def slices(self) -> Iterator[dict[int, bytes]]:
        """Oldest first. Orders may come and go between two slices."""
        pages = self._pages
        for ids in list(self._ids):
            yield {
                i: packed for i in ids if (page := pages.get(i // _PAGE_ORDERS)) and (packed := page[i % _PAGE_ORDERS])
            }
