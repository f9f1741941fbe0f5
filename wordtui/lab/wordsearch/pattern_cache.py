"""One thread's cache from a pair of prefixes to the patterns that match between them. It is cleared when full."""

from typing import NamedTuple

import numpy as np

from wordtui.lab.jit import Array, helper, inline, signed, unsigned
from wordtui.lab.wordsearch.grid import MAX_SIZE
from wordtui.lab.wordsearch.patterns import NO_PATTERN, PatternIndex, hash_of, list_patterns

GROUP = 4  # each list is padded to a multiple of this, so that the processor more often foresees where a loop ends
MOST_PATTERNS = (MAX_SIZE // 2 + 1) ** 2 + GROUP  # on a line: the ways to start before the gap and to end after it

_MAX_ENTRY_BITS = 19
_PATTERNS_PER_ENTRY = 16
_NO_PAIR = -1
_ENTRY = np.dtype([("pair", np.int64), ("start", np.uint32), ("end", np.uint32)])


class PatternCache(NamedTuple):
    entries: Array  # a direct-mapped table from a pair of prefixes to a range of `patterns`
    patterns: Array
    used: Array  # how much of `patterns`. It has one element, since a tuple's fields cannot change
    found: Array  # scratch space


def empty_cache(index: PatternIndex) -> PatternCache:
    entries = np.zeros(1 << min((4 * len(index.completions_of)).bit_length(), _MAX_ENTRY_BITS), _ENTRY)
    entries["pair"] = _NO_PAIR
    patterns = np.zeros(_PATTERNS_PER_ENTRY * len(entries) + MOST_PATTERNS, np.uint32)
    return PatternCache(entries, patterns, np.zeros(1, np.int64), np.zeros(MOST_PATTERNS, np.int64))


@inline
def cached_patterns(index: PatternIndex, cache: PatternCache, pair: int) -> tuple[int, int]:
    """The start and end in `cache.patterns` of the patterns for a pair of prefixes. Valid until the next call."""
    entry = cache.entries[hash_of(pair, len(cache.entries))]
    if entry.pair != pair:
        _add_entry(index, cache, pair)
    return signed(entry.start), signed(entry.end)


@helper
def _add_entry(index: PatternIndex, cache: PatternCache, pair: int) -> None:
    if cache.used[0] + MOST_PATTERNS > len(cache.patterns):
        cache.used[0] = 0
        for stale in cache.entries:
            stale.pair = _NO_PAIR
    start, count = cache.used[0], list_patterns(index, pair, cache.found)
    padded = (count + GROUP - 1) // GROUP * GROUP
    for at in range(padded):
        cache.patterns[unsigned(start + at)] = cache.found[at] if at < count else NO_PATTERN
    cache.used[0] += padded
    entry = cache.entries[hash_of(pair, len(cache.entries))]
    entry.pair, entry.start, entry.end = pair, start, start + padded
