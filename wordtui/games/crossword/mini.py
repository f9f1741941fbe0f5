"""A mini crossword. Its code spells out the answers and the rules; the clues come from the word list."""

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

CODE_LETTER = "C"
_LEVELS = (Level.EASY, Level.MEDIUM, Level.HARD)  # as codes number them
_CREDIT = "Clues adapted in part from WordNet 3.0, © 2006 Princeton University"


class Mini(NamedTuple):
    """A dealt mini crossword: its solved grid and its rules."""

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
        grid = self.solved
        return Puzzle(
            height=grid.height,
            width=grid.width,
            open_cells=frozenset(grid.open_cells),
            clues=tuple(
                Clue(str(slot.number), slot.direction, slot.cells, _clue(grid.text(slot), lexicon))
                for slot in grid.slots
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


def _clue(word: str, lexicon: Lexicon) -> str:
    """A word's clue, or else its definition or an anagram, since a code may come from another word list."""
    clue = lexicon.clue(word) or masked(lexicon.gloss(word), word)
    return strip_controls(clue) or f"An anagram of {lexicon.upper(alphagram(word))}"
