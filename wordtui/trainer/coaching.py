"""Updating the deck after a round of any game: due cards that were found are reviewed, and misses become cards."""

from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import islice
from typing import Generic, NamedTuple

from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.profile import Profile
from wordtui.rounds.play import Play, RoundT
from wordtui.rounds.result import Aid, RecordNote
from wordtui.rounds.round import Move
from wordtui.store.cards import Card
from wordtui.text.speech import Lines, listed
from wordtui.trainer.deck import Deck, Grade, can_be_drilled, card_name
from wordtui.trainer.families import is_teachable
from wordtui.trainer.frequency import letter_chance
from wordtui.trainer.records import record_note

SINGLE_WORDS_A_ROUND = 3


class DeckChanges(NamedTuple):
    """The cards that a round reviewed, and those that it added."""

    reviewed: list[Card]
    added: list[Card]
    worth: float  # of the added cards together, in points a puzzle, or 0 if that is not known
    upper: Callable[[str], str]  # capitals, as the word list's language has them
    puzzle: str = "board"  # what the worth is counted on

    def __str__(self) -> str:
        parts = ("Reviewed", self.reviewed), ("New cards", self.added)
        named = ((name, [card_name(card, self.upper) for card in cards]) for name, cards in parts if cards)
        text = "   ".join(f"◆ {name}: {', '.join(cards)}" for name, cards in named)
        return f"{text}, worth {self.worth:.2f} points a {self.puzzle}" if self.worth else text

    def lines(self) -> Lines:
        for label, cards in ("Cards reviewed", self.reviewed), ("New cards to train", self.added):
            names = (self.upper(card.word) + (" and its family" if card.relatives else "") for card in cards)
            yield listed(label, names)


class Coaching(Generic[RoundT]):
    """The trainer's services for one solved round. This base only updates the deck; a subclass does the rest."""

    reviews_rounds = False  # whether it has `review_fields` and `review_page`
    card_rule = ""  # how the cards that come from this game are drilled

    def __init__(self, play: Play[RoundT], profile: Profile) -> None:
        self.play, self.round, self.profile, self.deck = play, play.round, profile, Deck(profile)

    def prepare(self) -> Generator[object, None, None]:
        """Do the slow parts of the other methods ahead of time, in steps that any thread may run."""
        yield None

    def rival_moves(self) -> Iterable[Move]:
        """The moves that add the computer rivals which the round asks for and does not have yet."""
        return ()

    def hint_priorities(self) -> Mapping[str, float]:
        """How good a hint each word would make."""
        return {}

    def record(self) -> RecordNote:
        return record_note(self.play.recorder.round_id, self.profile.store.rounds)

    def review(self) -> object:
        """The review of the finished round, for its results screen."""
        return None

    def review_lines(self) -> Lines:
        return ()

    def review_fields(self) -> dict[str, object]:
        """What `review --json` prints."""
        raise NotImplementedError

    def review_page(self, *, lists_rare: bool) -> Lines:
        """What `review` prints."""
        raise NotImplementedError

    def update_deck(self) -> DeckChanges:
        """Review the due cards that were found, unless the puzzle was a repeat; add cards, unless nothing was tried."""
        reviewed = [] if self.play.recorder.is_repeat else self._review_found()
        added = self.add_cards() if self.round.has_tries else []
        return DeckChanges(reviewed, added, 0, self.round.lexicon.upper)

    def add_cards(self) -> list[Card]:
        """Make cards of a few missed words."""
        words = islice(self._words_that_recur(), SINGLE_WORDS_A_ROUND)
        return [self.deck.add_family([word]) for word in words if self.deck.has_spare_room()]

    def _review_found(self) -> list[Card]:
        """Review the due cards of which most words were found. The others stay due, since most words are missed."""
        words, reviewed = set(self.round.result().words), []
        for card in self.deck.due():
            if 2 * len(found := words.intersection(card.words)) > len(card.words):
                is_unaided = all(self.round.aid_with(word) is Aid.NONE for word in found)
                reviewed.append(self.deck.review(card, Grade.GOOD if is_unaided else Grade.HARD))
        return reviewed

    def _words_that_recur(self) -> Iterator[str]:
        """The missed words that could become cards, first those that grids use most and the player misses most."""
        lexicon, taken = self.round.lexicon, self.deck.words()
        misses = {word: points for word, points in self.round.misses() if can_be_drilled(word, lexicon)}
        times_missed = self.profile.store.cards.count_misses(misses)

        def worth(word: str) -> tuple[bool, float]:
            share = _share_of_slots(word, lexicon.everyday)
            return lexicon.is_everyday(word), share * misses[word] * times_missed[word]

        for word in sorted(misses, key=worth, reverse=True):
            base = lexicon.base(word) or word  # so that MINER and MINERS do not both become cards
            if word not in taken and base not in taken and can_name_a_card(word, lexicon):
                yield word
                taken.update((word, base))


def can_name_a_card(word: str, lexicon: Lexicon) -> bool:
    return lexicon.tier(word) is not Tier.RARE and is_teachable(word, lexicon)


def _share_of_slots(word: str, everyday: Lexicon) -> float:
    """Roughly how often a slot of its length holds this word: the commoner its letters, the more crossings it fits."""
    return letter_chance(word, everyday) / (_total_letter_weight(len(word), everyday) or 1)


@lru_cache(maxsize=32)
def _total_letter_weight(length: int, everyday: Lexicon) -> float:
    return sum(letter_chance(word, everyday) for word in everyday.of_length(length))
