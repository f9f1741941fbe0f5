"""Help for the player: checks, reveals, hints, and the words that match a slot's letters."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from wordtui.games.crossword.attempt import CHECK, LOOK_UP, REVEAL, SolvingState
from wordtui.grids.entries import letters_move
from wordtui.grids.grid import EMPTY, Cell, Slot
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.lexicon.search import matching
from wordtui.rounds.round import Move
from wordtui.text.letters import fold
from wordtui.text.messages import counted

NO_CHECKING = "Checking is off: this puzzle's solution is locked or absent."


class Hint(NamedTuple):
    """A piece of help: the move that records it, and what to tell the player."""

    move: Move | None  # None where the solver learns nothing new
    headline: str
    more: str = ""
    is_good: bool | None = None


def status(attempt: SolvingState) -> Hint | None:
    """What the player should be told of a grid that is full but has not ended the round."""
    if not attempt.is_full or attempt.is_solved:
        return None
    if not attempt.puzzle.answers:
        return Hint(None, "The grid is full.", "There is no solution to check it by.")
    return Hint(None, "The grid is full, but something is wrong.", is_good=False)


def check(attempt: SolvingState, cells: Collection[Cell]) -> Hint:
    """Mark the player's letters in these cells as right or wrong."""
    if not attempt.puzzle.answers:
        return Hint(None, NO_CHECKING)
    own = attempt.own_letters(dict.fromkeys(cells))
    if not own:
        return Hint(None, "There is no letter of yours to check.")
    unchecked = {cell: attempt.entries.letters[cell] for cell in own if attempt.verdict(cell) is None}
    move = letters_move(unchecked, CHECK) if unchecked else None
    if wrong := sum(cell not in attempt.right for cell in own):
        return Hint(move, f"{counted(wrong, 'letter is', 'letters are')} wrong.", is_good=False)
    return Hint(move, "Right." if attempt.entries.is_full(cells) else "Right so far.", is_good=True)


def reveal(attempt: SolvingState, cells: Collection[Cell]) -> Hint:
    """Write in the answers of these cells. A letter that is already right stays the player's own."""
    if not attempt.puzzle.answers:
        return Hint(None, NO_CHECKING)
    wanted = {cell: attempt.puzzle.answers[cell] for cell in sorted(cells) if cell not in attempt.right}
    if not wanted:
        return check(attempt, cells) if attempt.own_letters(cells) else Hint(None, "There is nothing left to reveal.")
    return Hint(letters_move(wanted, REVEAL), f"{counted(len(wanted), 'letter')} revealed, for no points.")


def hint(attempt: SolvingState, word: Sequence[Cell], cursor: Cell) -> Hint:
    """Mark the word's wrong letters if it has any, or else reveal one letter, from the cursor on."""
    if not attempt.puzzle.answers:
        return Hint(None, NO_CHECKING)
    if any(cell not in attempt.right and attempt.verdict(cell) is None for cell in attempt.own_letters(word)):
        return check(attempt, word)._replace(more="Press ? for a letter.")
    start = word.index(cursor)
    wanted = [cell for cell in (*word[start:], *word[:start]) if cell not in attempt.right]
    return reveal(attempt, wanted[:1] or word)._replace(more="Press ? for another." if len(wanted) > 1 else "")


_RARITY = {tier: rarity for rarity, tier in enumerate(Tier)}


class SlotPattern:
    """The letters that stand in a slot in pen, as a pattern to match against the word list."""

    def __init__(self, slot: Slot, attempt: SolvingState) -> None:
        self.slot = slot
        self._texts = {cell: attempt.entries.letters[cell] if attempt.is_in_pen(cell) else "" for cell in slot.cells}
        self.pattern = "".join(text or EMPTY for text in self._texts.values())

    @property
    def move(self) -> Move:
        """The move that records the look-up, which counts as a hint."""
        return letters_move(dict.fromkeys(self.slot.cells, ""), LOOK_UP)

    def words(self, lexicon: Lexicon) -> list[str]:
        """The words that match, everyday words first."""
        if not all(map(str.isalpha, filter(None, self._texts.values()))):
            return []
        words = (word for word in matching(lexicon.fold(self.pattern), lexicon) if not lexicon.is_obscene(word))
        return sorted(words, key=lambda word: (_RARITY[lexicon.tier(word) or Tier.RARE], -(lexicon.score(word) or 0)))

    def look_up(self, lexicon: Lexicon) -> tuple[Hint, list[str]]:
        """The words that match, and a hint whose move is made before they are shown. With none, it says why."""
        if all(self._texts.values()):
            return Hint(None, "There is no gap here to find words for.", "Rub out a letter first."), []
        pattern = lexicon.upper(self.pattern)
        if not (words := self.words(lexicon)):
            return Hint(None, f"No word in {lexicon.name} fits {pattern}", is_good=False), []
        return Hint(self.move, f"{counted(len(words), 'word fits', 'words fit')} {pattern}"), words

    def letters_for(self, word: str) -> dict[Cell, str]:
        """The letters that a matching word puts in the slot's empty cells."""
        letters, place = {}, 0
        for cell, text in self._texts.items():
            if not text:
                letters[cell] = word[place]
            place += len(fold(text)) or 1
        return letters
