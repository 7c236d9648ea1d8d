"""A venue with no journal and no connections, which is given a frame's inputs and makes the frame again."""

from collections.abc import Iterator
from functools import cache, reduce
from operator import or_
from pathlib import Path
from typing import Any

import msgspec
from msgspec.structs import replace

from fix_dictionary.decoder import decode
from fix_dictionary.message import Message
from gateway.config import SessionSettings, parse_config
from gateway.journal.frame import ACTION, REQUEST, Frame
from gateway.journal.log import Journal
from gateway.journal.notes import Notes
from gateway.journal.recovery import Recorded
from gateway.venue.actions import Action
from gateway.venue.assembly import PARTS
from gateway.venue.jobs import Jobs
from gateway.venue.roster import ADDED, Table
from gateway.venue.venue import Venue


class ReplayError(Exception):
    """The inputs cannot even be given as they were recorded."""


class Replay(Venue):
    def __init__(self, config: dict[str, Any], recorded: Recorded, utc_ms: int) -> None:
        """Its frame then holds what a start with that configuration changes."""
        unopened = Journal(Path(), sync_to_disk=False, retention_days=0, retention_bytes=0)
        settings = parse_config(config, Path(), "the recorded configuration")
        super().__init__(settings, unopened, _own_copy(recorded), lambda: 0.0, lambda: utc_ms)
        for part in PARTS:
            part(self)

    def make_again(self, recorded: Frame) -> Frame:
        """The result is good until `finish_frame`."""
        self.acceptor.utc_ms = recorded.utc_ms
        self._admit_sessions(recorded)
        for _ in range(recorded.deadlines):
            self.advance_market(self.market.next_deadline_ms)
        if recorded.inputs_ms is not None:
            if self.market.next_deadline_ms <= recorded.inputs_ms:
                raise ReplayError("a deadline was due, and the journal passes over it")
            self.advance_market(recorded.inputs_ms)
        for how, comp_id, data in recorded.inputs:
            if how == REQUEST:
                self._request(comp_id, data)
            elif how == ACTION and (action := action_decoder().decode(data)).changes_the_market:
                action.apply(self)
        self.dispatcher.settle()
        self.acceptor.seal()
        frame, market = self.frame, self.market
        frame.market, frame.market_ms, frame.last_priority = market.take_changes(), market.now_ms, market.last_priority
        return frame

    def finish_frame(self, recorded: Frame) -> None:
        """Takes from the record what the session layer and the jobs changed, since neither runs here."""
        self.market.take_changes()
        self.floor.ledger.age(self.market.orders)
        self.frame.clear()
        self.frame.last_exec_id = recorded.last_exec_id
        for key, note in recorded.notes.items():
            if note is None:
                self.notes.stored.pop(key, None)
            else:
                self.notes.stored[key] = note
        if self.jobs:
            self.jobs = Jobs(self.fall_back)
            for session in self.acceptor.sessions.values():
                session.running_jobs = 0

    def commit(self) -> None:
        """The record says where frames end."""

    def perform(self, action: Action) -> None:
        """Every action that was performed is in the record."""

    def fall_back(self, error: Exception) -> None:
        raise error

    def _request(self, comp_id: str, raw: bytes) -> None:
        broker = self.floor.brokers[comp_id]
        message = decode(raw, broker.session.settings.ignore_unknown_tags)
        if not isinstance(message, Message) or message.fault is not None:
            raise ReplayError(f"a request from {comp_id} was acted on, and is not valid")
        if handler := self.dispatcher.handlers.get(message.kind):
            handler(broker, message)

    def _admit_sessions(self, recorded: Frame) -> None:
        if recorded.notes:
            notes = Notes(Frame(), {key: note for key, note in recorded.notes.items() if note is not None})
            for comp_id, table in notes.under(ADDED, Table).items():
                if comp_id not in self.acceptor.sessions:
                    self.add_session(self.acceptor.make_session(SessionSettings.model_validate(_no_password(table))))


def _own_copy(recorded: Recorded) -> Recorded:
    """Of all that a venue changes in place. It gets no index of sent messages, so it never reads the log."""
    twin = Recorded()
    twin.last_order_id, twin.last_exec_id = recorded.last_order_id, recorded.last_exec_id
    twin.last_priority, twin.market = recorded.last_priority, recorded.market
    twin.finished, twin.names, twin.notes = recorded.finished.copy(), recorded.names.copy(), recorded.notes.copy()
    twin.sessions = {comp_id: replace(state) for comp_id, state in recorded.sessions.items()}
    notes = Notes(Frame(), twin.notes)
    for comp_id, table in notes.under(ADDED, Table).items():
        notes.put(f"{ADDED}/{comp_id}", _no_password(table))
    return twin


def _no_password(table: Table) -> Table:
    return {key: value for key, value in table.items() if key != "password_env"}


@cache
def action_decoder() -> msgspec.json.Decoder[Action]:
    return msgspec.json.Decoder(reduce(or_, set(_subclasses(Action))))


def _subclasses(kind: type[Action]) -> Iterator[Any]:
    for subclass in kind.__subclasses__():
        if subclass.__module__.startswith("gateway."):
            yield subclass
        yield from _subclasses(subclass)
