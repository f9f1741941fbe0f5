"""Detecting and removing the HTML that flash-card programs leave in their exports."""

import re
from html import unescape

_BLOCKS = "br|div|p|li|ul|ol|hr|tr|td|table|h[1-6]|center|blockquote|pre|dl|d[dt]|tbody|th"
_INLINE = "a|b|i|u|s|em|strong|span|font|sub|sup|small|big|mark|code|img|ruby|rb|ins|o:p"
_BLOCK_TAG = re.compile(rf"</?(?:{_BLOCKS})(?:\s[^<>]{{0,2000}}+|/)?>", re.IGNORECASE)
_INLINE_TAG = re.compile(rf"</?(?:{_INLINE})(?:\s[^<>]{{0,2000}}+|/)?>|\[sound:[^\[\]]{{0,200}}+\]", re.IGNORECASE)
_UNSHOWN = re.compile(r"<!--[^<]{0,2000}?-->|<(style|script|rt)\b[^<]{0,5000}+</\1>", re.IGNORECASE)
_ENTITY = re.compile(r"&(?:[a-zA-Z]{2,8}|#\d{1,6}|#x[\da-fA-F]{1,5});")
_SURE_SIGN = re.compile(rf"</(?:{_BLOCKS}|{_INLINE})>|<br ?/?>|<img |\[sound:|&(?:nbsp|amp|quot|[lg]t|#\d+);")
_SPACES = re.compile("[ \xa0]+")


def has_html(lines: list[str]) -> bool:
    return any(map(_SURE_SIGN.search, lines))


def without_html(text: str, *, curls_quotes: bool = False) -> str:
    """The text with tags removed and entities decoded. `curls_quotes` makes &quot; a ”, so it is not CSV quoting."""
    if "<" not in text and "&" not in text and "[" not in text:
        return text
    text = _INLINE_TAG.sub("", _BLOCK_TAG.sub(" ", _UNSHOWN.sub("", text)))
    quote = "”" if curls_quotes else '"'
    return _SPACES.sub(" ", _ENTITY.sub(lambda entity: unescape(entity[0]).replace('"', quote), text))
