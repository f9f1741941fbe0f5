"""The lines about a score that every game shares."""

from wordtui.plain.entry import Lines
from wordtui.plain.speech import sentences
from wordtui.profile import Profile
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.result import Result
from wordtui.text.messages import counted


def standing(result: Result) -> str:
    """The score beside its targets, as in "14 points. Par 96, optimal 212." """
    named = ("par", result.par), ("optimal", result.optimal)
    targets = ", ".join(f"{name} {points:,}" for name, points in named if points is not None)
    hinted = f", {result.score - result.unaided} of them hinted" if result.score > result.unaided else ""
    return sentences(counted(result.score, "point") + hinted, targets)


def score_lines(play: AnyPlay, profile: Profile) -> Lines:
    result = play.result
    yield f"Score: {standing(result)}"
    yield sentences(f"Rank: {result.rank}" if result.rank else "", record_text(play, profile))


def record_text(play: AnyPlay, profile: Profile) -> str:
    stored = profile.store.rounds.get(play.recorder.round_id)
    if stored is None or not stored.counts_for_records:
        return "This round sets no record" if stored else ""
    record = profile.store.rounds.record_before(stored)
    if stored.result.unaided > (record or 0):
        return "New record" + (f", up from {record:,}" if record else "")
    return f"Your record is {record:,}" if record else ""
