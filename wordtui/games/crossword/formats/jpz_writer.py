"""Writing a puzzle and its progress in Crossword Compiler's XML format, .jpz."""

from collections.abc import Iterator
from html import escape

from wordtui.games.crossword.markup import Run, to_html
from wordtui.games.crossword.puzzle import Clue, OtherClue, Progress, Puzzle
from wordtui.grids.grid import Cell, Direction

_NAMESPACE = "http://crossword.info/xml/"
_BAR_SIDES = {"top-bar": Direction.DOWN, "left-bar": Direction.ACROSS}
_SHADE = "#c0c0c0"


def write_jpz(puzzle: Puzzle, progress: Progress) -> bytes:
    """The bytes of a .jpz file for the puzzle and its progress, as XML that is not zipped."""
    texts = {"title": puzzle.title, "creator": puzzle.author, "copyright": puzzle.copyright}
    texts["description"] = puzzle.notes
    metadata = "".join(_element(name, {}, _text(text)) for name, text in texts.items())
    cells = "".join(_element("cell", _cell(puzzle, progress, cell)) for cell in puzzle.all_cells)
    look = _element("grid-look", {"numbering-scheme": "normal"})
    grid = _element("grid", {"width": puzzle.width, "height": puzzle.height}, look + cells)
    crossword = _element("crossword", {}, grid + "".join(_words_and_clues(puzzle)))
    body = _element("metadata", {}, metadata) + crossword
    timer = _element("timer", {"start-on-load": "false", "initial-value": str(progress.seconds)})
    content = _element("applet-settings", {}, timer)
    content += _element("rectangular-puzzle", {"xmlns": f"{_NAMESPACE}rectangular-puzzle"}, body)
    root = _element("crossword-compiler-applet", {"xmlns": f"{_NAMESPACE}crossword-compiler-applet"}, content)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}'.encode()


def jpz_losses(puzzle: Puzzle, progress: Progress) -> Iterator[str]:
    """Yield a warning if any clue has a list of references, which a .jpz file cannot hold."""
    if any(clue.references for clue in puzzle.clues):
        yield "A .jpz file cannot hold a clue's list of references, so only those that its text names are kept."


def _element(name: str, attributes: dict[str, object], content: str = "") -> str:
    """An XML element as text. Attributes with a false value are left out; `content` must be escaped already."""
    written = "".join(f' {key}="{escape(str(value))}"' for key, value in attributes.items() if value)
    return f"<{name}{written}>{content}</{name}>\n" if content else f"<{name}{written}/>\n"


def _text(text: str) -> str:
    return _styled_text((Run(text),))


def _styled_text(runs: tuple[Run, ...]) -> str:
    """The runs as XML content. Text with an entity is wrapped in <span>, so that readers do not unescape it twice."""
    html = to_html(runs).replace("<br>", "\n")
    return f"<span>{html}</span>" if "&" in html else html


def _cell(puzzle: Puzzle, progress: Progress, cell: Cell) -> dict[str, object]:
    place: dict[str, object] = {"x": cell[1] + 1, "y": cell[0] + 1}
    if cell not in puzzle.open_cells:
        return place | {"type": "void" if cell in puzzle.omitted else "block"}
    return place | {
        "solution": (puzzle.answers.get(cell) or puzzle.givens.get(cell, "")).upper(),
        "number": puzzle.numbers.get(cell),
        "hint": cell in puzzle.givens and "true",
        "solve-state": (puzzle.givens.get(cell) or progress.letters.get(cell, "")).upper(),
        "solve-status": "revealed" if cell in progress.revealed else cell in progress.pencilled and "pencil",
        "incorrect": cell in progress.wrong and "true",
        "background-shape": cell in puzzle.circled and "circle",
        "background-color": cell in puzzle.shaded and _SHADE,
        **{side: (way.step(cell, -1), cell) in puzzle.bars and "true" for side, way in _BAR_SIDES.items()},
    }


def _words_and_clues(puzzle: Puzzle) -> Iterator[str]:
    lists: dict[str, list[str]] = {}
    clues: list[Clue | OtherClue] = [*puzzle.clues, *puzzle.other_clues]
    for word, clue in enumerate(clues, start=1):
        cells = [cell for part in clue.parts for cell in part.cells] if isinstance(clue, Clue) else clue.cells
        places = "".join(_element("cells", {"x": column + 1, "y": row + 1}) for row, column in cells)
        yield _element("word", {"id": word}, places)
        text = _styled_text(clue.styled_text) if isinstance(clue, Clue) else _text(clue.text)
        lists.setdefault(clue.direction, []).append(_element("clue", {"word": word, "number": clue.label}, text))
    for heading, elements in lists.items():
        yield _element("clues", {}, _element("title", {}, f"<b>{escape(heading.title())}</b>") + "".join(elements))
