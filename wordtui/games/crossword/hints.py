"""Help for the player: checks, reveals, hints, and the words that match a slot's letters."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from wordtui.games.crossword.attempt import CHECK, LOOK_UP, REVEAL, SolvingState
from wordtui.grids.entries import letters_move
from wordtui.grids.grid import EMPTY, Cell, Slot
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.lexicon.search import matching
from wordtui.rounds.intents import Intent
from wordtui.rounds.remarks import HINT_KEY, Kind, Remark
from wordtui.rounds.round import Move
from wordtui.text.letters import fold
from wordtui.text.messages import counted
from wordtui.text.speech import Phrase, phrase

NO_CHECKING = Remark(Kind.NOTE, "Checking is off: this puzzle's solution is locked or absent.")


@dataclass(frozen=True)
class Check(Intent):
    cells: Sequence[Cell]
    slot: Slot | None = None  # the one to read back in line mode; with None, each that has a wrong letter


@dataclass(frozen=True)
class Reveal(Intent):
    cells: Sequence[Cell]
    slot: Slot | None = None


@dataclass(frozen=True)
class LookUp(Intent):
    """List the words that fit a slot's letters. If there are any, the remark is about a `Matches`."""

    slot: Slot | None


class Export(Intent):
    """Hand the puzzle over to be written to a file. The remark is about an `Exportable`."""


class Help(NamedTuple):
    """A check, a reveal or a look-up: the move that records it, and what to tell the player."""

    move: Move | None  # None where the player learns nothing new
    remark: Remark

    def with_advice(self, template: str) -> "Help":
        """The same help, followed by a sentence that names the hint key at its {}."""
        return Help(self.move, self.remark._replace(more=phrase(template, HINT_KEY)))


class Matches(NamedTuple):
    """The words of a list that fit a slot's letters."""

    pattern: "SlotPattern"
    words: list[str]
    lexicon: Lexicon


def status(attempt: SolvingState) -> Remark | None:
    """The remark on a grid that is full but has not ended the round, or None for any other grid."""
    if not attempt.is_full or attempt.is_solved:
        return None
    if not attempt.puzzle.answers:
        finish = Phrase("Ctrl+F finishes", "/finish ends the round")
        return Remark(Kind.NOTE, "The grid is full.", phrase("There is no solution to check it by. {}.", finish))
    return Remark(
        Kind.WRONG, "The grid is full, but something is wrong.", Phrase("Ctrl+K checks.", "/verify checks it")
    )


def check(attempt: SolvingState, cells: Collection[Cell]) -> Help:
    """Mark the player's letters in these cells as right or wrong."""
    if not attempt.puzzle.answers:
        return Help(None, NO_CHECKING)
    own = attempt.own_letters(dict.fromkeys(cells))
    if not own:
        return Help(None, Remark(Kind.NOTE, "There is no letter of yours to check."))
    unchecked = {cell: attempt.entries.letters[cell] for cell in own if attempt.verdict(cell) is None}
    move = letters_move(unchecked, CHECK) if unchecked else None
    if wrong := sum(cell not in attempt.right for cell in own):
        return Help(move, Remark(Kind.WRONG, f"{counted(wrong, 'letter is', 'letters are')} wrong."))
    return Help(move, Remark(Kind.RIGHT, "Right." if attempt.entries.is_full(cells) else "Right so far."))


def reveal(attempt: SolvingState, cells: Collection[Cell]) -> Help:
    """Write in the answers of these cells. A letter that is already right stays the player's own."""
    if not attempt.puzzle.answers:
        return Help(None, NO_CHECKING)
    if wanted := {cell: attempt.puzzle.answers[cell] for cell in sorted(cells) if cell not in attempt.right}:
        revealed = Remark(Kind.HINT, f"{counted(len(wanted), 'letter')} revealed, for no points.")
        return Help(letters_move(wanted, REVEAL), revealed)
    if attempt.own_letters(cells):
        return check(attempt, cells)
    return Help(None, Remark(Kind.NOTE, "There is nothing left to reveal."))


def hint(attempt: SolvingState, word: Sequence[Cell], cursor: Cell) -> Help:
    """Mark the word's wrong letters if it has any, or else reveal one letter, from the cursor on."""
    if not attempt.puzzle.answers:
        return Help(None, NO_CHECKING)
    if any(cell not in attempt.right and attempt.verdict(cell) is None for cell in attempt.own_letters(word)):
        return check(attempt, word).with_advice("Press {} for a letter.")
    start = word.index(cursor)
    wanted = [cell for cell in (*word[start:], *word[:start]) if cell not in attempt.right]
    return reveal(attempt, wanted[:1] or word).with_advice("Press {} for another." if len(wanted) > 1 else "")


_RARITY = {tier: rarity for rarity, tier in enumerate(Tier)}


class SlotPattern:
    """The letters that stand in a slot in pen, as a pattern to match against the word list."""

    def __init__(self, slot: Slot, attempt: SolvingState) -> None:
        self.slot = slot
        self._texts = {cell: attempt.entries.letters[cell] if attempt.is_in_pen(cell) else "" for cell in slot.cells}
        self.pattern = "".join(text or EMPTY for text in self._texts.values())

    def words(self, lexicon: Lexicon) -> list[str]:
        """The words that match, everyday words first."""
        if not all(map(str.isalpha, filter(None, self._texts.values()))):
            return []
        words = (word for word in matching(lexicon.fold(self.pattern), lexicon) if not lexicon.is_obscene(word))
        return sorted(words, key=lambda word: (_RARITY[lexicon.tier(word) or Tier.RARE], -(lexicon.score(word) or 0)))

    def look_up(self, lexicon: Lexicon) -> Help:
        """The look-up of this pattern. Its remark is about the `Matches`, or says why there are none."""
        if all(self._texts.values()):
            return Help(None, Remark(Kind.NOTE, "There is no gap here to find words for.", "Rub out a letter first."))
        pattern = lexicon.upper(self.pattern)
        if not (words := self.words(lexicon)):
            return Help(None, Remark(Kind.WRONG, f"No word in {lexicon.name} fits {pattern}"))
        headline = f"{counted(len(words), 'word fits', 'words fit')} {pattern}"
        move = letters_move(dict.fromkeys(self.slot.cells, ""), LOOK_UP)
        return Help(move, Remark(Kind.HINT, headline, about=Matches(self, words, lexicon)))

    def letters_for(self, word: str) -> dict[Cell, str]:
        """The letters that a matching word puts in the slot's empty cells."""
        letters, place = {}, 0
        for cell, text in self._texts.items():
            if not text:
                letters[cell] = word[place]
            place += len(fold(text)) or 1
        return letters
