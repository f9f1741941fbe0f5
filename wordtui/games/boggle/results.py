"""A finished round's words, in the lists that its results show: missed, found and refused."""

from enum import StrEnum
from typing import NamedTuple

from wordtui.games.boggle.board import Path
from wordtui.games.boggle.round import BoggleRound, Verdict
from wordtui.games.boggle.solver import Answer
from wordtui.games.boggle.tracing import trace
from wordtui.lexicon.lexicon import Tier
from wordtui.rounds.result import Aid
from wordtui.rounds.round import Move
from wordtui.text.letters import alphagram

PLANTED_GROUP = "planted"

_MOST_ADDED_LETTERS = 3  # -ING


class ResultTab(StrEnum):
    """One of the lists of words."""

    MISSED = "Missed"
    FOUND = "Found"
    REFUSED = "Refused"


class Sorting(StrEnum):
    POINTS = "points"
    ALPHABET = "spelling"
    NEAR = "near misses"


class ResultWord(NamedTuple):
    """A word as the results show it."""

    word: str
    points: int | None
    path: Path
    group: str | None  # the tier of a missed word, unless it was planted
    tag: str = ""  # a few words for the list
    remark: str = ""  # a sentence


class ResultLists:
    """The words of a finished round, by list."""

    def __init__(self, round: BoggleRound) -> None:
        self._round = round
        self._had = set(round.result().words)
        self._found_by_alphagram = {alphagram(word): word for word in round.result().words}
        answers = round.solution.answers.values() if round.solution else ()
        missed = [self._missed(answer) for answer in answers if answer.word not in self._had]
        found = [self._found(word, aid) for word, aid in round.found.items() if word in self._had]
        planted = round.planted
        self.by_tab = {
            ResultTab.MISSED: [_as_planted(item) if item.word in planted else item for item in missed],
            ResultTab.FOUND: [_as_planted(item) if item.word in planted else item for item in found],
            ResultTab.REFUSED: [self._refused(word, verdict) for word, verdict in round.refused.items()],
        }

    def items(self, tab: ResultTab, sorting: Sorting, containing: str = "") -> list[ResultWord]:
        """The words of one list. Planted words come first and then everyday ones, whatever the sorting."""
        groups = [PLANTED_GROUP, *Tier, None]

        def place(item: ResultWord) -> tuple[int, bool, int, int, str]:
            points, length = (0, 0) if sorting is Sorting.ALPHABET else (item.points or 0, len(item.word))
            return groups.index(item.group), sorting is Sorting.NEAR and not item.tag, -points, -length, item.word

        return sorted((item for item in self.by_tab[tab] if containing in item.word), key=place)

    def _missed(self, answer: Answer) -> ResultWord:
        group = Tier.RARE if answer.is_obscene else answer.tier
        if self._round.found.get(answer.word) is Aid.REVEALED:
            return ResultWord(answer.word, answer.points, answer.path, group, "revealed")
        return ResultWord(answer.word, answer.points, answer.path, group, *self._near_miss(answer.word))

    def _near_miss(self, word: str) -> tuple[str, str]:
        if had := self._shorter_form(word) or self._longer_form(word):
            return f"had {had.upper()}", f"You had {had.upper()}; {word.upper()} was there too."
        if had := self._found_by_alphagram.get(alphagram(word)):
            return f"had {had.upper()}", f"You had {had.upper()}; its anagram {word.upper()} was there too."
        return "", ""

    def _shorter_form(self, word: str) -> str | None:
        """A found word that is this one's base, or this one less an ending or its first letter."""
        forms = [self._round.lexicon.base(word), *(word[:-cut] for cut in range(1, _MOST_ADDED_LETTERS + 1)), word[1:]]
        return next((form for form in forms if form in self._had), None)

    def _longer_form(self, word: str) -> str | None:
        return next(
            (word + ending for ending in ("s", "d", "r", "es", "ed", "er", "ing") if word + ending in self._had), None
        )

    def _found(self, word: str, aid: Aid) -> ResultWord:
        tag = "hinted" if aid is Aid.HINTED else ""
        return ResultWord(word, self._round.points(word), trace(self._round.board, word), None, tag)

    def _refused(self, word: str, verdict: Verdict) -> ResultWord:
        reason = self._round.why_not(Move(verdict, word))
        tag = "not on the board" if verdict is Verdict.NO_PATH else "not a word"
        return ResultWord(word, None, trace(self._round.board, word), None, tag, f"{reason[0].upper()}{reason[1:]}.")


def _as_planted(item: ResultWord) -> ResultWord:
    return item._replace(group=PLANTED_GROUP, tag=", ".join(filter(None, ["planted", item.tag])))
