"""An instrument's state, and the operator's halt."""

from fastapi import APIRouter
from pydantic import BaseModel

from engine.events import AuctionKind, Phase
from engine.instrument import Instrument
from engine.orders import Side
from engine.prices import format_price
from gateway.api.context import Running, instrument_named, price_text
from gateway.venue.actions import Halt, Resume

router = APIRouter(prefix="/api/instruments", tags=["instruments"])


class InstrumentView(BaseModel):
    symbol: str
    segment: str
    phase: Phase
    auction: AuctionKind | None
    extended: bool
    start_price: str
    last_price: str | None
    closing_price: str | None
    floor: str | None
    ceiling: str | None
    static_reference: str | None
    projected_price: str | None
    projected_volume: int | None
    bids: list[tuple[str, int]]
    asks: list[tuple[str, int]]


def instrument_view(instrument: Instrument) -> InstrumentView:
    projected_price, projected_volume = instrument.projection() or (None, None)
    bids, asks = ([(format_price(price), shown) for price, shown, _ in instrument.depth(side)] for side in Side)
    return InstrumentView(
        symbol=instrument.symbol,
        segment=instrument.listing.segment,
        phase=instrument.phase,
        auction=instrument.auction,
        extended=instrument.extended,
        start_price=format_price(instrument.start_price),
        last_price=price_text(instrument.last_price),
        closing_price=price_text(instrument.closing_price),
        floor=price_text(instrument.floor),
        ceiling=price_text(instrument.ceiling),
        static_reference=price_text(instrument.static_reference),
        projected_price=price_text(projected_price),
        projected_volume=projected_volume,
        bids=bids,
        asks=asks,
    )


@router.get("/{symbol}")
async def read_instrument(symbol: str, runner: Running) -> InstrumentView:
    """Its phase, its prices and the main board's depth."""
    return instrument_view(instrument_named(runner, symbol))


@router.post("/{symbol}/halt")
async def halt(symbol: str, runner: Running) -> InstrumentView:
    """Halt trading. Only cancels are taken until it is resumed."""
    await runner.perform(Halt(instrument_named(runner, symbol).symbol))
    return instrument_view(instrument_named(runner, symbol))


@router.post("/{symbol}/resume")
async def resume(symbol: str, runner: Running) -> InstrumentView:
    """End a halt, through a pre-call and an auction."""
    await runner.perform(Resume(instrument_named(runner, symbol).symbol))
    return instrument_view(instrument_named(runner, symbol))
