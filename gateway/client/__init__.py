"""The broker's side, shared by the demo, scenarios, certification, load and the tests.

- `initiator`: a FIX session with no I/O.
- `connection`: that session on an asyncio connection.
- `orders`: D, F and G from plain words.
- `operator`: the venue's HTTP API.
- `private_venue`: a venue in a child process.

Nothing is imported here, because Locust needs `initiator` without asyncio.
"""
