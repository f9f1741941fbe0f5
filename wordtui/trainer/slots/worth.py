"""A word's worth in fills: the points that knowing it adds to an average dealt 5×5 grid.

Dealing is too slow to measure this in play, so `python -m assets.slot_worth` writes a table.
"""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from wordtui.grids.scoring import tile_value
from wordtui.lexicon.lexicon import Lexicon

TABLE = Path(__file__).with_name("worth.txt")
LEAST_WORTH = 0.02  # of a card

_COSTLY = 8  # the value of J and X


def worth_by_word(lexicon: Lexicon) -> Mapping[str, float]:
    """The words that are worth something, the best first. The list may lack some; one that is not English has none."""
    return _read_table() if lexicon.is_english else {}


def words_to_learn(lexicon: Lexicon) -> Iterator[str]:
    """The words that are worth a card, the best first. An everyday word with no costly letter, as SHY, is not."""
    for word, worth in worth_by_word(lexicon).items():
        if worth < LEAST_WORTH:
            return
        if max(map(tile_value, word)) >= _COSTLY or not lexicon.is_everyday(word):
            yield word


@cache
def _read_table() -> dict[str, float]:
    lines = map(str.split, TABLE.read_text(encoding="utf-8").splitlines())
    return {word: float(worth) for worth, *words in lines for word in words}
