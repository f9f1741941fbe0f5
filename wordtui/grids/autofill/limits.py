"""A setter's limits on the words of a fill: a least score, and a rarest tier."""

from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.grids.autofill.tables import TIER_SCORES
from wordtui.grids.grid import Grid
from wordtui.lexicon.lexicon import Lexicon, Tier


class WordLimits(NamedTuple):
    """The values of --min-score and --tier."""

    min_score: int | None = None
    tier: Tier | None = None

    def __str__(self) -> str:
        """The flags that were given, as they are typed."""
        flags = {"--min-score": self.min_score, "--tier": self.tier}
        return " ".join(f"{flag} {value}" for flag, value in flags.items() if value is not None)

    def applied_to(self, lexicon: Lexicon, grid: Grid) -> Lexicon:
        """The words that reach the limits, and those that the grid gives whole, which the setter has chosen."""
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
