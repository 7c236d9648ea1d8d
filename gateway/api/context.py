"""What the routes share."""

from collections.abc import Mapping
from datetime import UTC
from typing import Annotated, Any, TypeVar

from fastapi import Depends, HTTPException, Request
from pydantic import BaseModel, ConfigDict

from engine.instrument import Instrument
from engine.prices import Band, format_price
from engine.schedule import to_datetime
from gateway.config.values import NAME_BYTES, did_you_mean
from gateway.server.runner import Runner

T = TypeVar("T")


def _exact_values_are_text(schema: dict[str, Any]) -> None:
    """Prices and names have readers of their own, which tell OpenAPI no type."""
    for field in schema["properties"].values():
        for choice in field.get("anyOf", [field]):
            if not choice.keys() & {"type", "$ref"}:
                choice["type"] = "string"


BODY = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=False, json_schema_extra=_exact_values_are_text)


class Body(BaseModel):
    """A misspelt key is an error, not a request that quietly does nothing."""

    model_config = BODY


async def _runner(request: Request) -> Runner:
    runner: Runner = request.app.state.runner
    return runner


Running = Annotated[Runner, Depends(_runner)]


def named(kind: str, name: str, known: Mapping[str, T]) -> T:
    if name not in known:
        shown = name[:NAME_BYTES]
        cure = did_you_mean(shown, known) or f"list the {kind}s to see which there are"
        raise HTTPException(404, f"there is no {kind} {shown}; {cure}")
    return known[name]


def instrument_named(runner: Runner, symbol: str) -> Instrument:
    return named("instrument", symbol, runner.venue.market.instruments)


def price_text(price: int | None) -> str | None:
    return None if price is None else format_price(price)


def band_text(band: Band | None) -> list[str] | None:
    return None if band is None else [format_price(band[0]), format_price(band[1])]


def market_time_text(time_ms: int) -> str:
    return to_datetime(time_ms).isoformat(timespec="milliseconds")


def real_time_text(utc_ms: int) -> str:
    return to_datetime(utc_ms).astimezone(UTC).isoformat(timespec="milliseconds")
