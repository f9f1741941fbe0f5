"""Drawing a grid's picture as lines of text. Spans name their styles, so the widget and `show` share this."""

from collections.abc import Iterator
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from wordtui.grids.grid import Cell, Direction
from wordtui.ui.grids.picture import LetterStyle, Picture, Square
from wordtui.ui.grids.scale import Scale

ACROSS, DOWN = Direction

_NONE, _LIGHT, _HEAVY = range(3)
# By weight, and then by the sum of the arms: 1 up, 2 right, 4 down, 8 left.
_JUNCTIONS = (" " * 16, " ╵╶╰╷│╭├╴╯─┴╮┤┬┼", " ╹╺┗╻┃┏┣╸┛━┻┓┫┳╋")
_RULES = {ACROSS: " │┃", DOWN: " ─━"}  # by the direction in which one crosses them
_MARKS = {LetterStyle.RIGHT: " ✓", LetterStyle.WRONG: " ✗", LetterStyle.REVEALED: " *", LetterStyle.STRESSED: "[]"}
_SUPERSCRIPT = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")  # with no rules, a number shows while its cell is empty
_BLOCK, _SHADE = "█", "░"


class Span(NamedTuple):
    """A run of characters in one style."""

    text: str
    ink: str = "rule"
    background: str = "page"
    underlined: bool = False


class _Edge(NamedTuple):
    """The rule between two cells."""

    weight: int
    ink: str = "rule"
    background: str = "page"


class Drawing:
    """A picture at one scale, which can be read a line at a time."""

    def __init__(self, picture: Picture, scale: Scale) -> None:
        self.picture = picture
        self.scale = scale
        self._highlighted = frozenset(picture.highlighted)
        # A heavy outline would pass for bars, so the word is underlined in a grid that has them.
        self._outlines_word = bool(scale.rule) and not picture.bars
        self._verdicts = {
            (slot.cells[-1], slot.direction): Span("✓", LetterStyle.RIGHT) if is_good else Span("✗", LetterStyle.WRONG)
            for slot, is_good in picture.verdicts.items()
        }

    def line(self, number: int) -> Iterator[Span]:
        row, depth = divmod(number, self.scale.pitch[1])
        depth -= self.scale.rule
        for column in range(self.picture.width + 1):
            cell = row, column
            if self.scale.rule:
                yield self._junction(cell) if depth < 0 else self._left_rule(cell, depth)
            if column < self.picture.width:
                yield from self._top_rule(cell) if depth < 0 else self._inside(cell, depth)

    def plain_lines(self) -> list[str]:
        lines = map(self.line, range(self.scale.size(self.picture)[1]))
        return ["".join(span.text for span in line).rstrip() for line in lines]

    def _edge(self, cell: Cell, direction: Direction) -> _Edge:
        """The rule that one crosses to enter the cell in that direction."""
        before = direction.step(cell, -1)
        if not (self.picture.has(before) or self.picture.has(cell)):
            return _Edge(_NONE)
        if (before, cell) in self.picture.bars:
            return _Edge(_HEAVY, "bar")
        if before in self._highlighted and cell in self._highlighted:
            return _Edge(_LIGHT, background="lit")
        if self._outlines_word and (before in self._highlighted or cell in self._highlighted):
            return _Edge(_HEAVY, "outline")
        return _Edge(_LIGHT)

    def _junction(self, cell: Cell) -> Span:
        """The character where the rules meet at the cell's top left."""
        above, left = DOWN.step(cell, -1), ACROSS.step(cell, -1)
        edges = self._edge(above, ACROSS), self._edge(cell, DOWN), self._edge(cell, ACROSS), self._edge(left, DOWN)
        # A character has one colour, so light rules stop short of a heavy one instead of taking its colour.
        boldest = max(edges)
        arms = sum(2**place for place, edge in enumerate(edges) if edge.weight == boldest.weight)
        return Span(_JUNCTIONS[boldest.weight][arms], boldest.ink)

    def _left_rule(self, cell: Cell, depth: int) -> Span:
        verdict = self._verdicts.get((ACROSS.step(cell, -1), ACROSS))
        if verdict and depth == self.scale.height // 2:
            return verdict
        edge = self._edge(cell, ACROSS)
        return Span(_RULES[ACROSS][edge.weight], edge.ink, edge.background)

    def _top_rule(self, cell: Cell) -> Iterator[Span]:
        edge, width = self._edge(cell, DOWN), self.scale.width
        rule = Span(_RULES[DOWN][edge.weight] * width, edge.ink, edge.background)
        if verdict := self._verdicts.get((DOWN.step(cell, -1), DOWN)):
            side = rule._replace(text=rule.text[: width // 2])
            yield from (side, verdict, side)
            return
        # A cell of one line has no room for its number, which then sits on the rule.
        number = self._number(cell) if self.scale.height == 1 else ""
        yield rule._replace(text=number, ink="number")
        yield rule._replace(text=rule.text[cell_len(number) :])

    def _inside(self, cell: Cell, depth: int) -> Iterator[Span]:
        width = self.scale.width
        square = self.picture.squares.get(cell)
        if square is None:
            yield Span((_BLOCK if self.picture.has(cell) else " ") * width, "block")
            return
        blank = Span(_SHADE if square.shaded else " ", "shade", self._background(cell, square))
        if depth == self.scale.height // 2:
            yield from self._text_line(cell, square, blank)
            return
        number = self._number(cell) if depth == 0 else ""
        yield blank._replace(text=number, ink="number")
        yield blank._replace(text=blank.text * (width - cell_len(number)))

    def _text_line(self, cell: Cell, square: Square, blank: Span) -> Iterator[Span]:
        """The cell's text, centred between whatever marks there is room for."""
        text = self._text(cell, square, blank)
        left, right = self._side_marks(cell, square, blank)
        spare = self.scale.width - cell_len(text.text)
        # The mark on the right says the most, so a rebus gives way to that one only.
        spans = [left, text, right] if spare >= 2 else [text, right] if spare else [text]
        spare -= len(spans) - 1
        for span in [blank] * (spare // 2) + spans + [blank] * (spare - spare // 2):
            yield span._replace(underlined=True) if self._has_compact_bar(cell, DOWN.step(cell)) else span

    def _text(self, cell: Cell, square: Square, blank: Span) -> Span:
        underlined = cell in self._highlighted and not self._outlines_word
        if not square.text:
            if self.scale.rule and not underlined:
                return blank
            if not self.scale.rule and (number := self._number(cell)).isdecimal():
                return Span(number.translate(_SUPERSCRIPT), "number", blank.background, underlined)
            return Span("_" if underlined else "·", "number", blank.background)
        text = square.text.lower() if square.ink is LetterStyle.PENCIL else square.text.upper()
        room = self.scale.width - (square.ink is LetterStyle.WRONG)
        if cell_len(text) > room:
            text = set_cell_size(text, room - 1) + "…"
        return Span(text, square.ink, blank.background, underlined)

    def _side_marks(self, cell: Cell, square: Square, blank: Span) -> tuple[Span, Span]:
        left, right = (self._side_mark(square, side, blank) for side in (0, 1))
        if self.scale.rule:
            return left, right
        if self._has_compact_bar(ACROSS.step(cell, -1), cell):
            left = Span("▎", "bar", blank.background)
        left, right = self._verdicts.get((cell, DOWN), left), self._verdicts.get((cell, ACROSS), right)
        return left._replace(background=blank.background), right._replace(background=blank.background)

    def _side_mark(self, square: Square, side: int, blank: Span) -> Span:
        if (mark := _MARKS.get(square.ink, "  ")[side]) != " ":
            return Span(mark, square.ink, blank.background)
        if square.circled:
            return Span("()"[side], "number", blank.background)
        if square.ink is LetterStyle.GIVEN and self.scale.rule:  # with no rules, a dot is an empty cell
            return Span("·", "rule", blank.background)
        return blank

    def _has_compact_bar(self, before: Cell, after: Cell) -> bool:
        return not self.scale.rule and (before, after) in self.picture.bars

    def _number(self, cell: Cell) -> str:
        number = self.picture.numbers.get(cell, "")
        return number if cell_len(number) <= self.scale.width else ""

    def _background(self, cell: Cell, square: Square) -> str:
        if cell == self.picture.cursor:
            return "cursor"
        if square.heat:
            return f"heat-{square.heat}"
        if cell in self._highlighted:
            return "lit"
        return "tile" if square.ink is LetterStyle.GIVEN else "page" if self.scale.rule else "paper"
