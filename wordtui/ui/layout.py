"""Styling and arranging text."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from rich.cells import cell_len
from textual.content import Content

T = TypeVar("T")

NEW_LINE = Content("\n")

# Styles for Content, so that every screen says the same thing the same way.
ACCENT = "bold $accent"
MUTED = "$text-muted"
FAINT = "$border-blurred"
BAD = "bold $error"


def justify(left: Content, right: Content, width: int) -> Content:
    """One text at each end of a line. The left one is cut short if they do not fit."""
    room = max(width - right.cell_length - bool(right), 1)
    return left.truncate(room, ellipsis=True, pad=True) + (" " if right else "") + right


def progress_bar(share: float, width: int, style: str = "$accent") -> Content:
    """A bar that is heavy as far as the share goes, so that it reads without colour."""
    filled = max(round(min(share, 1) * width), int(share > 0))
    return Content.assemble(("━" * filled, style), ("─" * (width - filled), FAINT))


def flow(items: Iterable[Content], width: int, gap: int = 3) -> list[Content]:
    """Lines of as many whole items as fit."""
    lines: list[Content] = []
    for item in items:
        if lines and lines[-1].cell_length + gap + item.cell_length <= width:
            lines[-1] += " " * gap + item
        else:
            lines.append(item)
    return lines


def stacked(top: list[Content], middle: Callable[[int], list[Content]], bottom: list[Content], height: int) -> Content:
    """Lines at the top and at the bottom of a panel, and between them those that `middle` draws for the height left."""
    room = max(height - len(top) - len(bottom), 1)
    lines = middle(room)
    return NEW_LINE.join([*top, *lines, *[Content()] * (room - len(lines)), *bottom])


def window(items: Sequence[T], at: int, height: int) -> Sequence[T]:
    """As many items as fit the height, with the one at this index as near the middle as it can be."""
    return items[max(min(at - height // 2, len(items) - height), 0) :][:height]


def legend(*marks: tuple[str, str, str]) -> Content:
    """A line that explains some marks. Each is given as its text, its style and its meaning."""
    return Content("  ").join(Content.assemble((mark, style), (f" {name}", MUTED)) for mark, style, name in marks)


def percent(part: float, whole: float) -> str:
    """The share as a percentage, rounded so that only the whole is 100% and only nothing is 0%."""
    if 0 < 200 * part <= whole:
        return "<1%"
    return f"{min(round(100 * part / whole), 99) if part < whole else round(100 * part / whole)}%"


def wrapped(text: Content, width: int) -> list[Content]:
    """The text as lines, broken between words."""
    lines = []
    for paragraph in text.split(allow_blank=True):
        lines += [line.rstrip() for line in paragraph.divide(list(_breaks(paragraph.plain, max(width, 1))))]
    return lines


def clipped(text: Content, width: int, height: int) -> Content:
    """The text wrapped, and ended with an ellipsis where there is no room for all of it."""
    lines = wrapped(text, width)
    if len(lines) > height > 0:
        lines[height - 1] = (lines[height - 1] + " " + lines[height] + "…").truncate(width, ellipsis=True)
    return NEW_LINE.join(lines[:height])


def _breaks(text: str, width: int) -> Iterator[int]:
    start = 0
    for word in re.finditer(rf"[^ ]{{1,{width}}}", text):
        if word.start() > start and cell_len(text[start : word.end()]) > width:
            start = word.start()
            yield start
