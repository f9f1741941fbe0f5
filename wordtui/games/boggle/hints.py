"""Boggle's hints. Each further hint reveals more of the same word."""

from collections.abc import Iterable, Mapping
from enum import StrEnum
from typing import NamedTuple

from wordtui.games.boggle.board import Board, Path
from wordtui.games.boggle.solver import Answer
from wordtui.games.boggle.tracing import find_path
from wordtui.lexicon.lexicon import Lexicon, Tier


class HintStage(StrEnum):
    """The stages of a hint, in order. Each value is also the `kind` of the `Move` that records it."""

    START = "hint-start"
    DEFINITION = "hint-definition"
    PATH = "hint-path"
    WORD = "hint-word"


class BoggleHint(NamedTuple):
    """The word that is being hinted at, and how much has been said of it."""

    word: str
    stage: HintStage

    def further(self, lexicon: Lexicon) -> "BoggleHint":
        """The next stage of this hint. The definition is skipped if the word has none."""
        order = list(HintStage)
        later = order[order.index(self.stage) + 1 :]
        stage = next(stage for stage in later if stage is not HintStage.DEFINITION or lexicon.gloss(self.word))
        return BoggleHint(self.word, stage)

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
    """The first hint for a new word, chosen by most familiar tier, then highest priority, then shortest length."""
    tiers = [*Tier, None]

    def place(answer: Answer) -> tuple[int, float, int, str]:
        return tiers.index(answer.tier), -priorities.get(answer.word, 0), len(answer.word), answer.word

    chosen = min((answer for answer in unfound if not answer.is_obscene), key=place, default=None)
    return BoggleHint(chosen.word, HintStage.START) if chosen else None
