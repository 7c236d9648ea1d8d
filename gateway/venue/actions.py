"""Everything but a FIX message and the passing of time that can change the venue.

An action is recorded as JSON under its class's name, and `journal verify` performs it again. So names and fields stay,
an action holds no secret, and it never performs another.
"""

from typing import TYPE_CHECKING, ClassVar

from msgspec import UNSET, Struct, UnsetType
from msgspec.structs import asdict, replace

from engine.events import Reason
from engine.model import Limit, Listing
from engine.schedule import to_datetime
from gateway.errors import UserError
from gateway.journal.log import DAY_MS
from gateway.venue.clock import LATEST_MS

if TYPE_CHECKING:
    from gateway.venue.venue import Venue


class Action(Struct, tag_field="action", tag=True, omit_defaults=True):
    changes_the_market: ClassVar[bool] = True  # otherwise a replay passes over it

    def apply(self, venue: "Venue") -> None:
        """Raises UserError or MarketError, with nothing changed, if it cannot be done."""


class Start(Action):
    """The configuration is in the same frame, as a note."""

    changes_the_market = False
    version: str


class SetClock(Action):
    """The market then catches up, over as many turns as that takes."""

    changes_the_market = False
    to_ms: int | None = None
    speed: float | None = None

    def apply(self, venue: "Venue") -> None:
        now_ms, days = venue.market.now_ms, venue.config.limits.clock_jump_days
        to_ms = now_ms if self.to_ms is None else self.to_ms
        if to_ms < now_ms:
            raise UserError(f"the clock never goes back: name a time from {to_datetime(now_ms).isoformat()} on")
        if to_ms - now_ms > days * DAY_MS:
            raise UserError(f"one jump is at most {days} days: make several, or raise clock_jump_days under [limits]")
        if to_ms > LATEST_MS:
            raise UserError(f"the clock stops at {to_datetime(LATEST_MS).isoformat()}")
        speed = venue.clock.speed if self.speed is None else self.speed
        venue.clock.set(to_ms, speed, venue.acceptor.now_s, venue.acceptor.utc_ms)


class Halt(Action):
    symbol: str

    def apply(self, venue: "Venue") -> None:
        venue.floor.publish(venue.market.halt(self.symbol))


class Resume(Action):
    symbol: str

    def apply(self, venue: "Venue") -> None:
        venue.floor.publish(venue.market.resume(self.symbol))


class Abandon(Action):
    """A deadline raised an exception, so its instrument is halted."""

    symbol: str

    def apply(self, venue: "Venue") -> None:
        events = venue.market.abandon(self.symbol)
        venue.floor.set_time(venue.market.now_ms)
        venue.floor.publish(events)


class CancelOrders(Action):
    """Those that have finished meanwhile are passed over."""

    order_ids: list[int]
    reason: Reason | None = None

    def apply(self, venue: "Venue") -> None:
        for order_id in self.order_ids:
            if order := venue.market.orders.get(order_id):
                venue.floor.publish(venue.market.cancel(order, reason=self.reason))


class CancelTrade(Action):
    trade_id: int

    def apply(self, venue: "Venue") -> None:
        venue.floor.publish(venue.market.cancel_trade(self.trade_id, venue.floor.ledger.finished))


class SetLimits(Action):
    """What is left out stays as it is."""

    symbol: str
    floor: int | None = None
    ceiling: int | None = None
    daily: Limit | UnsetType = UNSET
    static: Limit | UnsetType = UNSET
    dynamic: Limit | UnsetType = UNSET

    def apply(self, venue: "Venue") -> None:
        venue.floor.publish(venue.market.set_limits(**asdict(self)))


class SetStartPrice(Action):
    symbol: str
    price: int

    def apply(self, venue: "Venue") -> None:
        venue.floor.publish(venue.market.set_start_price(self.symbol, self.price))


class AddInstrument(Action):
    listing: Listing

    def apply(self, venue: "Venue") -> None:
        listings, isin, most = venue.floor.directory.listings, self.listing.isin, venue.config.limits.instruments
        if len(listings) >= most:
            raise UserError(f"the venue has its limit of {most} instruments: raise instruments under [limits]")
        if isin and (holders := [other.symbol for other in listings.values() if other.isin == isin]):
            raise UserError(f"the ISIN {isin} is {holders[0]}'s already: give another, or none")
        venue.floor.list_instrument(self.listing)


class SuspendMember(Action):
    """Its orders stay, and it can still cancel them."""

    member: str

    def apply(self, venue: "Venue") -> None:
        venue.floor.members[self.member].is_suspended = True
        venue.notes.put(f"suspended/{self.member}", True)


class ReinstateMember(Action):
    member: str

    def apply(self, venue: "Venue") -> None:
        venue.floor.members[self.member].is_suspended = False
        venue.notes.delete(f"suspended/{self.member}")


class Reset(Action):
    """The market is the configured one again, at `to_ms`. Its orders were cancelled in an earlier frame."""

    to_ms: int

    def apply(self, venue: "Venue") -> None:
        venue.reset_market(self.to_ms)
        # As at the start of a day, so that a dialect which sends the daily limits then does so.
        venue.floor.publish([replace(status, day_began=True) for status in venue.market.announce_all()])
