"""A dealt mini crossword. Its share code holds the answers and the rules; the clues come from the word list."""

import re
from typing import NamedTuple

from wordtui.games.crossword.puzzle import Clue, Puzzle
from wordtui.grids.grid import BLOCK, Grid
from wordtui.grids.options import Level
from wordtui.grids.patterns import SIZES
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.masking import masked
from wordtui.rounds.clock import MAX_SECONDS
from wordtui.rounds.codes import CodeReader, write_code
from wordtui.text.letters import alphagram
from wordtui.text.messages import strip_controls

Clues = dict[str, str]  # each answer of a mini, and its clue there

CODE_LETTER = "C"
_LEVELS = (Level.EASY, Level.MEDIUM, Level.HARD)  # as codes number them
_CREDIT = "Clues adapted in part from WordNet 3.0, © 2006 Princeton University"


class Mini(NamedTuple):
    """A dealt mini crossword: its solved grid, its level and its time limit."""

    solved: Grid
    level: Level
    seconds: int  # 0 is untimed

    @classmethod
    def from_code(cls, fields: CodeReader) -> "Mini":
        solved, level, seconds = Grid.of(fields.text()), fields.number(), fields.number()
        if not _is_solved_mini(solved) or level >= len(_LEVELS) or seconds > MAX_SECONDS:
            raise fields.error("it spells no mini crossword")
        return cls(solved, _LEVELS[level], seconds)

    def code(self, lexicon: Lexicon) -> str:
        return write_code(CODE_LETTER, lexicon.tag, str(self.solved), _LEVELS.index(self.level), self.seconds)

    def puzzle(self, lexicon: Lexicon) -> Puzzle:
        grid, clues = self.solved, choose_clues(self.solved, lexicon)
        return Puzzle(
            height=grid.height,
            width=grid.width,
            open_cells=frozenset(grid.open_cells),
            clues=tuple(
                Clue(str(slot.number), slot.direction, slot.cells, clues[grid.text(slot)]) for slot in grid.slots
            ),
            numbers={slot.cells[0]: str(slot.number) for slot in grid.slots},
            answers=grid.letters,
            title=f"Mini crossword {grid.dimensions}",
            author="wordtui",
            copyright="" if lexicon.source else _CREDIT,
        )


def _is_solved_mini(grid: Grid) -> bool:
    is_square = grid.height in SIZES and all(len(row) == grid.height for row in grid.rows)
    if not (is_square and "".join(grid.rows).replace(BLOCK, "").isalpha()):
        return False
    return {cell for slot in grid.slots for cell in slot.cells} == set(grid.open_cells)


def choose_clues(solved: Grid, lexicon: Lexicon) -> Clues:
    """Map each answer to one of its clues, picked by a hash of the grid, so that a grid always gets the same clues."""
    from hashlib import blake2s

    answers = set(solved.patterns)
    clues = {}
    for answer in solved.patterns:
        options = lexicon.clues(answer) or [_makeshift_clue(answer, lexicon)]
        options = [clue for clue in options if answers.isdisjoint(words_in(clue))] or options
        # Not a CRC, which is linear: the choices for two words would go together in every grid.
        draw = blake2s(f"{solved} {answer}".encode(), digest_size=4).digest()
        clues[answer] = strip_controls(options[int.from_bytes(draw) % len(options)])
    return clues


def words_in(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.lower()))


def _makeshift_clue(word: str, lexicon: Lexicon) -> str:
    """A clue for a word that has none in this list: its definition with the word masked, or else an anagram."""
    return masked(lexicon.gloss(word), word) or f"An anagram of {lexicon.upper(alphagram(word))}"
