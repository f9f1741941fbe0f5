"""Boggle's hints. Each press says more about the same word."""

from collections.abc import Iterable, Mapping
from enum import StrEnum
from typing import NamedTuple

from wordtui.games.boggle.board import Board, Path
from wordtui.games.boggle.solver import Answer
from wordtui.games.boggle.tracing import find_path
from wordtui.lexicon.lexicon import Lexicon, Tier


class HintStage(StrEnum):
    """How much a hint says, in the order given. Each is also the kind of its move."""

    START = "hint-start"
    DEFINITION = "hint-definition"
    PATH = "hint-path"
    WORD = "hint-word"


class BoggleHint(NamedTuple):
    """The word that is being hinted at, and how much has been said of it."""

    word: str
    stage: HintStage

    def further(self, lexicon: Lexicon) -> "BoggleHint":
        stages = [stage for stage in HintStage if stage is not HintStage.DEFINITION or lexicon.gloss(self.word)]
        order = list(HintStage)
        return BoggleHint(self.word, next(stage for stage in stages if order.index(stage) > order.index(self.stage)))

    def shown_path(self, board: Board) -> Path:
        path = find_path(board, self.word) or ()
        if self.stage is HintStage.WORD:
            return path
        return path[: max(2, (len(path) + 1) // 2) if self.stage is HintStage.PATH else 1]

    def pattern(self, board: Board, lexicon: Lexicon) -> str:
        """The letters shown so far, as in "M I _ _ _"."""
        return " ".join(lexicon.upper(board.spell(self.shown_path(board))).ljust(len(self.word), "_"))

    def definition(self, lexicon: Lexicon) -> str:
        return "" if self.stage is HintStage.START else lexicon.hint(self.word)


def first_hint(unfound: Iterable[Answer], priorities: Mapping[str, float]) -> BoggleHint | None:
    """A hint at a new word: of the best-known tier that is left, the one of highest priority, or the shortest."""
    tiers = [*Tier, None]

    def place(answer: Answer) -> tuple[int, float, int, str]:
        return tiers.index(answer.tier), -priorities.get(answer.word, 0), len(answer.word), answer.word

    chosen = min((answer for answer in unfound if not answer.is_obscene), key=place, default=None)
    return BoggleHint(chosen.word, HintStage.START) if chosen else None
