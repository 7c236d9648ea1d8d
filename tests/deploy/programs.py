"""Running other programs from a test, on loopback, and leaving none behind."""

import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx

from gateway.client.connection import Client
from gateway.client.initiator import Initiator

PROJECT = Path(__file__).parents[2]
DEPLOY = PROJECT / "deploy"
TOKEN = "a-token-for-the-test"
PATIENCE_S = 120


def run(*command, **options):
    """Its output, if it succeeds."""
    assert shutil.which(command[0], path=options.get("env", os.environ)["PATH"]), f"{command[0]} is not on PATH"
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@contextmanager
def running(*command, **options):
    with subprocess.Popen(command, start_new_session=True, **options) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def free_ports(count):
    sockets = [socket.create_server(("127.0.0.1", 0)) for _ in range(count)]
    ports = [one.getsockname()[1] for one in sockets]
    for one in sockets:
        one.close()
    return ports


def until(condition):
    deadline = time.monotonic() + PATIENCE_S
    while time.monotonic() < deadline:
        with suppress(httpx.TransportError):
            if result := condition():
                return result
        time.sleep(0.2)
    raise AssertionError(f"it did not happen in {PATIENCE_S} s")


def get(port, path, **options):
    return httpx.get(f"http://127.0.0.1:{port}{path}", trust_env=False, timeout=PATIENCE_S, **options)


def fix_client(port, comp_id, **session):
    return Client(Initiator(comp_id, **session), "127.0.0.1", port)


def replaced(text, replacements):
    for old, new in replacements.items():
        text = text.replace(old, str(new))
    return text


def read_yaml(text):
    """Its documents."""
    import yaml  # `make test` does not install it

    return list(yaml.safe_load_all(text))
