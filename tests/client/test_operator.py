import json
import socket
import threading
from decimal import Decimal
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from gateway.client.operator import ApiError, Operator, escaped
from gateway.errors import UserError


class Echo(BaseHTTPRequestHandler):
    def answer(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        echo = [self.command, self.path, self.headers["Authorization"], body]
        status, answer = {"/refused": (409, {"detail": "It is halted."}), "/moved": (307, "")}.get(
            self.path, (200, echo)
        )
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Location", "/")
        self.end_headers()
        self.wfile.write(json.dumps(answer).encode())

    do_GET = do_POST = do_DELETE = answer  # noqa: N815


@pytest.fixture(scope="module")
def url():
    with HTTPServer(("127.0.0.1", 0), Echo) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture
def closed_url():
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{unused.getsockname()[1]}"


def test_request_carries_the_token_and_exact_prices_past_any_proxy(url, closed_url, monkeypatch):
    monkeypatch.setenv("http_proxy", closed_url)
    monkeypatch.delenv("no_proxy", raising=False)
    answer = Operator(url, "horse").post("/api/x", {"price": Decimal("5.10")})
    assert answer == ["POST", "/api/x", "Bearer horse", '{"price": "5.10"}']


def test_names_stay_one_step_of_the_path(url):
    assert Operator(url).get(f"/api/{escaped('Ω/?')}", q="a b", none=None)[1] == "/api/%CE%A9%2F%3F?q=a+b"


@pytest.mark.parametrize(
    ("path", "status", "line"), [("/refused", 409, "It is halted."), ("/moved", 307, "HTTP 307: ")]
)
def test_refusal_or_redirect_becomes_an_error(url, path, status, line):
    with pytest.raises(ApiError) as caught:
        Operator(url).delete(path)
    assert (caught.value.status, str(caught.value)) == (status, line)


def test_no_venue_is_one_clear_line(closed_url):
    with pytest.raises(ApiError, match=r"no answer from http://127\.0\.0\.1:\d+ \(Connection refused\)"):
        Operator(closed_url).get("/healthz")


@pytest.mark.parametrize("address", ["", "ftp://127.0.0.1", "127.0.0.1:port", "http://[", "http://a:b@127.0.0.1"])
def test_bad_address_is_refused(address):
    with pytest.raises(UserError, match="must look like"):
        Operator(address)
