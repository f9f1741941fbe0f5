"""The drills. Each trains seeing a word among letters, and is graded by time and hints alone."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from wordtui.games.boggle.board import Board, Path
from wordtui.games.boggle.tracing import find_path, why_no_path
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.search import anagrams
from wordtui.text.messages import counted
from wordtui.text.speech import Phrase, listed, spelled
from wordtui.trainer.deck import Grade

_SLOW = 4  # times as long as quick
_WORDS_TO_A_FREE_HINT = 5


class DrillHint(NamedTuple):
    text: str
    path: Path


class Drill(ABC):
    """One exercise: some words to find among letters, and the hints that have been taken."""

    name: str
    _where = "on the board"
    _not_wanted = "a word, but not the one that is wanted"

    def __init__(self, word: str, board: Board, lexicon: Lexicon, targets: list[str] | None = None) -> None:
        self.word, self.board, self.lexicon = word, board, lexicon
        self.targets = targets or [word]
        self.found: list[str] = []
        self.revealed: list[str] = []
        self.hints = 0
        self._stage = 0  # how many hints the next target has had

    @property
    @abstractmethod
    def task(self) -> str:
        """The one-line instruction to the player."""

    @property
    def cue(self) -> str:
        return self.lexicon.hint(self.word)

    @property
    def answers(self) -> list[str]:
        """The words to show when the drill is over."""
        return self.targets

    @property
    def wanted(self) -> list[str]:
        return [word for word in self.targets if word not in self.found + self.revealed]

    @property
    def is_done(self) -> bool:
        return not self.wanted

    @property
    def shown_path(self) -> Path:
        """The path to highlight: the part that hints have revealed or, once the drill is over, the whole word's."""
        if self.is_done:
            return find_path(self.board, self.word if self.word in self.targets else self.targets[-1]) or ()
        return self._hints()[self._stage - 1].path if self._stage else self._given_path()

    @property
    def has_hint_short_of_the_word(self) -> bool:
        return not self.is_done and self._stage < len(self._hints())

    def try_word(self, word: str) -> str | None:
        """Judge a word from the player. Returns why it is refused, or None if it is accepted."""
        if word in self.found + self.revealed:
            return "already found"
        if find_path(self.board, word) is None:
            return f"not {self._where}: {why_no_path(self.board, word, self.lexicon.upper)}"
        if word not in self.lexicon:
            return "not a word in this list"
        if (target := self._target_met_by(word)) is None:
            return self._why_not_wanted(word)
        if target == self.wanted[0]:
            self._stage = 0
        self.found.append(target)
        return None

    def is_mistake(self, word: str) -> bool:
        """Whether a word that was refused deserves a cross."""
        return True

    def give_hint(self) -> str:
        self.hints += 1
        if self.has_hint_short_of_the_word:
            self._stage += 1
            return self._hints()[self._stage - 1].text
        self._stage = 0
        self.revealed.append(self.wanted[0])
        return f"It was {self.lexicon.upper(self.revealed[-1])}."

    def grade(self, seconds: float) -> Grade:
        quick = sum(3 + len(word) for word in self.targets)
        if 2 * len(self.revealed) >= len(self.targets) or self.hints >= 2 * len(self.targets):
            return Grade.AGAIN
        if self.hints > len(self.targets) // _WORDS_TO_A_FREE_HINT or seconds > _SLOW * quick:
            return Grade.HARD
        return Grade.EASY if seconds <= quick else Grade.GOOD

    def _lengths_to_find(self) -> str:
        return listed("Lengths to find", (str(len(word)) for word in self.wanted))

    def _wanted_path(self) -> Path:
        return find_path(self.board, self.wanted[0]) or ()

    def _given_path(self) -> Path:
        return ()

    def _hints(self) -> list[DrillHint]:
        """The hints for the next target, in order: its first tile, and then half its path."""
        return self._beginnings(1, max(2, len(self._wanted_path()) // 2))

    def _beginnings(self, *lengths: int) -> list[DrillHint]:
        path = self._wanted_path()
        starts = (path[:length] for length in lengths if length < len(path))
        return [DrillHint(f"It starts with {self.lexicon.upper(self.board.spell(start))}.", start) for start in starts]

    def _target_met_by(self, word: str) -> str | None:
        return word if word in self.targets else None

    def _why_not_wanted(self, word: str) -> str:
        return self._not_wanted


class SpotIt(Drill):
    """Find a word on a board, from its length and definition."""

    name = "Spot it"

    @property
    def task(self) -> str:
        return f"Find this {len(self.word)}-letter word"

    @property
    def cue(self) -> str:
        """The definition, or the first letters for a list that has no definitions."""
        letters = self.lexicon.upper(self.word[: (len(self.word) + 1) // 2]).ljust(len(self.word), "_")
        return super().cue or Phrase(" ".join(letters), spelled(letters))


class Unscramble(Drill):
    """Make a word of all the letters on a rack."""

    name = "Unscramble"
    _where = "in these letters"
    _not_wanted = "a word, but it must use all the letters"

    @property
    def task(self) -> str:
        return f"Make a word of all {len(self.word)} letters"

    @property
    def cue(self) -> str:
        return super().cue if self.hints or self.is_done else ""

    @property
    def answers(self) -> list[str]:
        others = (word for word in anagrams(self.word, self.lexicon) if not self.lexicon.is_obscene(word))
        return [self.word, *(word for word in others if word != self.word)]

    def _target_met_by(self, word: str) -> str | None:
        return self.word if len(word) == len(self.word) else None


class Extend(Drill):
    """Find the longer words on a board that start with a given one."""

    name = "Extend"

    def __init__(self, word: str, board: Board, lexicon: Lexicon, stem: str, targets: list[str]) -> None:
        super().__init__(word, board, lexicon, targets)
        self.stem = stem

    @property
    def task(self) -> str:
        longer = counted(len(self.targets), "longer word")
        return f"{self.lexicon.upper(self.stem)} is here. Find {longer} with it at the start"

    @property
    def cue(self) -> str:
        blanks = "   ".join(self.stem.ljust(len(word), "_") if word in self.wanted else word for word in self.targets)
        return Phrase(self.lexicon.upper(blanks), self._lengths_to_find())

    def _given_path(self) -> Path:
        path = self._wanted_path()
        return next(path[:end] for end in range(len(path) + 1) if self.board.spell(path[:end]).startswith(self.stem))

    def _hints(self) -> list[DrillHint]:
        """The next target's definition, and then its tile after the stem."""
        meaning, stem = self.lexicon.hint(self.wanted[0]), self._given_path()
        return ([DrillHint(meaning, stem)] if meaning else []) + self._beginnings(len(stem) + 1)

    def _why_not_wanted(self, word: str) -> str:
        if word.startswith(self.stem) and word != self.stem:
            return "right, but not one of these"
        return f"a word, but not a longer form of {self.lexicon.upper(self.stem)}"


class FindFamily(Drill):
    """Find all the words of a family on a board. The first time, they are shown."""

    name = "Find the family"
    _not_wanted = "a word, but not on this card"

    def __init__(self, targets: list[str], board: Board, lexicon: Lexicon, *, word: str, is_new: bool) -> None:
        super().__init__(word, board, lexicon, targets)
        self.is_new = is_new

    @property
    def task(self) -> str:
        count, name = counted(len(self.targets), "word"), self.lexicon.upper(self.word)
        if self.is_new:
            return f"A new family: find each of its {count} on the board"
        return f"Find the {count} of the {name} family: its letters in any order, and with more added"

    @property
    def cue(self) -> str:
        done = self.found + self.revealed
        shown = ((f"✓{word}" if word in done else word if self.is_new else "_" * len(word)) for word in self.targets)
        said = listed("To find", map(self.lexicon.upper, self.wanted)) if self.is_new else self._lengths_to_find()
        return Phrase(self.lexicon.upper("  ".join(shown)), said)

    def grade(self, seconds: float) -> Grade:
        """The usual grade, but at most GOOD for a new family, whose words were shown rather than recalled."""
        return min(super().grade(seconds), Grade.GOOD if self.is_new else Grade.EASY)

    def _hints(self) -> list[DrillHint]:
        """The next target's definition, and then its first tile."""
        meaning = self.lexicon.hint(self.wanted[0])
        return ([DrillHint(f"{len(self.wanted[0])} letters: {meaning}", ())] if meaning else []) + self._beginnings(1)
