"""Long lists, as JSON or CSV. They are made and sent a slice at a time, so trading goes on meanwhile."""

import asyncio
import io
from collections.abc import AsyncIterator, Iterator
from itertools import islice
from typing import Annotated, Any, Literal

from fastapi import Query
from fastapi.responses import StreamingResponse
from pydantic import BaseModel

from gateway.csv_export import write_csv

MAX_ROWS = 1_000_000
SLICE_ROWS = 200

Format = Annotated[Literal["json", "csv"], Query(alias="format")]
Most = Annotated[int, Query(ge=1, le=MAX_ROWS, description="The newest so many.")]
OR_CSV: dict[int | str, dict[str, Any]] = {200: {"content": {"text/csv": {}}}}

Rows = Iterator[BaseModel | None]  # None for each one that was looked at and left out, so that a search pauses too


def listed(name: str, shape: type[BaseModel], rows: Rows, limit: int, form: str) -> StreamingResponse:
    batches = _batches(rows, limit)
    if form == "json":
        return StreamingResponse(_as_json(batches), media_type="application/json")
    headers = {"Content-Disposition": f'attachment; filename="{name}.csv"'}
    return StreamingResponse(_as_csv(list(shape.model_fields), batches), media_type="text/csv", headers=headers)


async def _batches(rows: Rows, limit: int) -> AsyncIterator[list[BaseModel]]:
    while limit and (seen := list(islice(rows, SLICE_ROWS))):
        if batch := [row for row in seen if row is not None][:limit]:
            limit -= len(batch)
            yield batch
        await asyncio.sleep(0)


async def _as_json(batches: AsyncIterator[list[BaseModel]]) -> AsyncIterator[str]:
    yield "["
    separator = ""
    async for batch in batches:
        yield separator + ",".join(row.model_dump_json() for row in batch)
        separator = ","
    yield "]"


async def _as_csv(header: list[str], batches: AsyncIterator[list[BaseModel]]) -> AsyncIterator[str]:
    heading = _csv_text(header, [])
    yield heading
    async for batch in batches:
        yield _csv_text(header, batch).removeprefix(heading)


def _csv_text(header: list[str], rows: list[BaseModel]) -> str:
    text = io.StringIO(newline="")
    write_csv(text, header, (row.model_dump().values() for row in rows))
    return text.getvalue()
