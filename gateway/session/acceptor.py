"""All the sessions and connections of a venue, and their share of each turn."""

from collections import deque
from collections.abc import Callable, Iterator
from datetime import time
from typing import NamedTuple, Protocol

import structlog

from fix_dictionary.briefs import Brief
from fix_dictionary.encoder import SECRET_TAGS, masked
from fix_dictionary.message import Message
from fix_dictionary.values import timestamp
from gateway.config import Config, SessionSettings
from gateway.journal.envelope import JournalError
from gateway.journal.frame import SESSION_MESSAGE, Frame, SessionState
from gateway.journal.log import DAY_MS, Journal
from gateway.journal.notes import Notes
from gateway.journal.recovery import Recorded
from gateway.journal.sent_index import SentIndex
from gateway.session.link import Link
from gateway.session.output import Wire
from gateway.session.session import Session
from gateway.tallies import Tallies

MAX_REFUSALS_KEPT = 100

log = structlog.get_logger()


class Application(Protocol):
    """What lies above the session layer."""

    def add_session(self, session: Session) -> None:
        """A session was made for a CompID that the configuration does not have."""

    def on_logon(self, session: Session) -> None: ...
    def on_disconnect(self, session: Session) -> None: ...

    def on_request(self, session: Session, message: Message) -> None:
        """Records and answers a valid application message, which comes in order and once."""

    def on_run(self, session: Session, briefs: Iterator[Brief], timely: bytes) -> int:
        """May take the first requests, doing for each all that `Inbound` and `on_request` would. Gives their bytes."""

    def settle(self) -> None:
        """Sends whatever was being saved up for the end of the turn."""

    def commit(self) -> None:
        """Writes the frame so far."""


class RefusedLogon(NamedTuple):
    utc_ms: int
    peer: str
    comp_id: str | None
    why: str


class Acceptor:
    def __init__(
        self, config: Config, application: Application, journal: Journal, frame: Frame, notes: Notes, recorded: Recorded
    ) -> None:
        self.application = application
        self.journal, self.frame, self.notes = journal, frame, notes
        self.limits = config.limits
        self.wire_id = config.venue.comp_id.encode()
        self.auto_sessions = config.fix.auto_sessions
        self.tallies = Tallies()
        self.now_s = 0.0  # monotonic, for the timers
        self.utc_ms = 0  # real, for SendingTime
        self.is_accepting = True
        self.handshakes: set[object] = set()  # connections that are not yet links, as during a TLS handshake
        self.sessions: dict[str, Session] = {}
        self.retired: set[str] = set()  # no longer configured: their reports are stored, but they cannot log on
        self.refused_logons: deque[RefusedLogon] = deque(maxlen=MAX_REFUSALS_KEPT)
        # Dicts, as sets that keep their order.
        self.links: dict[Link, None] = {}
        self.awaiting_logon: dict[Link, None] = {}
        self.ready: dict[Link, None] = {}  # input may be waiting
        self.blocked: dict[Link, None] = {}  # input waits for the market, or for a long answer
        self.to_flush: dict[Link, None] = {}
        # These also keep the sessions that have left the configuration, in case they come back.
        self.states = recorded.sessions
        self.sent_indexes = recorded.sent

    # Sessions

    def make_session(self, settings: SessionSettings) -> Session:
        """It is not one of ours until `keep` is called."""
        state = self.states.get(settings.comp_id) or SessionState(reset_ms=self.utc_ms)
        return Session(self, settings, state, self.sent_indexes.get(settings.comp_id) or SentIndex())

    def keep(self, session: Session) -> None:
        self.sessions[session.comp_id] = session
        self.sent_indexes[session.comp_id] = session.sent_index
        if session.comp_id not in self.states:
            self.states[session.comp_id] = session.state
            session.touch()

    def session_for(self, comp_id: bytes) -> Session | str:
        """The session that a Logon names, or why there is none."""
        if not self.is_accepting:
            return "the venue is stopping"
        name = comp_id.decode(errors="surrogateescape")
        if name in self.sessions and (self.auto_sessions or name not in self.retired):
            return self.sessions[name]
        if not self.auto_sessions:
            return "no session has this SenderCompID(49): correct it, or add a [[session]] with this comp_id"
        if len(self.sessions) >= self.limits.sessions:
            return f"the venue has its limit of {self.limits.sessions} sessions: raise sessions under [limits]"
        try:
            return self.make_session(SessionSettings(comp_id=name))
        except ValueError:
            return "this SenderCompID(49) cannot name a session: use a short, printable one"

    def connect(self, session: Session, link: Link) -> None:
        if session.comp_id not in self.sessions:
            self.application.add_session(session)
        session.link = link
        session.state.connected = True
        self.tallies.logons += 1
        log.info("logged on", session=session.comp_id, peer=link.peer)

    def disconnect(self, session: Session, why: str) -> None:
        session.send_through(None)
        session.link = None
        session.state.connected = False
        session.touch()
        log.info("disconnected", session=session.comp_id, cause=why)
        self.application.on_disconnect(session)

    def reset_if_due(self, session: Session) -> None:
        reset_at = session.settings.reset_at
        if reset_at is None or session.state.reset_ms >= _latest(reset_at, self.utc_ms):
            return
        if session.conversation is not None:
            session.conversation.log_out(f"the daily reset at {reset_at} UTC: log on again with 34=1")
        else:
            session.reset()

    def record(self, session: Session, message: Message, how: int = SESSION_MESSAGE) -> None:
        has_no_secret = message.fault is None and message.fields.keys().isdisjoint(SECRET_TAGS)
        self.frame.inputs.append((how, session.comp_id, message.raw if has_no_secret else masked(message.raw)))
        self.frame.sessions[session.comp_id] = session.state
        self.tallies.received[message.kind if message.fault is None else b""] += 1

    def share(self, fields: bytes) -> int:
        """Records a body once, for `Session.send_shared`. It holds until the next commit."""
        self.frame.shared.append(fields)
        return len(self.frame.shared) - 1

    # Connections

    def open(self, wire: Wire, peer: str) -> Link:
        link = Link(self, wire, peer)
        self.links[link] = None
        if why := self.crowding():
            link.refuse(None, why)
        else:
            self.awaiting_logon[link] = None
        return link

    def crowding(self) -> str | None:
        """Why there is no room for another connection."""
        if (pending := len(self.awaiting_logon) + len(self.handshakes)) < self.limits.pending_connections:
            return None
        return f"{pending} connections have yet to log on: try again, or raise pending_connections under [limits]"

    def excuse(self, stalled_s: float) -> None:
        for link in self.links:
            link.excuse(stalled_s)

    def note_refusal(self, peer: str, comp_id: str | None, why: str) -> None:
        self.tallies.logons_refused += 1
        self.refused_logons.append(RefusedLogon(self.utc_ms, peer, comp_id, why))
        log.warning("refused a logon", peer=peer, comp_id=comp_id, cause=why)

    def stop_accepting(self, why: str) -> None:
        self.is_accepting = False
        for link in list(self.links):
            if link.conversation is not None:
                link.conversation.log_out(why)
            else:
                link.close(why)

    # A turn

    def work(self, is_trading: bool, monotonic: Callable[[], float], until_s: float) -> None:
        """Gives each connection a slice in turn, until all are done or the time is up."""
        ready = self.ready
        if self.blocked:
            ready |= self.blocked
            self.blocked.clear()
        while ready:
            link = next(iter(ready))
            del ready[link]
            try:
                if link.work(is_trading):
                    ready[link] = None
            except JournalError:
                raise
            except Exception:
                log.exception("internal error: closing the connection", peer=link.peer)
                self.tallies.internal_errors += 1
                link.abort("an internal error")
            if ready and monotonic() >= until_s:
                break

    def tick(self) -> None:
        for link in list(self.links):
            link.tick()
        for session in self.sessions.values():
            if session.settings.reset_at is not None:
                self.reset_if_due(session)

    def seal(self) -> None:
        for comp_id in self.frame.sessions:
            self.sessions[comp_id].seal()

    def index(self, position: int) -> None:
        """Notes where the frame's messages went."""
        sent = self.tallies.sent
        for batch in self.frame.sent:
            self.sent_indexes[batch.session].add(batch.first_seq, position)
            for kind, _ in batch.messages:
                sent[kind] += 1

    def flush(self) -> None:
        """Call only after a commit."""
        links, self.to_flush = self.to_flush, {}
        sending_time = timestamp(self.utc_ms)
        for link in links:
            if link.flush(sending_time):
                self.to_flush[link] = None


def _latest(time_of_day: time, utc_ms: int) -> int:
    """When it was last that time of day."""
    offset_ms = ((time_of_day.hour * 60 + time_of_day.minute) * 60 + time_of_day.second) * 1000
    return utc_ms - (utc_ms - offset_ms) % DAY_MS
