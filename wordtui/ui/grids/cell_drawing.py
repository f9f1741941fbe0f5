"""Drawing the inside of one cell. Few cells differ from all others, so the result is kept and shared."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from wordtui.ui.big_letters import big_lines, can_be_big, doubled
from wordtui.ui.grids.grid_model import CellModel, LetterStyle, Scale

_MARKS = {LetterStyle.RIGHT: " ✓", LetterStyle.WRONG: " ✗", LetterStyle.REVEALED: " *", LetterStyle.STRESSED: "[]"}
_SUPERSCRIPT = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")  # with no rules, a number shows while its cell is empty
_SHADE = "░"
_BIG_FROM_HEIGHT, _DOUBLED_FROM_HEIGHT = 4, 7


class Span(NamedTuple):
    """A run of characters in one style."""

    text: str
    ink: str = "rule"
    background: str = "page"
    underlined: bool = False


Line = tuple[Span, ...]


class CellLook(NamedTuple):
    """All that decides what the inside of an open cell looks like."""

    square: CellModel  # with its text in the case in which it is shown
    number: str
    background: str
    is_underlined: bool
    # With no rules, bars and verdicts are drawn within the cell.
    has_bar_below: bool = False
    left: Span | None = None
    right: Span | None = None


@lru_cache(maxsize=4096)
def cell_lines(look: CellLook, scale: Scale) -> tuple[Line, ...]:
    """The lines inside a cell: its number at the top left, and its text in the middle."""
    blank = Span(_SHADE if look.square.shaded else " ", "shade", look.background)
    number = blank._replace(text=look.number, ink="number")
    first = number, blank._replace(text=blank.text * (scale.width - cell_len(look.number)))
    lines: list[Line] = [first, *[(blank._replace(text=blank.text * scale.width),)] * (scale.height - 1)]
    texts = _big_text(look, scale) or [_text(look, scale, blank)]
    top = (scale.height - len(texts) + 1) // 2
    for depth, text in enumerate(texts):
        marks = _side_marks(look, scale, blank) if depth == len(texts) // 2 else (blank, blank)
        lines[top + depth] = tuple(_centred(text, marks, blank, scale.width, underlined=look.has_bar_below))
    return tuple(lines)


def _centred(text: Span, marks: tuple[Span, Span], blank: Span, width: int, *, underlined: bool) -> Iterator[Span]:
    """The text between whatever marks there is room for. The right one says the most, so it is the last to go."""
    spare = width - cell_len(text.text)
    spans = [marks[0], text, marks[1]] if spare >= 2 else [text, marks[1]] if spare else [text]
    spare -= len(spans) - 1
    left, right = (blank._replace(text=blank.text * count) for count in (spare // 2, spare - spare // 2))
    return (span._replace(underlined=True) if underlined else span for span in (left, *spans, right) if span.text)


def _big_text(look: CellLook, scale: Scale) -> list[Span]:
    """The lines of a large letter, if the cell has room for one. Pencil marks are one size smaller than ink."""
    text, style = look.square.text, look.square.ink
    size = (scale.height >= _BIG_FROM_HEIGHT) + (scale.height >= _DOUBLED_FROM_HEIGHT) - (style is LetterStyle.PENCIL)
    if size < 1 or not (len(text) == 1 and text.isalpha() and can_be_big(text)):
        return []
    lines = doubled(big_lines(text)) if size > 1 else big_lines(text)
    return [Span(f" {line} ", style, look.background) for line in lines]


def _text(look: CellLook, scale: Scale, blank: Span) -> Span:
    text, style = look.square.text, look.square.ink
    if text:
        room = scale.width - (style is LetterStyle.WRONG)
        text = set_cell_size(text, room - 1) + "…" if cell_len(text) > room else text
        return Span(text, style, look.background, look.is_underlined)
    if scale.rule and not look.is_underlined:
        return blank
    if not scale.rule and look.number.isdecimal():
        return Span(look.number.translate(_SUPERSCRIPT), "number", look.background, look.is_underlined)
    return Span("_" if look.is_underlined else "·", "number", look.background)


def _side_marks(look: CellLook, scale: Scale, blank: Span) -> tuple[Span, Span]:
    left = look.left or _side_mark(look.square, 0, scale, blank)
    right = look.right or _side_mark(look.square, 1, scale, blank)
    return left._replace(background=look.background), right._replace(background=look.background)


def _side_mark(square: CellModel, side: int, scale: Scale, blank: Span) -> Span:
    if (mark := _MARKS.get(square.ink, "  ")[side]) != " ":
        return Span(mark, square.ink)
    if square.circled:
        return Span("()"[side], "number")
    if square.ink is LetterStyle.GIVEN and scale.rule:  # with no rules, a dot is an empty cell
        return Span("·")
    return blank
