"""The venue's HTTP API for async code, which may share its loop with that very venue."""

import asyncio
from collections.abc import Mapping
from typing import Any, Self

from gateway.client.operator import Operator
from gateway.config import Address, Config


class AsyncOperator:
    def __init__(self, operator: Operator) -> None:
        self._operator = operator

    @classmethod
    def of(cls, config: Config, http: Address) -> Self:
        """For a venue that this process serves, with no TLS."""
        return cls(Operator(str(http), config.http.token.get_secret_value() if config.http.token else None))

    async def get(self, path: str, **query: object) -> Any:
        return await asyncio.to_thread(self._operator.get, path, **query)

    async def post(self, path: str, body: Mapping[str, object] | None = None) -> Any:
        return await asyncio.to_thread(self._operator.post, path, body)
