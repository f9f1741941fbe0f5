"""One person's profile: their store and word list, and the beginning, reopening and deleting of their rounds."""

import time
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import partial
from random import Random, getrandbits
from typing import Any

from wordtui.errors import InputError
from wordtui.games import list_warning, setup_of
from wordtui.lexicon.bundle import EDITION
from wordtui.lexicon.editions import load_edition
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import as_dealt, load_lexicon
from wordtui.rounds.clock import Clock, Now
from wordtui.rounds.codes import CodeReader
from wordtui.rounds.play import AnyPlay, Play
from wordtui.rounds.round import AnyRound
from wordtui.rounds.setup import Dealer, GameSetup, OptionValues, SeriesDealer, dealer_random
from wordtui.rounds.stored import StoredRound
from wordtui.store.rounds import RoundRecorder
from wordtui.store.store import Store

_RESUMABLE_TO_TRY = 10
_PLAYED_ELSEWHERE = "That round is being played in another window."


class Profile:
    """A player's stored rounds and settings, with the word list, clocks and random source that new rounds use."""

    def __init__(
        self,
        store: Store,
        word_list: Lexicon,
        now: Now = time.monotonic,
        wall_clock: Now = time.time,
        rng: Random | None = None,
    ) -> None:
        self.store, self.settings = store, store.settings
        self.now = now
        self.wall_clock = wall_clock
        self.rng = rng or Random()
        self.lexicon = self._with_rulings(word_list)
        self._notices: list[str] = []

    @property
    def today(self) -> date:
        return date.fromtimestamp(self.wall_clock())

    @property
    def is_saving(self) -> bool:
        return self.store.database.is_saving

    def history(self) -> list[StoredRound]:
        """Every stored round, the latest first."""
        return self.store.rounds.history()

    def tell(self, notice: str | None) -> None:
        """Queue a notice for the front end to show."""
        if notice:
            self._notices.append(notice)

    def take_notices(self) -> list[str]:
        """The notices that have not been shown yet. Each is given once."""
        notices, self._notices = self._notices, []
        return self.store.take_notices() + notices

    def options_for(self, setup: GameSetup) -> dict[str, Any]:
        """The options last chosen for a game."""
        saved: dict[str, Any] = self.settings.get(f"options.{setup.name}", {})
        return setup.with_defaults(saved)

    def save_options(self, setup: GameSetup, values: OptionValues) -> None:
        self.settings.set(f"options.{setup.name}", dict(values))

    def dealer_for(self, setup: GameSetup) -> Dealer:
        return setup.dealer(self.options_for(setup))

    def prepare_deal(
        self, dealer: Dealer, seed: int | None = None, daily: date | None = None
    ) -> Callable[[], AnyRound]:
        """A deal that may run in any thread. Unless a seed or a day chooses it, it follows the player's rounds."""
        if daily or seed is not None:
            return partial(dealer, self.lexicon, dealer_random(seed, daily))
        if isinstance(dealer, SeriesDealer):
            dealer.follow(self.store.rounds.latest_codes(dealer.game, self.lexicon.source, dealer.memory))
        return partial(dealer, self.lexicon, self.rng)

    def begin(self, round: AnyRound, daily: date | None = None) -> AnyPlay:
        """Store a new round, and put it in play. A daily puzzle that has been begun before is reopened instead."""
        if daily and (earlier := self.store.rounds.latest_like(round, daily)):
            return self.reopen(earlier)
        round_id = time.time_ns() // 1000 << 10 | getrandbits(10)  # in order of time, and unlike another copy's
        is_repeat = self.store.rounds.has_seen(round)
        self.store.locks.acquire(round_id)
        recorder = RoundRecorder(self.store.database, round_id, round, self.wall_clock, daily, is_repeat)
        elapsed = round.moves[-1].at if round.moves else 0.0  # a crossword file can come half solved
        play = Play(round, Clock(self.now, elapsed), recorder)
        play.save()
        return play

    def resumable(self) -> StoredRound | None:
        """The latest unfinished round that no other copy is playing."""
        unfinished = self.store.rounds.worth_resuming(_RESUMABLE_TO_TRY)
        return next((stored for stored in unfinished if self.store.locks.is_free(stored.id)), None)

    def reopen(self, stored: StoredRound, lexicon: Lexicon | None = None) -> AnyPlay:
        """Put a stored round in play again, with the word list that it had unless another is given."""
        if not stored.finished and not self.store.locks.acquire(stored.id):
            raise InputError(_PLAYED_ELSEWHERE)
        stored = self.store.rounds.get(stored.id) or stored  # another copy may have played on since it was listed
        round = self.rebuild(stored, lexicon or self._with_rulings(self._list_of(stored), stored.last_ruling))
        if not stored.finished:
            self.tell(list_warning(stored.code, round.lexicon))
        recorder = RoundRecorder(self.store.database, stored.id, round, self.wall_clock, stored.daily, stored.is_repeat)
        play = Play(round, Clock(self.now, stored.elapsed), recorder, is_finished=stored.finished)
        if stored.finished and round.solution is not None:
            # The stored score stands, whatever has become of the word list since.
            play.final_result = replace(stored.result, is_proved=round.result().is_proved)
        return play

    def rebuild(self, stored: StoredRound, lexicon: Lexicon) -> AnyRound:
        """Replay a stored round's moves on its puzzle."""
        try:
            puzzle, moves, solution = self.store.rounds.contents(stored.id)
            round = setup_of(stored.game).round_class.from_saved_puzzle(puzzle, lexicon)
            round.solution = None if solution is None else round.load_solution(solution)
            for move in moves:
                round.apply(move)
        except (ValueError, LookupError, TypeError) as error:
            raise InputError("That round cannot be opened: what was stored of it is damaged.") from error
        return round

    def check_not_in_play(self, round: AnyRound, *, only_running: bool = False) -> None:
        """Raise InputError if an unfinished round has this puzzle, whose answers must stay hidden."""
        for round_id, puzzle in self.store.rounds.unfinished_puzzles(round.game).items():
            if only_running and self.store.locks.is_free(round_id):
                continue
            if round.has_puzzle_of(type(round).from_saved_puzzle(puzzle, round.lexicon)):
                raise InputError(
                    "You have an unfinished round on this puzzle. Finish it first, from the menu's History."
                )

    def leave(self, play: AnyPlay) -> None:
        """Release a round's lock, so that another copy of the program can play it."""
        self.store.locks.release(play.recorder.round_id, for_good=play.is_finished)

    def delete(self, stored: StoredRound) -> None:
        """Remove a round for good. Raises InputError if another copy of the program has it open."""
        if not self.store.locks.acquire(stored.id):
            raise InputError(_PLAYED_ELSEWHERE)
        self.store.rounds.delete(stored.id)
        if stored.finished:
            self.store.ratings.forget(stored.word_list)  # so that the coach's model is learned again without it
        self.store.locks.release(stored.id, for_good=True)

    def discard(self, play: AnyPlay) -> None:
        """Delete the round in play, which then takes no more moves and is never saved again."""
        play.end()
        play.final_result = play.result
        if stored := self.store.rounds.get(play.recorder.round_id):
            self.delete(stored)

    def rule_on(self, word: str, lexicon: Lexicon, *, allowed: bool) -> None:
        """Allow or ban a word in future rounds with this list."""
        is_as_listed = (word in lexicon.unedited) == allowed
        self.store.rulings.add(lexicon.source, word, allowed=None if is_as_listed else allowed)
        self.lexicon = self._with_rulings(self.lexicon.unedited)

    def _with_rulings(self, word_list: Lexicon, up_to: int | None = None) -> Lexicon:
        """The list with the player's allowed words and without the banned, as of ruling number `up_to` if given."""
        ruled = partial(self.store.rulings.words, word_list.source, up_to=up_to)
        allowed, banned = ruled(allowed=True), ruled(allowed=False)
        return word_list.edited(allowed, banned) if allowed or banned else word_list

    def _list_of(self, stored: StoredRound) -> Lexicon:
        """The list that a round was played with, read as it was then."""
        lexicon = self._load_list_of(stored)
        return as_dealt(lexicon, CodeReader(stored.code).list_tag) if stored.code and stored.word_list else lexicon

    def _load_list_of(self, stored: StoredRound) -> Lexicon:
        if not stored.word_list and stored.edition != EDITION:
            return load_edition(stored.edition)
        if stored.word_list not in (self.lexicon.source, "-"):
            try:
                return load_lexicon(stored.word_list or None)
            except InputError as error:
                self.tell(f"That round's word list cannot be read: {error}")
        return self.lexicon.unedited
