"""The app as a screen sees it: the profile, messages, the round in play, and the ways to other screens."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import cache, partial
from importlib.util import find_spec
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any, Literal

from textual.app import App
from textual.geometry import Size
from textual.notifications import SeverityLevel
from textual.screen import Screen

from wordtui.errors import InputError, NoAnswerError
from wordtui.profile import Profile
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.round import AnyRound
from wordtui.rounds.setup import Dealer
from wordtui.rounds.stored import StoredRound
from wordtui.text.messages import strip_controls
from wordtui.ui.workers import in_one_step, run_in_background

if TYPE_CHECKING:
    from wordtui.controller.face import Controller

MOTION = "motion"  # a setting
LEAST_SIZE = Size(80, 24)

_LINES_TO_SPARE = 1  # for the status line of tmux or screen


def screen_named(name: str) -> Callable[..., Screen[None]]:
    """The class of a screen, such as "menu.main:MenuScreen". It is imported only now, to keep start-up short."""
    screen_class: Callable[..., Screen[None]] = resolve_name(f"wordtui.ui.{name}")
    return screen_class


def game_screen(game: str, module: Literal["round", "results", "inspector"]) -> str:
    """The name of one of a game's screens, such as "games.fill.results:FillResults"."""
    return f"games.{game}.{module}:{game.title()}{'Screen' if module == 'round' else module.title()}"


@cache
def has_inspector(game: str) -> bool:
    return find_spec(f"wordtui.ui.games.{game}.inspector") is not None


class BaseApp(App[None]):
    """The part of the app that screens use. It opens them by name, since they import it."""

    def __init__(self, profile: Profile) -> None:
        super().__init__()
        self.profile = profile
        self.controller: Controller[Any] | None = None  # of the latest round
        self.lobby: Screen[None] | None = None  # while the player is in a room
        self.suspend_refusal = ""  # what to say in place of being suspended, when others depend on this program
        self.dealer: Dealer | None = None  # what dealt the round in play, for dealing the next
        self._game = ""  # of the latest round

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

    # Screens

    def open(self, name: str, *arguments: object, **options: object) -> None:
        self.push_screen(screen_named(name)(*arguments, **options))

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

    def show_menu(self) -> None:
        self.leave_round()
        self.show_only(screen_named("menu.main:MenuScreen")())

    def back(self) -> None:
        if len(self.screen_stack) > 2:
            self.pop_screen()
        else:
            self.show_menu()

    def check_size(self) -> None:
        """Cover the screen while the terminal is too small for it."""
        fits = self.size.width >= LEAST_SIZE.width and self.size.height >= LEAST_SIZE.height - _LINES_TO_SPARE
        is_covered = self.screen.has_class("-too-small")
        if is_covered and fits:
            self.pop_screen()
        elif not (is_covered or fits):
            self.open("screens.too_small:TooSmallScreen")

    # Rounds

    def start(self, round: AnyRound, dealer: Dealer | None = None, daily: date | None = None) -> None:
        self.play(lambda: self.profile.begin(round, daily), dealer)

    def reopen(self, stored: StoredRound) -> None:
        self.play(lambda: self.profile.reopen(stored))

    def play(self, open_round: Callable[[], AnyPlay], dealer: Dealer | None = None) -> None:
        """Leave any round, and show the one that `open_round` gives, or its results. The dealer deals the next."""
        from wordtui.controller.round import RoundController

        self.leave_round()
        try:
            controller, self.dealer = RoundController(open_round(), self.profile), dealer
        except InputError as error:
            self.tell_failure(error)
            return
        controller.poll()  # a round that was finished before has its results at once
        if results := controller.view().results:
            self.controller = controller
            self.open(game_screen(controller.round.game, "results"), results)  # over the list of rounds
        else:
            self.show_round(controller, controller.round.game)

    def show_round(self, controller: "Controller[Any]", game: str) -> None:
        self.controller, self._game = controller, game
        self.show_over_lobby(screen_named(game_screen(game, "round"))(controller))

    def load_results_screen(self) -> None:
        """Import the results screen of the round in play, in the background."""
        load = in_one_step(partial(screen_named, game_screen(self._game, "results")))
        run_in_background(self, "import", load, lambda _: None, self.tell_failure)

    def show_results(self, *, is_fresh: bool) -> None:
        """Show the results of the latest round, which has just ended if `is_fresh`."""
        results = self.controller.view().results if self.controller else None
        assert results
        name = "screens.results:ResultsScreen" if results.why_unsolved else game_screen(self._game, "results")
        self.show_over_lobby(screen_named(name)(replace(results, is_fresh=is_fresh)))

    def leave_round(self) -> None:
        if self.controller:
            self.controller.leave()
            self.controller = None

    def inspect(self, round: AnyRound, word: str | None = None, *, was_played: bool = False, **options: object) -> None:
        """Open the inspector on a round's puzzle, at a word if one is given, with any options of the game's own."""
        try:
            if not has_inspector(round.game):
                raise InputError("The inspector shows the solvers of Boggle and of crossword fills.")
            if not was_played:
                self.profile.check_not_in_play(round)
        except InputError as error:
            self.tell_failure(error)
        else:
            self.open(game_screen(round.game, "inspector"), round, word, was_played=was_played, **options)
