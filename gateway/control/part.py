"""Joins the operator's controls to a venue."""

from gateway.control import session_actions  # noqa: F401  (a replay must know every action)
from gateway.control.traders import HouseTraders
from gateway.venue.venue import Venue


def add_control(venue: Venue) -> None:
    venue.turn_hooks.append(HouseTraders(venue).work)
