"""Who may use the HTTP port: the token, and the Host and Origin rules that keep a web page from driving it."""

from hmac import compare_digest

from starlette.datastructures import Headers
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from gateway.config import Address
from gateway.config.service import HttpSettings

MAX_BODY_BYTES = 1 << 20
# Probes cannot always send a header, and the console's own files hold nothing of the market.
OPEN_PATHS = frozenset({"/healthz", "/readyz", "/"})
OPEN_PREFIX = "/console/"


class Guard:
    def __init__(self, app: ASGIApp, settings: HttpSettings) -> None:
        self._app = app
        self._is_loopback = settings.listen.is_loopback
        self._token = settings.token.get_secret_value().encode() if settings.token else None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if refusal := self._refusal(scope["path"], Headers(scope=scope)):
            status, detail = refusal
            challenge = {"WWW-Authenticate": "Bearer"} if status == 401 else None
            await JSONResponse({"detail": detail}, status, challenge)(scope, receive, send)
        else:
            await self._app(scope, receive, send)

    def _refusal(self, path: str, headers: Headers) -> tuple[int, str] | None:
        host, origin = headers.get("host", ""), headers.get("origin")
        if self._is_loopback and not _names_loopback(host):
            return 403, "the Host header must name this machine: use 127.0.0.1 or localhost"
        if origin is not None and origin.partition("://")[2].lower() != host.lower():
            return 403, "a page from another origin may not use this API: use the venue's own console, or no browser"
        if self._token and path not in OPEN_PATHS and not path.startswith(OPEN_PREFIX):
            scheme, _, token = headers.get("authorization", "").partition(" ")
            if scheme.lower() != "bearer" or not compare_digest(token.strip().encode("latin-1"), self._token):
                return 401, "this venue needs its token: send the header Authorization: Bearer TOKEN"
        if "transfer-encoding" in headers:
            return 411, "send the body with a Content-Length"
        if int(headers.get("content-length", 0)) > MAX_BODY_BYTES:
            return 413, f"a request's body is at most {MAX_BODY_BYTES} bytes"
        return None


def _names_loopback(host: str) -> bool:
    for address in (host, f"{host}:80"):
        try:
            return Address.parse(address).is_loopback
        except ValueError:
            continue
    return False
