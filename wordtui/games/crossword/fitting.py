"""The words of the list that fit what is written in a slot."""

from wordtui.games.crossword.sheet import LOOK_UP, Sheet
from wordtui.grids.entries import letters_move
from wordtui.grids.grid import EMPTY, Cell, Slot
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.lexicon.search import matching
from wordtui.rounds.round import Move
from wordtui.text.letters import fold

_RARITY = {tier: rarity for rarity, tier in enumerate(Tier)}


class Gap:
    """A slot, and the letters in it that the solver relies on."""

    def __init__(self, slot: Slot, sheet: Sheet) -> None:
        self.slot = slot
        self._texts = {cell: fold(sheet.entries.letters[cell]) if sheet.is_inked(cell) else "" for cell in slot.cells}
        self.pattern = "".join(text or EMPTY for text in self._texts.values())

    @property
    def move(self) -> Move:
        """Looking the words up counts as a hint."""
        return letters_move(dict.fromkeys(self.slot.cells, ""), LOOK_UP)

    def words(self, lexicon: Lexicon) -> list[str]:
        """The likeliest first."""
        if not all(map(str.isalpha, filter(None, self._texts.values()))):
            return []
        words = (word for word in matching(self.pattern, lexicon) if not lexicon.is_obscene(word))
        return sorted(words, key=lambda word: (_RARITY[lexicon.tier(word) or Tier.RARE], -(lexicon.score(word) or 0)))

    def letters_for(self, word: str) -> dict[Cell, str]:
        """What one of its words puts in the open cells."""
        letters, place = {}, 0
        for cell, text in self._texts.items():
            if not text:
                letters[cell] = word[place]
            place += len(text) or 1
        return letters
