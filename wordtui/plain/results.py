"""The lines about a score that every game shares."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from wordtui.plain.entry import Lines
from wordtui.plain.speech import listed, sentences
from wordtui.profile import Profile
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.result import Result
from wordtui.text.messages import counted
from wordtui.trainer.records import record_text

if TYPE_CHECKING:
    from wordtui.trainer.deck_updates import DeckChanges


def score_sentence(result: Result, optimal_name: str = "optimal") -> str:
    """The score beside its targets, as in "14 points. Par 96, optimal 212." """
    named = ("par", result.par), (optimal_name, result.optimal)
    targets = ", ".join(f"{name} {points:,}" for name, points in named if points is not None)
    hinted = f", {result.score - result.unaided} of them hinted" if result.score > result.unaided else ""
    return sentences(counted(result.score, "point") + hinted, targets)


def score_lines(play: AnyPlay, profile: Profile, optimal_name: str = "optimal") -> Lines:
    result, record = play.result, record_text(play.recorder.round_id, profile.store.rounds)
    yield f"Score: {score_sentence(result, optimal_name)}"
    yield sentences(f"Rank: {result.rank}" if result.rank else "", record.removeprefix("★ "))


def deck_lines(changes: "DeckChanges", upper: Callable[[str], str]) -> Lines:
    for label, cards in ("Cards reviewed", changes.reviewed), ("New cards to train", changes.added):
        yield listed(label, (upper(card.word) + " and its family" * bool(card.relatives) for card in cards))
