"""The coaching of a fill round: its rivals and review, the player's rank, and cards of useful words."""

from collections.abc import Generator, Iterator, Sequence
from itertools import islice
from random import Random

from wordtui.games.fill.remarks import outcome, review_lines
from wordtui.games.fill.rivals import FillRival, RivalRounds
from wordtui.games.fill.round import FillRound
from wordtui.grids.autofill.network import Network
from wordtui.rounds.result import Aid, RecordNote
from wordtui.rounds.rivals import OPPONENT, rival_names
from wordtui.rounds.round import Move
from wordtui.rounds.stored import StoredRound
from wordtui.store.cards import SLOT_RULE, Card
from wordtui.text.speech import Lines, sentences, spoken
from wordtui.trainer.coaching import Coaching, DeckChanges
from wordtui.trainer.families import is_teachable
from wordtui.trainer.slots.gains import gains
from wordtui.trainer.slots.worth import words_to_learn, worth_by_word
from wordtui.trainer.standing import Form

CARDS_A_ROUND = 2

_ROUNDS_REMEMBERED = 100


class FillCoaching(Coaching[FillRound]):
    reviews_rounds = True
    card_rule = SLOT_RULE

    _rivals: Sequence[FillRival] = ()

    def prepare(self) -> Generator[object, None, None]:
        yield worth_by_word(self.round.lexicon)
        round, levels = self.round, self.round.rival_levels
        if round.solution and len(round.opponents) < len(levels):
            rounds = RivalRounds(Network(round.grid, round.lexicon.everyday), round.solution, round.seconds)
            standing = self.form().standing
            for seat, (name, level) in enumerate(zip(rival_names(levels), levels, strict=True)):
                rival = rounds.rival(name, level, standing, Random(f"{round.code} {seat} {level}"))
                self._rivals = [*self._rivals, rival]
                yield rival

    def rival_moves(self) -> list[Move]:
        return [Move(OPPONENT, rival.dump()) for rival in self._rivals[len(self.round.opponents) :]]

    def review_fields(self) -> dict[str, object]:
        round, result = self.round, self.play.result
        steps = [
            {"grid": step.fill.written_in(round.grid).rows, "score": step.fill.score, "words": step.words}
            for step in round.steps()
        ]
        scores = {name: getattr(result, name) for name in ("score", "par", "optimal", "typical")}
        return {"code": round.code, **scores, "grid": round.scored_grid()[0].rows, "steps": steps}

    def review_page(self, *, lists_rare: bool) -> Lines:
        round, result = self.round, self.play.result
        yield from (
            f"Fill {round.rule_set}: {round.code}",
            "",
            *map(round.lexicon.upper, round.scored_grid()[0].rows),
            "",
        )
        yield sentences(result.sentence(), outcome(round, result.score))
        yield from map(spoken, review_lines(round))

    def form(self) -> Form:
        """The player's mean standing as of this round, which counts in it once it is finished. It starts at 0."""
        return Form.of(self._recent_rounds())

    def record(self) -> RecordNote:
        return super().record()._replace(rank=self.form().rank)

    def update_deck(self) -> DeckChanges:
        changes, worth = super().update_deck(), worth_by_word(self.round.lexicon)
        return changes._replace(worth=sum(worth[card.word] for card in changes.added), puzzle="grid")

    def add_cards(self) -> list[Card]:
        words = islice(self._words_to_teach(), CARDS_A_ROUND)
        return [self.deck.add_family([word], SLOT_RULE) for word in words if self.deck.has_spare_room()]

    def _words_to_teach(self) -> Iterator[str]:
        """The new words that are worth a card, by worth, but with those that would have helped here first."""
        lexicon, known = self.round.lexicon, self.deck.words() | self._words_written()
        words = [word for word in words_to_learn(lexicon) if word not in known]
        helpful = self._helpful_among(words)
        return (word for word in sorted(words, key=lambda word: word not in helpful) if is_teachable(word, lexicon))

    def _helpful_among(self, words: list[str]) -> set[str]:
        """The words that would have improved the player's fill or, if they had none, the words that they missed."""
        round, lexicon = self.round, self.round.lexicon
        if (attempt := round.best_attempt()) is None:
            return {word for word, _ in round.misses()}
        candidates = lexicon.subset(sorted(words))
        return set(gains(round.grid, attempt.fill.written_in(round.grid), candidates, lexicon.everyday))

    def _words_written(self) -> set[str]:
        """The words that the player has written in this round, and those that they ended recent rounds with."""
        scorecards = self.round.completed(), *(attempt.scorecard for attempt in self.round.valid_attempts())
        here = {scored.word for each in scorecards for scored in each.scored_words if scored.aid is not Aid.REVEALED}
        return here.union(*(stored.result.words for stored in self._recent_rounds()))

    def _recent_rounds(self) -> list[StoredRound]:
        rounds = self.profile.store.rounds
        stored = rounds.get(self.play.recorder.round_id)
        return rounds.finished_up_to(stored, _ROUNDS_REMEMBERED) if stored else []
