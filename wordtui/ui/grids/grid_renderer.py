"""Drawing a grid as lines of text. Spans name their styles, so the widget and `show` share this."""

from collections.abc import Collection, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from rich.cells import cell_len

from wordtui.grids.grid import Cell, Direction
from wordtui.ui.grids.cell_drawing import TWICE, CellLook, Line, Span, cell_lines
from wordtui.ui.grids.grid_model import WIDE, CellModel, GridModel, LetterStyle, Scale
from wordtui.ui.grids.tile_drawing import Frame, FrameLook, tile_lines

ACROSS, DOWN = Direction

_NONE, _LIGHT, _DASHED, _HEAVY = range(4)
_LIGHT_JUNCTIONS, _HEAVY_JUNCTIONS = " ╵╶╰╷│╭├╴╯─┴╮┤┬┼", " ╹╺┗╻┃┏┣╸┛━┻┓┫┳╋"
# By weight, and then by the sum of the arms: 1 up, 2 right, 4 down, 8 left.
_JUNCTIONS = (" " * 16, _LIGHT_JUNCTIONS, _LIGHT_JUNCTIONS, _HEAVY_JUNCTIONS)
_RULES = {ACROSS: " │┆┃", DOWN: " ─┄━"}  # by the direction in which one crosses them
HATCHED_BLOCK, SOLID_BLOCK = "▒█"
_RULED_OUT = "\u2571"  # a diagonal, since a fine hatch looks like the plain grey of a given letter's tile
_TICK, _CROSS = Span("✓", LetterStyle.RIGHT), Span("✗", LetterStyle.WRONG)


class _Edge(NamedTuple):
    """The rule between two cells."""

    weight: int
    ink: str = "rule"
    background: str = "page"


_NO_EDGE, _PLAIN_EDGE, _BAR = _Edge(_NONE), _Edge(_LIGHT), _Edge(_HEAVY, "bar")


class GridRenderer:
    """A grid drawn at one scale. Lines are drawn only when they are asked for, since few of a large grid's are seen."""

    def __init__(self, model: GridModel, scale: Scale, block: str = HATCHED_BLOCK) -> None:
        self.model = model
        self.scale = scale
        block = _RULED_OUT if scale.height > 1 or scale.gap or model.values is not None else block
        # Beside shaded cells, a hatched block would pass for one of them.
        self._block = SOLID_BLOCK if any(square.shaded for square in model.squares.values()) else block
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
        self._rows: dict[int, list[tuple[Line, ...]]] = {}

    def line(self, number: int) -> Line:
        row, depth = divmod(number, self.scale.pitch[1])
        if self.scale.gap:
            return tuple(self._tile_line(row, depth, Span(" " * self.scale.gap[0])))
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
                verdict, note = self._verdicts.get(((row - 1, column), DOWN)), self._note((row - 1, column))
                yield from _top_rule(right, self.scale.width, number, verdict, note)

    # Tiles

    def _tile_line(self, row: int, depth: int, gap: Span) -> Iterator[Span]:
        for column, tile in enumerate(self._row(row)):
            if depth < len(tile):
                yield from (gap, *tile[depth]) if column else tile[depth]

    def _tile(self, cell: Cell) -> tuple[Line, ...]:
        look = FrameLook(Frame.NONE)
        if square := self.model.squares.get(cell):
            verdicts = (self._verdicts.get((cell, direction)) for direction in Direction)
            look = FrameLook(*self._frame(cell, square), self._number(cell), self._note(cell), *verdicts)
        return tile_lines(self._inside(cell), look, self.scale.width)

    def _frame(self, cell: Cell, square: CellModel) -> tuple[Frame, str]:
        if square.ink is LetterStyle.GIVEN:
            return Frame.SOLID, self._background(cell, square)
        if cell in self._highlighted:
            return Frame.HEAVY, "outline"
        return (Frame.DASHED, "outline") if cell in self._related else (Frame.LIGHT, "rule")

    # Cells

    def _row(self, row: int) -> list[tuple[Line, ...]]:
        """The lines of each cell in a row."""
        if row not in self._rows:
            draw = self._tile if self.scale.gap else self._inside
            self._rows[row] = [draw((row, column)) for column in range(self.model.width)]
        return self._rows[row]

    def _inside_line(self, row: int, depth: int) -> Iterator[Span]:
        insides, verdicts = self._row(row), self._verdicts if depth == self.scale.height // 2 else {}
        for column, edge in enumerate(self._row_edges(row, ACROSS)):
            if self.scale.rule:
                yield verdicts.get(((row, column - 1), ACROSS)) or _left_rule(edge)
            if column < len(insides):
                yield from insides[column][depth]

    def _inside(self, cell: Cell) -> tuple[Line, ...]:
        square = self.model.squares.get(cell)
        if square is None:
            char = self._block if self.model.has(cell) else " "
            return ((Span(char * self.scale.width, "hatch" if char == _RULED_OUT else "block"),),) * self.scale.height
        if square.text and square.ink is not LetterStyle.PENCIL:
            square = square._replace(text=self.model.upper(square.text))
        is_underlined = cell in self._highlighted and not self._outlines_word
        number, values = "" if self.scale.gap else self._number(cell), self.model.values
        value = str(values.get(cell, "")) if values else ""
        # With no rules, a dot is an empty cell.
        dots_given = bool(self.scale.rule) and not self.scale.gap and values is None
        look = CellLook(square, number, self._background(cell, square), is_underlined, value, dots_given)
        return cell_lines(look if self.scale.rule else self._with_marks_within(cell, look), self.scale)

    def _with_marks_within(self, cell: Cell, look: CellLook) -> CellLook:
        """A cell's look with the bars and verdicts that would be on its rules, if it had any."""
        bar = Span("▎", "bar") if self._special_edges.get((cell, ACROSS)) is _BAR else None
        has_bar_below = self._special_edges.get((DOWN.step(cell), DOWN)) is _BAR
        left, right = self._verdicts.get((cell, DOWN), bar), self._verdicts.get((cell, ACROSS))
        value = "" if left or right else look.value  # both would push the letter into its neighbour
        return look._replace(has_bar_below=has_bar_below, left=left, right=right, value=value)

    def _number(self, cell: Cell) -> str:
        number = self.model.numbers.get(cell, "")
        return number if not number or cell_len(number) <= self.scale.width else ""

    def _note(self, cell: Cell) -> Span | None:
        return TWICE if self.scale.width >= WIDE.width and cell in self.model.doubled else None

    def _background(self, cell: Cell, square: CellModel) -> str:
        if cell == self.model.cursor:
            return "cursor"
        if square.heat:
            return f"heat-{square.heat}"
        is_given = square.ink is LetterStyle.GIVEN
        if cell in self._highlighted:
            return "lit-tile" if is_given else "page" if self.scale.gap else "lit"
        if cell in self._related:
            return "related"
        return "tile" if is_given else "page" if self.scale.rule else "paper"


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
def _top_rule(edge: _Edge, width: int, number: str, verdict: Span | None, note: Span | None) -> Line:
    """The rule above a cell, with its number, and the verdict and the note of the cell above."""
    spans = [Span(_RULES[DOWN][edge.weight], edge.ink, edge.background)] * width
    if note:
        spans[-len(note.text) :] = [note._replace(background=edge.background)]
    if verdict:
        spans[width // 2] = verdict
    else:
        spans[: cell_len(number)] = [Span(number, "number", edge.background)]
    return tuple(spans)
