"""Drawing the inside of one cell. Few cells differ from all others, so the result is kept and shared."""

from functools import lru_cache
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from wordtui.ui.big_letters import big_lines, can_be_big, doubled
from wordtui.ui.grids.grid_model import CellModel, LetterStyle, Scale

_MARKS = {LetterStyle.RIGHT: " ✓", LetterStyle.WRONG: " ✗", LetterStyle.REVEALED: " *", LetterStyle.STRESSED: "[]"}
_SUPERSCRIPT = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")  # with no rules, a number shows while its cell is empty
_SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SHADE = "░"
_BIG_FROM_WIDTH, _DOUBLED_FROM_WIDTH = 11, 16


class Span(NamedTuple):
    """A run of characters in one style."""

    text: str
    ink: str = "rule"
    background: str = "page"
    underlined: bool = False


Line = tuple[Span, ...]
TWICE = Span("×2", "note")


class CellLook(NamedTuple):
    """All that decides what the inside of an open cell looks like."""

    square: CellModel  # with its text in the case in which it is shown
    number: str
    background: str
    is_underlined: bool
    value: str = ""
    dots_given: bool = False  # where neither a frame nor the lack of a value tells a given letter apart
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
    value = Span(look.value if len(texts) > 1 else look.value.translate(_SUBSCRIPT), "value", look.background)
    for depth, text in enumerate(texts):
        left, right = _side_marks(look) if depth == len(texts) // 2 else (None, None)
        spans = _centred(text, left, value if depth == len(texts) - 1 else None, right, blank, scale.width)
        lines[(scale.height - len(texts)) // 2 + depth] = tuple(
            span._replace(underlined=True) if look.has_bar_below else span for span in spans if span.text
        )
    return tuple(lines)


def _centred(text: Span, left: Span | None, value: Span | None, right: Span | None, blank: Span, width: int) -> Line:
    """The text in the middle, with whichever of its marks and its value there is room for."""
    spare, kept = width - cell_len(text.text), []
    for extra in (right, left, value):  # the right mark says the most, so it is the last to go
        kept.append(extra if extra and len(extra.text) <= spare else Span(""))
        spare -= len(kept[-1].text)
    right, left, value = kept
    before = min(max((width - cell_len(text.text)) // 2 - len(left.text), 0), spare)
    margins = [blank._replace(text=blank.text * count) for count in (before, spare - before)]
    return margins[0], left, text, value, right, margins[1]


def _big_text(look: CellLook, scale: Scale) -> list[Span]:
    """The lines of a large letter, if the cell has room for one. Pencil marks are one size smaller than ink."""
    text, style = look.square.text, look.square.ink
    size = (scale.width >= _BIG_FROM_WIDTH) + (scale.width >= _DOUBLED_FROM_WIDTH) - (style is LetterStyle.PENCIL)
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


def _side_marks(look: CellLook) -> tuple[Span | None, Span | None]:
    left, right = look.left or _side_mark(look, 0), look.right or _side_mark(look, 1)
    if look.value and not left:  # the value takes the right side
        left, right = right, None
    return left and left._replace(background=look.background), right and right._replace(background=look.background)


def _side_mark(look: CellLook, side: int) -> Span | None:
    square = look.square
    if (mark := _MARKS.get(square.ink, "  ")[side]) != " ":
        return Span(mark, square.ink)
    if square.circled:
        return Span("()"[side], "number")
    return Span("·") if square.ink is LetterStyle.GIVEN and look.dots_given else None
