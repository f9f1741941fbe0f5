"""An addagram round: a ladder of blanks with clues. A rung scores its length, for any word with its letters."""

from collections.abc import Generator
from dataclasses import dataclass
from itertools import pairwise
from random import Random
from typing import Self

from wordtui.games.addagram.dealer import LENGTHS, SHORTEST, Ladder, deal_ladder
from wordtui.games.addagram.graph import added_letter, shorter_keys
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.search import anagrams
from wordtui.rounds.clock import MAX_SECONDS, time_allowed
from wordtui.rounds.codes import CodeReader, write_code
from wordtui.rounds.result import Aid, Miss, Result
from wordtui.rounds.round import Move, Round
from wordtui.text.letters import alphagram

STANDARD_SECONDS = 180
FOUND, REFUSED = "found", "refused"
# In the order given. The value of each is the rung's own word.
HINTS = ADDED_LETTER, FIRST_LETTER, WHOLE_WORD = "hint-added", "hint-first", "hint-word"

Anagrams = dict[str, list[str]]  # each rung's own word, and its other anagrams


@dataclass
class Rung:
    """One word of the ladder, with the hints and the answer that it has had."""

    word: str
    added: str  # the letter that the rung below lacks; for the lowest rung, all its letters
    hints: tuple[str, ...] = ()  # their kinds
    answer: str = ""  # what stands on it

    @property
    def aid(self) -> Aid:
        return Aid.REVEALED if WHOLE_WORD in self.hints else Aid.HINTED if self.hints else Aid.NONE

    @property
    def is_found(self) -> bool:
        return bool(self.answer) and self.aid is not Aid.REVEALED

    @property
    def points(self) -> int:
        return self.aid.worth(len(self.answer))


class AddagramRound(Round[Anagrams]):
    game = "addagram"
    code_letter = "A"
    try_kinds = FOUND, REFUSED

    def __init__(self, ladder: Ladder, lexicon: Lexicon, seconds: int = STANDARD_SECONDS) -> None:
        super().__init__(lexicon, seconds)
        self.ladder = ladder
        added = [alphagram(ladder[0]), *(added_letter(lower, upper) for lower, upper in pairwise(ladder))]
        self.rungs = [Rung(word, letters) for word, letters in zip(ladder, added, strict=True)]

    @classmethod
    def deal(cls, length: int, seconds: int, lexicon: Lexicon, rng: Random) -> Self:
        return cls(deal_ladder(length, lexicon, rng), lexicon, seconds)

    @classmethod
    def from_code(cls, fields: CodeReader, lexicon: Lexicon) -> Self:
        ladder, seconds = tuple(fields.text().split("/")), fields.number()
        is_chain = all(alphagram(lower) in shorter_keys(alphagram(upper)) for lower, upper in pairwise(ladder))
        is_ladder = is_chain and len(ladder[0]) == SHORTEST and len(ladder[-1]) <= max(LENGTHS) and ladder[-1].isalpha()
        if not is_ladder or seconds > MAX_SECONDS:
            raise fields.error("it spells no addagram round")
        return cls(ladder, lexicon, seconds)

    @property
    def code(self) -> str:
        return write_code(self.code_letter, self.lexicon.tag, "/".join(self.ladder), self.seconds)

    @property
    def title(self) -> str:
        return "Addagram"

    @property
    def rule_set(self) -> str:
        return f"up to {len(self.ladder[-1])} letters, {time_allowed(self.seconds)}"

    @property
    def identity(self) -> str:
        return " ".join(self.ladder)

    def clue(self, rung: Rung) -> str:
        """A rung's clue: its definition, or else its new letters."""
        letters = f"{'Use' if rung is self.rungs[0] else 'Add'} {', '.join(self.lexicon.upper(rung.added))}"
        return self._definition(rung) or letters

    def _definition(self, rung: Rung) -> str:
        return self.lexicon.clue(rung.word) or self.lexicon.hint(rung.word)

    def rung_for(self, word: str) -> Rung | None:
        """The rung that has the word's length. Rungs can be solved in any order."""
        return next((rung for rung in self.rungs if len(rung.word) == len(word)), None)

    def why_not(self, word: str) -> str | None:
        """The reason for refusing a word, or None if it is right."""
        rung = self.rung_for(word)
        if rung is None:
            return f"the rungs have {len(self.ladder[0])} to {len(self.ladder[-1])} letters"
        if rung.answer:
            return f"the {len(word)}-letter rung is already filled"
        if word != rung.word and word not in self.lexicon:
            return "not a word in this list"
        return None if alphagram(word) == alphagram(rung.word) else f"not the letters of the {len(word)}-letter rung"

    def judge(self, word: str) -> Move:
        return Move(REFUSED if self.why_not(word) else FOUND, word)

    def next_hint(self, rung: Rung) -> Move:
        """The next hint for an open rung. With no definition, the clue has given the added letter already."""
        if rung.hints:
            return Move(HINTS[HINTS.index(rung.hints[-1]) + 1], rung.word)
        return Move(ADDED_LETTER if self._definition(rung) else FIRST_LETTER, rung.word)

    def _advance(self, move: Move) -> None:
        if rung := self.rung_for(move.value):
            if move.kind in HINTS:
                rung.hints += (move.kind,)
            if move.kind in (FOUND, WHOLE_WORD):
                rung.answer = move.value

    def solve(self) -> Generator[object, None, Anagrams]:
        solution = {}
        for word in self.ladder:
            yield None
            others = (other for other in anagrams(word, self.lexicon) if other != word)
            solution[word] = [other for other in others if not self.lexicon.is_obscene(other)]
        return solution

    @property
    def is_complete(self) -> bool:
        return all(rung.answer for rung in self.rungs)

    def result(self) -> Result:
        optimal = sum(map(len, self.ladder))
        return Result(
            score=sum(rung.points for rung in self.rungs),
            unaided=sum(rung.points for rung in self.rungs if rung.aid is Aid.NONE),
            optimal=optimal,
            par=optimal if self.lexicon.has_tiers else None,
            words=tuple(rung.answer for rung in self.rungs if rung.is_found),
            hints=sum(len(rung.hints) for rung in self.rungs),
        )

    def aid_with(self, word: str) -> Aid:
        return next(rung.aid for rung in self.rungs if rung.answer == word)

    def misses(self) -> list[Miss]:
        return [Miss(rung.word, len(rung.word)) for rung in self.rungs if not rung.is_found]
