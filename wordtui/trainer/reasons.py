"""The review's reasons why each missed word was findable, such as that it is an anagram of a word that was found."""

from collections import defaultdict
from collections.abc import Sequence
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from wordtui.games.boggle.round import BoggleRound
from wordtui.lexicon.lexicon import Tier
from wordtui.text.letters import alphagram
from wordtui.trainer.blind_spots import blind_spots_of
from wordtui.trainer.coach import Coach, words_of
from wordtui.trainer.frequency import frequency_of
from wordtui.trainer.model.features import MOST_ADDED_LETTERS, Feature, shorter_forms

_FOUND_BEFORE = 0.25  # an offset in the model that only an earlier find gives
_OFTEN_MET = 0.05  # the share of boards on which a word is worth looking for by habit
_DESCRIPTIONS = {Tier.EVERYDAY: "an everyday word", Tier.KNOWN: "less common", Tier.RARE: "rare", None: "in your list"}


class Relation(Enum):
    """How a missed word is related to a found one."""

    ENDING = auto()  # the found word, with letters added after it
    SAME_TILES = auto()
    SAME_LETTERS = auto()
    FRONT_HOOK = auto()
    INSIDE = auto()


class Relative(NamedTuple):
    """A missed word's nearest relative among the found words."""

    found: str
    relation: Relation


class Reasons:
    """The writer of the reasons why each word that was missed in one round was findable."""

    def __init__(self, round: BoggleRound, coach: Coach) -> None:
        self._round, self._model, self._upper = round, coach.model, round.lexicon.upper
        self._words = {word.word: word for word in words_of(round).words}
        self._found = [word for word in round.result().words if word in self._words]
        self._anagrams = defaultdict(list)
        for word in self._found:
            self._anagrams[alphagram(word)].append(word)
        self._containing = {form: word for word in reversed(self._found) for form in shorter_forms(word)}
        self._unused_corners = self._corners_without_a_find()
        self._blind_spots = blind_spots_of(coach.model)

    def nearest_relative(self, word: str) -> Relative | None:
        stems = (word[:-cut] for cut in range(1, MOST_ADDED_LETTERS + 1))
        if stem := next((stem for stem in stems if stem in self._found), None):
            return Relative(stem, Relation.ENDING)
        if anagrams := self._anagrams.get(alphagram(word)):
            for found in anagrams:
                if self._tile_sets(found) & self._tile_sets(word):
                    return Relative(found, Relation.SAME_TILES)
            return Relative(anagrams[0], Relation.SAME_LETTERS)
        if word[1:] in self._found:
            return Relative(word[1:], Relation.FRONT_HOOK)
        return Relative(self._containing[word], Relation.INSIDE) if word in self._containing else None

    def for_related(self, relative: Relative, words: Sequence[str]) -> str:
        """The reason for missed words that all have the same relative."""
        names, is_one = _listed([self._upper(word) for word in words], "and"), len(words) == 1
        match relative.relation:
            case Relation.ENDING:
                advice = "add " + _endings([self._upper(word[len(relative.found) :]) for word in words])
            case Relation.SAME_TILES:
                advice = f"{names} {'uses' if is_one else 'use'} the same tiles"
            case Relation.SAME_LETTERS:
                advice = f"{names} {'has' if is_one else 'have'} the same letters"
            case Relation.FRONT_HOOK:
                advice = f"put {_listed([self._upper(word[0]) for word in words], 'or')} in front"
            case Relation.INSIDE:
                advice = f"{names} {'is' if is_one else 'are'} inside it"
        return f"you found {self._upper(relative.found)}; {advice}"

    def for_unrelated(self, word: str) -> str:
        """The reason for a missed word with no relative among those found."""
        paths, kinds = self._words[word].paths, dict(self._words[word].inputs)
        name = self._upper(word)
        if word in self._model.drilled:
            return f"you have drilled {name}"
        if word in self._model.history and self._model.history[word].offset >= _FOUND_BEFORE:
            return f"you have found {name} on other boards"
        for tile, reason in self._unused_corners.items():
            if all(tile in path for path in paths):
                return reason
        if spot := next((spot for spot in self._blind_spots if spot.feature in kinds), None):
            return f"you tend to miss {spot.phrase}"
        if (frequency := frequency_of(word, self._round.lexicon)) >= _OFTEN_MET:
            return f"{name} is on one 4×4 board in {max(round(1 / frequency), 2)}"
        if len(paths) > 1:
            return f"{name} is on the board in {'two' if len(paths) == 2 else 'several'} ways"
        tier = self._round.lexicon.tier(word)
        return f"{name} is {_DESCRIPTIONS[tier]}" + ("" if Feature.DIAGONAL in kinds else ", with no diagonal")

    def _tile_sets(self, word: str) -> set[frozenset[int]]:
        return set(map(frozenset, self._words[word].paths))

    def _corners_without_a_find(self) -> dict[int, str]:
        """The corner tiles that no found word uses, each with the reason to give for a miss that needs it."""
        board = self._round.board
        width, last = board.width, len(board.faces) - 1
        corners = {0: "top left", width - 1: "top right", last - width + 1: "bottom left", last: "bottom right"}
        used = {tile for word in self._found for path in self._words[word].paths for tile in path}
        return {
            tile: f"none of your words uses the {name} tile"
            if used.issuperset(board.neighbours[tile])
            else f"you found nothing in the {name} corner"
            for tile, name in corners.items()
            if used and tile not in used
        }


def _listed(names: Sequence[str], conjunction: str) -> str:
    return f" {conjunction} ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def _endings(endings: list[str]) -> str:
    """The endings as a phrase: "R, then RS" if each extends the last, and otherwise "D or S"."""
    endings = sorted(endings, key=len)
    is_chain = all(longer.startswith(shorter) for shorter, longer in pairwise(endings))
    return ", then ".join(endings) if is_chain else _listed(endings, "or")
