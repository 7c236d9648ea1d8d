"""Joins the operator's controls to a venue."""

from gateway.venue.venue import Venue


def add_control(venue: Venue) -> None:
    """Starts the house traders, if they are on."""
