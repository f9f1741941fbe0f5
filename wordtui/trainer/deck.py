"""The player's deck of flash cards, and when each is due."""

from collections.abc import Callable, Iterable, Sequence
from datetime import UTC, date, datetime
from enum import IntEnum
from itertools import accumulate

from wordtui.lexicon.lexicon import Lexicon
from wordtui.profile import Profile
from wordtui.store.cards import Card as Card  # front ends get it from here
from wordtui.text.messages import counted

NEW_CARDS_A_DAY, NEW_WORDS_A_DAY = 10, 40
SPARE_CARDS_A_DAY = 6  # from games other than Boggle
MOST_WORDS_DUE = 60  # with this many waiting, rounds add no more
WORDS_A_SITTING = 40  # about six minutes of drills
LENGTHS = range(2, 26)


class Grade(IntEnum):
    """How well a review went, numbered as FSRS numbers it."""

    AGAIN = 1
    HARD = 2
    GOOD = 3
    EASY = 4


class Deck:
    """The player's flash cards, scheduled by FSRS. A "spare" card is one word from a game other than Boggle."""

    def __init__(self, profile: Profile) -> None:
        self._profile, self._cards = profile, profile.store.cards

    def cards(self) -> list[Card]:
        """The cards that have not been dropped, the soonest due first."""
        return [card for card in self._cards.all() if not card.dropped]

    def playable(self) -> list[Card]:
        """The cards whose word can be drilled with the list in use. The others wait until it can."""
        return [card for card in self.cards() if can_be_drilled(card.word, self._profile.lexicon)]

    def due(self) -> list[Card]:
        """The cards due today or before, whatever the hour at which they were last reviewed."""
        return [card for card in self.playable() if self.days_until(card) <= 0]

    def days_until(self, card: Card) -> int:
        return (date.fromtimestamp(card.due) - self._profile.today).days

    def when(self, card: Card) -> str:
        days = self.days_until(card)
        return "today" if days <= 0 else "tomorrow" if days == 1 else f"in {days} days"

    def summary(self) -> str:
        if due := self.due():
            return f"{counted(len(due), 'card')} due"
        return "nothing due" if self.playable() else "warm up"

    def sitting(self) -> list[Card]:
        """The due cards for one practice session, the most overdue first. Spare cards come after all others."""
        spare = self._cards.spare_words()
        due = sorted(self.due(), key=lambda card: card.word in spare)
        before = accumulate((len(card.words) for card in due), initial=0)
        return [card for card, words in zip(due, before, strict=False) if words < WORDS_A_SITTING]

    def has_room(self) -> bool:
        """Whether the daily and due limits allow another card to be added automatically. Spare cards do not count."""
        spare = self._cards.spare_words()
        today = [card for card in self._added_today() if card.word not in spare]
        is_full_today = len(today) >= NEW_CARDS_A_DAY or word_count(today) >= NEW_WORDS_A_DAY
        due = (card for card in self.due() if card.word not in spare)
        return not is_full_today and word_count(due) < MOST_WORDS_DUE

    def has_spare_room(self) -> bool:
        """Whether another spare card may be added today."""
        spare_today = self._cards.spare_words().intersection(card.word for card in self._added_today())
        return len(spare_today) < SPARE_CARDS_A_DAY and word_count(self.due()) < MOST_WORDS_DUE

    def _added_today(self) -> list[Card]:
        return [card for card in self._cards.all() if date.fromtimestamp(card.added) == self._profile.today]

    def words(self) -> set[str]:
        """Every word that is on a card, or was before its card was dropped."""
        return {word for card in self._cards.all() for word in card.words}

    def add_family(self, words: Sequence[str], rule: str = "") -> Card:
        """Add and return one card for these words, none of which may be on a card already."""
        now = self._profile.wall_clock()
        self._cards.save(card := Card(words[0], now, now, relatives=" ".join(words[1:]), rule=rule))
        return card

    def add(self, word: str, lexicon: Lexicon, rule: str = "") -> bool:
        """Add a card for a word. Returns False if it cannot be drilled. A dropped card comes back as it was."""
        if not can_be_drilled(word, lexicon):
            return False
        now = self._profile.wall_clock()
        self._cards.save((self._cards.get(word) or Card(word, now, now, rule=rule))._replace(dropped=False))
        return True

    def drop(self, word: str, dropped: bool = True) -> None:
        if card := self._cards.get(word):
            self._cards.save(card._replace(dropped=dropped))

    def review_drilled(self, word: str, grade: Grade) -> Card | None:
        """Review a drilled word's card if it is due, and return it. A hard word with no card first gets one."""
        if grade <= Grade.HARD and self.has_room() and word not in self.words():
            self.add(word, self._profile.lexicon)
        return next((self.review(card, grade) for card in self.due() if card.word == word), None)

    def review(self, card: Card, grade: Grade) -> Card:
        import fsrs  # only now, as the menu counts cards on every start

        # With no steps of minutes, a card is seen at most once a day. With no fuzz, the same play gives the same deck.
        scheduler = fsrs.Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False)
        state = fsrs.State.Learning if card.reviewed is None else fsrs.State.Review
        last = None if card.reviewed is None else _moment(card.reviewed)
        before = fsrs.Card(0, state, None, card.stability, card.difficulty, _moment(card.due), last)
        now = max(self._profile.wall_clock(), card.reviewed or 0)
        after, _ = scheduler.review_card(before, fsrs.Rating(grade), _moment(now))
        reviewed = card._replace(
            due=after.due.timestamp(),
            reviews=card.reviews + 1,
            stability=after.stability,
            difficulty=after.difficulty,
            reviewed=now,
        )
        self._cards.save_review(reviewed, grade)
        return reviewed


def card_name(card: Card, upper: Callable[[str], str]) -> str:
    """A card's display name, such as "TEA (8 words)" for one that teaches TEA and seven more words."""
    return upper(card.word) + (f" ({len(card.words)} words)" if card.relatives else "")


def word_count(cards: Iterable[Card]) -> int:
    return sum(len(card.words) for card in cards)


def can_be_drilled(word: str, lexicon: Lexicon) -> bool:
    return len(word) in LENGTHS and word in lexicon and not lexicon.is_obscene(word)


def _moment(seconds: float) -> datetime:
    return datetime.fromtimestamp(seconds, UTC)
