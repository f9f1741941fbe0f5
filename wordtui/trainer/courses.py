"""Courses: fixed sequences of flash cards, computed from the word list and dealt puzzles, not from past rounds."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from heapq import nlargest
from itertools import islice
from typing import NamedTuple

from wordtui.errors import InputError, NoAnswerError
from wordtui.games.boggle.board import QU
from wordtui.games.boggle.rules import Rules
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.store.cards import SLOT_RULE, Card
from wordtui.text.letters import alphagram
from wordtui.text.messages import counted, quoted
from wordtui.trainer.deck import Deck, word_count
from wordtui.trainer.families import Family, Worth, anagrams_of, grown, hooks_of, is_teachable
from wordtui.trainer.frequency import frequency_of, letter_chance
from wordtui.trainer.slots.worth import words_to_learn

MOST_CARDS = 40
NEW_WORDS_A_SITTING = 16

_CANDIDATES = 300  # of those with the commonest letters, whose frequencies are then measured
_ENDINGS = "s", "es", "d", "ed", "r", "er", "ers", "ing"
_LEARNED_DAYS = 2  # the stability that one good review gives


class Course(NamedTuple):
    name: str
    title: str
    blurb: str
    first_words: Callable[[Lexicon], Iterable[str]]  # those that may name a card
    relatives: Callable[[str, Lexicon], Iterable[str]] = lambda word, lexicon: ()  # those that may join one
    rule: str = ""  # how its cards are drilled


class Progress(NamedTuple):
    cards: int
    learned: int

    def __str__(self) -> str:
        return f"{self.learned} of {counted(self.cards, 'card')} learned" if self.cards else "no cards in this list"


def _of_lengths(lengths: Iterable[int], lexicon: Lexicon) -> list[str]:
    return [word for length in lengths for word in lexicon.of_length(length)]


def _richest_letter_sets(lexicon: Lexicon) -> list[str]:
    sets = defaultdict(list)
    for word in _of_lengths((4, 5), lexicon):
        sets[alphagram(word)].append(word)
    return [word for words in sets.values() if len(words) > 2 for word in words]


def _stems(lexicon: Lexicon) -> list[str]:
    return [word for word in _of_lengths((3, 4), lexicon.everyday) if len(_with_endings(word, lexicon)) > 2]


def _with_endings(word: str, lexicon: Lexicon) -> list[str]:
    return [word + ending for ending in _ENDINGS if word + ending in lexicon]


def _endings_and_hooks(word: str, lexicon: Lexicon) -> list[str]:
    return _with_endings(word, lexicon) + hooks_of(word, lexicon)


def _qu_words(lexicon: Lexicon) -> list[str]:
    return [word for word in _of_lengths((3, 4, 5, 6), lexicon) if QU in word]


def _anagrams_and_hooks(word: str, lexicon: Lexicon) -> list[str]:
    return [other for other in anagrams_of(word, lexicon) + hooks_of(word, lexicon) if QU in other]


COURSES = (
    Course(
        "threes",
        "Three letters",
        "The three-letter words that are on boards most often, each with its anagrams.",
        partial(_of_lengths, [3]),
        anagrams_of,
    ),
    Course(
        "letter-sets",
        "Rich letter sets",
        "The sets of four or five letters that spell most: see one word, and you have the rest.",
        _richest_letter_sets,
        anagrams_of,
    ),
    Course(
        "hooks",
        "Endings and hooks",
        "Short words, and the longer ones that an ending or one more letter makes of them.",
        _stems,
        _endings_and_hooks,
    ),
    Course("qu", "Qu words", "What to spell when the Qu tile turns up.", _qu_words, _anagrams_and_hooks),
    Course(
        "long",
        "Long words",
        "The words of six letters or more that the dice make likeliest.",
        lambda lexicon: _of_lengths((6, 7, 8), lexicon.everyday),
        anagrams_of,
    ),
    Course(
        "slots",
        "Words for fills",
        "The words with costly letters that add most to a fill, each drilled as the best word that fits a slot.",
        words_to_learn,
        rule=SLOT_RULE,
    ),
)


def course_named(name: str) -> Course:
    if course := next((course for course in COURSES if course.name == name.lower()), None):
        return course
    raise InputError(f"There is no course {quoted(name)}. Expected {', '.join(course.name for course in COURSES)}.")


@lru_cache(maxsize=len(COURSES))
def families_of(course: Course, lexicon: Lexicon) -> list[Family]:
    """The course's cards, the most valuable first. They are the same for every player with this list."""
    if course.rule == SLOT_RULE:
        teachable = (word for word in course.first_words(lexicon) if is_teachable(word, lexicon))
        return [(word,) for word in islice(teachable, MOST_CARDS)]

    def worth(word: str) -> float:
        return frequency_of(word, lexicon) * Rules().points(word)

    families = islice(_families(course, lexicon, worth), 2 * MOST_CARDS)
    return nlargest(MOST_CARDS, families, key=lambda family: sum(map(worth, family)))


def _families(course: Course, lexicon: Lexicon, worth: Worth) -> Iterator[Family]:
    known = (word for word in course.first_words(lexicon) if lexicon.tier(word) is not Tier.RARE)
    likely = nlargest(_CANDIDATES, known, key=partial(letter_chance, lexicon=lexicon.everyday))
    taken: set[str] = set()
    for word in sorted(likely, key=worth, reverse=True):
        if word not in taken and is_teachable(word, lexicon):
            yield (family := grown((word,), course.relatives(word, lexicon), lexicon, worth, taken))
            taken.update(family)


def progress_in(course: Course, deck: Deck, lexicon: Lexicon) -> Progress:
    """How many of a course's cards are learned, which means that all their words are on well-recalled cards."""
    families = families_of(course, lexicon.unedited)
    learned = {word for card in deck.cards() if (card.stability or 0) >= _LEARNED_DAYS for word in card.words}
    return Progress(len(families), sum(map(learned.issuperset, families)))


def continue_course(course: Course, deck: Deck, lexicon: Lexicon) -> list[Card]:
    """Add enough of the course's next cards to the deck to fill a sitting, and return all its due cards."""
    families = families_of(course, lexicon.unedited)
    words, taken = {word for family in families for word in family}, deck.words()
    due = [card for card in deck.due() if card.word in words]
    for family in families:
        new = tuple(word for word in family if word not in taken and word in lexicon)
        if new and word_count(due) < NEW_WORDS_A_SITTING:
            due.append(deck.add_family(new, course.rule))
    if not due:
        raise NoAnswerError(f"{course.title} has nothing due today, and no new card left.")
    return due
