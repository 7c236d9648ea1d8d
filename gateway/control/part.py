"""Joins the operator's controls to a venue."""

from gateway.control import house_orders, house_settings, session_actions  # noqa: F401  (a replay needs their actions)
from gateway.venue.venue import Venue


def add_control(venue: Venue) -> None:
    """Starts the house traders, if they are on."""
