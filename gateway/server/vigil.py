"""Keeps the event loop from sleeping between a quick client's requests: waking a core takes longer than a request."""

import asyncio
import os
import time

WATCH_S = 0.0002
MOST_RESTS = 1024


class Vigil:
    """After an answer it polls for a moment, but only for as long as that keeps paying."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self._loop = loop
        self._answered_s = 0.0
        self._is_watching = False
        self._rests = 0  # answers to let pass before the next watch
        self._penalty = 0

    def note_answer(self, read_s: float) -> None:
        """`read_s` is when the request came."""
        was_prompt, self._answered_s = read_s - self._answered_s < WATCH_S, time.monotonic()
        if self._is_watching:
            self._penalty //= 2
        elif self._rests:
            self._rests -= 1
        elif was_prompt:
            self._is_watching = True
            self._loop.call_soon(self._watch)

    def _watch(self) -> None:
        if time.monotonic() - self._answered_s < WATCH_S:
            os.sched_yield()
            self._loop.call_soon(self._watch)
        else:  # nothing came, perhaps because the client needs this very core
            self._is_watching = False
            self._rests = self._penalty = min(2 * self._penalty + 1, MOST_RESTS)
