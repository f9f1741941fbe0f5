"""ASCII that stands in for what a terminal cannot show, a column for a column."""

import codecs
import os
import sys
import unicodedata
from functools import cache

from rich.cells import cell_len

from wordtui.text.letters import fold

ASCII_FALLBACK = "wordtui-lookalikes"  # the name of a codec's error handler

_REPLACEMENTS = {
    " ": "\xa0▁",
    "-": "─╴╶–—−",
    "=": "━═╸╺",
    "|": "│╵╷",
    "#": "┃┏┓┗┛╹╻█▇▆▅▀■▓▗▖▝▘▐",
    "%": "║╔╗╚╝",
    ".": "·┄▂░□",
    ":": "┆▒",
    "~": "╍…",
    "!": "╏",
    "x": "×✗╳",
    "+": "✓",
    "*": "★◆•✦✧",
    "o": "●○",
    "_": "▌▎▃▄",
    ">": "→▸▹▶»›",
    "<": "←◂«‹",
    "^": "↑▲",
    "v": "↓▼",
    "\\": "↖↘",
    "/": "↗↙\u2571",
    "'": "\u2018’",
    '"': "“”",
}
_REPLACEMENT_FOR = {char: stand_in for stand_in, chars in _REPLACEMENTS.items() for char in chars}


@cache
def screen_encoding() -> str:
    """The terminal's encoding. Python turns the C locale into UTF-8, which is undone if C was asked for."""
    is_coerced = sys.flags.utf8_mode and os.environ.get("LC_CTYPE") in ("C.UTF-8", "UTF-8")
    names = ("LC_ALL", "LANG") if is_coerced else ("LC_ALL", "LC_CTYPE", "LANG")
    if next(filter(None, map(os.environ.get, names)), "") in ("C", "POSIX") and sys.platform != "win32":
        return "ascii"
    return codecs.lookup(sys.__stdout__.encoding if sys.__stdout__ else "utf-8").name


def shows_unicode() -> bool:
    return screen_encoding() == "utf-8"


def ascii_for(char: str) -> str:
    if char in _REPLACEMENT_FOR:
        return _REPLACEMENT_FOR[char]
    if unicodedata.name(char, "").startswith("BOX DRAWINGS"):
        return "+"
    plain = fold(char).upper() if char.isupper() else fold(char)
    return plain if plain.isascii() and len(plain) == cell_len(char) else "?" * cell_len(char)


def _replace(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(ascii_for, error.object[error.start : error.end])), error.end


codecs.register_error(ASCII_FALLBACK, _replace)
