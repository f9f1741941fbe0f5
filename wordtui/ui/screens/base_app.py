"""The app as a screen sees it: the profile, messages, and the ways to other screens."""

from abc import abstractmethod
from collections.abc import Callable
from datetime import date
from typing import Any

from textual.app import App
from textual.notifications import SeverityLevel
from textual.screen import Screen

from wordtui.controller.face import Controller
from wordtui.errors import InputError, NoAnswerError
from wordtui.profile import Profile
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.round import AnyRound
from wordtui.rounds.setup import Dealer
from wordtui.rounds.stored import StoredRound
from wordtui.text.messages import strip_controls

MOTION = "motion"  # a setting


class BaseApp(App[None]):
    """`WordApp` supplies the abstract methods. It imports the screens, so they cannot import it."""

    def __init__(self, profile: Profile) -> None:
        super().__init__()
        self.profile = profile
        self.controller: Controller[Any] | None = None  # of the latest round
        self.lobby: Screen[None] | None = None  # while the player is in a room
        self.suspend_refusal = ""  # what to say in place of being suspended, when others depend on this program
        self.dealer: Dealer | None = None  # what dealt the round in play, for dealing the next

    @property
    def has_motion(self) -> bool:
        return self.animation_level != "none" and self.profile.settings.get(MOTION, True)

    def action_switch_motion(self) -> None:
        self.profile.settings.set(MOTION, not self.profile.settings.get(MOTION, True))
        self.tell("Motion is on." if self.has_motion else "Motion is off: nothing on the screen is animated.")

    def tell(self, message: str, *, is_bad: bool = False) -> None:
        seconds = 3 + len(message) / 15
        severity: SeverityLevel = "error" if is_bad else "information"
        self.notify(strip_controls(message), markup=False, timeout=seconds, severity=severity)

    def tell_notices(self) -> None:
        for notice in self.profile.take_notices():
            self.tell(notice)

    def tell_failure(self, error: Exception) -> None:
        """Report an error. An unexpected error's own words are left out, since they may hold an answer."""
        is_expected = isinstance(error, InputError | NoAnswerError)
        self.tell(str(error) if is_expected else f"Something went wrong ({type(error).__name__}).", is_bad=True)

    def show_only(self, screen: Screen[None]) -> None:
        """Show a screen in place of all others."""
        while len(self.screen_stack) > 2:
            self.pop_screen()
        if len(self.screen_stack) == 2:
            self.switch_screen(screen)
        else:
            self.push_screen(screen)

    def show_over_lobby(self, screen: Screen[None] | None) -> None:
        """Show a screen in place of all others except a room's lobby. With None, show the lobby."""
        while self.lobby in self.screen_stack[:-1]:
            self.pop_screen()
        if screen:
            self.push_screen(screen) if self.lobby in self.screen_stack else self.show_only(screen)

    def start(self, round: AnyRound, dealer: Dealer | None = None, daily: date | None = None) -> None:
        self.play(lambda: self.profile.begin(round, daily), dealer)

    def reopen(self, stored: StoredRound) -> None:
        self.play(lambda: self.profile.reopen(stored))

    def back(self) -> None:
        if len(self.screen_stack) > 2:
            self.pop_screen()
        else:
            self.show_menu()

    @abstractmethod
    def show_menu(self) -> None:
        """Leave any round, and show the main menu."""

    @abstractmethod
    def show_help(self) -> None:
        """Explain the screen in view."""

    @abstractmethod
    def check_size(self) -> None:
        """Cover the screen while the terminal is too small for it."""

    @abstractmethod
    def deal(self, dealer: Dealer, daily: date | None = None) -> None:
        """Deal a round in the background, and start it."""

    @abstractmethod
    def play(self, open_round: Callable[[], AnyPlay], dealer: Dealer | None = None) -> None:
        """Leave any round, and show the one that `open_round` gives, or its results. The dealer deals the next."""

    @abstractmethod
    def show_round(self, controller: Controller[Any], game: str) -> None:
        """Show the round screen of a game."""

    @abstractmethod
    def load_results_screen(self) -> None:
        """Import the results screen of the round in play, in the background."""

    @abstractmethod
    def show_results(self, *, is_fresh: bool) -> None:
        """Show the results of the latest round, which has just ended if `is_fresh`."""

    @abstractmethod
    def has_inspector(self, game: str) -> bool:
        """Whether the game's solver can be watched."""

    @abstractmethod
    def inspect(self, round: AnyRound, word: str | None = None, *, was_played: bool = False) -> None:
        """Open the inspector on a round's puzzle, at a word if one is given."""
