"""One person's rounds: beginning them, and taking them up again from the store."""

import time
from collections.abc import Callable
from datetime import date
from random import Random, getrandbits

from wordtui.errors import InputError
from wordtui.games import list_warning, round_class
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.rounds.clock import Clock, Now
from wordtui.rounds.play import AnyPlay, Play
from wordtui.rounds.round import AnyRound
from wordtui.store.recorder import RoundRecorder
from wordtui.store.rounds import StoredRound
from wordtui.store.store import Store

Dealer = Callable[[Lexicon, Random], AnyRound]

_RESUMABLE_TO_TRY = 10


class Player:
    def __init__(
        self,
        store: Store,
        word_list: Lexicon,
        now: Now = time.monotonic,
        wall_clock: Now = time.time,
        rng: Random | None = None,
    ) -> None:
        self.store = store
        self.now = now
        self.wall_clock = wall_clock
        self.rng = rng or Random()
        self.lexicon = self._with_rulings(word_list)
        self._notices: list[str] = []

    @property
    def today(self) -> date:
        return date.fromtimestamp(self.wall_clock())

    def tell(self, notice: str | None) -> None:
        if notice:
            self._notices.append(notice)

    def take_notices(self) -> list[str]:
        notices, self._notices = self._notices, []
        return self.store.take_notices() + notices

    def begin(self, round: AnyRound, daily: date | None = None) -> AnyPlay:
        round_id = time.time_ns() // 1000 << 10 | getrandbits(10)  # in order of time, and unlike another copy's
        earlier = self.store.rounds.latest_on(round.saved_puzzle)
        self.store.claims.take(round_id)
        recorder = RoundRecorder(self.store.database, round_id, round, self.wall_clock, daily, earlier is not None)
        elapsed = round.moves[-1].at if round.moves else 0.0  # a crossword file can come half solved
        play = Play(round, Clock(self.now, elapsed), recorder)
        play.save()
        return play

    def begin_or_reopen(self, round: AnyRound, daily: date | None = None) -> AnyPlay:
        """For a puzzle that a player comes back to: a file, or the day's."""
        earlier = self.store.rounds.latest_on(round.saved_puzzle)
        return self.reopen(earlier) if earlier else self.begin(round, daily)

    def resumable(self) -> StoredRound | None:
        """The latest unfinished round that no other copy is playing."""
        unfinished = self.store.rounds.worth_resuming(_RESUMABLE_TO_TRY)
        return next((stored for stored in unfinished if self.store.claims.is_free(stored.id)), None)

    def reopen(self, stored: StoredRound) -> AnyPlay:
        if not stored.finished and not self.store.claims.take(stored.id):
            raise InputError("That round is being played in another window.")
        stored = self.store.rounds.get(stored.id) or stored  # another copy may have played on since it was listed
        round = self.rebuild(stored, self._lexicon_of(stored))
        if not stored.finished:
            self.tell(list_warning(stored.code, round.lexicon))
        recorder = RoundRecorder(self.store.database, stored.id, round, self.wall_clock, stored.daily, stored.is_repeat)
        return Play(round, Clock(self.now, stored.elapsed), recorder, is_finished=stored.finished)

    def rebuild(self, stored: StoredRound, lexicon: Lexicon) -> AnyRound:
        try:
            puzzle, moves, solution = self.store.rounds.contents(stored.id)
            round = round_class(stored.game).from_saved_puzzle(puzzle, lexicon)
            round.solution = None if solution is None else round.load_solution(solution)
            for move in moves:
                round.apply(move)
        except (ValueError, LookupError, TypeError) as error:
            raise InputError("That round cannot be opened: what was stored of it is damaged.") from error
        return round

    def check_not_in_play(self, round: AnyRound) -> None:
        """The inspector must not show the answers of a round that is still to be finished."""
        puzzles = self.store.rounds.unfinished_puzzles(round.game)
        if any(round.has_puzzle_of(type(round).from_saved_puzzle(puzzle, round.lexicon)) for puzzle in puzzles):
            raise InputError("You have an unfinished round on this puzzle. Finish it first, from the menu's History.")

    def leave(self, play: AnyPlay) -> None:
        self.store.claims.release(play.recorder.round_id, for_good=play.is_finished)

    def rule_on(self, word: str, lexicon: Lexicon, *, allowed: bool) -> None:
        """Allow or ban a word in future rounds with this list."""
        if (word in lexicon.unedited) == allowed:
            self.store.rulings.forget(lexicon.source, word)
        else:
            self.store.rulings.set(lexicon.source, word, allowed=allowed)
        self.lexicon = self._with_rulings(self.lexicon.unedited)

    def _with_rulings(self, word_list: Lexicon) -> Lexicon:
        allowed, banned = (self.store.rulings.words(word_list.source, allowed=ruling) for ruling in (True, False))
        return word_list.edited(allowed, banned) if allowed or banned else word_list

    def _lexicon_of(self, stored: StoredRound) -> Lexicon:
        if stored.word_list in (self.lexicon.source, "-"):
            return self.lexicon
        try:
            return self._with_rulings(load_lexicon(stored.word_list or None))
        except InputError as error:
            self.tell(f"That round's word list cannot be read: {error}")
            return self.lexicon
