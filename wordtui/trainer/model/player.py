"""The model of one player: a logistic regression over the features of a word, plus a memory of single words."""

import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from math import prod
from random import Random
from typing import NamedTuple

from wordtui.trainer.model.features import PATH_KINDS, PRIORS, BoardWord, BoardWords, Feature, sparse, word_inputs
from wordtui.trainer.model.logistic import Belief, Inputs, Observation, logistic, weighted_sum

_FORM = 0.2  # how far a player's log odds swing from round to round, as a standard deviation
_DRIFT = 0.07  # how far their skill itself may move in one round
_FORGETTING = 0.015  # the share of the evidence that each round discounts
_EVERYDAY_WORD_PRECISION, _OTHER_WORD_PRECISION = 2.0, 0.7  # a rarer word is more often known well or not at all
_MOST_WORD_PRECISION = 5
_SMALLEST_KEPT_OFFSET = 0.04
_CIRCUMSTANCES = *PATH_KINDS, Feature.RELATIVE_FOUND


class WordHistory(NamedTuple):
    """How much likelier the player is to find one word than others like it, in log odds, and how sure that is."""

    offset: float
    precision: float


def _prior() -> Belief:
    return Belief.independent(*zip(*PRIORS.values(), strict=True))


@dataclass
class PlayerModel:
    belief: Belief = field(default_factory=_prior)
    history: dict[str, WordHistory] = field(default_factory=dict)
    rounds: int = 0  # that it has learned from
    # For each feature, how many everyday words with it were found and how many were there, the older discounted.
    found: list[float] = field(default_factory=lambda: [0.0] * len(Feature))
    seen: list[float] = field(default_factory=lambda: [0.0] * len(Feature))
    drilled: Collection[str] = frozenset()  # set from the deck, and not stored here

    def log_odds(self, word: str, inputs: Inputs) -> float:
        """The log odds of finding a word with these inputs, if no relative of it has been found."""
        drilled = self.belief.mean[Feature.DRILLED] if word in self.drilled else 0
        return weighted_sum(self.belief.mean, inputs) + self._offset(word) + drilled

    def chance(self, word: BoardWord, board: BoardWords, relative_found: float) -> float:
        """The chance of finding a word, given the chance that a relative of it is found."""
        log_odds = self.log_odds(word.word, [*board.round_inputs, *word.inputs])
        alone, helped = logistic(log_odds), logistic(log_odds + self.belief.mean[Feature.RELATIVE_FOUND])
        return alone + relative_found * (helped - alone)

    def chances(self, board: BoardWords) -> dict[str, float]:
        """The chance of finding each word, before anything is known of the round."""
        chances: dict[str, float] = {}
        for word in board.words:
            chances[word.word] = self.chance(word, board, 1 - prod([1 - chances[other] for other in word.relatives]))
        return chances

    def chances_given(self, board: BoardWords, found: Collection[str]) -> dict[str, float]:
        """The chance of finding each word, given that these others have been found."""
        helped = {relative for word in board.words if word.word in found for relative in word.relatives}
        return {
            word.word: self.chance(word, board, word.word in helped or any(other in found for other in word.relatives))
            for word in board.words
        }

    def usual_chance(self, word: str, familiarity: float) -> float:
        """The chance of finding a word in three minutes on an average 4×4 that holds it on a typical path."""
        shares = [(feature, self.seen[feature] / (self.seen[Feature.SKILL] or 1)) for feature in _CIRCUMSTANCES]
        return logistic(self.log_odds(word, [(Feature.SKILL, 1), *word_inputs(word, familiarity), *shares]))

    def expected_score(self, board: BoardWords) -> float:
        chances = self.chances(board)
        return sum(chances[word.word] * word.points for word in board.words)

    def simulate(self, board: BoardWords, rng: Random) -> list[BoardWord]:
        """The words that this player might find in one round, drawn by their chances."""
        found: dict[str, BoardWord] = {}
        for word in board.words:
            if rng.random() < self.chance(word, board, any(relative in found for relative in word.relatives)):
                found[word.word] = word
        return list(found.values())

    def learn(self, board: BoardWords, found: Collection[str], left_out: Collection[str] = ()) -> None:
        """Learn from one round. The words left out, such as hinted ones, count neither as found nor as missed."""
        observations = dict(self._observations(board, found, left_out))
        self.belief.forget(_prior(), _FORGETTING)
        self.belief.blur_intercept(_DRIFT)
        fitted = self.belief.learn(list(observations.values()), _FORM)
        for word, observation in observations.items():
            self._remember(word, observation, logistic(observation.offset + weighted_sum(fitted, observation.inputs)))
        self._count(observations)
        self.rounds += 1

    def _observations(
        self, board: BoardWords, found: Collection[str], left_out: Collection[str]
    ) -> Iterator[tuple[str, Observation]]:
        for word, _, inputs, _, relatives in board.words:
            if word not in left_out:
                helps = {
                    Feature.DRILLED: word in self.drilled,
                    Feature.RELATIVE_FOUND: any(relative in found for relative in relatives),
                }
                all_inputs = [*board.round_inputs, *inputs, *sparse(helps)]
                yield word, Observation(all_inputs, self._offset(word), word in found)

    def _offset(self, word: str) -> float:
        return self.history[word].offset if word in self.history else 0

    def _remember(self, word: str, observation: Observation, chance: float) -> None:
        first = WordHistory(0, _EVERYDAY_WORD_PRECISION if _is_everyday(observation) else _OTHER_WORD_PRECISION)
        offset, precision = self.history.pop(word, first)
        precision = min(precision + chance * (1 - chance), _MOST_WORD_PRECISION)
        offset += (observation.happened - chance) / precision
        if abs(offset) >= _SMALLEST_KEPT_OFFSET:
            self.history[word] = WordHistory(round(offset, 2), round(precision, 2))

    def _count(self, observations: Mapping[str, Observation]) -> None:
        self.found = [count * (1 - _FORGETTING) for count in self.found]
        self.seen = [count * (1 - _FORGETTING) for count in self.seen]
        for observation in filter(_is_everyday, observations.values()):
            for index, _ in observation.inputs:
                self.found[index] += observation.happened
                self.seen[index] += 1

    def dump(self) -> str:
        parts = self.belief.mean, self.belief.precision, self.history, self.rounds, self.found, self.seen
        return json.dumps([[feature.name for feature in Feature], *parts], separators=(",", ":"))

    @classmethod
    def load(cls, text: str) -> "PlayerModel":
        """The reverse of dump. Raises ValueError if the text is damaged, or is of a model with other features."""
        names, mean, precision, history, rounds, found, seen = json.loads(text)
        if names != [feature.name for feature in Feature]:
            raise ValueError("The features have changed.")
        words = dict(zip(history, map(WordHistory._make, history.values()), strict=True))
        return cls(Belief(mean, precision), words, rounds, found, seen)


def _is_everyday(observation: Observation) -> bool:
    return (Feature.NOT_EVERYDAY, 1) not in observation.inputs
