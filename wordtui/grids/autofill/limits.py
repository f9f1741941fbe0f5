"""Limits on which words autofill may use: a minimum score, and the rarest tier allowed."""

from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.grids.autofill.tables import TIER_SCORES
from wordtui.grids.grid import Grid
from wordtui.lexicon.lexicon import Lexicon, Tier


class WordLimits(NamedTuple):
    """The --min-score and --tier options, which limit the words that autofill may use. None means no limit."""

    min_score: int | None = None
    tier: Tier | None = None

    def __str__(self) -> str:
        """The options that are set, as on a command line: "--min-score 50 --tier known"."""
        flags = {"--min-score": self.min_score, "--tier": self.tier}
        return " ".join(f"{flag} {value}" for flag, value in flags.items() if value is not None)

    def applied_to(self, lexicon: Lexicon, grid: Grid) -> Lexicon:
        """The lexicon cut to the words that meet the limits. Words already complete in the grid are exempt."""
        if self.tier and not lexicon.has_tiers:
            advice = " Use --min-score." if lexicon.fill_scores else ""
            raise InputError(f"--tier needs the bundled list: {lexicon.name} has no tiers.{advice}")
        if self.min_score is not None and not lexicon.fill_scores:
            raise InputError(f"--min-score needs the bundled list or a WORD;score list: {lexicon.name} has no scores.")
        least_scores = [TIER_SCORES[self.tier]] if self.tier else []
        if self.min_score is not None:
            least_scores.append(self.min_score)
        if not least_scores:
            return lexicon
        least, given = max(least_scores), set(grid.patterns)
        words = (word for length in set(map(len, given)) for word in lexicon.of_length(length))
        return lexicon.subset(
            sorted(word for word in words if word in given or lexicon.fill_scores.get(word, 0) >= least)
        )
