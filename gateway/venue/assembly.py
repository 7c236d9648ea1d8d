"""Puts a venue together from its configuration and its data folder."""

import time
from collections.abc import Callable

from gateway.config import Config
from gateway.control.part import add_control
from gateway.journal.log import Journal
from gateway.services.market_data import MarketData
from gateway.services.mass_cancel import MassCancel
from gateway.services.order_status import OrderStatus
from gateway.services.pre_agreed import PreAgreed
from gateway.services.security_list import SecurityList
from gateway.services.security_status import SecurityStatus
from gateway.services.session_status import SessionStatus
from gateway.venue.venue import Venue

# The parts that add themselves to a venue, through its handlers and hooks.
PARTS: list[Callable[[Venue], object]] = [
    MarketData,
    OrderStatus,
    MassCancel,
    SecurityList,
    SecurityStatus,
    SessionStatus,
    PreAgreed,
    add_control,
]


def real_utc_ms() -> int:
    return time.time_ns() // 1_000_000


def open_venue(
    config: Config, monotonic: Callable[[], float] = time.monotonic, utc_ms: Callable[[], int] = real_utc_ms
) -> Venue:
    """The caller closes its journal."""
    settings = config.venue
    journal = Journal(
        settings.data_dir,
        sync_to_disk=settings.sync == "disk",
        retention_days=settings.retention.days,
        retention_bytes=settings.retention.bytes,
    )
    recorded = journal.open()
    try:
        venue = Venue(config, journal, recorded, monotonic, utc_ms)
        for part in PARTS:
            part(venue)
        venue.commit()
        # Cancels that a crash left owing come before the clock moves, or an auction could trade those orders.
        while venue.market.next_deadline_ms > venue.market.now_ms and venue.jobs.work():
            venue.commit()
    except BaseException:
        journal.close()
        raise
    return venue
