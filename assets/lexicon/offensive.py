"""Offensive words: slurs, which are left out, and obscenities and words about sex, which are marked."""

import re
from collections.abc import Collection

from assets.lexicon import curated, forms


def listed(name: str, words: Collection[str]) -> set[str]:
    """The words that a list names. `word` takes in its plural, `word+` all its inflections, `word.` nothing more;
    `*` is any run of letters; and `-word` spares a word that the others would catch."""
    entries = curated.words(name)
    patterns = [entry.replace("*", ".*") for entry in entries if "*" in entry]
    caught = set(filter(re.compile("|".join(patterns)).fullmatch, words))
    caught.update(form for entry in entries if entry[0] != "-" and "*" not in entry for form in _forms(entry))
    return caught - {entry[1:] for entry in entries if entry[0] == "-"}


def _forms(entry: str) -> list[str]:
    base = entry.rstrip("+.")
    parts = {"+": "va", ".": ""}.get(entry[-1], "n")
    inflected = [form for part in parts for form, _ in forms.inflections(base, part)]
    return [base, *inflected, *(form + "s" for form in inflected if form.endswith(("er", "ing")))]


def marked(words: Collection[str]) -> set[str]:
    """Every offensive word. The slurs are among them, since a user's list may hold those."""
    return listed("obscene.txt", words) | listed("sexual.txt", words) | listed("slurs.txt", words)


def banned_in_lines(offensive: set[str]) -> list[str]:
    """What no line of a dealt puzzle may spell, in order. A word that holds another of them need not be listed."""
    banned = offensive - curated.words("inconspicuous.txt")
    return sorted(word for word in banned if banned.isdisjoint(_shorter_parts(word)))


def is_mentioned(offensive: Collection[str], text: str) -> bool:
    """Whether a text holds an offensive word."""
    return any(token in offensive for token in re.findall("[a-z]+", text.lower()))


def _shorter_parts(word: str) -> list[str]:
    return [word[start : start + size] for size in range(1, len(word)) for start in range(len(word) - size + 1)]
