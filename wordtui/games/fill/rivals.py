"""Computer rivals in a fill round. Each is a simulated player, whose round is played out beforehand."""

import json
from random import Random
from typing import NamedTuple

from wordtui.games.fill.player import SKILLS, SimulatedPlayer, Skill
from wordtui.games.fill.scoring import HintLog, Scorecard, best_within_one_fill
from wordtui.games.fill.solution import FillSolution
from wordtui.grids.autofill.network import Network
from wordtui.grids.options import STANDARD_SECONDS
from wordtui.rounds.rivals import OWN_LEVEL


class FillRival(NamedTuple):
    """A rival's name, and each rise in their score with the second at which it came."""

    name: str
    rises: list[tuple[float, int]]

    def score_at(self, second: float) -> int:
        return max((score for at, score in self.rises if at <= second), default=0)

    @property
    def score(self) -> int:
        return self.rises[-1][1] if self.rises else 0

    def dump(self) -> str:
        return json.dumps(self)

    @classmethod
    def load(cls, text: str) -> "FillRival":
        name, rises = json.loads(text)
        return cls(name, [(at, score) for at, score in rises])


class RivalRounds(NamedTuple):
    """Plays out rivals' rounds on one solved grid."""

    everyday: Network
    solution: FillSolution
    seconds: int

    def rival(self, name: str, level: str, own_standing: float, rng: Random) -> FillRival:
        """A rival of some level. At the player's own, it is whichever level's round ends nearest to their standing."""
        typical, par = self.solution.typical or 0, self.solution.par.score if self.solution.par else 0
        own_score = typical + own_standing * (par - typical)
        skills = SKILLS.values() if level == OWN_LEVEL else [SKILLS[level]]
        rivals = (FillRival(name, self._rises(skill, rng)) for skill in skills)
        return min(rivals, key=lambda rival: abs(rival.score - own_score))

    def _rises(self, skill: Skill, rng: Random) -> list[tuple[float, int]]:
        player, seconds = SimulatedPlayer(self.everyday, skill, rng), self.seconds or STANDARD_SECONDS
        fills = [(second, fill.score) for second, fill in player.play(seconds)]
        drafts = [(second, self._score(words)) for second, words in player.drafts if second < seconds]
        rises: list[tuple[float, int]] = []
        for second, score in drafts + fills:
            if score > (rises[-1][1] if rises else 0):
                rises.append((round(second, 1), score))
        return rises

    def _score(self, words: dict[int, str]) -> int:
        """What an unfinished grid scores, by the rule for a person's."""
        scored = map(HintLog(self.everyday.grid).score_word, words, words.values())
        return best_within_one_fill(Scorecard(tuple(scored)), self.solution).score
