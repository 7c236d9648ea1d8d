"""One attempt at one case: its steps in turn, each judged by the wire or by the answer to a question."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Protocol

from fix_dictionary import tags
from fix_dictionary.names import label, message_name
from gateway.certify import instructions
from gateway.certify.catalogue import Case
from gateway.certify.instructions import Terms
from gateway.certify.plays import Plays
from gateway.certify.questions import QUESTIONS, Answer, is_right, spelt
from gateway.certify.resends import is_served
from gateway.certify.stage import Stage
from gateway.certify.steps import KINDS, RESEND, Step
from gateway.certify.watch import REPORTS, EndedError, Seen, Watch
from gateway.client.initiator import LOGON, LOGOUT, RESEND_REQUEST
from gateway.config.values import plain
from gateway.errors import UserError

REACTION_S = 15  # for what a FIX engine does by itself
LONGEST_HEARTBEAT_S = 60
_MARKET_DATA_REQUEST, _MARKET_DATA_REJECT = b"V", b"Y"


class AbsentError(EndedError):
    """Nobody logged on, so there is no point in going on to the next case."""


class Candidate(Protocol):
    answers: list[Answer]  # to the present instruction

    def instruct(self, do: str, text: str, details: Terms) -> None: ...
    def withdraw(self) -> None: ...


@dataclass(slots=True)
class _Order:
    """As the venue last accepted it."""

    first_cl_ord_id: str
    cl_ord_id: str
    terms: Terms = field(default_factory=dict)


class Examiner:
    def __init__(self, case: Case, seed: int, stage: Stage, comp_id: str, candidate: Candidate, timeout_s: float):
        self._case, self._stage, self._candidate, self._timeout_s = case, stage, candidate, timeout_s
        self._session = stage.session(comp_id)
        self.watch = Watch(stage.runner, self._session, min(timeout_s, REACTION_S))
        self._names = case.figures(seed)
        self._orders: dict[str, _Order] = {}
        self._subscriptions: dict[str, str] = {}  # MDReqID, by symbol
        self._since = 0  # where on the wire the latest tell or play began
        self._findings: list[str] = []

    async def examine(self) -> str:
        """Returns why it passed, or raises EndedError."""
        await self._set_the_stage()
        self._plays = Plays(self._stage, self.watch)
        for position, step in enumerate(self._case.steps, 1):
            try:
                await self._take(step)
            except EndedError as error:
                raise EndedError(f"step {position}: {error.reason}", error.verdict) from None
            except UserError as error:
                raise EndedError(f"step {position} of the case cannot be played: {error}", "error") from None
        await self._nothing_unasked()
        return "; ".join(dict.fromkeys(self._findings))

    async def _set_the_stage(self) -> None:
        session, watch = self._session, self.watch
        await self._stage.new_day(self._names["start"], self._case.begins)
        if session.conversation is None:
            self._tell_log_on(reset=session.state.next_in == 1)
            try:
                await watch.until(lambda: session.conversation, f"a Logon from {session.comp_id}", self._timeout_s)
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
        if step.verb in ("tell", "play"):
            self._since = len(watch.seen)
        if step.verb == "play":
            watch.note("played", " ".join([step.what, *(f"{key}={value}" for key, value in values.items())]))
            order = {"order": self._names[values["order"]]} if "order" in values else {}
            made = await getattr(self._plays, step.what)(**values | order)
        elif step.verb == "tell":
            made = await getattr(self, _TELLS[step.what])(step.what, **values)
        else:
            made = await (self._ask if step.verb == "ask" else self._expect)(step.what, **values)
        self._candidate.withdraw()
        if name:
            self._names[name] = made
            if cl_ord_id := made.get(tags.CL_ORD_ID):
                self._orders[name] = _Order(cl_ord_id, cl_ord_id, _with_defaults(values))

    def _check_heartbeat(self) -> None:
        if not 0 < (heartbeat_s := self._names["heartbeat"]) <= LONGEST_HEARTBEAT_S:
            raise EndedError(f"HeartBtInt(108) is {heartbeat_s}: this case needs 1 to {LONGEST_HEARTBEAT_S} seconds")

    async def _nothing_unasked(self) -> None:
        await self.watch.caught_up()
        if unasked := self.watch.requests():
            raise EndedError(f"the client sent {unasked[0]}, which it was not told to")

    def _instruct(self, do: str, text: str, **details: Any) -> None:
        self.watch.note("told", text)
        self._candidate.instruct(do, text, details)

    async def _message(self, kind: bytes, limit_s: float, since: int) -> Seen:
        watch = self.watch
        seen = await watch.until(lambda: watch.first(True, (kind,), since), f"a {message_name(kind)}", limit_s)
        watch.claimed.add(seen.place)
        return seen

    # Logging on and out

    def _tell_log_on(self, reset: bool) -> None:
        how = "with ResetSeqNumFlag(141), from number 1" if reset else "and carry on from your sequence numbers"
        self._instruct("log_on", f"Log on as {self._session.comp_id}, {how}.", reset=reset)

    async def _log_on(self, _: str, reset: bool = False) -> None:
        watch = self.watch
        watch.must_stay_away = False
        self._tell_log_on(reset)
        logon = await self._message(LOGON, self._timeout_s, 0)  # a client may have come back by itself
        if (logon.get(tags.RESET_SEQ_NUM_FLAG) == "Y") != reset:
            did = (
                "did not reset its sequence numbers" if reset else "reset its sequence numbers, which can lose reports"
            )
            raise EndedError(f"the client's Logon {did}")
        await watch.until(lambda: watch.first(False, (LOGON,), logon.place), "the Logon to be accepted", REACTION_S)
        if self._session.link is None:
            raise EndedError("the connection ended right after the Logon")
        watch.link = self._session.link
        self._findings.append("it logged on with a reset" if reset else f"it logged on again at number {logon.number}")

    async def _log_out(self, _: str) -> None:
        self.watch.may_log_out = self.watch.must_stay_away = True
        self._instruct("log_out", f"Log {self._session.comp_id} out, and stay away until you are told to log on.")
        await self._message(LOGOUT, self._timeout_s, self._since)
        await self._gone()
        self._findings.append("it logged out with a Logout")

    async def _gone(self) -> None:
        watch = self.watch
        link, watch.link = watch.link, None
        await watch.until(lambda: link is None or link.is_closed, "the connection to close", REACTION_S)
        await self._stage.runner.settled()
        watch.may_log_out = False

    # Requests

    async def _order(self, _: str, refused: str | None = None, **given: Any) -> dict[int, str]:
        terms = _with_defaults(given)
        self._instruct("order", instructions.order_sentence(terms), **terms)
        request = await self._request(b"D", terms)
        return _fields(await self._venues_answer(request, refused)) | _fields(request)

    async def _change(
        self, what: str, order: str, refused: str | None = None, fill_first: int | None = None, **changes: Any
    ) -> None:
        known, watch = self._orders[order], self.watch
        handle, terms = known.first_cl_ord_id, known.terms | changes
        watch.holds_next_request = fill_first is not None
        text = instructions.amend_sentence(handle, changes) if changes else f"Cancel order {handle}."
        self._instruct(what, text, cl_ord_id=handle, **changes)
        request = await self._request(b"G" if changes else b"F", terms)
        if (named := request.get(tags.ORIG_CL_ORD_ID)) != known.cl_ord_id:
            raise EndedError(f"OrigClOrdID(41) of {request} is {named}, not the last accepted one, {known.cl_ord_id}")
        if request.get(tags.ORDER_ID) not in ("", "NONE", order_id := self._names[order][tags.ORDER_ID]):
            raise EndedError(f"OrderID(37) of {request} is {request.get(tags.ORDER_ID)}, not {order_id}")
        if fill_first is not None:
            watch.note("played", f"fill quantity={fill_first}, while that request is on its way")
            await self._plays.fill(self._names[order], quantity=fill_first)
            watch.release_request()
        await self._venues_answer(request, refused)
        if refused is None:
            known.cl_ord_id, known.terms = request.get(tags.CL_ORD_ID), terms

    async def _request(self, kind: bytes, terms: Terms) -> Seen:
        watch, name = self.watch, message_name(kind)
        request, *_ = await watch.until(watch.requests, f"the {name}", self._timeout_s)
        watch.claimed.add(request.place)
        self._candidate.withdraw()
        if request.message.kind != kind:
            raise EndedError(f"the client sent {request} in place of the {name}")
        if differences := instructions.order_differences(request.message, terms):
            raise EndedError(f"{request} is not as told: {'; '.join(differences)}")
        self._findings.append(f"each {name} was as told")
        return request

    async def _venues_answer(self, request: Seen, refused: str | None) -> Seen:
        def find() -> Seen | None:
            reports = self.watch.all(False, REPORTS, request.place)
            return next((one for one in reports if one.get(tags.CL_ORD_ID) == request.get(tags.CL_ORD_ID)), None)

        answer = await self.watch.until(find, "its own answer", REACTION_S)
        is_refusal = answer.message.kind == b"9" or answer.get(tags.EXEC_TYPE) == "8"
        if is_refusal and answer.get(tags.TEXT).partition(":")[0] != refused:
            raise EndedError(f"the venue refused {request}: {answer.get(tags.TEXT)}")
        if refused and not is_refusal:
            raise UserError(f"the venue accepted {request}, but the case has it refused with {refused}")
        return answer

    async def _market_data(self, what: str, symbol: str, entries: list[str] | None = None) -> None:
        watch, wanted = self.watch, entries or []
        details: Terms = {"entries": entries} if entries else {}
        self._instruct(what, instructions.market_data_sentence(what, symbol, wanted), symbol=symbol, **details)
        request = await self._message(_MARKET_DATA_REQUEST, self._timeout_s, self._since)
        self._candidate.withdraw()
        differences = instructions.market_data_differences(request.message, what, symbol, wanted)
        request_id = request.get(tags.MD_REQ_ID)
        if what == "unsubscribe" and request_id != self._subscriptions.get(symbol):
            differences.append(f"its MDReqID(262) is {request_id}, not that of the subscription")
        if differences:
            raise EndedError(f"{request} is not as told: {'; '.join(differences)}")
        if what == "subscribe":
            self._subscriptions[symbol] = request_id
        await watch.caught_up()
        if refusal := watch.first(False, (_MARKET_DATA_REJECT, b"j"), request.place):
            raise EndedError(f"the venue refused {request}: {refusal.get(tags.TEXT)}")
        self._findings.append("each MarketDataRequest was as told")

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

        self._instruct("wait", f"Do nothing: your client should send a {what} by itself.")
        watch.may_log_out |= KINDS[what] == LOGOUT
        seen = await watch.until(find, described, within or watch.reaction_s)
        watch.claimed.add(seen.place)
        if KINDS[what] == LOGOUT:
            await self._gone()
        self._findings.append(f"it sent {described}")
        return _fields(seen)

    async def _expect_resend(self) -> dict[int, str]:
        watch = self.watch
        self._instruct("wait", "Do nothing: your client should answer a ResendRequest by itself.")
        request = await watch.until(
            lambda: watch.first(False, (RESEND_REQUEST,), self._since), "the client's next message", watch.reaction_s
        )
        await watch.until(
            lambda: is_served(request, watch.seen), "all that its ResendRequest asked for", watch.reaction_s
        )
        self._findings.append(f"it resent or gap-filled every number from {request.get(tags.BEGIN_SEQ_NO)}")
        return {}

    async def _ask(self, what: str, answer: Answer, order: str | None = None, **about: str) -> None:
        question = QUESTIONS[what]
        about |= {"cl_ord_id": self._orders[order].first_cl_ord_id} if order else {}
        text = question.sentence.format_map(about)
        self._instruct("answer", text, question=what, form=question.form, **about)
        given, *_ = await self.watch.until(lambda: self._candidate.answers, f'an answer to "{text}"', self._timeout_s)
        self.watch.note("answered", spelt(given))
        if not is_right(given, answer, question):
            raise EndedError(f'"{text}" was answered with {spelt(given)}, but it is {spelt(answer)}')
        self._findings.append(f"it knew the {what.replace('_', ' ')} ({spelt(answer)})")


_TELLS = {
    "log_on": "_log_on",
    "log_out": "_log_out",
    "order": "_order",
    **dict.fromkeys(("amend", "cancel"), "_change"),
    **dict.fromkeys(instructions.SUBSCRIPTIONS, "_market_data"),
}


def _with_defaults(terms: Terms) -> Terms:
    return {"type": "limit", "duration": "day"} | terms


def _fields(seen: Seen) -> dict[int, str]:
    return {tag: seen.get(tag) for tag in seen.message.fields}


def _same(sent: str, wanted: str) -> bool:
    """A number may be spelt with more zeros."""
    return sent == wanted or (sent.isascii() and sent.replace(".", "", 1).isdigit() and plain(Decimal(sent)) == wanted)
