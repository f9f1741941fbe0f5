"""Records, streaks and progress, for each game and rule set."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date, timedelta
from statistics import fmean
from typing import NamedTuple

from wordtui.profile import Profile
from wordtui.rounds.result import RecordNote
from wordtui.rounds.stored import StoredRound
from wordtui.store.rounds import Rounds
from wordtui.trainer.standing import Form, standings_of

_DAY = timedelta(days=1)


class Streak(NamedTuple):
    current: int
    longest: int


class RecordSummary(NamedTuple):
    """The player's record and progress in one game, under one set of rules and one word list."""

    game: str
    rule_set: str
    word_list: str
    rounds: int
    record: int | None
    shares: list[float]  # of par, or of optimal where there is no par; the oldest first
    has_par: bool
    ratings: list[float]  # after each rated round of Boggle, the oldest first
    standings: list[float]  # of each fill round that has one, the oldest first
    rank: str  # from the standings of the game's rounds with this list, under any rules
    daily: Streak  # of the game, under any rules


def record_summaries(history: Sequence[StoredRound], profile: Profile) -> list[RecordSummary]:
    """A summary for each set of rules in the history, the latest played first."""
    today, ratings, groups = profile.today, profile.store.ratings.points_by_round(), defaultdict(list)
    dailies, with_typical = defaultdict(set), defaultdict(list)
    for stored in (stored for stored in history if stored.finished):
        groups[stored.game, stored.rule_set, stored.word_list].append(stored)
        if stored.daily:
            dailies[stored.game].add(stored.daily)
        if stored.result.typical is not None:
            with_typical[stored.game, stored.word_list].append(stored)
    return [
        _summary(rounds, Form.of(with_typical[game, word_list]), streak(dailies[game], today), ratings)
        for (game, _, word_list), rounds in groups.items()
    ]


def _summary(rounds: list[StoredRound], form: Form, daily: Streak, ratings: Mapping[int, float]) -> RecordSummary:
    latest, results = rounds[0], [stored.result for stored in reversed(rounds)]
    record = max((stored.result.unaided for stored in rounds if stored.counts_for_records), default=None)
    shares = [result.score / result.target for result in results if result.target]
    has_par = any(result.par for result in results)
    rated = [ratings[stored.id] for stored in reversed(rounds) if stored.id in ratings and stored.counts_for_records]
    rules = latest.game, latest.rule_set, latest.word_list
    standings = list(standings_of(reversed(rounds)))
    return RecordSummary(*rules, len(rounds), record, shares, has_par, rated, standings, form.rank.name, daily)


def days_played(history: Iterable[StoredRound]) -> set[date]:
    return {date.fromtimestamp(stored.played) for stored in history if stored.finished}


def streak(days: Collection[date], today: date) -> Streak:
    """The current and longest runs of days. A streak stands until a whole day has been missed."""
    run_to: dict[date, int] = {}
    for day in sorted(days):
        run_to[day] = run_to.get(day - _DAY, 0) + 1
    return Streak(run_to.get(today) or run_to.get(today - _DAY, 0), max(run_to.values(), default=0))


def downsample(values: Sequence[float], most: int) -> list[float]:
    """At most `most` values: if there are more, the means of that many consecutive runs of equal length."""
    if len(values) <= most:
        return list(values)
    return [fmean(values[len(values) * run // most : len(values) * (run + 1) // most]) for run in range(most)]


def record_note(round_id: int, rounds: Rounds) -> RecordNote:
    if (stored := rounds.get(round_id)) is None:
        return RecordNote()
    if not stored.counts_for_records:
        why = "assisted rounds set no record" if stored.result.assisted else "a puzzle played before sets no record"
        return RecordNote(why, is_barred=True)
    record = rounds.record_before(stored)
    if stored.result.unaided > (record or 0):
        return RecordNote(f"New record, up from {record:,}" if record else "New record", is_new=True)
    return RecordNote(f"your record is {record:,}" if record else "")
