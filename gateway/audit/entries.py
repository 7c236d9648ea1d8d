"""The journal as a series of messages and actions, and those of them that concern one session or one order."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import msgspec

from fix_dictionary import tags
from fix_dictionary.encoder import frame as fix_frame
from fix_dictionary.secrets import masked
from fix_dictionary.values import timestamp
from fix_dictionary.wire import pieces
from gateway.audit.reading import HeldFolder, recorded_config
from gateway.journal.frame import ACTION, Frame

_REJECTS = (b"3", b"j")
# Bytes that a message about an order must hold. Looking for them is many times quicker than reading its fields.
_NAME_MARK, _ID_MARK = b"1=%b\x01", b"37=%d\x01"


class Choice(NamedTuple):
    session: str | None = None
    cl_ord_id: bytes | None = None  # any that the order has had
    order_id: int | None = None


class Entry:
    """`data` is a received message, a sent one's fields after the header, or an action's JSON."""

    def __init__(self, frame: Frame, session: str, data: bytes) -> None:
        self.utc_ms, self.market_ms, self.session, self.data = frame.utc_ms, frame.market_ms, session, data


class Performed(Entry):
    @cached_property
    def action(self) -> dict[str, Any]:
        return msgspec.json.decode(self.data, type=dict[str, Any])


class Received(Entry):
    @property
    def raw(self) -> bytes:
        return masked(self.data)

    @cached_property
    def fields(self) -> dict[int | None, bytes]:
        """The first value of each tag."""
        return {piece.tag: piece.value for piece in reversed(list(pieces(self.raw)))}

    def has_the_name(self, cl_ord_id: bytes) -> bool:
        named = (self.fields.get(tag) for tag in (tags.CL_ORD_ID, tags.ORIG_CL_ORD_ID))
        return _NAME_MARK % cl_ord_id in self.data and cl_ord_id in named

    def has_the_id(self, order_id: int) -> bool:
        return _ID_MARK % order_id in self.data and self.fields.get(tags.ORDER_ID) == b"%d" % order_id


class Sent(Received):
    def __init__(self, frame: Frame, session: str, data: bytes, kind: bytes, seq: int, venue_id: str) -> None:
        super().__init__(frame, session, data)
        self.kind, self._seq, self._venue_id = kind, seq, venue_id

    @property
    def raw(self) -> bytes:
        header = b"49=%b\x0152=%b\x0156=%b\x01" % (
            self._venue_id.encode(),
            timestamp(self.utc_ms),
            self.session.encode(),
        )
        return masked(fix_frame(self.kind, self._seq, header, self.data))


def entries(folder: HeldFolder, choice: Choice) -> Iterator[Entry]:
    """Turn by turn: all that came in, then all that went out."""
    venue_id = _venue_id(folder.first_config())
    order_ids = chosen_orders(folder, choice)
    trail = None if order_ids is None else OrderTrail(choice.cl_ord_id, order_ids)
    for _, frame in folder.log():
        if config := recorded_config(frame):
            venue_id = _venue_id(config)
        if trail is not None and not _may_concern(frame, trail.marks):
            continue
        came: list[Entry] = [
            (Performed if how == ACTION else Received)(frame, session, data)
            for how, session, data in frame.inputs
            if choice.session in (None, session) or how == ACTION
        ]
        went = sent_in(frame, choice.session, venue_id)
        if trail is not None:
            yield from trail.pick(came, went)
        else:
            yield from (entry for entry in came if choice.session is None or _concerns(entry, choice.session))
            yield from went


def chosen_orders(folder: HeldFolder, choice: Choice) -> set[int] | None:
    """None means all. A ClOrdID may name several orders, of different sessions or days."""
    if choice.cl_ord_id is None:
        return None if choice.order_id is None else {choice.order_id}
    frames = (frame for _, frame in folder.log() if _may_concern(frame, [_NAME_MARK % choice.cl_ord_id]))
    answers = (answer for frame in frames for answer in sent_in(frame, choice.session))
    named = (answer.fields.get(tags.ORDER_ID, b"") for answer in answers if answer.has_the_name(choice.cl_ord_id))
    return {int(order_id) for order_id in named if order_id.isdigit()}


def sent_in(frame: Frame, session: str | None, venue_id: str = "") -> list[Sent]:
    return [
        Sent(frame, batch.session, fields, kind, seq, venue_id)
        for batch in frame.sent
        if session in (None, batch.session)
        for seq, (kind, fields) in enumerate(batch.whole(frame.shared), batch.first_seq)
    ]


class OrderTrail:
    """Follows an order through its changes of ClOrdID, by the OrderID in the venue's answers."""

    def __init__(self, cl_ord_id: bytes | None, order_ids: set[int]) -> None:
        self._cl_ord_id, self._order_ids = cl_ord_id, order_ids
        self.marks = [_ID_MARK % order_id for order_id in order_ids] + ([_NAME_MARK % cl_ord_id] if cl_ord_id else [])

    def pick(self, came: list[Entry], went: list[Sent]) -> list[Entry]:
        answers = {answer for answer in went if self._names_it(answer)}
        answered = {(answer.session, answer.fields.get(tags.CL_ORD_ID, b"")) for answer in answers}
        picked = [entry for entry in came if self._asks_about_it(entry, answered)]
        numbers = {(e.session, e.fields.get(tags.MSG_SEQ_NUM)) for e in picked if isinstance(e, Received)}
        return picked + [
            answer
            for answer in went
            if answer in answers
            or (answer.kind in _REJECTS and (answer.session, answer.fields.get(tags.REF_SEQ_NUM)) in numbers)
        ]

    def _asks_about_it(self, entry: Entry, answered: set[tuple[str, bytes]]) -> bool:
        if isinstance(entry, Received):
            is_answered = bool(answered) and (entry.session, entry.fields.get(tags.CL_ORD_ID)) in answered
            return is_answered or self._names_it(entry)
        assert isinstance(entry, Performed)
        named = [entry.action.get("order_id"), *entry.action.get("order_ids", ())]
        return not self._order_ids.isdisjoint(named)

    def _names_it(self, message: Received) -> bool:
        has_the_name = self._cl_ord_id is not None and message.has_the_name(self._cl_ord_id)
        return has_the_name or any(map(message.has_the_id, self._order_ids))


def _may_concern(frame: Frame, marks: list[bytes]) -> bool:
    sent = [fields for batch in frame.sent for _, fields in batch.messages]
    everything = b"".join([data for _, _, data in frame.inputs] + sent)
    return any(mark in everything for mark in marks) or any(how == ACTION for how, _, _ in frame.inputs)


def _concerns(entry: Entry, session: str) -> bool:
    if not isinstance(entry, Performed):
        return True
    return entry.action["action"] == "Start" or session in (entry.action.get("comp_id"), entry.action.get("session"))


def _venue_id(config: dict[str, Any]) -> str:
    return str(config.get("venue", {}).get("comp_id", ""))
