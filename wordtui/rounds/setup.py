"""How a game's rounds are set up: the options that a player chooses, and the dealer that makes a round from them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from random import Random
from typing import Any

from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import AnyRound

Dealer = Callable[[Lexicon, Random], AnyRound]
OptionValues = Mapping[str, Any]  # the chosen value of each option, by its name


class SeriesDealer(ABC):
    """A dealer that avoids repeating itself, and so wants to know what the player has had."""

    game: str
    memory: int  # how many rounds it looks back

    @abstractmethod
    def follow(self, codes: Sequence[str]) -> None:
        """Have the next puzzle follow these, of which the first is the latest."""


@dataclass(frozen=True)
class Option:
    """One line of a game's options screen."""

    name: str
    label: str
    choices: Mapping[Any, str]  # each value, as JSON can hold it, and what it is called
    default: Any
    note: str = ""
    applies: Callable[[OptionValues], bool] = lambda _: True


@dataclass(frozen=True)
class GameSetup:
    """A game's description of itself. Each game's `setup` module has one, named SETUP."""

    round_class: type[AnyRound]
    title: str
    blurb: str  # the rules, in a sentence or two
    options: tuple[Option, ...]
    dealer: Callable[[OptionValues], Dealer]
    describe: Callable[[OptionValues], str]
    options_of: Callable[[Any], OptionValues]  # those of a round's rules, for dealing another like it
    # The round on a puzzle that the player has typed, or None if the text is not this game's kind of puzzle.
    parse_puzzle: Callable[[str, OptionValues, Lexicon], AnyRound | None] = lambda *_: None

    @property
    def name(self) -> str:
        return self.round_class.game

    @property
    def defaults(self) -> dict[str, Any]:
        return {option.name: option.default for option in self.options}

    def with_defaults(self, saved: OptionValues) -> dict[str, Any]:
        """The saved values, with the default in place of any that is missing or no longer offered."""
        kept = [option.name for option in self.options if saved.get(option.name, ...) in list(option.choices)]
        return self.defaults | {name: saved[name] for name in kept}


class DailyRandom(Random):
    """The random source of one day's puzzles, which gives the same numbers everywhere."""

    def __init__(self, day: date) -> None:
        super().__init__(f"daily {day.isoformat()}")
        self._day: date | None = day

    def take_day(self) -> date | None:
        """The day, for the first puzzle that is dealt. Later ones from the same source are not the daily."""
        day, self._day = self._day, None
        return day


def dealer_random(seed: int | None = None, daily: date | None = None) -> Random:
    """The random source for a dealer. A day gives the same numbers everywhere, and so does a seed."""
    return DailyRandom(daily) if daily else Random(seed)
