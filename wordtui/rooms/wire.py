"""Encode and decode room messages as JSON. Decoding checks each field's type, since neither end trusts the other."""

import json
from dataclasses import is_dataclass
from enum import StrEnum
from functools import cache
from types import NoneType, UnionType
from typing import Any, cast, get_args, get_origin, get_type_hints

from wordtui.rooms.protocol import VERSION, ClientMessage, Hello, HostMessage, Welcome, version_mismatch
from wordtui.text.messages import strip_controls

_LARGEST_NUMBER = 10**9
_LONGEST_TEXT = 2000

_fields = cache(get_type_hints)


class ProtocolError(ValueError):
    """A message that breaks the protocol. Its text can be shown to a player."""

    def __init__(self, reason: str = "A message could not be understood.") -> None:
        super().__init__(reason)


def encode(message: ClientMessage | HostMessage) -> str:
    fields = {"type": type(message).__name__.lower(), **vars(message)}
    return json.dumps(fields, default=vars, separators=(",", ":"))


def from_client(text: str | bytes) -> ClientMessage:
    return cast(ClientMessage, _decode(text, get_args(ClientMessage)))


def from_host(text: str | bytes) -> HostMessage:
    return cast(HostMessage, _decode(text, get_args(HostMessage)))


def _decode(text: str | bytes, kinds: tuple[type, ...]) -> object:
    try:
        fields = json.loads(_checked(text, str))
        kind = {kind.__name__.lower(): kind for kind in kinds}[fields["type"]]
        version = _read(fields["version"], int) if kind in (Hello, Welcome) else VERSION
        if version == VERSION:
            return _read(fields, kind)
    except (ValueError, TypeError, LookupError, RecursionError):
        raise ProtocolError from None
    raise ProtocolError(version_mismatch(VERSION, version) if kind is Hello else version_mismatch(version, VERSION))


def _read(value: Any, kind: Any) -> Any:
    """Convert a JSON value to the type `kind`, or raise. Control characters and unknown fields are dropped."""
    origin, parts = get_origin(kind), get_args(kind)
    if origin is UnionType:
        return None if value is None and NoneType in parts else _read(value, parts[0])
    if origin is list:
        return [_read(item, parts[0]) for item in _checked(value, list)]
    if origin is dict:
        return {_read(key, str): _read(item, parts[1]) for key, item in _checked(value, dict).items()}
    if isinstance(kind, type) and is_dataclass(kind):
        given = _checked(value, dict)
        return kind(**{name: _read(given[name], hint) for name, hint in _fields(kind).items() if name in given})
    return _read_scalar(value, kind)


def _read_scalar(value: Any, kind: type) -> Any:
    if issubclass(kind, StrEnum):
        return kind(value)
    if kind is str:
        return strip_controls(_checked(value, str)[:_LONGEST_TEXT])
    if not abs(_checked(value, *{kind, int} if kind is float else {kind})) <= _LARGEST_NUMBER:  # NaN fails it too
        raise ValueError
    return value


def _checked(value: Any, *kinds: type) -> Any:
    if type(value) not in kinds:
        raise TypeError
    return value
