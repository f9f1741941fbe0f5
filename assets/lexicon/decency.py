"""Slurs, which are left out, and obscenities, which are marked."""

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
