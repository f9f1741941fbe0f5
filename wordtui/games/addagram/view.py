"""What a player sees of an addagram."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from wordtui.rounds.view import Part, ScoredView
from wordtui.text.speech import Lines, sentences, spelled


class ShownRung(NamedTuple):
    """A rung's clue, and those of its letters that have been found or hinted, in capitals."""

    length: int
    clue: str
    added: str
    first: str
    answer: str
    is_found: bool  # and not revealed

    @property
    def line(self) -> str:
        if self.answer:
            return f"{self.length} letters: {self.answer}."
        added = self.added and f"It {'has' if self.added[1:] else 'adds'} {spelled(self.added)}"
        return sentences(f"{self.length} letters: {self.clue}", added, self.first and f"It starts with {self.first}")


@dataclass(frozen=True)
class AddagramView(ScoredView):
    rungs: Mapping[str, ShownRung]  # the shortest first; a rung's name is its length

    instructions = "Each word is the letters of the one before, plus one, rearranged."
    usage = (
        "Type words, in any order. A rung's length, such as 5, says its clue again.",
        "A question mark gives a hint at the shortest open rung, or after a length, at that one.",
    )

    def lines(self) -> Lines:
        return (rung.line for rung in self.rungs.values())

    def parts(self) -> Mapping[str, Part]:
        return {name: Part(rung.line, not rung.answer) for name, rung in self.rungs.items()}
