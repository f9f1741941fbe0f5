"""The values in an ipuz file. Most may take several shapes, and real files add more, so none is trusted."""

import html
import re
from typing import Any

from wordtui.games.crossword.formats.builder import MAX_NOTES

Json = Any

_BREAK = re.compile(r"<(?:br\s*/?|/p|/div|/li)>", re.IGNORECASE)
# Only known tags, so that "x <y" and "<enter>" in a clue stay as they were written.
_TAG = re.compile(
    r"</?(?:a|b|big|code|del|div|em|font|i|img|ins|li|mark|ol|p|s|small|span|strike|strong|sub|sup|tt|u|ul)"
    r"(?:\s++[\w-]++\s*+=[^<>]*+)?\s*+/?>",
    re.IGNORECASE,
)
_ENDLESS_ENTITY = re.compile(r"&#\d{10,}")  # int() refuses thousands of digits


def as_text(value: Json) -> str:
    """A string or a whole number as text, and anything else as none."""
    return str(value) if isinstance(value, str | int) and not isinstance(value, bool) else ""


def as_list(value: Json) -> list[Json]:
    return value if isinstance(value, list) else []


def as_object(value: Json) -> dict[str, Json]:
    return value if isinstance(value, dict) else {}


def from_html(value: Json) -> str:
    text = _TAG.sub("", _BREAK.sub("\n", as_text(value)))[: 2 * MAX_NOTES]
    return html.unescape(_ENDLESS_ENTITY.sub("\ufffd", text))


def to_html(text: str) -> str:
    return html.escape(text, quote=False).replace("\n", "<br>")
