"""A finished round's words, in the lists that its results show: missed, found and refused."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from wordtui.games.boggle.board import Path
from wordtui.games.boggle.round import BoggleRound, Verdict
from wordtui.games.boggle.solver import Answer
from wordtui.games.boggle.tracing import typed_path
from wordtui.lexicon.lexicon import Tier
from wordtui.rounds.result import Aid
from wordtui.rounds.round import Move

PLANTED_GROUP = "planted"


class ResultTab(StrEnum):
    """A tab of the results screen."""

    TABLE = "Table"
    REVIEW = "Review"
    MISSED = "Missed"
    FOUND = "Found"
    REFUSED = "Refused"


class Sorting(StrEnum):
    FAMILY = "family"
    POINTS = "points"
    ALPHABET = "spelling"


class ResultWord(NamedTuple):
    """A word as the results show it."""

    word: str
    points: int | None
    path: Path
    group: str | None  # the tier of a missed word, unless it was planted
    tag: str = ""  # a few words for the list
    remark: str = ""  # a sentence


class MissNote(NamedTuple):
    """The review's short tag for a missed word, and its reason why the word was within reach."""

    tag: str
    reason: str


class ResultLists:
    """The missed, found and refused words of a finished round."""

    def __init__(self, round: BoggleRound, notes: Mapping[str, MissNote] | None = None) -> None:
        """`notes` is keyed by missed word. Its order is the order of `Sorting.FAMILY`."""
        self._round, self._notes = round, notes or {}
        self.upper = round.lexicon.upper
        self._had = set(round.result().words)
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

        by_family = {word: number for number, word in enumerate(self._notes)} if sorting is Sorting.FAMILY else {}

        def place(item: ResultWord) -> tuple[int, int, int, int, str]:
            points, length = (0, 0) if sorting is Sorting.ALPHABET else (item.points or 0, len(item.word))
            return groups.index(item.group), by_family.get(item.word, len(by_family)), -points, -length, item.word

        return sorted((item for item in self.by_tab[tab] if containing in item.word), key=place)

    def _missed(self, answer: Answer) -> ResultWord:
        group = Tier.RARE if answer.is_obscene else answer.tier
        tag, reason = self._notes.get(answer.word, ("", ""))
        tag = "revealed" if self._round.found.get(answer.word) is Aid.REVEALED else tag
        return ResultWord(answer.word, answer.points, answer.path, group, tag, reason and _sentence(reason))

    def _found(self, word: str, aid: Aid) -> ResultWord:
        tag = "hinted" if aid is Aid.HINTED else ""
        return ResultWord(word, self._round.points(word), typed_path(self._round.board, word), None, tag)

    def _refused(self, word: str, verdict: Verdict) -> ResultWord:
        reason = self._round.why_not(Move(verdict, word))
        tag = {Verdict.NO_PATH: "not on the board", Verdict.TOO_RARE: "too rare"}.get(verdict, "not a word")
        return ResultWord(word, None, typed_path(self._round.board, word), None, tag, _sentence(reason))


def _as_planted(item: ResultWord) -> ResultWord:
    return item._replace(group=PLANTED_GROUP, tag=", ".join(filter(None, ["planted", item.tag])))


def _sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."
