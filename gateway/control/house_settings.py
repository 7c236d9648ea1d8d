"""Whether the house traders are on, and how they trade."""

from msgspec import Struct

from gateway.venue.actions import Action
from gateway.venue.venue import Venue

NOTE = "house"


class House(Struct, frozen=True):
    enabled: bool
    liquidity: float
    volatility: float


class _Setting(Struct):
    """What an operator has set. It lapses if `[house]` in the configuration changes."""

    configured: House
    chosen: House


def _configured(venue: Venue) -> House:
    table = venue.config.house
    return House(table.enabled, float(table.liquidity), float(table.volatility))


def house_of(venue: Venue) -> House:
    configured, setting = _configured(venue), venue.notes.get(NOTE, _Setting)
    return setting.chosen if setting and setting.configured == configured else configured


class SetHouse(Action):
    """With no `house`, as configured. The orders that follow are actions of their own."""

    changes_the_market = False
    house: House | None = None

    def apply(self, venue: Venue) -> None:
        if self.house is None:
            venue.notes.delete(NOTE)
        else:
            venue.notes.put(NOTE, _Setting(_configured(venue), self.house))
