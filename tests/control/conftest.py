"""The real HTTP application over the rig's venue, with no socket."""

import asyncio

import httpx
import pytest

from gateway.api.app import build_app
from gateway.server.runner import Runner


class Api:
    def __init__(self, rig, loop):
        self.rig, self._loop = rig, loop
        self._runner = None

    def run(self, coroutine):
        return self._loop.run_until_complete(coroutine)

    async def send(self, method, path, **options):
        if self._runner is None or self._runner.venue is not self.rig.venue:
            self._runner = Runner(self.rig.venue)
            self._runner._timer.cancel()  # the rig gives the turns
            self._transport = httpx.ASGITransport(build_app(self._runner))
        return await self._transport.handle_async_request(httpx.Request(method, "http://127.0.0.1" + path, **options))

    def request(self, method, path, **options):
        response = self.run(self.send(method, path, **options))
        self.run(response.aread())
        self.rig.settle()
        return response

    def get(self, path, **query):
        return _good(self.request("GET", "/api" + path, params=query))

    def post(self, path, **body):
        return _good(self.request("POST", "/api" + path, json=body))

    def refused(self, path, status=409, **body):
        """The sentence. Nothing may have changed."""
        before = self.rig.venue.journal.position
        response = self.request("POST", "/api" + path, json=body)
        assert response.status_code == status, response.text
        assert self.rig.venue.journal.position == before
        return response.json()["detail"]

    def exae(self):
        return self.get("/instruments/EXAE")


def _good(response):
    assert response.status_code == 200, response.text
    return response.json()


@pytest.fixture
def make_api(make_rig):
    loop = asyncio.new_event_loop()
    yield lambda **tables: Api(make_rig(**tables), loop)
    loop.close()


@pytest.fixture
def api(make_api):
    return make_api()
