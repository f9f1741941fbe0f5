"""Writing a puzzle and its progress in Across Lite's binary format, .puz."""

import struct
from collections.abc import Iterator

import puz

from wordtui.errors import InputError
from wordtui.games.crossword.formats.puz_reader import Flag
from wordtui.games.crossword.markup import escape, guess_html, unstyled
from wordtui.games.crossword.puzzle import Progress, Puzzle
from wordtui.grids.entries import Letters

_MAX_REBUSES = 100  # their keys have two digits
_MAX_CLUE_LENGTH = 505  # in Across Lite
_UNKNOWN = "X"


def write_puz(puzzle: Puzzle, progress: Progress) -> bytes:
    """The bytes of a .puz file. Omitted cells become blocks, shading circles, and given letters ordinary entries."""
    clues = _clues(puzzle)
    texts = [_literal(text) for text in (puzzle.title, puzzle.author, puzzle.copyright, puzzle.full_notes)]
    letters = {**progress.letters, **puzzle.givens}
    target = puz.Puzzle("2.0" if _beyond_latin_1(puzzle, progress) else "1.3")  # old programs read only 1.x
    target.width, target.height, target.clues = puzzle.width, puzzle.height, clues
    target.title, target.author, target.copyright, target.notes = texts
    target.solution = _grid(puzzle, {**puzzle.answers, **puzzle.short_answers}, empty=_UNKNOWN)
    target.fill = _grid(puzzle, letters, empty=puz.BLANKSQUARE)
    if not puzzle.answers:
        target.solution_state = puz.SolutionState.NotProvided
    sections = {
        **_rebus_answers(puzzle, target.encoding),
        puz.Extensions.Timer: b"%d,1" % progress.seconds,
        puz.Extensions.Markup: _flags(puzzle, progress),
        puz.Extensions.RebusFill: _rebus_entries(puzzle, letters, target.encoding),
    }
    target.extensions = {name.value: content for name, content in sections.items() if any(content)}
    try:
        return bytes(target.tobytes())
    except struct.error:
        raise _cannot_hold("so much rebus text") from None


def puz_losses(puzzle: Puzzle, progress: Progress) -> Iterator[str]:
    """Yield a warning for whatever a .puz file would lose of the puzzle, or other programs would reject in it."""
    if long := [clue for clue in puzzle.clues if len(clue.text) > _MAX_CLUE_LENGTH]:
        others = f" (and {len(long) - 1} more)" if len(long) > 1 else ""
        yield f"The clue for {long[0].name}{others} is over {_MAX_CLUE_LENGTH} characters, which Across Lite rejects."
    if char := _beyond_latin_1(puzzle, progress):
        yield f'"{char}" needs version 2 of the .puz format, which older programs reject.'
    if changes := _changes(puzzle):
        yield f"In a .puz file, {'; '.join(changes)}. Use .ipuz or .jpz to keep the puzzle as it is."


def puz_can_hold(puzzle: Puzzle) -> bool:
    """Whether a .puz file can store the puzzle's grid, numbering and clues without loss."""
    return not (puzzle.bars or _changes(puzzle) or _has_own_numbering(puzzle))


def _changes(puzzle: Puzzle) -> list[str]:
    """A phrase for each way in which a .puz file would change the puzzle."""
    features = {
        "shading becomes circles": puzzle.shaded,
        "omitted cells become blocks": puzzle.omitted,
        "given letters can be changed": puzzle.givens,
        "clues lose their styles": any(clue.runs for clue in puzzle.clues),
        "the parts of an answer are not linked": any(clue.continued for clue in puzzle.clues),
        "clues in other directions go with the notes": puzzle.other_clues,
    }
    return [change for change, is_used in features.items() if is_used]


def _beyond_latin_1(puzzle: Puzzle, progress: Progress) -> str:
    """The first character of the puzzle or progress outside Latin-1, which .puz version 1 cannot hold; or ""."""
    cells = (*puzzle.answers.values(), *puzzle.givens.values(), *progress.letters.values())
    texts = (puzzle.title, puzzle.author, puzzle.copyright, puzzle.full_notes, *(clue.text for clue in puzzle.clues))
    return next((char for text in (*texts, *map(str.upper, cells)) for char in text if char > "\xff"), "")


def _has_own_numbering(puzzle: Puzzle) -> bool:
    """Whether any clue's number or cells differ from the standard numbering, the only one that .puz can hold."""
    return not set(puzzle.runs).issuperset(clue.slot for clue in puzzle.clues)


def _literal(text: str) -> str:
    """The text, escaped only if a reader would otherwise take some of it for HTML."""
    return text if unstyled(guess_html(text)) == text else escape(text)


def _cannot_hold(what: str) -> InputError:
    return InputError(f"A .puz file cannot hold {what}. Export to .ipuz or .jpz instead.")


def _clues(puzzle: Puzzle) -> list[str]:
    if puzzle.bars:
        raise _cannot_hold("bars")
    if _has_own_numbering(puzzle):
        raise _cannot_hold("this puzzle's own numbering")
    texts = {clue.slot: _literal(clue.text) for clue in puzzle.clues}
    return [texts.get(slot, "") for slot in sorted(puzzle.runs)]


def _is_plain(text: str) -> bool:
    return len(text) == 1 and text.isascii() and text not in ".:-"


def _grid(puzzle: Puzzle, letters: Letters, empty: str) -> str:
    """A .puz grid string, one character for each cell. A rebus is written as its first letter."""
    firsts = {cell: text[0].upper() if _is_plain(text[0]) else _UNKNOWN for cell, text in letters.items()}
    return "".join(
        firsts.get(cell, empty) if cell in puzzle.open_cells else puz.BLACKSQUARE for cell in puzzle.all_cells
    )


def _rebus_answers(puzzle: Puzzle, encoding: str) -> dict[puz.Extensions, bytes]:
    rebuses = sorted({answer for answer in puzzle.answers.values() if not _is_plain(answer)})
    if len(rebuses) > _MAX_REBUSES or any(";" in rebus for rebus in rebuses):
        raise _cannot_hold("this puzzle's rebuses")
    keys = {rebus: key for key, rebus in enumerate(rebuses)}
    table = "".join(f"{key:2}:{text.upper()};" for text, key in keys.items())
    return {
        puz.Extensions.Rebus: bytes(keys.get(puzzle.answers.get(cell, ""), -1) + 1 for cell in puzzle.all_cells),
        puz.Extensions.RebusSolutions: table.encode(encoding),
    }


def _rebus_entries(puzzle: Puzzle, letters: Letters, encoding: str) -> bytes:
    rebuses = {cell: text.upper() for cell, text in letters.items() if not _is_plain(text)}
    return "".join(rebuses.get(cell, "") + "\0" for cell in puzzle.all_cells).encode(encoding)


def _flags(puzzle: Puzzle, progress: Progress) -> bytes:
    having = {
        Flag.CIRCLED: puzzle.circled | puzzle.shaded,
        Flag.PENCILLED: progress.pencilled,
        Flag.REVEALED: progress.revealed,
        Flag.WRONG: progress.wrong,
    }
    return bytes(sum(flag for flag, cells in having.items() if cell in cells) for cell in puzzle.all_cells)
