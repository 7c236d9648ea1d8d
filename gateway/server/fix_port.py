"""Joins each TCP connection to a link of the session layer."""

import asyncio
from typing import cast

from gateway.config import Address
from gateway.server.runner import Runner


class FixProtocol(asyncio.Protocol):
    def __init__(self, runner: Runner) -> None:
        self._runner = runner

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._has_tls = transport.get_extra_info("sslcontext") is not None
        peer = transport.get_extra_info("peername")
        wire = cast(asyncio.Transport, transport)
        self._link = self._runner.venue.acceptor.open(wire, str(Address(*peer[:2])) if peer else "unknown")
        self._runner.schedule()

    def data_received(self, data: bytes) -> None:
        self._link.receive(data)
        self._runner.note_input()

    def eof_received(self) -> bool:
        """A client that has only stopped writing still gets its answers. TLS cannot be half closed."""
        self._link.end_of_input()
        self._runner.schedule()
        return not self._has_tls

    def resume_writing(self) -> None:
        self._link.wake()
        self._runner.schedule()

    def connection_lost(self, error: Exception | None) -> None:
        self._link.lost()
        self._runner.schedule()
