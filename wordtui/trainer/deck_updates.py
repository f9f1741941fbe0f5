"""What the trainer takes from a finished round: reviews of the cards that were found, and a few new cards."""

from typing import NamedTuple

from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.profile import Profile
from wordtui.rounds.result import Aid, Miss
from wordtui.rounds.round import AnyRound
from wordtui.store.cards import Card
from wordtui.trainer.deck import Deck, Grade, can_be_drilled

NEW_CARDS_A_ROUND = 3


class DeckChanges(NamedTuple):
    """The cards that a round reviewed, and those that it added."""

    reviewed: list[str]
    added: list[str]

    def __str__(self) -> str:
        parts = ("Reviewed", self.reviewed), ("New cards", self.added)
        return "   ".join(f"◆ {name}: {', '.join(words).upper()}" for name, words in parts if words)


def update_deck(round: AnyRound, profile: Profile, *, is_repeat: bool = False) -> DeckChanges:
    """Review the due cards that were found, unless the puzzle was a repeat, and add cards for misses."""
    deck = Deck(profile)
    if round.solution is None:
        return DeckChanges([], [])
    return DeckChanges([] if is_repeat else _review_found(round, deck), _add_misses(round, deck, profile))


def review_drilled_word(word: str, grade: Grade, profile: Profile) -> Card | None:
    """Review the word if it is due. A practice word that proved hard becomes a card. Gives the card, if either."""
    deck = Deck(profile)
    if grade <= Grade.HARD and deck.room() and not deck.has_known(word):
        deck.add(word, profile.lexicon)
    return next((deck.review(card, grade) for card in deck.due() if card.word == word), None)


def _review_found(round: AnyRound, deck: Deck) -> list[str]:
    """Review the due words that were found. A missed one stays due, since most words on a board are missed."""
    words = set(round.result().words)
    found = [card for card in deck.due() if card.word in words]
    for card in found:
        deck.review(card, Grade.GOOD if round.aid_with(card.word) is Aid.NONE else Grade.HARD)
    return [card.word for card in found]


def _add_misses(round: AnyRound, deck: Deck, profile: Profile) -> list[str]:
    lexicon = round.lexicon
    misses = [miss for miss in round.misses() if can_be_drilled(miss.word, lexicon)]
    times_missed = profile.store.cards.count_misses({miss.word for miss in misses})

    def worth(miss: Miss) -> tuple[bool, int, int, int]:
        word = miss.word
        return lexicon.is_everyday(word), miss.points, times_missed[word], -len(word)

    room = min(NEW_CARDS_A_ROUND, deck.room())
    chosen: dict[str, str] = {}  # by base, so that MINER and MINERS do not both become cards
    for word, _ in sorted(misses, key=worth, reverse=True):
        if len(chosen) < room and not deck.has_known(word) and _is_fair(word, lexicon):
            chosen.setdefault(lexicon.base(word) or word, word)
    return [word for word in chosen.values() if deck.add(word, lexicon)]


def _is_fair(word: str, lexicon: Lexicon) -> bool:
    """Whether a word can become a card unasked: it is not rare, and has a definition to cue it."""
    return lexicon.tier(word) is not Tier.RARE and (bool(lexicon.gloss(word)) or not lexicon.is_english)
