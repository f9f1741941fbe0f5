"""Drawing a grid as lines of text. Spans name their styles, so the widget and `show` share this."""

from collections.abc import Collection, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from rich.cells import cell_len

from wordtui.grids.grid import Cell, Direction
from wordtui.ui.grids.cell_drawing import CellLook, Line, Span, cell_lines
from wordtui.ui.grids.grid_model import CellModel, GridModel, LetterStyle, Scale

ACROSS, DOWN = Direction

_NONE, _LIGHT, _DASHED, _HEAVY = range(4)
_LIGHT_JUNCTIONS, _HEAVY_JUNCTIONS = " ╵╶╰╷│╭├╴╯─┴╮┤┬┼", " ╹╺┗╻┃┏┣╸┛━┻┓┫┳╋"
# By weight, and then by the sum of the arms: 1 up, 2 right, 4 down, 8 left.
_JUNCTIONS = (" " * 16, _LIGHT_JUNCTIONS, _LIGHT_JUNCTIONS, _HEAVY_JUNCTIONS)
_RULES = {ACROSS: " │┆┃", DOWN: " ─┄━"}  # by the direction in which one crosses them
_BLOCK = "█"
_TICK, _CROSS = Span("✓", LetterStyle.RIGHT), Span("✗", LetterStyle.WRONG)


class _Edge(NamedTuple):
    """The rule between two cells."""

    weight: int
    ink: str = "rule"
    background: str = "page"


_NO_EDGE, _PLAIN_EDGE, _BAR = _Edge(_NONE), _Edge(_LIGHT), _Edge(_HEAVY, "bar")


class GridRenderer:
    """A grid drawn at one scale. Lines are drawn only when they are asked for, since few of a large grid's are seen."""

    def __init__(self, model: GridModel, scale: Scale) -> None:
        self.model = model
        self.scale = scale
        self._highlighted = frozenset(model.highlighted)
        self._related = frozenset(model.related)
        # A heavy outline would pass for bars, so the word is underlined in a grid that has them.
        self._outlines_word = bool(scale.rule) and not model.bars
        self._verdicts = {
            (slot.cells[-1], slot.direction): _TICK if is_good else _CROSS for slot, is_good in model.verdicts.items()
        }
        self._special_edges = {
            **dict(_outline(self._related, _Edge(_DASHED, "outline"), _Edge(_LIGHT, background="related"))),
            **dict(self._word_edges()),
            **{(after, ACROSS if before[0] == after[0] else DOWN): _BAR for before, after in model.bars},
        }
        self._edges: dict[tuple[int, Direction], list[_Edge]] = {}
        self._insides: dict[int, list[tuple[Line, ...]]] = {}

    def line(self, number: int) -> Line:
        row, depth = divmod(number, self.scale.pitch[1])
        depth -= self.scale.rule
        return tuple(self._rule_line(row) if depth < 0 else self._inside_line(row, depth))

    def plain_lines(self) -> list[str]:
        lines = map(self.line, range(self.scale.size(self.model)[1]))
        return ["".join(span.text for span in line).rstrip() for line in lines]

    # Rules

    def _word_edges(self) -> Iterator[tuple[tuple[Cell, Direction], _Edge]]:
        around = _Edge(_HEAVY, "outline") if self._outlines_word else _PLAIN_EDGE
        return _outline(self._highlighted, around, _Edge(_LIGHT, background="lit"))

    def _row_edges(self, row: int, direction: Direction) -> list[_Edge]:
        """The rules that one crosses to enter each cell of a row in that direction, and the cell after its last."""
        if (row, direction) not in self._edges:
            has, special = self.model.has, self._special_edges
            cells = ((row, column) for column in range(self.model.width + 1))
            self._edges[row, direction] = [
                special.get((cell, direction), _PLAIN_EDGE) if has(cell) or has(direction.step(cell, -1)) else _NO_EDGE
                for cell in cells
            ]
        return self._edges[row, direction]

    def _rule_line(self, row: int) -> Iterator[Span]:
        """The line above a row of cells."""
        above, below, tops = self._row_edges(row - 1, ACROSS), self._row_edges(row, ACROSS), self._row_edges(row, DOWN)
        for column, (up, right, down, left) in enumerate(zip(above, tops, below, [_NO_EDGE, *tops], strict=False)):
            yield _junction(up, right, down, left)
            if column < self.model.width:
                # A cell of one line has no room for its number, which then sits on the rule.
                number = self._number((row, column)) if self.scale.height == 1 else ""
                yield from _top_rule(right, self.scale.width, number, self._verdicts.get(((row - 1, column), DOWN)))

    # Cells

    def _inside_line(self, row: int, depth: int) -> Iterator[Span]:
        if row not in self._insides:
            self._insides[row] = [self._inside((row, column)) for column in range(self.model.width)]
        insides, verdicts = self._insides[row], self._verdicts if depth == self.scale.height // 2 else {}
        for column, edge in enumerate(self._row_edges(row, ACROSS)):
            if self.scale.rule:
                yield verdicts.get(((row, column - 1), ACROSS)) or _left_rule(edge)
            if column < len(insides):
                yield from insides[column][depth]

    def _inside(self, cell: Cell) -> tuple[Line, ...]:
        square = self.model.squares.get(cell)
        if square is None:
            return ((Span((_BLOCK if self.model.has(cell) else " ") * self.scale.width, "block"),),) * self.scale.height
        if square.text and square.ink is not LetterStyle.PENCIL:
            square = square._replace(text=self.model.upper(square.text))
        is_underlined = cell in self._highlighted and not self._outlines_word
        look = CellLook(square, self._number(cell), self._background(cell, square), is_underlined)
        return cell_lines(look if self.scale.rule else self._with_marks_within(cell, look), self.scale)

    def _with_marks_within(self, cell: Cell, look: CellLook) -> CellLook:
        """A cell's look with the bars and verdicts that would be on its rules, if it had any."""
        bar = Span("▎", "bar") if self._special_edges.get((cell, ACROSS)) is _BAR else None
        has_bar_below = self._special_edges.get((DOWN.step(cell), DOWN)) is _BAR
        left, right = self._verdicts.get((cell, DOWN), bar), self._verdicts.get((cell, ACROSS))
        return look._replace(has_bar_below=has_bar_below, left=left, right=right)

    def _number(self, cell: Cell) -> str:
        number = self.model.numbers.get(cell, "")
        return number if not number or cell_len(number) <= self.scale.width else ""

    def _background(self, cell: Cell, square: CellModel) -> str:
        if cell == self.model.cursor:
            return "cursor"
        if square.heat:
            return f"heat-{square.heat}"
        if cell in self._highlighted:
            return "lit"
        if cell in self._related:
            return "related"
        return "tile" if square.ink is LetterStyle.GIVEN else "page" if self.scale.rule else "paper"


def _outline(cells: Collection[Cell], around: _Edge, within: _Edge) -> Iterator[tuple[tuple[Cell, Direction], _Edge]]:
    """The edges of some cells, each by the cell and the direction that it is crossed to enter."""
    for cell in cells:
        for direction in Direction:
            yield (cell, direction), within if direction.step(cell, -1) in cells else around
            if (after := direction.step(cell)) not in cells:
                yield (after, direction), around


@cache
def _junction(*edges: _Edge) -> Span:
    """The character where four rules meet, given clockwise from the top."""
    # A character has one colour, so light rules stop short of a heavy one instead of taking its colour.
    boldest = max(edges)
    arms = sum(2**place for place, edge in enumerate(edges) if edge.weight == boldest.weight)
    return Span(_JUNCTIONS[boldest.weight][arms], boldest.ink)


@cache
def _left_rule(edge: _Edge) -> Span:
    return Span(_RULES[ACROSS][edge.weight], edge.ink, edge.background)


@lru_cache(maxsize=4096)
def _top_rule(edge: _Edge, width: int, number: str, verdict: Span | None) -> Line:
    rule = Span(_RULES[DOWN][edge.weight] * width, edge.ink, edge.background)
    if verdict:
        return rule._replace(text=rule.text[: width // 2]), verdict, rule._replace(text=rule.text[width // 2 + 1 :])
    return rule._replace(text=number, ink="number"), rule._replace(text=rule.text[cell_len(number) :])
