"""Scoring Boggle for several players, whether they are computer rivals or people in a room."""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from wordtui.games.boggle.rules import Rules


class Scoring(StrEnum):
    """The rule for scoring a word that several players found."""

    CANCEL = "cancel"
    DOUBLE = "double"
    ALL = "all"
    TEAM = "team"

    @property
    def description(self) -> str:
        return {
            Scoring.CANCEL: "A word that two players found counts for neither.",
            Scoring.DOUBLE: "A word that only one player found counts double.",
            Scoring.ALL: "Every word counts, whoever else found it.",
            Scoring.TEAM: "Everyone's words are pooled against par.",
        }[self]


class Player(NamedTuple):
    """One player's name, words and penalty points in a round."""

    name: str
    finds: Mapping[str, float]  # each word, with the second at which it was found
    penalty: int = 0

    def words_by(self, second: float) -> list[str]:
        return [word for word, at in self.finds.items() if at <= second]

    def dump(self) -> str:
        return json.dumps([self.name, {word: round(at, 1) for word, at in self.finds.items()}, self.penalty])

    @classmethod
    def load(cls, text: str) -> "Player":
        return cls(*json.loads(text))


class Standing(NamedTuple):
    """A player's score and words, compared with the others'. Under team scoring, the score is the team's."""

    name: str
    score: int
    words: list[str]
    unique: list[str]  # those that nobody else found


def standings(players: Sequence[Player], scoring: Scoring, rules: Rules) -> list[Standing]:
    """Each player's standing, in the order given."""
    finders = Counter(word for player in players for word in player.finds)
    pooled = sum(map(rules.points, finders)) - sum(player.penalty for player in players)

    def standing(player: Player) -> Standing:
        unique = [word for word in player.finds if finders[word] == 1]
        every, alone = sum(map(rules.points, player.finds)), sum(map(rules.points, unique))
        points = {Scoring.CANCEL: alone, Scoring.DOUBLE: every + alone}.get(scoring, every) - player.penalty
        return Standing(player.name, pooled if scoring is Scoring.TEAM else points, list(player.finds), unique)

    return [standing(player) for player in players]
