"""The requests that a candidate is told to send: orders, amendments and cancels."""

from dataclasses import dataclass
from typing import Any

from fix_dictionary import tags
from fix_dictionary.names import message_name
from gateway.certify import instructions
from gateway.certify.instructions import Terms
from gateway.certify.plays import Plays
from gateway.certify.watch import REPORTS, EndedError, Seen, Watch
from gateway.errors import UserError

# Refusals that follow from what the candidate was told, and from nothing that it could have added.
_SLIPS_OF_THE_CASE = frozenset(
    {"BAD_PRICE", "BAD_STOP_PRICE", "OFF_TICK", "OUTSIDE_DAILY_LIMITS", "HALTED", "MARKET_CLOSED", "TOO_LATE"}
)


@dataclass(slots=True)
class _Order:
    first: dict[int, str]  # its fields when it was entered
    cl_ord_id: str  # this and the terms are as the venue last accepted them
    terms: Terms


class Errands:
    def __init__(self, watch: Watch, plays: Plays) -> None:
        self._watch, self._plays = watch, plays
        self._orders: dict[str, _Order] = {}  # by the name that the case gave

    async def order(self, name: str | None, refused: str | None = None, **given: Any) -> dict[int, str]:
        terms = {"type": "limit", "duration": "day"} | given
        self._watch.instruct("order", instructions.order_sentence(terms), **terms)
        request = await self._request(b"D", terms)
        fields = (await self._venues_answer(request, refused)).texts() | request.texts()
        if name:
            self._orders[name] = _Order(fields, fields[tags.CL_ORD_ID], terms)
        return fields

    async def change(
        self, what: str, order: str, refused: str | None = None, fill_first: int | None = None, **changes: Any
    ) -> None:
        known, watch = self._orders[order], self._watch
        handle, terms = known.first[tags.CL_ORD_ID], known.terms | self._restated_terms(known) | changes
        watch.holds_next_request = fill_first is not None
        text = instructions.amend_sentence(handle, changes) if changes else f"Cancel order {handle}."
        self._watch.instruct(what, text, cl_ord_id=handle, **changes)
        request = await self._request(b"G" if changes else b"F", terms)
        if (named := request.get(tags.ORIG_CL_ORD_ID)) != known.cl_ord_id:
            raise EndedError(f"OrigClOrdID(41) of {request} is {named}, not the last accepted one, {known.cl_ord_id}")
        if request.get(tags.ORDER_ID) not in ("", "NONE", order_id := known.first[tags.ORDER_ID]):
            raise EndedError(f"OrderID(37) of {request} is {request.get(tags.ORDER_ID)}, not {order_id}")
        if fill_first is not None:
            watch.note("played", f"fill quantity={fill_first}, while that request is on its way")
            await self._plays.fill(known.first, quantity=fill_first)
            watch.release_request()
        await self._venues_answer(request, refused)
        if refused is None:
            known.cl_ord_id, known.terms = request.get(tags.CL_ORD_ID), terms

    def _restated_terms(self, known: _Order) -> Terms:
        """An order that the venue has made a limit order is amended as one."""
        order_id = known.first[tags.ORDER_ID]
        reports = [one for one in self._watch.all(False, (b"8",)) if one.get(tags.ORDER_ID) == order_id]
        if known.terms["type"] == "limit" or not reports or reports[-1].get(tags.ORD_TYPE) != "2":
            return {}
        return {"type": "limit", "price": reports[-1].get(tags.PRICE), "stop_price": ""}

    async def _request(self, kind: bytes, terms: Terms) -> Seen:
        watch, name = self._watch, message_name(kind)
        request, *_ = await watch.until(watch.requests, f"the {name}", watch.timeout_s)
        watch.claimed.add(request.place)
        watch.candidate.withdraw()
        if request.message.kind != kind:
            raise EndedError(f"the client sent {request} in place of the {name}")
        if differences := instructions.order_differences(request.message, terms):
            raise EndedError(f"{request} is not as told: {'; '.join(differences)}")
        watch.findings.append(f"each {name} was as told")
        return request

    async def _venues_answer(self, request: Seen, refused: str | None) -> Seen:
        def find() -> Seen | None:
            reports = self._watch.all(False, REPORTS, request.place)
            return next((one for one in reports if one.get(tags.CL_ORD_ID) == request.get(tags.CL_ORD_ID)), None)

        answer = await self._watch.until(find, "its own answer", self._watch.reaction_s)
        is_refusal = answer.message.kind == b"9" or answer.get(tags.EXEC_TYPE) == "8"
        if is_refusal and (code := answer.get(tags.TEXT).partition(":")[0]) != refused:
            error = UserError if code in _SLIPS_OF_THE_CASE else EndedError
            raise error(f"the venue refused {request}: {answer.get(tags.TEXT)}")
        if refused and not is_refusal:
            raise UserError(f"the venue accepted {request}, but the case has it refused with {refused}")
        return answer
