"""What the FIX port has lately carried: each session's messages, and the logons that were refused."""

import asyncio
from typing import Annotated, Literal

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field

from fix_dictionary import tags
from fix_dictionary.names import describe, message_name
from gateway.api.context import Running, real_time_text
from gateway.api.sessions import session_named
from gateway.session.traffic import Carried
from gateway.venue.jobs import slices

router = APIRouter(prefix="/api", tags=["sessions"])

SLICE_MESSAGES = 16


class FieldView(BaseModel):
    tag: int
    name: str
    value: str
    meaning: str


class MessageView(BaseModel):
    time: str = Field(description="Real time.")
    direction: Literal["in", "out"] = Field(description="in is from the client.")
    seq: int | None
    type: str
    name: str
    raw: str = Field(description="With | for the delimiter, and credentials masked.")
    fields: list[FieldView]

    def mentions(self, words: list[str]) -> bool:
        text = " ".join([self.raw, *(f"{field.name} {field.meaning}" for field in self.fields), self.name]).casefold()
        return all(word in text for word in words)


class RefusedLogonView(BaseModel):
    time: str = Field(description="Real time.")
    peer: str
    comp_id: str | None
    why: str = Field(description="The cause, and the cure.")


def message_view(carried: Carried) -> MessageView:
    fields = describe(carried.raw)
    values = {field.tag: field.value for field in reversed(fields)}
    seq, kind = values.get(tags.MSG_SEQ_NUM, ""), values.get(tags.MSG_TYPE, "")
    return MessageView(
        time=real_time_text(carried.utc_ms),
        direction="in" if carried.inbound else "out",
        seq=int(seq) if seq.isdecimal() and len(seq) < 19 else None,
        type=kind,
        name=message_name(kind.encode()),
        raw="".join(f"{field.tag}={field.value}|" for field in fields),
        fields=[FieldView(**field._asdict()) for field in fields],
    )


@router.get("/sessions/{comp_id:path}/messages")
async def list_messages(
    comp_id: str,
    runner: Running,
    search: Annotated[str, Query(max_length=200, description="Words that must all appear, such as 35=8 Filled.")] = "",
    limit: Annotated[int, Query(ge=1, le=10_000)] = 100,
) -> list[MessageView]:
    """Its latest messages in both directions, decoded, newest first. The journal has the older ones."""
    found: list[MessageView] = []
    words = search.casefold().split()
    for some in slices(session_named(runner, comp_id).traffic.recent()[::-1], SLICE_MESSAGES):
        found += (view for view in map(message_view, some) if view.mentions(words))
        if len(found) >= limit:
            break
        await asyncio.sleep(0)
    return found[:limit]


@router.get("/refused-logons")
async def list_refused_logons(runner: Running) -> list[RefusedLogonView]:
    """The latest connections that were turned away, newest first."""
    return [
        RefusedLogonView(
            time=real_time_text(refused.utc_ms), peer=refused.peer, comp_id=refused.comp_id, why=refused.why
        )
        for refused in reversed(runner.venue.acceptor.refused_logons)
    ]
