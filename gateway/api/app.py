"""Puts the routes together."""

from importlib.metadata import version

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


def build_app(runner: Runner) -> Guard:
    # No /docs page: it would load from another host.
    app = FastAPI(title="athex-sim", version=version("athex-sim"), docs_url=None, redoc_url=None, responses=RESPONSES)
    app.state.runner, app.state.registry = runner, registry_of(runner.venue)
    app.state.marks = Marks(runner.venue)
    explain_errors(app)
    for router in ROUTERS:
        app.include_router(router)
    return Guard(app, runner.venue.config.http)
