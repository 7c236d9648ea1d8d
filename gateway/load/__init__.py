"""The load generator.

- `plan`, `flows`: what to send.
- `reports`, `trader`: one session, with no I/O; it checks every answer.
- `driver`: one process's sessions on plain sockets, and their pace.
- `crew`, `run`, `ramp`: the processes, and the stages of a run. `locustfile` takes their place under Locust.
- `sample`, `recorder`, `result`: what was measured, and the verdict. `summary`, `page` and `plots` show it.

Nothing is imported here, because Locust needs `driver` without asyncio.
"""
