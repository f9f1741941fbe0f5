"""Turn the clues that readers find into a puzzle's clues, resolving directions, multi-part answers and links."""

import re
from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from wordtui.games.crossword.formats.reading import MAX_LABEL, MAX_LINE, one_line, styled_line, unsupported_kind_error
from wordtui.games.crossword.markup import plain_form, to_html
from wordtui.games.crossword.puzzle import Clue
from wordtui.grids.grid import Cell, Direction, Slot
from wordtui.text.letters import fold
from wordtui.text.messages import quoted

# Variety puzzles claim to be plain crosswords, and show what they are only by the headings of their clues.
VARIETIES = {
    "inward": "a spiral",
    "outward": "a spiral",
    "bands": "a marching bands puzzle",
    "blooms": "a rows garden",
    "winding": "a labyrinth",
    "zones": "a puzzle of zones",
}
_HEADINGS = {
    Direction.ACROSS: re.compile(r"across\b|hori[sz]on|orizzont|waag(e)?recht|vagrat|vannrett|vandret|poziomo"),
    Direction.DOWN: re.compile(r"down\b|verti[ck]a|senkrecht|lodrat|loddrett|lodret|pionowo"),
}


class Word(NamedTuple):
    """The direction and cells of one word in the grid: a slot without its number."""

    direction: Direction
    cells: tuple[Cell, ...]


class FoundClue(NamedTuple):
    """An across or down clue as read from a file, before its HTML is parsed and its links are resolved."""

    label: str
    word: Word
    html: str
    continued: Sequence[Word] = ()
    references: Sequence[Word] = ()


def direction_named(heading: str) -> Direction | None:
    """The direction that a clue list's heading names, in English or another common language; or None."""
    name = fold(heading[:MAX_LABEL].strip())
    return next((direction for direction, pattern in _HEADINGS.items() if pattern.match(name)), None)


def direction_of(cells: Sequence[Cell]) -> Direction | None:
    """ACROSS or DOWN if the cells are two or more consecutive cells in that direction, or else None."""
    steps = list(pairwise(cells))
    return next((way for way in Direction if steps and all(way.step(cell) == after for cell, after in steps)), None)


def refuse_varieties(headings: Collection[str]) -> None:
    """Raise FormatError if the clue headings lack across or down and include another kind, as a spiral's do."""
    others = [heading for heading in headings if not isinstance(heading, Direction)]
    if others and not set(Direction) <= set(headings):
        named = (VARIETIES[heading] for heading in others if heading in VARIETIES)
        raise unsupported_kind_error(next(named, f"a variety puzzle with {quoted(others[0])} clues"))


def with_enumeration(html: str, enumeration: str) -> str:
    """The clue with its enumeration appended, as in "(3,4)", unless that is empty or already there."""
    lengths = re.sub(r"(?<=\d)[ ,]+(?=\d)", ",", enumeration[: 10 * MAX_LABEL].strip("() ")).removesuffix(",0")
    has_them = html.rstrip()[-2 * len(lengths) - 2 :].replace(" ", "").endswith(f"({lengths.replace(' ', '')})")
    return f"{html} ({lengths})" if lengths and not has_them else html


def linked_clues(found: Iterable[FoundClue], runs: Iterable[Slot], numbers: dict[Cell, str]) -> tuple[Clue, ...]:
    """The final clues, across then down, with links resolved. An answer's unclued later parts get a "See …" clue."""
    run_at = {(run.cells[0], run.direction): Word(run.direction, run.cells) for run in runs}
    parted = [_in_parts(clue, run_at) for clue in found]
    clues: dict[Word, Clue] = {}
    for each in parted:
        clues[each.word] = _clue(each, clues.get(each.word))
    chains = _chains(parted)
    for head, parts in chains.items():
        for part in parts:
            clues.setdefault(part, Clue(numbers.get(part.cells[0], ""), *part, f"See {clues[head].slot.name}"))
    references = {each.word: each.references for each in parted if each.references}
    linked = (
        clue._replace(
            continued=tuple(clues[part].slot for part in chains.get(word, ())),
            references=tuple(clues[other].slot for other in references.get(word, ()) if other in clues),
        )
        for word, clue in clues.items()
    )
    return tuple(sorted(linked, key=lambda clue: (clue.direction, clue.cells[0] if chains else ())))


def _clue(found: FoundClue, earlier: Clue | None) -> Clue:
    """Convert a FoundClue to a Clue with sanitized text. If the word has an `earlier` clue, the texts are joined."""
    if earlier and len(earlier.text) > MAX_LINE:
        return earlier
    runs = styled_line(found.html)
    if earlier and earlier.text != plain_form(runs):
        runs = styled_line(f"{to_html(earlier.styled_text)} / {to_html(runs)}")
    label = earlier.label if earlier else one_line(found.label, MAX_LABEL)
    return Clue(label, *found.word, plain_form(runs), tuple(runs) if any(run.styles for run in runs) else ())


def _in_parts(clue: FoundClue, run_at: dict[tuple[Cell, Direction], Word]) -> FoundClue:
    """The clue split into a first word and continuations, if its cells cover several whole words; else left as one."""
    cells, parts, start = clue.word.cells, [], 0
    while start < len(cells):
        runs = filter(None, (run_at.get((cells[start], direction)) for direction in Direction))
        part = next((run for run in runs if cells[start : start + len(run.cells)] == run.cells), None)
        if part is None:
            break
        parts.append(part)
        start += len(part.cells)
    if start < len(cells) or len(parts) == 1:
        return clue._replace(word=clue.word._replace(cells=tuple(dict.fromkeys(cells))))
    return clue._replace(word=parts[0], continued=[*parts[1:], *clue.continued])


def _chains(clues: Iterable[FoundClue]) -> dict[Word, list[Word]]:
    """Map the first word of each multi-part answer to its later words. Links from those back to it are ignored."""
    chains: dict[Word, list[Word]] = {}
    continuing: set[Word] = set()
    for clue in sorted(clues, key=lambda clue: clue.html[:4].lower() == "see "):
        parts = [part for part in dict.fromkeys(clue.continued) if part != clue.word and part not in chains]
        if parts and clue.word not in continuing:
            chains[clue.word] = parts
            continuing.update(parts)
    return chains
