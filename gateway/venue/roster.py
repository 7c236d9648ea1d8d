"""Which sessions a venue starts with: those configured, those added while it ran, and those that left orders behind."""

from typing import TYPE_CHECKING, Any

import structlog

from gateway.config import SessionSettings
from gateway.errors import ConfigError
from gateway.journal.notes import CONFIG_NOTE, Notes

if TYPE_CHECKING:
    from gateway.venue.venue import Venue

ADDED, RETIRED = "session", "retired"  # topics of notes, each a table of settings
Table = dict[str, Any]

log = structlog.get_logger()


def remember_session(notes: Notes, settings: SessionSettings) -> None:
    notes.put(f"{ADDED}/{settings.comp_id}", settings.model_dump(mode="json", exclude_none=True, exclude={"password"}))


def open_sessions(venue: "Venue") -> None:
    """Call it while the notes still hold the previous start's configuration."""
    acceptor, floor = venue.acceptor, venue.floor
    wanted = {settings.comp_id: settings for settings in venue.config.sessions}
    added = venue.notes.under(ADDED, Table)
    wanted |= {comp_id: _restored(table) for comp_id, table in added.items() if comp_id not in wanted}
    retired = _retire(venue.notes, {order.owner for order in venue.market.orders.values()} - wanted.keys() - {""})
    acceptor.retired.update(retired)
    for settings in (wanted | retired).values():
        session = acceptor.make_session(settings)
        acceptor.keep(session)
        floor.admit(session)
        if session.state.connected:  # the venue stopped under it, so every status until then is among its messages
            session.state.connected = False
            session.state.status_seen = venue.market.status_serial
            session.touch()
    floor.find_owners()
    for broker in floor.brokers.values():
        venue.dispatcher.cancel_on_disconnect(broker)


def _retire(notes: Notes, comp_ids: set[str]) -> dict[str, SessionSettings]:
    """Each keeps its member and dialect, so that its colleagues can cancel its orders and its drop copies go on."""
    earlier = notes.under(RETIRED, Table)
    for comp_id in earlier.keys() - comp_ids:
        notes.delete(f"{RETIRED}/{comp_id}")
    if not comp_ids:
        return {}
    earlier |= {table["comp_id"]: table for table in (notes.get(CONFIG_NOTE, Table) or {}).get("session", ())}
    tables = {comp_id: earlier.get(comp_id, {"comp_id": comp_id}) for comp_id in sorted(comp_ids)}
    for comp_id, table in tables.items():
        log.warning("a session that is no longer configured has live orders; its reports are kept", session=comp_id)
        notes.put(f"{RETIRED}/{comp_id}", table)
    return {comp_id: _restored(table) for comp_id, table in tables.items()}


def _restored(table: Table) -> SessionSettings:
    try:
        return SessionSettings.model_validate(table)
    except ValueError:
        raise ConfigError(
            f"the session {table.get('comp_id')}, added while the venue ran, cannot be restored:"
            f" set {table.get('password_env')}, or give it a [[session]] in the configuration"
        ) from None
