"""Many sessions that each hear of many instruments at once: python -m tests.session.crowd SESSIONS INSTRUMENTS"""

import resource
import selectors
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from gateway.client.private_venue import PrivateVenue
from tests.session.sockets import TIMEOUT_S, Caller, config

STATUS = b"\x0135=f\x01"


def hear_statuses(callers, count):
    with selectors.DefaultSelector() as selector:
        for caller in callers:
            selector.register(caller.socket, selectors.EVENT_READ, {"left": count, "tail": b""})
        while selector.get_map():
            ready = selector.select(TIMEOUT_S)
            assert ready, "the statuses stopped coming"
            for key, _ in ready:
                heard, data = key.data, key.fileobj.recv(1 << 20)
                assert data, "a session was disconnected"
                data = heard["tail"] + data
                heard.update(left=heard["left"] - data.count(STATUS), tail=data[1 - len(STATUS) :])
                if not heard["left"]:
                    selector.unregister(key.fileobj)


def longest_wait_s(caller, until):
    waits = []
    while not waits or not until.done():
        began = time.monotonic()
        caller.ask("1", "112=there").has("35=0")
        waits.append(time.monotonic() - began)
        time.sleep(0.02)
    return max(waits)


def close_the_day(sessions, instruments):
    """Returns how long the closing pre-call took to reach everyone, and the longest that a TestRequest waited."""
    names = [f"S{number}" for number in range(sessions - 1)]
    tables = config(
        *names, instrument=[{"symbol": f"I{n}", "segment": "main-high", "start_price": "5"} for n in range(instruments)]
    )
    tables["session"].append({"comp_id": "ASKER", "status": "subscribed"})
    with PrivateVenue(tables) as venue, ExitStack() as stack, ThreadPoolExecutor() as pool:
        asker, *callers = [stack.enter_context(Caller(venue.fix_port, name)).log_on() for name in ["ASKER", *names]]
        began = time.monotonic()
        jump = pool.submit(venue.operator().post, "/api/clock", {"to": "2026-03-02T17:00:00"})
        wait_s = pool.submit(longest_wait_s, asker, jump)
        hear_statuses(callers, instruments)
        jump.result()
        return time.monotonic() - began, wait_s.result()


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_NOFILE, [min(resource.getrlimit(resource.RLIMIT_NOFILE)[1], 10_000)] * 2)
    took_s, wait_s = close_the_day(*map(int, sys.argv[1:]))
    print(f"Every session heard every status within {took_s:.1f} s; a TestRequest waited at most {wait_s:.2f} s.")
