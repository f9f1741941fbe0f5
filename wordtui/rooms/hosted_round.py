"""One round as the host sees it: a board, a clock, and each player's own round on them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from wordtui.games.boggle.round import BoggleRound, Verdict
from wordtui.games.boggle.solver import BoggleSolution
from wordtui.games.boggle.table import Player, Scoring, standings
from wordtui.rooms.limits import MAX_TRIES, MAX_WORD_LENGTH
from wordtui.rooms.protocol import BoardWord, Judged, PlayerResult, Result, Shared, Start
from wordtui.rooms.seats import Seat
from wordtui.rounds.clock import Now

_UNTIMED_PATIENCE_SECONDS = 60  # with no clock to end it, a round waits only this long for a dropped player


class Deal(NamedTuple):
    """A board that is ready to play."""

    round: BoggleRound
    solution: BoggleSolution
    rivals: list[Player]


@dataclass
class Entry:
    """One player's part in a round."""

    round: BoggleRound
    time_limit: float | None
    tries: dict[str, Judged] = field(default_factory=dict)  # the first of each word
    is_finished: bool = False


class HostedRound:
    """A round from its start until the next one. It judges every word."""

    def __init__(self, number: int, deal: Deal, scoring: Scoring, now: Now) -> None:
        self.number, self.deal = number, deal
        self.entries: dict[Seat, Entry] = {}
        self._scoring, self._now = scoring, now
        self._began = now()
        self._ended: float | None = None
        self._team_words: dict[str, Shared] = {}  # each with who found it first
        self._news: list[Shared] = []

    @property
    def elapsed(self) -> float:
        return (self._now() if self._ended is None else self._ended) - self._began

    @property
    def team_score(self) -> int | None:
        if self._scoring is not Scoring.TEAM:
            return None
        penalty = sum(entry.round.penalty for entry in self.entries.values())
        return sum(map(self.deal.round.rules.points, self._team_words)) - penalty

    def enter(self, seat: Seat) -> None:
        dealt = self.deal.round
        self.entries.setdefault(seat, Entry(BoggleRound(dealt.board, dealt.rules, dealt.lexicon), dealt.time_limit))

    def is_playing(self, seat: Seat) -> bool:
        entry = self.entries.get(seat)
        if entry is None or entry.is_finished or self._ended is not None:
            return False
        return entry.time_limit is None or self.elapsed < entry.time_limit

    @property
    def is_over(self) -> bool:
        """Whether nobody is left to wait for. If all have walked out, the clock runs on, in case they come back."""
        playing = [seat for seat in self.entries if self.is_playing(seat) and not self._is_given_up(seat)]
        return not playing or (len(playing) < len(self.entries) and all(seat.has_left for seat in playing))

    def judge(self, seat: Seat, typed: str) -> Judged:
        word = self.deal.round.lexicon.fold(typed.strip())[:MAX_WORD_LENGTH]
        if not self.is_playing(seat):
            return Judged(word, None, "too late" if seat in self.entries else "you play from the next round")
        entry = self.entries[seat]
        if not word.isalpha():
            return Judged(word, None, "a word has only letters")
        if len(entry.tries) >= MAX_TRIES:
            return Judged(word, None, f"a round takes at most {MAX_TRIES:,} tries")
        judged = self._apply(entry, word)
        if judged.verdict is Verdict.FOUND:
            self._share(seat.name, word)
        return judged

    def take_shared(self) -> list[Shared]:
        """The words that are new to the team, a rival's among them. Each is given once."""
        for rival in self.deal.rivals:
            for word in rival.words_by(self.elapsed):
                self._share(rival.name, word)
        news, self._news = self._news, []
        return self._inoffensive(news)

    def start_for(self, seat: Seat) -> Start:
        dealt, entry = self.deal.round, self.entries[seat]
        return Start(
            self.number,
            dealt.code,
            dealt.board.rows,
            dealt.rules.min_length,
            entry.time_limit,
            self.elapsed,
            is_finished=not self.is_playing(seat),
            is_over=self._ended is not None,
            tries=list(entry.tries.values()),
            shared=self._inoffensive(self._team_words.values()),
        )

    def end(self, totals: dict[str, int]) -> Result:
        """Stop the clock, and give the result. The totals are those before this round, by name."""
        is_cut_short = any(seat.link and self.is_playing(seat) for seat in self.entries)
        self._ended = self._now()
        players = [entry.round.own_player._replace(name=seat.name) for seat, entry in self.entries.items()]
        players += map(self._so_far, self.deal.rivals) if is_cut_short else self.deal.rivals
        scores = (standing.score for standing in standings(players, self._scoring, self.deal.round.rules))
        results = []
        for (name, finds, penalty), score in zip(players, scores, strict=True):
            times = {word: _in_tenths(at) for word, at in finds.items()}
            results.append(PlayerResult(name, score, totals.get(name, 0) + score, times, penalty))
        results.sort(key=lambda player: (-player.score, -len(player.finds)))
        return Result(self.number, results, self._answers(), self.deal.solution.par, self.deal.solution.optimal)

    def _so_far(self, rival: Player) -> Player:
        return rival._replace(finds={word: rival.finds[word] for word in rival.words_by(self.elapsed)})

    def _is_given_up(self, seat: Seat) -> bool:
        is_long_gone = not seat.link and self._now() - seat.away_since >= _UNTIMED_PATIENCE_SECONDS
        return is_long_gone and not self.deal.round.rules.seconds

    def _apply(self, entry: Entry, word: str) -> Judged:
        round, before = entry.round, entry.round.penalty
        move = round.judge(word)._replace(at=self.elapsed)
        if word not in entry.tries:
            round.apply(move)
        if (verdict := Verdict(move.kind)) is Verdict.FOUND:
            entry.time_limit, entry.is_finished = round.time_limit, len(round.found) == len(self.deal.solution.answers)
            remark = f"{self._team_words[word].name} found it first" if word in self._team_words else ""
            judged = Judged(word, verdict, remark, round.points(word), move.at, entry.time_limit)
        else:
            is_tried_again = verdict is Verdict.NOT_A_WORD and word in entry.tries  # and so it costs nothing more
            remark = "already tried, and not a word in this list" if is_tried_again else round.why_not(move)
            judged = Judged(word, verdict, remark, before - round.penalty, move.at, entry.time_limit)
        entry.tries.setdefault(word, judged)
        return judged

    def _share(self, name: str, word: str) -> None:
        if self._scoring is Scoring.TEAM and word not in self._team_words:
            self._team_words[word] = Shared(name, word, _in_tenths(self.elapsed))
            self._news.append(self._team_words[word])

    def _inoffensive(self, finds: Iterable[Shared]) -> list[Shared]:
        return [each for each in finds if not self.deal.round.lexicon.is_obscene(each.word)]

    def _answers(self) -> list[BoardWord]:
        gloss = self.deal.round.lexicon.gloss
        return [
            BoardWord(each.word, each.points, list(each.path), each.tier, each.is_obscene, gloss(each.word))
            for each in self.deal.solution.answers.values()
        ]


def _in_tenths(seconds: float) -> float:
    """A time as other players store it. It is rounded up, or a teammate who was just behind would seem to be first."""
    return math.ceil(seconds * 10) / 10
