"""One attempt at one case: its steps in turn, each judged by the wire or by the answer to a question."""

from decimal import Decimal
from typing import Any

from fix_dictionary import tags
from fix_dictionary.names import label
from gateway.certify.catalogue import Case
from gateway.certify.errands import Errands
from gateway.certify.market_data import tell_market_data
from gateway.certify.plays import Plays
from gateway.certify.questions import QUESTIONS, Answer, is_right, spelt
from gateway.certify.resends import is_served
from gateway.certify.stage import Stage
from gateway.certify.steps import KINDS, RESEND, Step
from gateway.certify.watch import Candidate, EndedError, Seen, Watch
from gateway.client.initiator import LOGON, LOGOUT, RESEND_REQUEST
from gateway.config.values import plain
from gateway.errors import UserError

LONGEST_HEARTBEAT_S = 60


class AbsentError(EndedError):
    """Nobody logged on, so there is no point in going on to the next case."""


class Examiner:
    def __init__(self, case: Case, seed: int, stage: Stage, comp_id: str, candidate: Candidate, timeout_s: float):
        self._case, self._stage, self._candidate = case, stage, candidate
        self._session = stage.session(comp_id)
        self.watch = Watch(stage.runner, self._session, candidate, timeout_s)
        self._names = case.figures(seed)
        self._since = 0  # where on the wire the latest tell, or the latest row of plays, began
        self._is_playing = False

    async def examine(self) -> str:
        """Returns why it passed, or raises EndedError."""
        await self._set_the_stage()
        self._plays = Plays(self._stage, self.watch)
        self._errands = Errands(self.watch, self._plays)
        for position, step in enumerate(self._case.steps, 1):
            try:
                await self._take(step)
            except EndedError as error:
                raise EndedError(f"step {position}: {error.reason}", error.verdict) from None
            except UserError as error:
                raise EndedError(f"step {position} of the case cannot be played: {error}", "error") from None
        await self._nothing_unasked()
        return "; ".join(dict.fromkeys(self.watch.findings))

    async def _set_the_stage(self) -> None:
        session, watch = self._session, self.watch
        await self._stage.new_day(self._names["start"], self._case.begins)
        if session.conversation is None:
            self._tell_log_on(reset=session.state.next_in == 1)
            try:
                await watch.until(lambda: session.conversation, f"a Logon from {session.comp_id}", self.watch.timeout_s)
            except EndedError as error:
                raise (AbsentError(error.reason) if error.verdict == "failed" else error) from None
            self._candidate.withdraw()
        watch.link = link = session.link
        heartbeat_s = session.conversation.heartbeat_s if session.conversation else 0
        self._names |= {"today": self._stage.today, "heartbeat": Decimal(heartbeat_s)}
        try:
            await watch.caught_up()
        except EndedError as error:
            if link is not None and error.verdict == "failed":  # the next case begins on a new connection
                await self._stage.act(lambda: link.abort("it did not answer a TestRequest"))
            raise
        watch.begin()

    async def _take(self, step: Step) -> None:
        watch = self.watch
        if "heartbeat" in str(step.given.get("within")):
            self._check_heartbeat()
        try:
            values = step.values(self._names)
        except ValueError as error:
            raise UserError(str(error)) from None
        name = values.pop("name", None)
        if step.verb in ("tell", "ask") and step.what != "log_on":
            await self._nothing_unasked()
        if step.verb == "tell" or (step.verb == "play" and not self._is_playing):
            self._since = len(watch.seen)  # a quick client reacts to the first play before the last begins
        self._is_playing = step.verb == "play"
        if step.verb == "play":
            watch.note("played", " ".join([step.what, *(f"{key}={value}" for key, value in values.items())]))
            order = {"order": self._names[values["order"]]} if "order" in values else {}
            made = await getattr(self._plays, step.what)(**values | order)
        elif step.verb == "tell":
            made = await self._tell(step.what, name, values)
        else:
            made = await (self._ask if step.verb == "ask" else self._expect)(step.what, **values)
        self._candidate.withdraw()
        if name:
            self._names[name] = made

    async def _tell(self, what: str, name: str | None, values: dict[str, Any]) -> dict[int, str] | None:
        match what:
            case "order":
                return await self._errands.order(name, **values)
            case "amend" | "cancel":
                await self._errands.change(what, **values)
            case "log_on":
                await self._log_on(**values)
            case "log_out":
                await self._log_out()
            case _:
                await tell_market_data(self.watch, what, **values)
        return None

    def _check_heartbeat(self) -> None:
        if not 0 < (heartbeat_s := self._names["heartbeat"]) <= LONGEST_HEARTBEAT_S:
            raise EndedError(f"HeartBtInt(108) is {heartbeat_s}: this case needs 1 to {LONGEST_HEARTBEAT_S} seconds")

    async def _nothing_unasked(self) -> None:
        await self.watch.caught_up()
        if unasked := self.watch.requests():
            raise EndedError(f"the client sent {unasked[0]}, which it was not told to")

    # Logging on and out

    def _tell_log_on(self, reset: bool) -> None:
        how = "with ResetSeqNumFlag(141), from number 1" if reset else "and carry on from your sequence numbers"
        self.watch.instruct("log_on", f"Log on as {self._session.comp_id}, {how}.", reset=reset)

    async def _log_on(self, reset: bool = False) -> None:
        watch = self.watch
        watch.must_stay_away = False
        self._tell_log_on(reset)
        logon = await watch.claim(LOGON, 0)  # a client may have come back by itself
        if (logon.get(tags.RESET_SEQ_NUM_FLAG) == "Y") != reset:
            did = (
                "did not reset its sequence numbers" if reset else "reset its sequence numbers, which can lose reports"
            )
            raise EndedError(f"the client's Logon {did}")
        await watch.until(
            lambda: watch.first(False, (LOGON,), logon.place), "the Logon to be accepted", watch.reaction_s
        )
        if self._session.link is None:
            raise EndedError("the connection ended right after the Logon")
        watch.link = self._session.link
        self.watch.findings.append(
            "it logged on with a reset" if reset else f"it logged on again at number {logon.number}"
        )

    async def _log_out(self) -> None:
        self.watch.may_log_out = self.watch.must_stay_away = True
        self.watch.instruct("log_out", f"Log {self._session.comp_id} out, and stay away until you are told to log on.")
        await self.watch.claim(LOGOUT, self._since)
        await self._gone()
        self.watch.findings.append("it logged out with a Logout")

    async def _gone(self) -> None:
        watch = self.watch
        link, watch.link = watch.link, None
        await watch.until(lambda: link is None or link.is_closed, "the connection to close", watch.reaction_s)
        await self._stage.runner.settled()
        watch.may_log_out = False

    # What the client should do by itself, and what it has understood

    async def _expect(
        self,
        what: str,
        fields: dict[int, str] | None = None,
        without: list[int] | None = None,
        within: int | None = None,
    ) -> dict[int, str]:
        if what == RESEND:
            return await self._expect_resend()
        watch, wanted = self.watch, (fields or {}) | dict.fromkeys(without or (), "")
        terms = [f"{label(tag)} {value}" if value else f"no {label(tag)}" for tag, value in wanted.items()]
        described = f"a {what}" + (f" with {' and '.join(terms)}" if terms else "")

        def find() -> Seen | None:
            arrived = watch.all(True, (KINDS[what],), self._since)
            return next((one for one in arrived if all(_same(one.get(t), v) for t, v in wanted.items())), None)

        self.watch.instruct("wait", f"Do nothing: your client should send a {what} by itself.")
        watch.may_log_out |= KINDS[what] == LOGOUT
        seen = await watch.until(find, described, within or watch.reaction_s)
        watch.claimed.add(seen.place)
        if KINDS[what] == LOGOUT:
            await self._gone()
        self.watch.findings.append(f"it sent {described}")
        return seen.texts()

    async def _expect_resend(self) -> dict[int, str]:
        watch = self.watch
        self.watch.instruct("wait", "Do nothing: your client should answer a ResendRequest by itself.")
        request = await watch.until(
            lambda: watch.first(False, (RESEND_REQUEST,), self._since), "the client's next message", watch.reaction_s
        )
        watch.claimed.add(request.place)
        await watch.until(
            lambda: is_served(request, watch.seen), "all that its ResendRequest asked for", watch.reaction_s
        )
        self.watch.findings.append(f"it resent or gap-filled every number from {request.get(tags.BEGIN_SEQ_NO)}")
        return {}

    async def _ask(self, what: str, answer: Answer, order: str | None = None, **about: str) -> None:
        question = QUESTIONS[what]
        about |= {"cl_ord_id": self._names[order][tags.CL_ORD_ID]} if order else {}
        text = question.sentence.format_map(about)
        self.watch.instruct("answer", text, question=what, form=question.form, **about)
        given, *_ = await self.watch.until(
            lambda: self._candidate.answers, f'an answer to "{text}"', self.watch.timeout_s
        )
        self.watch.note("answered", spelt(given))
        if not is_right(given, answer, question):
            raise EndedError(f'"{text}" was answered with {spelt(given)}, but it is {spelt(answer)}')
        self.watch.findings.append(f"it knew the {what.replace('_', ' ')} ({spelt(answer)})")


def _same(sent: str, wanted: str) -> bool:
    """A number may be spelt with more zeros."""
    return sent == wanted or (sent.isascii() and sent.replace(".", "", 1).isdigit() and plain(Decimal(sent)) == wanted)
