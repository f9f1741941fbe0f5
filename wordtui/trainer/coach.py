"""The coach, which trains the player model on stored Boggle rounds, and uses it to rate rounds and value words."""

from collections.abc import Generator
from contextlib import suppress
from functools import lru_cache
from math import inf
from statistics import fmean
from typing import cast

from wordtui.errors import InputError
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.table import Scoring
from wordtui.lexicon.lexicon import Lexicon
from wordtui.profile import Profile
from wordtui.rounds.result import Aid
from wordtui.rounds.round import run_to_end
from wordtui.rounds.stored import StoredRound
from wordtui.store.cards import Card
from wordtui.store.ratings import Rating
from wordtui.trainer.frequency import frequency_of
from wordtui.trainer.model.average_boards import average_boards
from wordtui.trainer.model.features import BoardWords, describe_board, familiarity_of
from wordtui.trainer.model.player import PlayerModel

_ROUNDS_TO_CATCH_UP = 60  # of a long history, older rounds would have little weight left
_ROUNDS_BEFORE_AN_OLD_ONE = 20
_SCRIPTED_SECONDS = 5  # a script sends all its words at once, so a round as short as this was not given up


class Coach:
    """The player model for one word list, with the ratings and word values that come from it."""

    def __init__(self, profile: Profile, lexicon: Lexicon) -> None:
        self._profile, self.store, self.lexicon = profile, profile.store, lexicon
        self._first_drilled = self.store.cards.first_drilled()
        self.model = self._load_model()
        self.model.drilled = self._first_drilled

    def catch_up(self, leaving_out: int | None = None) -> Generator[None, None, None]:
        """Train the model on the recent rounds that it has not seen, and rate them. Yields after each round."""
        for round_id, is_learned in self._latest_rounds(_ROUNDS_TO_CATCH_UP).items():
            if not is_learned and round_id != leaving_out and (round := self._rebuild(round_id)):
                self._save(round_id, self._learn(self.model, round, round_id))
                yield

    def rate(self, round: BoggleRound, round_id: int) -> Rating:
        """The rating of a finished round. The first call for a round also trains the model on it."""
        run_to_end(self.catch_up(leaving_out=round_id))
        latest = self._latest_rounds(_ROUNDS_TO_CATCH_UP)
        if (rating := self.store.ratings.of(round_id)) and latest.get(round_id, True):
            return rating
        if round_id not in latest and (stored := self.store.rounds.get(round_id)) and stored.finished:
            return self._rate_old(round, round_id, stored.played)
        self._save(round_id, fresh := self._learn(self.model, round, round_id))
        return rating or fresh

    def worth(self, word: str) -> float:
        """The expected points that the player loses on a random 4×4 board by missing this word."""
        chance = self.model.usual_chance(word, familiarity_of(word, self.lexicon))
        return frequency_of(word, self.lexicon) * (1 - chance) * Rules().points(word)

    def worth_of(self, card: Card) -> float:
        return sum(self.worth(word) for word in card.words if word in self.lexicon)

    def chances_in(self, round: BoggleRound) -> dict[str, float]:
        """The chance that the player finds each word on a solved board, given the words found so far."""
        return self.model.chances_given(words_of(round), round.found)

    def hint_priorities(self, round: BoggleRound) -> dict[str, float]:
        """How good a hint each word would make: its worth, times the chance that the player could find it."""
        return {word: self.worth(word) * chance for word, chance in self.chances_in(round).items()}

    def _latest_rounds(self, limit: int, before: float = inf) -> dict[int, bool]:
        return self.store.ratings.latest_rounds(BoggleRound.game, self.lexicon.source, limit, before)

    def _load_model(self) -> PlayerModel:
        if text := self.store.ratings.model(self.lexicon.source):
            with suppress(ValueError, TypeError):
                return PlayerModel.load(text)
            self.store.ratings.forget(self.lexicon.source)
        return PlayerModel()

    def _save(self, round_id: int, rating: Rating) -> None:
        self.store.ratings.save(round_id, rating, self.lexicon.source, self.model.dump())

    def _rebuild(self, round_id: int) -> BoggleRound | None:
        """A stored round with its answers, or None if it has none or is damaged."""
        with suppress(InputError):
            round = (stored := self.store.rounds.get(round_id)) and self._profile.rebuild(stored, self.lexicon)
            if round and round.solution:
                return cast(BoggleRound, round)
        return None

    def _learn(self, model: PlayerModel, round: BoggleRound, round_id: int) -> Rating:
        """Train the model on a round, unless the round is unrated, and return the rating after it."""
        stored, words = self.store.rounds.get(round_id), words_of(round)
        boards = list(average_boards(round))
        played = stored.played if stored else self._profile.wall_clock()
        model.drilled = {word for word, first in self._first_drilled.items() if first <= played}
        expected = model.expected_score(words)
        if not why_unrated(round, stored, expected):
            model.learn(words, round.found, left_out=_helped_words(round))
        rating = fmean(model.expected_score(board.words) for board in boards)
        model.drilled = self._first_drilled
        return Rating(expected, rating, fmean(board.par for board in boards))

    def _rate_old(self, round: BoggleRound, round_id: int, played: float) -> Rating:
        """Rate a round that is too old for `catch_up`, with a temporary model trained on the rounds just before it."""
        model = PlayerModel()
        for earlier_id in self._latest_rounds(_ROUNDS_BEFORE_AN_OLD_ONE, played):
            if earlier := self._rebuild(earlier_id):
                self._learn(model, earlier, earlier_id)
        return self._learn(model, round, round_id)


def why_unrated(round: BoggleRound, stored: StoredRound | None, expected: float) -> str:
    """The reason why a round is not rated, or an empty string if it is rated."""
    result = round.result()
    is_cut_short = stored is not None and _SCRIPTED_SECONDS < stored.elapsed < round.rules.seconds / 2
    reasons = {
        "you had seen the board": stored is not None and stored.is_repeat,
        "it was assisted": result.assisted,
        "no word was found unaided": Aid.NONE not in round.found.values(),
        "it was given up early": is_cut_short and result.score < expected / 2,
    }
    return next((reason for reason, holds in reasons.items() if holds), "")


@lru_cache(maxsize=2)
def words_of(round: BoggleRound) -> BoardWords:
    """A solved round's words, each with its inputs to the model."""
    assert round.solution is not None
    return describe_board(round.board, round.solution.answers, round.rules, round.lexicon)


def _helped_words(round: BoggleRound) -> set[str]:
    """The words to leave out of training: those that were hinted at, revealed, planted or found by a teammate."""
    hinted = {word for word, aid in round.found.items() if aid is not Aid.NONE}
    teammates = round.opponents if round.scoring is Scoring.TEAM else []
    shown = {word for teammate in teammates for word in teammate.finds if word not in round.found}
    return hinted.union(round.planted, shown, [round.hint.word] if round.hint else [])
