"""Puts the routes together. Every error is `{"detail": "a sentence"}`."""

from importlib.metadata import version

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse

from gateway.api import clock, health, instruments, members, orders, sessions, trades, traffic, venue
from gateway.api.guard import Guard
from gateway.certify import routes as certification
from gateway.console import routes as console
from gateway.console.marks import Marks
from gateway.errors import UserError
from gateway.server.metrics import registry_of
from gateway.server.runner import Runner

# A symbol or a CompID may hold a slash, so the routes that end in one come last.
ROUTERS = [
    part.router
    for part in (health, console, certification, clock, venue, orders, trades, members, traffic, sessions, instruments)
]


def build_app(runner: Runner) -> Guard:
    # No /docs page: it would load from another host.
    app = FastAPI(title="athex-sim", version=version("athex-sim"), docs_url=None, redoc_url=None)
    app.state.runner, app.state.registry = runner, registry_of(runner.venue)
    app.state.marks = Marks(runner.venue.floor)
    app.exception_handler(UserError)(_cannot_be_done)
    app.exception_handler(RequestValidationError)(_bad_request)
    for router in ROUTERS:
        app.include_router(router)
    return Guard(app, runner.venue.config.http)


async def _cannot_be_done(request: Request, error: UserError) -> JSONResponse:
    return JSONResponse({"detail": str(error)}, 503 if request.app.state.runner.failure.done() else 409)


async def _bad_request(request: Request, error: RequestValidationError) -> JSONResponse:
    """The input is not repeated, since it may hold a password."""
    problems = [
        f"{'.'.join(map(str, problem['loc'][1:])) or 'the body'}: {problem['msg'].removeprefix('Value error, ')}"
        for problem in error.errors()
    ]
    return JSONResponse({"detail": "; ".join(problems)}, 422)
