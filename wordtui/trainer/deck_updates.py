"""What a finished round or drill does to the deck: it reviews the cards that were found, and adds a few for misses."""

from collections import defaultdict
from collections.abc import Callable, Generator, Iterable, Iterator
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.profile import Profile
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.result import Aid
from wordtui.rounds.round import AnyRound
from wordtui.store.cards import Card
from wordtui.text.letters import alphagram
from wordtui.trainer.coach import Coach, words_of
from wordtui.trainer.deck import Deck, Grade, can_be_drilled, card_name
from wordtui.trainer.families import Family, family_of, is_teachable
from wordtui.trainer.frequency import letter_chance
from wordtui.trainer.model.average_boards import average_boards

FAMILIES_A_ROUND = 2
SINGLE_WORDS_A_ROUND = 3

_FAMILIES_TO_WEIGH = 6
_LEAST_WORTH = 0.3  # of a first card, in points a board
_WORDS_TO_HALVE_IT = 150  # the best families go first, so the bar falls as the deck grows


class DeckChanges(NamedTuple):
    """The cards that a round reviewed, and those that it added."""

    reviewed: list[Card]
    added: list[Card]
    worth: float = 0  # of the added cards together, in points a board; only Boggle says
    upper: Callable[[str], str] = str.upper  # capitals, as the word list's language has them

    def __str__(self) -> str:
        parts = ("Reviewed", self.reviewed), ("New cards", self.added)
        named = ((name, [card_name(card, self.upper) for card in cards]) for name, cards in parts if cards)
        text = "   ".join(f"◆ {name}: {', '.join(cards)}" for name, cards in named)
        return f"{text}, worth {self.worth:.2f} points a board" if self.worth else text


def update_deck(play: AnyPlay, profile: Profile) -> DeckChanges:
    """Review the due cards that were found, unless the puzzle was a repeat, and add cards for misses."""
    round, deck = play.round, Deck(profile)
    if round.solution is None:
        return DeckChanges([], [])
    reviewed = [] if play.recorder.is_repeat else _review_found(round, deck)
    if not isinstance(round, BoggleRound):
        words = _words_that_recur(round, deck, profile)
        added = _add(((word,) for word in words), SINGLE_WORDS_A_ROUND, deck)
        return DeckChanges(reviewed, added, upper=round.lexicon.upper)
    coach = Coach(profile, round.lexicon)
    coach.rate(round, play.recorder.round_id)
    added = _add(_worthwhile_families(round, coach, deck), FAMILIES_A_ROUND, deck)
    return DeckChanges(reviewed, added, sum(map(coach.worth_of, added)), round.lexicon.upper)


def prepare_coach(round: BoggleRound, profile: Profile) -> Generator[object, None, Coach]:
    """Do the slow parts of rating a solved round and choosing its cards, while it is being played."""
    coach = Coach(profile, round.lexicon)
    yield from coach.catch_up()
    yield from average_boards(round)
    yield from (coach.worth(word.word) for word in words_of(round).words)
    yield from islice(_families_by_worth(round, coach, Deck(profile)), _FAMILIES_TO_WEIGH)
    return coach


def review_drilled_word(word: str, grade: Grade, profile: Profile) -> Card | None:
    """Review the word's card if it is due. A practice word that proved hard becomes a card. Gives the card."""
    deck = Deck(profile)
    if grade <= Grade.HARD and deck.has_room() and word not in deck.words():
        deck.add(word, profile.lexicon)
    return next((deck.review(card, grade) for card in deck.due() if card.word == word), None)


def _review_found(round: AnyRound, deck: Deck) -> list[Card]:
    """Review the due cards of which most words were found. The others stay due, since most words are missed."""
    words, reviewed = set(round.result().words), []
    for card in deck.due():
        if 2 * len(found := words.intersection(card.words)) > len(card.words):
            is_unaided = all(round.aid_with(word) is Aid.NONE for word in found)
            reviewed.append(deck.review(card, Grade.GOOD if is_unaided else Grade.HARD))
    return reviewed


def _add(families: Iterable[Family], most: int, deck: Deck) -> list[Card]:
    added = []
    for family in islice(families, most if deck.has_room() else 0):
        added.append(deck.add_family(family))
        if not deck.has_room():
            break
    return added


def _can_name_a_card(word: str, lexicon: Lexicon) -> bool:
    return lexicon.tier(word) is not Tier.RARE and is_teachable(word, lexicon)


def _worthwhile_families(round: BoggleRound, coach: Coach, deck: Deck) -> Iterator[Family]:
    """The families that are worth a card. With a list of one's own, or no short words, the best are, however small."""
    has_bar = round.lexicon.has_tiers and round.rules.min_length <= Rules().min_length
    least = has_bar * _LEAST_WORTH / (1 + len(deck.words()) / _WORDS_TO_HALVE_IT)
    families = islice(_families_by_worth(round, coach, deck), _FAMILIES_TO_WEIGH)
    return (family for family in families if sum(map(coach.worth, family)) >= least)


def _families_by_worth(round: BoggleRound, coach: Coach, deck: Deck) -> Iterator[Family]:
    """Families around the missed words, starting from the sets of letters whose misses cost most on other boards."""
    lexicon, taken, by_letters = round.lexicon, deck.words(), defaultdict(list)
    for word, _ in round.misses():
        if word not in taken and can_be_drilled(word, lexicon):
            by_letters[alphagram(word)].append(word)
    for words in sorted(by_letters.values(), key=lambda words: (-sum(map(coach.worth, words)), len(words[0]))):
        best_known_first = sorted(words, key=lambda word: -(lexicon.familiarity(word) or 0))
        if first := next(
            (word for word in best_known_first if word not in taken and _can_name_a_card(word, lexicon)), ""
        ):
            yield (family := family_of(first, lexicon, coach.worth, taken))
            taken.update(family)


def _words_that_recur(round: AnyRound, deck: Deck, profile: Profile) -> Iterator[str]:
    """The misses of a grid or a ladder, starting with those that such puzzles use most and the player misses most."""
    lexicon, taken = round.lexicon, deck.words()
    misses = {word: points for word, points in round.misses() if can_be_drilled(word, lexicon)}
    times_missed = profile.store.cards.count_misses(misses)

    def worth(word: str) -> tuple[bool, float]:
        return lexicon.is_everyday(word), _share_of_slots(word, lexicon.everyday()) * misses[word] * times_missed[word]

    for word in sorted(misses, key=worth, reverse=True):
        base = lexicon.base(word) or word  # so that MINER and MINERS do not both become cards
        if word not in taken and base not in taken and _can_name_a_card(word, lexicon):
            yield word
            taken.update((word, base))


def _share_of_slots(word: str, everyday: Lexicon) -> float:
    """Roughly how often a slot of its length holds this word: the commoner its letters, the more crossings it fits."""
    return letter_chance(word, everyday) / (_total_letter_weight(len(word), everyday) or 1)


@lru_cache(maxsize=32)
def _total_letter_weight(length: int, everyday: Lexicon) -> float:
    return sum(letter_chance(word, everyday) for word in everyday.of_length(length))
