"""A client on a real socket, which does only what the test says."""

import socket
import time
from contextlib import suppress

from fix_dictionary.decoder import Decoder
from fix_dictionary.values import timestamp
from tests.rig import Seen, wire_bytes

TIMEOUT_S = 30


def config(*comp_ids, **tables):
    return {
        "clock": {"start": "2026-03-02T10:31:00", "speed": 0},
        "session": [{"comp_id": comp_id} for comp_id in comp_ids],
        "instrument": [{"symbol": "EXAE", "segment": "main-high", "start_price": "5"}],
    } | tables


def eventually(find):
    for _ in range(TIMEOUT_S * 50):
        if found := find():
            return found
        time.sleep(0.02)
    raise AssertionError("it never happened")


class Caller:
    def __init__(self, port, comp_id="", tls=None):
        self.socket = socket.create_connection(("127.0.0.1", port), TIMEOUT_S)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_hostname="127.0.0.1")
        self.comp_id, self.next_out = comp_id, 1
        self._decoder = Decoder(1 << 20)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.socket.close()

    def encode(self, kind, fields=""):
        text = f"35={kind}|34={self.next_out}|49={self.comp_id}|52=NOW|56=ATHEX|{fields}"
        self.next_out += 1
        return wire_bytes(text.replace("=NOW", "=" + timestamp(time.time_ns() // 1_000_000).decode()))

    def send(self, kind, fields=""):
        self.socket.sendall(self.encode(kind, fields))

    def read(self):
        """The next message, or None once the venue has closed."""
        while not (found := self._decoder.take(1)):
            data = b""
            with suppress(ConnectionError):
                data = self.socket.recv(1 << 16)
            if not data:
                return None
            self._decoder.feed(data)
        return Seen(found[0])

    def ask(self, kind, fields=""):
        self.send(kind, fields)
        return self.read()

    def log_on(self, fields="", heartbeat_s=0):
        self.ask("A", f"98=0|108={heartbeat_s}|{fields}").has("35=A")
        return self
