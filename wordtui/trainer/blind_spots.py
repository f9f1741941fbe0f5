"""How often each kind of word is found, and which kinds are missed by more than chance explains.

Long words are harder, and they also have more diagonals and turns. So a kind is compared only with other words of the
same length, in the same round: the Mantel-Haenszel test.
"""

from collections import defaultdict
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import suppress
from math import sqrt
from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.games.boggle.round import BoggleRound
from wordtui.profile import Profile
from wordtui.rounds.result import Aid
from wordtui.store.rounds import StoredRound
from wordtui.trainer.features import LENGTHS, Feature, features_of

LEAST_ROUNDS = 5

_LEAST_WORDS = 20  # of a kind
_MOST_WORDS = 4000  # from the latest rounds, about 50 of 4×4: older ones say little about the player of today
_LEAST_DEVIATIONS = 3.5  # with 17 kinds, chance alone passes this for about 1 player in 250
_MOST_SHARE = 0.7  # of the finds that the player's other words would lead one to expect


class Sighting(NamedTuple):
    """A word that was on a board, and whether the player found it."""

    round: int
    features: set[Feature]
    was_found: bool


class Rate(NamedTuple):
    """How often the player finds words of one kind."""

    feature: Feature
    found: int
    total: int
    expected: float | None = None  # given only for a blind spot: the share found of words that are otherwise alike


class Findings(NamedTuple):
    """The rate for each kind of word, over the latest rounds."""

    rounds: int
    rates: list[Rate]  # empty where there are too few rounds to tell


def recent_rounds(history: Iterable[StoredRound], profile: Profile) -> list[BoggleRound]:
    """The latest Boggle rounds, without those that are empty, assisted, or on a board seen before."""
    rounds, words = [], 0
    for stored in history:
        if stored.game == BoggleRound.game and stored.counts_for_records and stored.result.unaided:
            with suppress(InputError):
                round = profile.rebuild(stored, profile.lexicon)
                if isinstance(round, BoggleRound) and round.solution:
                    rounds.append(round)
                    words += len(round.solution.targets)
        if words >= _MOST_WORDS and len(rounds) >= LEAST_ROUNDS:
            break
    return rounds


def find_blind_spots(rounds: Sequence[BoggleRound]) -> Generator[None, None, Findings]:
    if len(rounds) < LEAST_ROUNDS:
        return Findings(len(rounds), [])
    sightings = []
    for sighting in _sightings(rounds):
        sightings.append(sighting)
        yield
    # The plainest blind spot is taken first and then allowed for, so that it does not show again under other names.
    spots: dict[Feature, float] = {}
    while True:
        tests = []
        for feature in (feature for feature in Feature if feature not in spots):
            tests.append(_test(feature, sightings, {*spots, *(() if feature in LENGTHS else LENGTHS)}))
            yield
        if (plainest := _plainest(tests)) is None:
            break
        spots[plainest.feature] = plainest.expected_share
    rates = (_rate(feature, sightings, spots.get(feature)) for feature in Feature)
    return Findings(len(rounds), [rate for rate in rates if rate.total >= _LEAST_WORDS])


def _sightings(rounds: Sequence[BoggleRound]) -> Iterator[Sighting]:
    for number, round in enumerate(rounds):
        for answer in round.solution.targets if round.solution else ():
            if round.found.get(answer.word) is not Aid.HINTED:
                yield Sighting(number, features_of(answer.word, round.board), round.found.get(answer.word) is Aid.NONE)


def _rate(feature: Feature, sightings: list[Sighting], expected: float | None) -> Rate:
    outcomes = [sighting.was_found for sighting in sightings if feature in sighting.features]
    return Rate(feature, sum(outcomes), len(outcomes), expected)


class _Test(NamedTuple):
    feature: Feature
    deviations: float  # below what chance would give
    share: float
    expected_share: float


def _plainest(tests: list[_Test]) -> _Test | None:
    """The clearest blind spot. Length is taken last, since every other blind spot makes long words rarer."""
    spots = [
        test
        for test in tests
        if test.deviations >= _LEAST_DEVIATIONS and test.share <= _MOST_SHARE * test.expected_share
    ]
    return max(spots, key=lambda test: (test.feature not in LENGTHS, test.deviations), default=None)


def _test(feature: Feature, sightings: list[Sighting], allowed_for: set[Feature]) -> _Test:
    strata: dict[object, tuple[list[bool], list[bool]]] = defaultdict(lambda: ([], []))
    for round, features, was_found in sightings:
        strata[round, frozenset(features & allowed_for)][feature in features].append(was_found)
    shortfall = variance = expected = found = total = 0.0
    for others, ours in strata.values():
        if others and ours:
            size, finds = len(others) + len(ours), sum(others) + sum(ours)
            shortfall += len(ours) * finds / size - sum(ours)
            variance += len(ours) * len(others) * finds * (size - finds) / (size * size * (size - 1))
            expected += len(ours) * sum(others) / len(others)
            found, total = found + sum(ours), total + len(ours)
    if total < _LEAST_WORDS or not variance:
        return _Test(feature, 0, 0, 0)
    return _Test(feature, shortfall / sqrt(variance), found / total, expected / total)
