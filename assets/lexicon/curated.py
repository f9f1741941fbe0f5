"""The model-written lists that correct and complete the sources."""

from pathlib import Path
from typing import NamedTuple

LISTS = Path(__file__).with_name("lists")


class Written(NamedTuple):
    """A gloss that goes before WordNet's. Its part of speech says which inflections it serves; `x` is none."""

    part: str
    gloss: str


def lines(name: str) -> list[str]:
    text = (LISTS / name).read_text(encoding="utf-8")
    return [line for line in text.splitlines() if line and not line.startswith("#")]


def words(name: str) -> set[str]:
    return {word for line in lines(name) for word in line.split()}


def glosses() -> dict[str, list[Written]]:
    written: dict[str, list[Written]] = {}
    for line in lines("glosses.txt"):
        spellings, part, gloss = line.split(" ", 2)
        for word in spellings.split(","):
            written.setdefault(word, []).append(Written(part, gloss))
    return written
