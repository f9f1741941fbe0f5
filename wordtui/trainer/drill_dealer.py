"""Dealing practice: drills for cards, for a blind spot or as a warm-up, and training rounds."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import filterfalse, islice
from random import Random

from wordtui.games.boggle.board import BLOCKER, Board, Rack
from wordtui.games.boggle.dealer import BoggleOptions, choose_board
from wordtui.games.boggle.dice import SIZES, roll
from wordtui.games.boggle.planting import can_be_planted, plant
from wordtui.games.boggle.round import PLANTED, BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.solver import AFTER_EVERY_LETTER, find_words
from wordtui.games.boggle.tracing import find_path
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity
from wordtui.rounds.round import Move
from wordtui.store.cards import SLOT_RULE, Card
from wordtui.trainer.deck import can_be_drilled
from wordtui.trainer.drills import Drill, Extend, FindFamily, SpotIt, Unscramble
from wordtui.trainer.model.features import Feature, kinds_of
from wordtui.trainer.slots.drill import LONGEST_SLOT, BestFit
from wordtui.trainer.slots.patterns import pattern_for

PRACTICE_DRILLS = 6

_MOST_FORMS = 4
_SHORTEST_STEM = 3
_MOST_ADDED = 3
_RACK_WIDTH = 9
_FAMILY_PLANTINGS, _ROUND_PLANTINGS = 60, 8
_MOST_PLANTED = 8
_SHUFFLES = 30
_BOARDS_TO_TRY = 400
_WARM_UP_LENGTHS = range(5, 7)


def drill_for(word: str, turn: int, lexicon: Lexicon, rng: Random) -> Drill:
    """A drill on a word. `turn` rotates through the kinds of drill; a kind that does not suit the word is skipped."""
    kinds = [_spot_it, _unscramble, _extend]
    first = turn % len(kinds)
    return next(drill for kind in kinds[first:] + kinds[:first] if (drill := kind(word, lexicon, rng)))


def review_drills(cards: Sequence[Card], lexicon: Lexicon, rng: Random) -> list[Drill]:
    return [_review_drill(card, lexicon, rng) for card in cards]


def _review_drill(card: Card, lexicon: Lexicon, rng: Random) -> Drill:
    if card.rule == SLOT_RULE and len(card.word) <= LONGEST_SLOT:
        return BestFit(card.word, pattern_for(card.word, lexicon, rng), lexicon)
    return _find_family(card, lexicon, rng) or drill_for(card.word, card.reviews, lexicon, rng)


def _find_family(card: Card, lexicon: Lexicon, rng: Random) -> Drill | None:
    """A drill on the smallest board that holds all the card's words, or else the largest. None for a one-word card."""
    words = [word for word in card.words if can_be_drilled(word, lexicon) and can_be_planted(word, max(SIZES))]
    for size in SIZES if len(words) > 1 else ():
        board = fullest_board(words, size, _FAMILY_PLANTINGS, lexicon, rng)
        targets = sorted((word for word in words if find_path(board, word)), key=lambda word: (len(word), word))
        if len(targets) == len(words) or (targets and size == max(SIZES)):
            return FindFamily(targets, board, lexicon, word=card.word, is_new=not card.reviews)
    return None


def fullest_board(words: Sequence[str], size: int, tries: int, lexicon: Lexicon, rng: Random) -> Board:
    """Plant the words on up to `tries` boards, and return the one that holds most. The first word has priority."""
    best, most = roll(size, lexicon, rng), -1
    for _ in range(tries):
        board = plant([*words[:1], *rng.sample(words[1:], len(words[1:]))], size, lexicon, rng)
        if (count := sum(find_path(board, word) is not None for word in words)) > most:
            best, most = board, count
        if most == len(words):
            break
    return best


def deal_training_round(words: Sequence[str], lexicon: Lexicon, rng: Random) -> BoggleRound:
    """An ordinary round with as many of the words planted as will fit. The first words are the most wanted."""
    options = BoggleOptions()
    wanted = [word for word in words if can_be_planted(word, options.size) and len(word) >= Rules().min_length]
    del wanted[_MOST_PLANTED:]
    board = choose_board(partial(fullest_board, wanted, options.size, _ROUND_PLANTINGS, lexicon, rng), options, lexicon)
    round = BoggleRound(board, Rules.standard(board), lexicon)
    for word in wanted:
        if find_path(board, word):
            round.apply(Move(PLANTED, word))
    return round


def warm_up(lexicon: Lexicon, rng: Random) -> list[Drill]:
    """Drills on words from random boards, so that the likelier a word is in play, the likelier it is here."""
    words = (word for _, word in _words_on_random_boards(lexicon, rng, None))
    return [drill_for(word, turn, lexicon, rng) for turn, word in enumerate(islice(words, PRACTICE_DRILLS))]


def practice(feature: Feature, lexicon: Lexicon, rng: Random) -> list[Drill]:
    pairs = islice(_words_on_random_boards(lexicon, rng, feature), PRACTICE_DRILLS)
    return [SpotIt(word, board, lexicon) for board, word in pairs]


def _words_on_random_boards(lexicon: Lexicon, rng: Random, feature: Feature | None) -> Iterator[tuple[Board, str]]:
    seen: set[str] = set()
    for _ in range(_BOARDS_TO_TRY):
        board = roll(4, lexicon, rng)
        words = [word for word in find_words(board, lexicon.everyday, _SHORTEST_STEM) if word not in seen]
        fit = (word for word in rng.sample(words, len(words)) if _suits(word, board, feature, lexicon))
        if word := next(fit, None):
            seen.add(word)
            yield board, word


def _suits(word: str, board: Board, feature: Feature | None, lexicon: Lexicon) -> bool:
    if lexicon.is_obscene(word) or (lexicon.is_english and not lexicon.clue(word)):
        return False
    if feature is None:
        return len(word) in _WARM_UP_LENGTHS and lexicon.base(word) is None
    return (len(word) > _SHORTEST_STEM or feature is Feature.THREE) and feature in kinds_of(word, board)


def _board_with(word: str, lexicon: Lexicon, rng: Random) -> Board | None:
    size = next((size for size in SIZES if can_be_planted(word, size)), None)
    board = plant([word], size, lexicon, rng) if size else None
    return board if board and find_path(board, word) else None


def _spot_it(word: str, lexicon: Lexicon, rng: Random) -> Drill | None:
    board = _board_with(word, lexicon, rng)
    return SpotIt(word, board, lexicon) if board else None


def _unscramble(word: str, lexicon: Lexicon, rng: Random) -> Drill:
    shuffles = ["".join(rng.sample(word, len(word))) for _ in range(_SHUFFLES)]

    def flaws(shuffle: str) -> tuple[bool, bool, int]:
        return spells_obscenity([shuffle], lexicon), shuffle in lexicon, sum(map(str.__eq__, shuffle, word))

    letters = min(shuffles, key=flaws)
    rows = -(-len(word) // _RACK_WIDTH)
    width = -(-len(word) // rows)
    return Unscramble(word, Rack(tuple(letters.ljust(rows * width, BLOCKER)), width), lexicon)


def _extend(word: str, lexicon: Lexicon, rng: Random) -> Drill | None:
    """An Extend drill with the word as a target or, if it has no stem, as the stem. None if none can be made."""
    everyday = lexicon.everyday
    stems = (word[:-cut] for cut in range(1, _MOST_ADDED + 1))
    usable = (stem for stem in stems if len(stem) >= _SHORTEST_STEM and stem in everyday)
    stem = next(filterfalse(lexicon.is_obscene, usable), word)
    forms = _longer_forms(stem, everyday)
    planted = word if stem != word else rng.choice(forms) if forms else None
    if planted is None or (board := _board_with(planted, lexicon, rng)) is None or not find_path(board, stem):
        return None
    others = [form for form in forms if form != planted and find_path(board, form)]
    return Extend(word, board, lexicon, stem, sorted([planted, *others[: _MOST_FORMS - 1]], key=len))


def _longer_forms(stem: str, lexicon: Lexicon) -> list[str]:
    words = lexicon.words
    forms = words[bisect_right(words, stem) : bisect_right(words, stem + AFTER_EVERY_LETTER)]
    return [form for form in forms if len(form) <= len(stem) + _MOST_ADDED and not lexicon.is_obscene(form)]
