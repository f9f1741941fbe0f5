"""Blind spots: the kinds of word that the player misses significantly more often than a usual player does.

The model weighs all features together, so one habit does not show under several names: a player who misses long words
is not told that they miss words with many turns.
"""

from math import exp
from typing import NamedTuple

from wordtui.trainer.model.features import MANY_TURNS, PRIORS, Feature
from wordtui.trainer.model.player import PlayerModel

LEAST_ROUNDS = 5

_LEAST_WORDS = 20
_LEAST_DEVIATIONS = 3
_LEAST_SHORTFALL = 0.5  # in log odds, against a usual player: about 60% of the finds


class WordKind(NamedTuple):
    """A kind of word that a player may tend to overlook."""

    feature: Feature
    heading: str
    label: str  # in a table
    phrase: str  # in a sentence


KINDS = (
    WordKind(Feature.THREE, "Length", "3 letters", "words of 3 letters"),
    WordKind(Feature.FOUR, "Length", "4 letters", "words of 4 letters"),
    WordKind(Feature.FIVE, "Length", "5 letters", "words of 5 letters"),
    WordKind(Feature.SIX, "Length", "6 letters", "words of 6 letters"),
    WordKind(Feature.SEVEN, "Length", "7 or more", "words of 7 or more letters"),
    WordKind(Feature.S, "Ending", "-S", "words that end in -S"),
    WordKind(Feature.ED, "Ending", "-ED", "words that end in -ED"),
    WordKind(Feature.ER, "Ending", "-ER", "words that end in -ER"),
    WordKind(Feature.ING, "Ending", "-ING", "words that end in -ING"),
    WordKind(Feature.CORNER, "First tile", "in a corner", "words that start in a corner"),
    WordKind(Feature.INNER, "First tile", "in the middle", "words that start in the middle"),
    WordKind(Feature.TOP, "First tile", "top row", "words that start in the top row"),
    WordKind(Feature.BOTTOM, "First tile", "bottom row", "words that start in the bottom row"),
    WordKind(Feature.LEFT, "First tile", "left column", "words that start in the left column"),
    WordKind(Feature.RIGHT, "First tile", "right column", "words that start in the right column"),
    WordKind(Feature.DIAGONAL, "Path", "with a diagonal", "words that need a diagonal"),
    WordKind(Feature.TURNS, "Path", f"{MANY_TURNS} or more turns", "words whose path has many turns"),
)


class Rate(NamedTuple):
    """How often the player has found everyday words of one kind. Older rounds count for less."""

    kind: WordKind
    found: int
    total: int
    expected: float | None  # given only for a blind spot: the share that they would find without it


def rates_of(model: PlayerModel) -> list[Rate]:
    """The find rate for each kind of word that has come up often enough. Empty until a few rounds are rated."""
    met = [kind for kind in KINDS if model.rounds >= LEAST_ROUNDS and model.seen[kind.feature] >= _LEAST_WORDS]
    return [_rate(kind, model) for kind in met]


def blind_spots_of(model: PlayerModel) -> list[WordKind]:
    return [rate.kind for rate in rates_of(model) if rate.expected is not None]


def _rate(kind: WordKind, model: PlayerModel) -> Rate:
    found, seen = model.found[kind.feature], model.seen[kind.feature]
    shortfall = PRIORS[kind.feature][0] - model.belief.mean[kind.feature]
    if shortfall < _LEAST_SHORTFALL or shortfall < _LEAST_DEVIATIONS * model.belief.deviation(kind.feature):
        return Rate(kind, round(found), round(seen), None)
    # The weight was held back by its prior, so the model still expects a few finds where there were none.
    likely = max(found, shortfall / PRIORS[kind.feature][1] ** 2)
    odds = likely / max(seen - likely, 1) * exp(shortfall)
    return Rate(kind, round(found), round(seen), odds / (1 + odds))
