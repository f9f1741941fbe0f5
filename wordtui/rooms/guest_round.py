"""A terminal player's own copy of a room's round. It is stored like any other, with the host's verdicts as moves."""

from collections import defaultdict
from collections.abc import Iterable

from wordtui.controller.round import RoundController
from wordtui.games.boggle.round import SCORING, BoggleRound, Verdict
from wordtui.games.boggle.solver import Answer, BoggleSolution
from wordtui.games.boggle.table import Player
from wordtui.games.boggle.tracing import find_path, paths_of
from wordtui.profile import Profile
from wordtui.rooms.host_list import has_list, lexicon_for
from wordtui.rooms.limits import MAX_TRIES
from wordtui.rooms.protocol import BoardWord, Judged, Result, Shared, Start, Welcome
from wordtui.rounds.clock import Clock
from wordtui.rounds.codes import CodeReader
from wordtui.rounds.play import Play
from wordtui.rounds.rivals import OPPONENT
from wordtui.rounds.round import Move
from wordtui.rounds.stored import StoredRound

_LAG_SECONDS = 1  # how far the player's clock may be behind the host's


class _HostClock(Clock):
    """A clock that no player can stop."""

    def stop(self) -> None:
        pass


class GuestRound:
    """The round that a `Start` begins. Making one raises InputError if its code spells no round.

    `earlier` is the same round, as an earlier run of the program left it.
    """

    def __init__(self, start: Start, welcome: Welcome, profile: Profile, earlier: StoredRound | None) -> None:
        self.number, self._welcome, self._profile = start.round, welcome, profile
        round = BoggleRound.from_code(CodeReader(start.code), lexicon_for(welcome.word_list, profile.lexicon))
        round.apply(Move(SCORING, welcome.scoring))
        if earlier and not {judged.word for judged in start.tries}.issuperset(earlier.result.words):
            earlier = None  # it has been played on alone
        self.play: Play[BoggleRound] = profile.reopen(earlier, round.lexicon) if earlier else profile.begin(round)
        self.round = self.play.round
        self.unjudged: list[str] = []  # the words that have been sent, or that wait for the connection
        self.shared: dict[str, Shared] = {}  # the team's words
        self.is_finished = False  # for this player
        self.is_settled = False  # it is over for everyone, and nothing more will come from the host
        self.catch_up(start)

    def catch_up(self, start: Start) -> None:
        """Take the host's account of the round, after the connection was lost."""
        for judged in start.tries:
            self.record(judged)
        self.shared = {shared.word: shared for shared in start.shared}
        self.play.clock = _HostClock(self._profile.now, max(start.elapsed, 0))
        self.play.clock.start()
        if start.is_finished:
            self.end()

    def end(self) -> None:
        """Mark the player as finished because the host says so, perhaps while they are in mid-word."""
        self.play.end()
        self.play.ended_by_itself |= not self.is_finished
        self.is_finished = True

    def record(self, judged: Judged) -> None:
        """Make a verdict a move, unless the round has it already, or the board shows that it cannot be right."""
        word, round = judged.word, self.round
        if not word.isalpha() or word in round.found or word in round.refused or len(round.moves) > MAX_TRIES:
            return
        if judged.verdict is Verdict.FOUND and self._is_traceable(word):
            round.apply(Move(Verdict.FOUND, word, max(judged.at, 0)))
        elif judged.verdict in (Verdict.NO_PATH, Verdict.NOT_A_WORD, Verdict.TOO_RARE):
            round.apply(Move(judged.verdict, word, max(judged.at, 0)))

    def settle(self, result: Result | None) -> None:
        """Stop the clock, and take the answers and the other players' words. With no result, the host has gone."""
        self.end()
        left = self.play.time_left
        is_time_up = left is not None and left < _LAG_SECONDS
        self.play.clock = Clock(self._profile.now, self.play.elapsed + (_LAG_SECONDS if is_time_up else 0))
        self.is_settled = True
        answers = self._checked(result.answers if result else [])
        self.round.lexicon = lexicon = lexicon_for(self._welcome.word_list, self._profile.lexicon, answers)
        if result and lexicon.words:
            self._take_result(result, answers)
        elif has_list(self._welcome.word_list, self._profile.lexicon):
            self.round.solve_now()
            self._add_opponents(self._teammates())

    def leave(self) -> None:
        """Save the round and release its lock. It is saved unfinished if the player was still playing it."""
        if self.is_finished and not self.is_settled:
            self.settle(None)
        if self.is_settled and not self.play.is_finished:
            RoundController(self.play, self._profile).finish()
        self.play.save()
        self._profile.leave(self.play)

    def _take_result(self, result: Result, words: list[BoardWord]) -> None:
        answers = {each.word: self._answer(each) for each in words}
        self.round.solution = BoggleSolution(answers, has_tiers=result.par is not None)
        self._add_opponents(Player(each.name, each.finds, each.penalty) for each in result.players)

    def _teammates(self) -> list[Player]:
        """The team as far as its shared words tell, for a round that has no result."""
        finds = defaultdict[str, dict[str, float]](dict)
        for each in self.shared.values():
            finds[each.name][each.word] = each.at
        return [Player(name, words) for name, words in finds.items()]

    def _add_opponents(self, players: Iterable[Player]) -> None:
        assert self.round.solution
        for player in players:
            if player.name != self._welcome.name:
                finds = {word: at for word, at in player.finds.items() if word in self.round.solution.answers}
                self.round.apply(Move(OPPONENT, player._replace(finds=finds).dump(), self.play.elapsed))

    def _checked(self, answers: list[BoardWord]) -> list[BoardWord]:
        """The answers that are on the board, with any of the player's own words that they lack."""
        checked = {word: BoardWord(word, 0, [], None, False, "") for word in self.round.found}
        return list((checked | {each.word: each for each in answers if self._is_traceable(each.word)}).values())

    def _answer(self, each: BoardWord) -> Answer:
        paths = list(paths_of(self.round.board, each.word))
        starts = tuple(dict.fromkeys(path[0] for path in paths))
        return Answer(each.word, self.round.rules.points(each.word), paths[0], starts, each.tier, each.is_obscene)

    def _is_traceable(self, word: str) -> bool:
        return len(word) >= self.round.rules.min_length and find_path(self.round.board, word) is not None
