"""The coaching of a round of Boggle: its rivals, its hints, its rating and review, and its cards."""

from collections import defaultdict
from collections.abc import Generator, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import islice

from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.rounds.rivals import OPPONENT
from wordtui.rounds.round import Move
from wordtui.store.cards import Card
from wordtui.text.letters import alphagram
from wordtui.text.speech import Lines
from wordtui.trainer.coach import Coach, words_of
from wordtui.trainer.coaching import Coaching, DeckChanges, can_name_a_card
from wordtui.trainer.deck import can_be_drilled
from wordtui.trainer.families import Family, family_of
from wordtui.trainer.model.average_boards import average_boards
from wordtui.trainer.review import Review, review_round
from wordtui.trainer.review_text import other_miss_lines, review_fields, review_lines
from wordtui.trainer.rivals import rivals_for

FAMILIES_A_ROUND = 2

_FAMILIES_TO_WEIGH = 6
_LEAST_WORTH = 0.3  # of a first card, in points a board
_WORDS_TO_HALVE_IT = 150  # the best families go first, so the bar falls as the deck grows


class BoggleCoaching(Coaching[BoggleRound]):
    reviews_rounds = True

    @cached_property
    def _coach(self) -> Coach:
        return Coach(self.profile, self.round.lexicon)

    def prepare(self) -> Generator[object, None, None]:
        yield from self._coach.catch_up(leaving_out=self.play.recorder.round_id)
        yield from average_boards(self.round)
        yield from (self._coach.worth(word.word) for word in words_of(self.round).words)
        yield from islice(self._families_by_worth(), _FAMILIES_TO_WEIGH)

    def rival_moves(self) -> Iterable[Move]:
        rivals = rivals_for(self.round, self.round.rival_levels, self._coach)
        return [Move(OPPONENT, rival.dump()) for rival in rivals[len(self.round.opponents) :]]

    def hint_priorities(self) -> Mapping[str, float]:
        return self._coach.hint_priorities(self.round)

    def review(self) -> Review:
        return review_round(self.round, self.play.recorder.round_id, self._coach)

    def review_lines(self) -> Lines:
        yield from review_lines(self.review())
        yield "For the other words that you missed, run: wordtui review" if self.round.misses() else ""

    def review_fields(self) -> dict[str, object]:
        return review_fields(self.review())

    def review_page(self, *, lists_rare: bool) -> Lines:
        round, review = self.round, self.review()
        rows = (" ".join(f"{round.lexicon.upper(face):2}" for face in row).rstrip() for row in round.board.rows)
        yield from (f"{round.title}, {round.rules}: {round.code}", "", *rows, "")
        yield from (*review_lines(review), *other_miss_lines(review, are_rare=False))
        if rare := other_miss_lines(review, are_rare=True):
            yield from rare if lists_rare else ["", "To list the rare words too, add --rare."]

    def update_deck(self) -> DeckChanges:
        self._coach = Coach(self.profile, self.round.lexicon)  # another window may have trained the model meanwhile
        self._coach.rate(self.round, self.play.recorder.round_id)
        changes = super().update_deck()
        return changes._replace(worth=sum(map(self._coach.worth_of, changes.added)))

    def add_cards(self) -> list[Card]:
        families = islice(self._worthwhile_families(), FAMILIES_A_ROUND)
        return [self.deck.add_family(family) for family in families if self.deck.has_room()]

    def _worthwhile_families(self) -> Iterator[Family]:
        """The families that are worth a card. All are if the list has no tiers, or the rules bar short words."""
        has_bar = self.round.lexicon.has_tiers and self.round.rules.min_length <= Rules().min_length
        least = _LEAST_WORTH / (1 + len(self.deck.words()) / _WORDS_TO_HALVE_IT) if has_bar else 0
        families = islice(self._families_by_worth(), _FAMILIES_TO_WEIGH)
        return (family for family in families if sum(map(self._coach.worth, family)) >= least)

    def _families_by_worth(self) -> Iterator[Family]:
        """A family for each alphagram among the missed words, first those that lose the player most points a board."""
        lexicon, worth, taken, by_letters = self.round.lexicon, self._coach.worth, self.deck.words(), defaultdict(list)
        for word, _ in self.round.misses():
            if word not in taken and can_be_drilled(word, lexicon):
                by_letters[alphagram(word)].append(word)
        for words in sorted(by_letters.values(), key=lambda words: (-sum(map(worth, words)), len(words[0]))):
            best_known_first = sorted(words, key=lambda word: -(lexicon.familiarity(word) or 0))
            names = (word for word in best_known_first if word not in taken and can_name_a_card(word, lexicon))
            if first := next(names, ""):
                yield (family := family_of(first, lexicon, worth, taken))
                taken.update(family)
