"""Boggle's rules: which words count, what they score, and the time limit."""

from dataclasses import dataclass

from wordtui.games.boggle.board import Board
from wordtui.lexicon.lexicon import Tier
from wordtui.rounds.clock import time_allowed

MAX_MIN_LENGTH = 20

_POINTS_BY_LENGTH = (0, 1, 1, 1, 1, 2, 3, 5, 11)


@dataclass(frozen=True)
class Rules:
    min_length: int = 3
    seconds: int = 180  # 0 is untimed
    earns_time: bool = False
    long_words_score_by_letter: bool = False
    # House rules, which stop people from winning by guessing at short strings.
    rarest: Tier | None = None  # no rarer word is accepted
    penalty: bool = False  # each non-word costs a point

    @classmethod
    def standard(
        cls, board: Board, min_length: int | None = None, seconds: int | None = None, *, earns_time: bool = False
    ) -> "Rules":
        """The standard rules for a board of this size. A given `min_length` or `seconds` replaces the default."""
        tiles = len(board.faces)
        if seconds is None:
            seconds = 60 if earns_time else 240 if tiles >= 36 else 180
        return cls(
            min_length=min_length or standard_min_length(tiles),
            seconds=seconds,
            earns_time=earns_time and seconds > 0,
            long_words_score_by_letter=board.height == board.width == 6,
        )

    def points(self, word: str) -> int:
        """The points for a word. The player's score and the optimal score both use it."""
        if self.long_words_score_by_letter and len(word) >= 9:
            return 2 * len(word)
        return _POINTS_BY_LENGTH[min(len(word), 8)]

    def allows(self, tier: Tier | None) -> bool:
        return tier is None or self.rarest is None or list(Tier).index(tier) <= list(Tier).index(self.rarest)

    def seconds_earned(self, word: str) -> int:
        return 2 + 3 * self.points(word) if self.earns_time else 0

    @property
    def house_rules_text(self) -> str:
        """A sentence for each house rule in force, or an empty string."""
        accepted = {Tier.EVERYDAY: "Only everyday words count. ", Tier.KNOWN: "Rare words do not count. "}
        penalty = "A non-word costs a point." if self.penalty else ""
        return (accepted.get(self.rarest or Tier.RARE, "") + penalty).strip()

    def __str__(self) -> str:
        earned = " and earned time" if self.earns_time else ""
        house_rules = (f", {self.rarest} words" if self.rarest else "") + (", penalty" if self.penalty else "")
        return f"{time_allowed(self.seconds)}{earned}, {self.min_length}+ letters{house_rules}"


def standard_min_length(tile_count: int) -> int:
    return 3 if tile_count <= 16 else 4
