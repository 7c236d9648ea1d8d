"""A session as the market sees it, and the member that it belongs to."""

from collections import deque
from itertools import chain

from gateway.dialects.standard import Standard
from gateway.session.session import Session
from gateway.trading.ledger import name_prefix


class Member:
    def __init__(self, name: str, is_suspended: bool) -> None:
        self.name = name
        self.is_suspended = is_suspended
        self.traders: list[Broker] = []
        self.drop_copies: list[Broker] = []

    def live_order_ids(self) -> list[int]:
        return list(chain.from_iterable(trader.live_orders for trader in self.traders))


class Throttle:
    """So many requests in any one second."""

    def __init__(self, per_second: int) -> None:
        self.per_second = per_second
        self._admitted_s: deque[float] = deque()

    def admits(self, now_s: float) -> bool:
        admitted = self._admitted_s
        while admitted and now_s - admitted[0] >= 1:
            admitted.popleft()
        if len(admitted) >= self.per_second:
            return False
        admitted.append(now_s)
        return True


class Broker:
    def __init__(self, session: Session, member: Member, dialect: Standard) -> None:
        settings = session.settings
        self.session = session
        self.comp_id = session.comp_id
        self.member = member
        self.dialect = dialect
        self.name_prefix = name_prefix(session.comp_id)
        self.is_drop_copy = settings.role == "drop-copy"
        self.hears_every_status = settings.status == "all"
        self.throttle = Throttle(settings.throttle) if settings.throttle else None
        self.live_orders: dict[int, None] = {}  # ids, oldest first
        self.status_subscriptions: dict[str, tuple[bytes, bytes]] = {}  # by symbol: the request's id and route
        (member.drop_copies if self.is_drop_copy else member.traders).append(self)

    def is_restricted(self) -> bool:
        """Whether a request of its might be turned away, whatever it asks."""
        return bool(self.throttle or self.is_drop_copy or self.member.is_suspended or self.session.faults.refuse_orders)
