"""One turn: the market catches up with the clock, the sessions are heard, a frame is written, and then all is sent."""

from collections.abc import Callable, Generator
from functools import cache
from importlib.metadata import version

import msgspec
import structlog

from engine.events import Phase
from engine.market import Market
from engine.model import MarketError
from engine.schedule import MIDNIGHT, at, to_datetime
from engine.state import Counters, Saved
from gateway.config import Config
from gateway.errors import ConfigError, UserError
from gateway.journal.envelope import JournalError
from gateway.journal.frame import ACTION, FORGET_THE_MARKET, Frame
from gateway.journal.log import Journal
from gateway.journal.notes import CONFIG_NOTE, Notes
from gateway.journal.recovery import Recorded, recover
from gateway.session.acceptor import Acceptor
from gateway.session.session import Session
from gateway.trading.desk import Desk
from gateway.trading.floor import Floor
from gateway.trading.ledger import Ledger
from gateway.venue.actions import Abandon, Action, SetClock, Start
from gateway.venue.clock import MarketClock
from gateway.venue.dispatch import Dispatcher
from gateway.venue.jobs import Jobs
from gateway.venue.roster import open_sessions, remember_session
from gateway.venue.snapshot import snapshot_frames

TURN_S = 0.003  # short, so that a client works on one turn's answers during the next
CROWDED_TURN_S = 0.01  # each session that a turn touches costs a write, so a crowd needs longer ones
CROWD = 32
TICK_S = 0.05
IDLE_FRAME_S = 1.0  # how much of a running clock's time a crash can lose

log = structlog.get_logger()


@cache
def _release() -> str:
    return version("athex-sim")


class Venue:
    def __init__(
        self,
        config: Config,
        journal: Journal,
        recorded: Recorded,
        monotonic: Callable[[], float],
        utc_ms: Callable[[], int],
    ) -> None:
        self.config, self.journal = config, journal
        self.frame = Frame(last_order_id=recorded.last_order_id, last_exec_id=recorded.last_exec_id)
        self.notes = Notes(self.frame, recorded.notes)
        self.jobs = Jobs(self.fall_back)
        self.turn_hooks: list[Callable[[], None]] = []  # called once the market is up to date, before any request
        self.reset_hooks: list[Callable[[], None]] = []  # called once the market has been reset
        self.tick_hooks: list[Callable[[], None]] = []  # called every tick while the market is up to date
        self.dispatcher = Dispatcher(self, config.limits)
        self.acceptor = Acceptor(config, self.dispatcher, journal, self.frame, self.notes, recorded)
        self._monotonic, self._utc_ms = monotonic, utc_ms
        self.acceptor.now_s, self.acceptor.utc_ms = now = monotonic(), utc_ms()
        market = self._restore_market(recorded)
        ledger = Ledger(self.frame, recorded.finished, recorded.names, config.limits.finished_orders)
        self.floor = Floor(self.acceptor, ledger, market)
        self.clock = MarketClock(config.clock, self.notes, market.now_ms, *now)
        self.desk = Desk(self.floor, self.acceptor.tallies)
        self.dispatcher.handlers |= {b"D": self.desk.new_order, b"F": self.desk.cancel, b"G": self.desk.replace}
        self._target_ms: int | None = None  # the time that the market is catching up with
        self._next_tick_s = self._recorded_s = now[0]
        self._snapshot: Generator[None, None, None] | None = None
        open_sessions(self)
        public = config.public()
        public["venue"].pop("data_dir", None)  # a folder may be moved, or sent to someone else
        self.notes.put(CONFIG_NOTE, public)
        self.perform(Start(_release()))

    @property
    def market(self) -> Market:
        """Never keep it: `fall_back` and a reset replace it."""
        return self.floor.market

    @property
    def is_catching_up(self) -> bool:
        return self._target_ms is not None

    def turn(self) -> bool:
        """Says whether more work is ready at once."""
        acceptor = self.acceptor
        now_s = acceptor.now_s = self._monotonic()
        acceptor.utc_ms = self._utc_ms()
        until_s = now_s + (TURN_S if len(acceptor.ready) < CROWD else CROWDED_TURN_S)
        is_trading = self._catch_up(until_s)
        if is_trading and self.turn_hooks:
            self._call(self.turn_hooks)
        acceptor.work(is_trading, self._monotonic, until_s)
        is_busy = not is_trading
        if is_trading and self.jobs:
            is_busy = self.jobs.work()
        is_tick = now_s >= self._next_tick_s
        if is_tick:
            self._tick(is_trading)
        self.commit()
        if self._snapshot is not None or is_tick:
            is_busy |= self._keep_house()
        return is_busy or bool(acceptor.ready or acceptor.to_flush)

    def commit(self) -> None:
        """Writes all that has happened since the last commit as one frame, and only then sends it."""
        frame, acceptor, market = self.frame, self.acceptor, self.floor.market
        if not frame.fell_back:  # what was saved up must not be read from a book that is half changed
            self.dispatcher.settle()
        frame.market = market.take_changes()
        if frame.has_news() or (market.now_ms != frame.market_ms and self._time_is_worth_recording()):
            acceptor.seal()
            frame.utc_ms, frame.market_ms, frame.last_priority = acceptor.utc_ms, market.now_ms, market.last_priority
            acceptor.index(self.journal.append(frame))
            acceptor.tallies.frames += 1
            self._recorded_s = acceptor.now_s
            self.floor.ledger.age(market.orders)
            frame.clear()
        if acceptor.to_flush:
            acceptor.flush()

    def perform(self, action: Action) -> None:
        """Only while the market is up to date. The next commit records it."""
        try:
            recorded = msgspec.json.encode(action)  # first, so that what cannot be recorded is not done
        except UnicodeEncodeError:
            raise UserError("a text in this request is not valid Unicode: send UTF-8") from None
        try:
            action.apply(self)
        except MarketError as error:
            raise UserError(str(error)) from None
        except UserError:
            raise
        except Exception as error:
            self.fall_back(error)
            raise UserError("the venue failed, and went back to the state before; its log has the cause") from None
        self.frame.inputs.append((ACTION, "", recorded))

    def fall_back(self, error: Exception) -> None:
        """After an exception a book may be half changed, so the market is built again from the journal."""
        if isinstance(error, JournalError):
            raise error
        log.error("internal error: going back to the recorded state", exc_info=error)
        self.acceptor.tallies.internal_errors += 1
        self.abandon_snapshot()
        self.frame.fell_back = True
        self.commit()
        self.floor.open(self._restore_market(recover(self.journal.folder)))

    def abandon_snapshot(self) -> None:
        if self._snapshot is not None:
            snapshot, self._snapshot = self._snapshot, None
            snapshot.close()

    def reset_market(self, start_ms: int) -> None:
        """For an action: a new market from the configuration. Orders, trades and reports never reuse a number."""
        old, frame, acceptor = self.market, self.frame, self.acceptor
        blank = Saved()
        day = old.calendar.latest_trading_day(to_datetime(start_ms).date())
        blank.counters = Counters(day, old.last_trade_id, old.status_serial)
        market = self._build_market(start_ms, blank)
        frame.forget = FORGET_THE_MARKET
        for results in (frame.orders, frame.finished, frame.names):
            results.clear()
        self.floor.ledger.forget()
        self.floor.open(market)
        self.clock.set(market.now_ms, float(self.config.clock.speed), acceptor.now_s, acceptor.utc_ms)
        self._target_ms = None
        for hook in self.reset_hooks:
            hook()

    def _restore_market(self, recorded: Recorded) -> Market:
        start_ms = self.config.clock.start_ms
        market = self._build_market(self.acceptor.utc_ms if start_ms is None else start_ms, recorded.market)
        market.last_priority = recorded.last_priority
        return market

    def _build_market(self, start_ms: int, saved: Saved) -> Market:
        config = self.config
        try:
            return Market(config.market_model(), config.listings(), config.index_definitions(), start_ms, saved)
        except MarketError as error:
            raise ConfigError(f"{config.source}: {error}") from None

    def add_session(self, session: Session) -> None:
        """One that the configuration does not have. It is there again after a restart."""
        self.acceptor.keep(session)
        self.floor.admit(session)
        remember_session(self.notes, session.settings)

    def advance_market(self, until_ms: int) -> None:
        """Runs one slice of the earliest deadline, or with none due moves the market's time on."""
        floor, frame, market = self.floor, self.frame, self.floor.market
        if frame.inputs:  # a frame's inputs follow its deadlines, and share one market time
            self.commit()
        if market.next_deadline_ms > until_ms:
            frame.inputs_ms = until_ms
            return floor.set_time(until_ms)
        if frame.finished and market.next_deadline_ms >= at(market.calendar.next_trading_day(market.day), MIDNIGHT):
            self.commit()  # the frame that begins a day forgets first, so yesterday must not share it
        try:
            events = market.step()
        except Exception as error:
            if market.stepping is None:
                raise
            self.fall_back(error)
            return self.perform(Abandon(market.stepping))
        frame.deadlines += 1
        frame.inputs_ms = None
        floor.set_time(market.now_ms)
        return floor.publish(events)

    def _catch_up(self, until_s: float) -> bool:
        """Everything that is due happens at its own time. Says whether the market is up to date."""
        floor, target_ms = self.floor, self._target_ms
        if target_ms is None:  # otherwise the target holds, or a fast clock would never let an order in
            target_ms = max(self.clock.read(self.acceptor.now_s, self.acceptor.utc_ms), floor.market.now_ms)
        while floor.market.next_deadline_ms <= target_ms or floor.market.now_ms < target_ms:
            if self._monotonic() >= until_s:
                self._target_ms = target_ms
                return False
            self.advance_market(target_ms)
        self._target_ms = None
        return True

    def _time_is_worth_recording(self) -> bool:
        """A running clock is recorded now and then; a stopped one whenever it has been moved."""
        return not self.clock.speed or self.acceptor.now_s - self._recorded_s >= IDLE_FRAME_S

    def _tick(self, is_trading: bool) -> None:
        self._next_tick_s = self.acceptor.now_s + TICK_S
        self.acceptor.tick()
        if not is_trading:
            return
        self._call(self.tick_hooks)
        market = self.market
        is_night = self.config.clock.skip_nights and all(
            market.schedule_phase(d) is Phase.CLOSED for d in market.model.days
        )
        if (
            is_night
            and self.clock.speed
            and market.next_deadline_ms > self.clock.read(self.acceptor.now_s, self.acceptor.utc_ms)
        ):
            self.perform(SetClock(market.next_deadline_ms))

    def _call(self, hooks: list[Callable[[], None]]) -> None:
        for hook in hooks:
            try:
                hook()
            except Exception as error:
                hooks.remove(hook)  # or it would fail again at every turn
                self.fall_back(error)
                return

    def _keep_house(self) -> bool:
        """One slice of a snapshot, or else of retention. Says whether there is more to do."""
        journal, utc_ms = self.journal, self.acceptor.utc_ms
        if self._snapshot is None and journal.snapshot_is_due(utc_ms):
            self._snapshot = journal.write_snapshot(snapshot_frames(self), utc_ms)
        if self._snapshot is not None:
            try:
                next(self._snapshot)
            except StopIteration:
                self._snapshot = None
            return True
        if journal.apply_retention(utc_ms):
            for index in self.acceptor.sent_indexes.values():
                index.forget_before(journal.oldest_position)
        return False
