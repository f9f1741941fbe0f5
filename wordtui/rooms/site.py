"""The HTTP side of a room: check each request's key and Origin header, and serve the web page's files."""

import re
import secrets
from functools import cache
from http import HTTPStatus
from importlib.resources import files
from pathlib import PurePath
from urllib.parse import urlsplit

from websockets.datastructures import Headers
from websockets.http11 import Request, Response

from wordtui.rooms.seats import is_same_secret

_KEY_LETTERS = "0123456789abcdefghjkmnpqrstvwxyz"  # none looks like another
_KEY_LENGTH = 26  # 130 bits
_PAGE = "index.html"
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'{sockets}; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)


def new_key() -> str:
    return "".join(secrets.choice(_KEY_LETTERS) for _ in range(_KEY_LENGTH))


def answer(request: Request, key: str) -> Response | None:
    """The HTTP response to a request, or None to let a WebSocket open. Every path without the right key gets a 404."""
    given, slash, name = request.path.partition("?")[0].removeprefix("/").partition("/")
    if not is_same_secret(given, key) or (name and name not in _page_files()):
        return _response(HTTPStatus.NOT_FOUND, "Not found.\n")
    if not _is_same_origin(request.headers):
        return _response(HTTPStatus.FORBIDDEN, "This room answers only its own page.\n")
    if "Upgrade" in request.headers and not name:
        return None
    name = name or _PAGE
    # Links are relative, so that they hold behind a proxy, and they start with the key unless the address ends in /.
    text = _page_files()[name].replace("{room}", "." if slash else key) if name == _PAGE else _page_files()[name]
    return _response(HTTPStatus.OK, text, _MEDIA_TYPES[PurePath(name).suffix], _host(request.headers))


def _host(headers: Headers) -> str:
    host = ",".join(headers.get_all("Host")).lower()
    return host if re.fullmatch(r"[a-z0-9.:\[\]_-]+", host) else ""


def _is_same_origin(headers: Headers) -> bool:
    """Whether the Origin header matches the Host header, or is absent, as it is from a terminal client."""
    try:
        origins = [urlsplit(origin).netloc.lower() for origin in headers.get_all("Origin")]
    except ValueError:
        return False
    return all(origin and origin == _host(headers) for origin in origins)


@cache
def _page_files() -> dict[str, str]:
    """The text of each of the web page's files, by name. Requests look names up here, and never reach the disk."""
    page = (files("wordtui.rooms") / "page").iterdir()
    return {file.name: file.read_text("utf-8") for file in page if PurePath(file.name).suffix in _MEDIA_TYPES}


def _response(status: HTTPStatus, text: str, media_type: str = "text/plain", host: str = "") -> Response:
    body = text.encode()
    # Older Safari does not count a WebSocket as 'self'. A policy has no way to write an IPv6 address.
    sockets = f" ws://{host} wss://{host}" if host and "[" not in host else ""
    headers = {
        "Content-Type": f"{media_type}; charset=utf-8",
        "Content-Length": str(len(body)),
        "Content-Security-Policy": _POLICY.format(sockets=sockets),
        "X-Content-Type-Options": "nosniff",
        "Referrer-Policy": "no-referrer",
        "Cache-Control": "no-store",
        "Connection": "close",
    }
    return Response(status, status.phrase, Headers(headers), body)
