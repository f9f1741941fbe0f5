"""The review of a finished Boggle round: its rating, the misses by family, and when the words were found."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from wordtui.games.boggle.board import Path
from wordtui.games.boggle.round import BoggleRound, Verdict
from wordtui.lexicon.lexicon import Tier
from wordtui.rounds.result import rank_of
from wordtui.store.ratings import Rating
from wordtui.trainer.coach import Coach, why_unrated, words_of
from wordtui.trainer.reasons import Reasons, Relative

FAMILIES_IN_REACH = 5

_MOST_WORDS_IN_A_FAMILY = 4
_DRY_SECONDS = 20
_DRY_GAPS = 3  # a dry spell is also so many times the round's mean gap between words


class MissedWord(NamedTuple):
    word: str
    points: int
    chance: float  # that this player would find it, given the words that they did find
    reason: str
    path: Path
    relative: Relative | None


class MissedFamily(NamedTuple):
    """A few related missed words, such as the anagrams of one found word, with one reason for them all."""

    words: list[MissedWord]
    reason: str
    is_rare: bool


class DrySpell(NamedTuple):
    start: float
    seconds: float


@dataclass(frozen=True)
class Review:
    round: BoggleRound
    rating: Rating
    previous_rating: float | None
    is_best_rating: bool
    why_unrated: str  # why the round taught the model nothing, if it did not
    families: list[MissedFamily]  # the most within reach first; obscenities are left out
    seconds: float

    @property
    def is_rated(self) -> bool:
        return not self.why_unrated

    @property
    def missed(self) -> list[MissedWord]:
        """Every missed word, those that the player was likeliest to find first."""
        return sorted((word for family in self.families for word in family.words), key=lambda word: -word.chance)

    @property
    def within_reach(self) -> list[MissedFamily]:
        return [family for family in self.families if not family.is_rare][:FAMILIES_IN_REACH]

    @property
    def rank(self) -> str:
        """The rank for the rating as a share of an average board's par, so that a lucky board does not move it."""
        if self.round.result().rank == "Perfect":
            return "Perfect"
        return rank_of(self.rating.points, self.rating.average_par) if self.rating.average_par else ""

    @property
    def rating_change(self) -> float | None:
        """The change in rating, or None. Both ratings are first rounded to one decimal place, as they are shown."""
        if self.previous_rating is None or not self.is_rated:
            return None
        return round(round(self.rating.points, 1) - round(self.previous_rating, 1), 1)

    @property
    def find_times(self) -> list[float]:
        return [move.at for move in self.round.moves if move.kind == Verdict.FOUND]

    @property
    def dry_spells(self) -> list[DrySpell]:
        """The long waits for a word, in order of time."""
        times = [0, *self.find_times, self.seconds]
        least = max(_DRY_SECONDS, min(_DRY_GAPS * self.seconds / len(times), self.seconds / 4))
        return [DrySpell(start, end - start) for start, end in pairwise(times) if end - start >= least]


def review_round(round: BoggleRound, round_id: int, coach: Coach) -> Review:
    """The review of a finished round that has its solution."""
    rating, stored = coach.rate(round, round_id), coach.store.rounds.get(round_id)
    previous, best = (stored and coach.store.ratings.earlier(stored, round.rule_sets)) or (None, None)
    why_not = why_unrated(round, stored, rating.expected)
    is_best = not why_not and best is not None and rating.points >= best + 0.1
    seconds = max([stored.elapsed if stored else 0, *(move.at for move in round.moves)])
    return Review(round, rating, previous, is_best, why_not, _missed_families(round, coach), seconds)


def _missed_families(round: BoggleRound, coach: Coach) -> list[MissedFamily]:
    assert round.solution is not None
    reasons, chances, found = Reasons(round, coach), coach.chances_in(round), set(round.result().words)
    # For each miss that is related to no find, the first such miss in its family. Rare words are kept apart.
    roots: dict[bool, dict[str, str]] = {False: {}, True: {}}
    groups: dict[tuple[Hashable, bool], list[MissedWord]] = defaultdict(list)
    for word, points, _, _, relatives in words_of(round).words:
        answer = round.solution.answers[word]
        if word in found or answer.is_obscene or round.lexicon.is_obscene(word):
            continue
        relative, its_roots = reasons.nearest_relative(word), roots[is_rare := answer.tier is Tier.RARE]
        if relative is None:
            its_roots[word] = next((its_roots[other] for other in relatives if other in its_roots), word)
        reason = reasons.for_related(relative, [word]) if relative else reasons.for_unrelated(word)
        missed = MissedWord(word, points, chances[word], reason, answer.path, relative)
        groups[relative or its_roots[word], is_rare].append(missed)
    families = [family for (_, is_rare), words in groups.items() for family in _split(words, is_rare, reasons)]
    return sorted(families, key=lambda family: (family.is_rare, -max(word.chance for word in family.words)))


def _split(words: list[MissedWord], is_rare: bool, reasons: Reasons) -> list[MissedFamily]:
    """Split related misses into families small enough to read at a glance, with the likeliest words together."""
    words, families = sorted(words, key=lambda word: -word.chance), []
    for start in range(0, len(words), _MOST_WORDS_IN_A_FAMILY):
        part = words[start : start + _MOST_WORDS_IN_A_FAMILY]
        relative = part[0].relative
        reason = reasons.for_related(relative, [each.word for each in part]) if relative else part[0].reason
        families.append(MissedFamily(part, reason, is_rare))
    return families
