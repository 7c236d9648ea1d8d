"""Puts the routes together."""

from functools import cache
from importlib.metadata import version
from typing import Any

from fastapi import FastAPI

from gateway.api import clock, health, instruments, members, orders, sessions, trades, traffic, venue
from gateway.api.errors import RESPONSES, explain_errors
from gateway.api.guard import Guard
from gateway.certify import routes as certification
from gateway.console import routes as console
from gateway.console.marks import Marks
from gateway.server.metrics import registry_of
from gateway.server.runner import Runner

# A symbol or a CompID may hold a slash, so the routes that end in one come last.
ROUTERS = [
    part.router
    for part in (health, console, certification, clock, venue, orders, trades, members, traffic, sessions, instruments)
]


@cache
def _description() -> dict[str, Any]:
    described = FastAPI(title="athex-sim", version=version("athex-sim"), responses=RESPONSES)
    for router in ROUTERS:
        described.include_router(router)
    return described.openapi()


def build_app(runner: Runner) -> Guard:
    # An included router is built again at its first request, while trading waits; so the routes are taken as they are.
    # No /docs page: it would load from another host.
    app = FastAPI(routes=[route for router in ROUTERS for route in router.routes], docs_url=None, redoc_url=None)
    app.openapi = _description  # type: ignore[method-assign]
    app.state.runner, app.state.registry = runner, registry_of(runner.venue)
    app.state.marks = Marks(runner.venue)
    explain_errors(app)
    return Guard(app, runner.venue.config.http)
