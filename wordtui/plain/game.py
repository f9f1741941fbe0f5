"""The base of every game in line mode: what a game must be able to say, and to understand."""

from abc import ABC, abstractmethod
from typing import Generic

from wordtui.games import setup_of
from wordtui.plain.entry import HINT, Commands, Lines, not_letters, words_in
from wordtui.plain.results import score_lines
from wordtui.profile import Profile
from wordtui.rounds.play import Play, RoundT


class LineGame(ABC, Generic[RoundT]):
    """A round's wording in line mode. Each method gives the lines to print, and makes its moves through `play`."""

    usage: str  # how to enter a word and ask for a hint

    def __init__(self, play: Play[RoundT], profile: Profile) -> None:
        self.play, self.round, self.profile = play, play.round, profile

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
    def answers(self) -> Lines:
        """What there was to find. Called only for a finished round that has a solution."""

    def results(self) -> Lines:
        yield from score_lines(self.play, self.profile)
        yield from self.answers()

    def commands(self) -> Commands:
        """The game's own commands, by name."""
        return {}

    def settle(self) -> None:
        """Finish any work that the final score waits for."""


class WordGame(LineGame[RoundT]):
    """A game in which a line is any number of words."""

    usage = "Type words, with spaces or Enter between them. A question mark gives a hint, and each one says more."

    @abstractmethod
    def try_word(self, word: str) -> Lines: ...

    @abstractmethod
    def hint(self) -> Lines: ...

    def take(self, text: str) -> Lines:
        for word in words_in(text, self.round.lexicon):
            if self.play.is_over:
                return
            yield from self.hint() if word == HINT else self.try_word(word) if word.isalpha() else [not_letters(word)]
