"""The base of every game in line mode: what a game must be able to say, and to understand."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Generic

from wordtui.games import setup_of
from wordtui.plain.entry import HINT, Commands, Lines, not_letters, words_in
from wordtui.plain.results import score_sentence
from wordtui.plain.speech import listed
from wordtui.profile import Profile
from wordtui.rounds.play import Play, RoundT
from wordtui.text.messages import counted


class LineGame(ABC, Generic[RoundT]):
    """A round's wording in line mode. Each method gives the lines to print, and makes its moves through `play`."""

    usage: Sequence[str]  # how to enter a word and ask for a hint
    subject = ""  # a pattern for the name of a part of the puzzle, at which a hint or a command can be aimed

    def __init__(self, play: Play[RoundT], profile: Profile) -> None:
        self.play, self.round, self.profile = play, play.round, profile
        self.upper = self.round.lexicon.upper

    def rules(self) -> str:
        return setup_of(self.round.game).blurb

    @abstractmethod
    def board(self) -> Lines:
        """The puzzle as it now stands."""

    @abstractmethod
    def words(self) -> Lines:
        """What the player has so far."""

    @abstractmethod
    def take(self, text: str) -> Lines:
        """Act on text that is not a command."""

    @abstractmethod
    def results(self) -> Lines:
        """The score, and what there was to find. Called only for a finished round that has a solution."""

    def commands(self) -> Commands:
        """The game's own commands, by name."""
        return {}

    def get_ready(self) -> Lines:
        """Do what needs the solution, before the clock starts."""
        return ()

    def news(self) -> Lines:
        """What cannot wait until the player asks. Called once a second."""
        return ()

    def others(self) -> str:
        """How any other players stand. It is said with the time."""
        return ""

    def settle(self) -> None:
        """Finish any work that the final score waits for."""


class WordGame(LineGame[RoundT]):
    """A game in which a line is any number of words."""

    usage: Sequence[str] = (
        "Type words, with spaces or Enter between them. A question mark gives a hint, and each one says more.",
    )

    @abstractmethod
    def try_word(self, word: str) -> Lines: ...

    @abstractmethod
    def hint(self) -> Lines: ...

    def try_other(self, text: str) -> Lines:
        """Act on something that is neither a word nor a question mark."""
        return [not_letters(text)]

    def words(self) -> Lines:
        result = self.round.result()
        yield listed(counted(len(result.words), "word"), map(self.upper, result.words)) or "No words yet."
        yield score_sentence(result)

    def take(self, text: str) -> Lines:
        for word in words_in(text, self.round.lexicon):
            if self.play.is_over:
                return
            yield from self.hint() if word == HINT else self.try_word(word) if word.isalpha() else self.try_other(word)
