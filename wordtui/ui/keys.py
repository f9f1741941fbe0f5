"""Keys as the screens expect them, from terminals that report more than a plain one does.

With the kitty keyboard protocol, Shift on its own is a key, and Shift+Enter is not Enter.
"""

import re

from textual.events import Key

_MODIFIER = re.compile(r"(left|right)_(shift|control|alt|super|hyper|meta)|iso_level\d_shift|(caps|num|scroll)_lock")
_SAME_WITH_SHIFT = {"enter": "\r", "space": " ", "backspace": "\x7f", "escape": "\x1b", "delete": None}


def plain_key(key: Key) -> Key | None:
    """The key that a plain terminal would have sent, or None if it would have sent nothing."""
    if _MODIFIER.fullmatch(key.key.rpartition("+")[2]):
        return None
    unshifted = key.key.removeprefix("shift+")
    if unshifted == key.key:
        return key
    if unshifted in _SAME_WITH_SHIFT:
        return Key(unshifted, _SAME_WITH_SHIFT[unshifted])
    return Key(unshifted.upper(), unshifted.upper()) if len(unshifted) == 1 and unshifted.isalpha() else key
