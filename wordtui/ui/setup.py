"""How a game describes its options to the menu."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from wordtui.lexicon.lexicon import Lexicon
from wordtui.player import Dealer
from wordtui.rounds.round import AnyRound
from wordtui.store.settings import Settings

Chosen = Mapping[str, Any]  # an option's name, and its value


@dataclass(frozen=True)
class Option:
    name: str
    label: str
    choices: Mapping[Any, str]  # each value, as JSON can hold it, and what it is called
    default: Any
    note: str = ""
    applies: Callable[[Chosen], bool] = lambda _: True


@dataclass(frozen=True)
class Setup:
    name: str
    title: str
    blurb: str  # the rules, in a sentence or two
    options: tuple[Option, ...]
    dealer: Callable[[Chosen], Dealer]
    describe: Callable[[Chosen], str]
    typed: Callable[[str, Chosen, Lexicon], AnyRound] | None = None  # a round on a puzzle that the player spells out

    @property
    def defaults(self) -> dict[str, Any]:
        return {option.name: option.default for option in self.options}

    def last_chosen(self, settings: Settings) -> dict[str, Any]:
        saved: dict[str, Any] = settings.get(f"options.{self.name}", {})
        kept = [option.name for option in self.options if saved.get(option.name, ...) in list(option.choices)]
        return self.defaults | {name: saved[name] for name in kept}

    def last_dealer(self, settings: Settings) -> Dealer:
        return self.dealer(self.last_chosen(settings))

    def remember(self, settings: Settings, chosen: Chosen) -> None:
        settings.set(f"options.{self.name}", dict(chosen))
