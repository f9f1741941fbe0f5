"""Reading Crossword Compiler's XML format, .jpz."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import islice, product
from xml.etree.ElementTree import Element

from wordtui.games.crossword.formats.builder import CrosswordFile, PuzzleBuilder
from wordtui.games.crossword.formats.clues import (
    VARIETIES,
    direction_named,
    direction_of,
    refuse_varieties,
    with_enumeration,
)
from wordtui.games.crossword.formats.reading import (
    FORMATS,
    MAX_NOTES,
    MAX_SIDE,
    FormatError,
    byline,
    unsupported_kind_error,
)
from wordtui.games.crossword.formats.xml_document import inner_html, parse_xml
from wordtui.games.crossword.markup import unstyled
from wordtui.games.crossword.puzzle import Progress
from wordtui.grids.grid import Cell, Direction
from wordtui.text.messages import quoted

_BAR_SIDES = ("top", "right", "bottom", "left")
_OTHER_KINDS = {
    "acrostic": "an acrostic",
    "coded": "a coded crossword",
    "kakuro": "a kakuro",
    "sudoku": "a sudoku",
    "word-search": "a word search",
    "wordsearch": "a word search",
}
_RANGE = re.compile(r"\s*+(\d{1,3})(?:\s*+-\s*+(\d{1,3}))?\s*+")


def read_jpz(text: str) -> CrosswordFile:
    root = parse_xml(text)
    puzzle = next(root.iter("rectangular-puzzle"), None)
    if puzzle is None:
        raise FormatError(f"is XML or HTML, but not a .jpz crossword. Expected {FORMATS}")
    crossword = _crossword(puzzle)
    builder = _read_grid(crossword, seconds=_whole_number(root.find("applet-settings/timer"), "initial-value"))
    _read_clues(crossword, builder)
    title, author, editor, copyright, description = (
        inner_html(puzzle.find(f"metadata/{name}")).strip() or inner_html(root.find(f"applet-settings/{name}")).strip()
        for name in ("title", "creator", "editor", "copyright", "description")
    )
    notes = dict.fromkeys([inner_html(puzzle.find("instructions")).strip(), description])
    return builder.build(title, byline(author, editor), copyright, "\n\n".join(notes))


def _crossword(puzzle: Element) -> Element:
    if other := next((child.tag for child in puzzle if child.tag in _OTHER_KINDS), None):
        raise unsupported_kind_error(_OTHER_KINDS[other])
    crossword = puzzle.find("crossword")
    if crossword is None or crossword.find("grid") is None:
        raise FormatError("has no crossword grid")
    if crossword.find("grid/cell/clue") is not None and crossword.find("clues/clue") is None:
        raise unsupported_kind_error("an arrowword")
    return crossword


def _whole_number(element: Element | None, name: str) -> int:
    """The element's attribute `name` as an integer, or 0 if it is absent or not a whole number."""
    text = "" if element is None else element.get(name, "").strip()
    return int(text) if re.fullmatch(r"\d{1,9}", text) else 0


def _is_set(element: Element, name: str) -> bool:
    return element.get(name, "").lower() in ("true", "1")


def _read_grid(crossword: Element, seconds: int) -> PuzzleBuilder:
    """A builder filled in with the grid and the saved progress. Cells missing from the file are marked omitted."""
    grid = crossword.find("grid")
    builder = PuzzleBuilder(_whole_number(grid, "height"), _whole_number(grid, "width"))
    builder.omitted = set(product(range(builder.height), range(builder.width)))
    cells = {cell: element for element in crossword.iterfind("grid/cell") for cell in _grid_cells(element, builder)}
    for cell, element in cells.items():
        _read_cell(element, cell, builder)
    letters = {cell: element.get("solve-state", "") for cell, element in cells.items()}
    pencilled, revealed = (
        frozenset(cell for cell, element in cells.items() if element.get("solve-status") == status)
        for status in ("pencil", "revealed")
    )
    wrong = frozenset(cell for cell, element in cells.items() if _is_set(element, "incorrect"))
    letters |= {cell: builder.answers.get(cell, "") for cell in revealed if not letters[cell]}
    builder.progress = Progress(letters, pencilled, revealed, wrong, seconds)
    return builder


def _grid_cells(element: Element, builder: PuzzleBuilder) -> list[Cell]:
    """A list of the one cell that a <cell> element describes; empty if it spans several cells, as a picture does."""
    cells = list(islice(_spanned(element), 2))
    if not cells or not (0 <= cells[0][0] < builder.height and 0 <= cells[0][1] < builder.width):
        place = f"x={quoted(element.get('x', ''))} y={quoted(element.get('y', ''))}"
        raise FormatError(f"has a cell at {place}, which is outside its grid")
    return cells if len(cells) == 1 else []


def _spanned(element: Element) -> Iterator[Cell]:
    """The cells that an element's x and y attributes cover. These count from 1, and may be ranges: "2-5" or "5-2"."""
    rows, columns = (_range(element.get(name, "")) for name in "yx")
    return ((row, column) for row in rows for column in columns)


def _range(text: str) -> range:
    if not (ends := _RANGE.fullmatch(text)):
        return range(0)
    first, last = int(ends[1]) - 1, int(ends[2] or ends[1]) - 1
    return range(first, last + 1) if first <= last else range(first, last - 1, -1)


def _read_cell(element: Element, cell: Cell, builder: PuzzleBuilder) -> None:
    kind, answer = element.get("type", "letter"), element.get("solution", "")
    if kind != "void":
        builder.omitted.discard(cell)
    if kind in ("void", "block") or (kind == "clue" and not answer):
        return
    builder.open_cells.add(cell)
    builder.answers[cell] = answer
    if kind == "clue" or _is_set(element, "hint"):
        builder.givens[cell] = answer
    if number := element.get("number") or element.get("top-right-number"):
        builder.numbers[cell] = number
    if element.get("background-shape"):
        builder.circled.add(cell)
    builder.colour(cell, element.get("background-color", ""))
    builder.add_bars(cell, "".join(side[0].upper() for side in _BAR_SIDES if _is_set(element, f"{side}-bar")))


def _read_clues(crossword: Element, builder: PuzzleBuilder) -> None:
    words = {word.get("id"): word for word in crossword.iterfind("word")}
    builder.numbers = builder.numbers or builder.usual_numbers()
    starts = {number: cell for cell, number in reversed(builder.numbers.items())}
    cells_of_word = cache(lambda name: _word_cells(words[name], builder) if name in words else ())
    headings: dict[str, None] = {}
    for clues in crossword.iterfind("clues"):
        title = unstyled(inner_html(clues.find("title"))[:MAX_NOTES]).strip().lower()
        named = direction_named(title)
        for clue in clues.iterfind("clue"):
            number, cells = clue.get("number", ""), cells_of_word(clue.get("word"))
            heading = named or (title not in VARIETIES and direction_of(cells)) or title
            # The clue of a further part, as in "See 1", names the word of the whole answer.
            if isinstance(heading, Direction) and number in starts and (clue.get("is-link") or not cells):
                cells = builder.run_from(starts[number], heading).cells
            builder.add_clue(number, heading, cells, with_enumeration(inner_html(clue), clue.get("format", "")))
            headings[heading] = None
    refuse_varieties(headings)


def _word_cells(word: Element, builder: PuzzleBuilder) -> tuple[Cell, ...]:
    """The open cells that a <word> element lists. Overlong ranges are cut short."""
    listed = (cell for element in (word, *word.iterfind("cells")) for cell in islice(_spanned(element), MAX_SIDE))
    return tuple(cell for cell in islice(listed, 4 * MAX_SIDE) if cell in builder.open_cells)
