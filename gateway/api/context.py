"""What the routes share."""

from typing import Annotated

from fastapi import Depends, HTTPException, Request
from pydantic import BaseModel, ConfigDict

from engine.instrument import Instrument
from engine.prices import format_price
from gateway.config.values import did_you_mean
from gateway.server.runner import Runner


class Body(BaseModel):
    """A misspelt key is an error, not a request that quietly does nothing."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


async def _runner(request: Request) -> Runner:
    runner: Runner = request.app.state.runner
    return runner


Running = Annotated[Runner, Depends(_runner)]


def instrument_named(runner: Runner, symbol: str) -> Instrument:
    instruments = runner.venue.market.instruments
    if symbol not in instruments:
        cure = did_you_mean(symbol, instruments) or "GET /api/instruments lists them"
        raise HTTPException(404, f"there is no instrument {symbol}; {cure}")
    return instruments[symbol]


def price_text(price: int | None) -> str | None:
    return None if price is None else format_price(price)
