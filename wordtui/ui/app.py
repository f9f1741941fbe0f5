"""The app: which screen is shown, and which round is in play."""

import sys
from collections.abc import Callable
from datetime import date
from functools import partial
from typing import Any

from textual import events
from textual.app import App
from textual.binding import Binding

from wordtui.controller.face import Controller
from wordtui.errors import InputError
from wordtui.profile import Profile
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.round import AnyRound
from wordtui.rounds.setup import Dealer
from wordtui.ui.games import has_inspector, screen_of
from wordtui.ui.keys import plain_key
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.screens.base_app import BaseApp
from wordtui.ui.screens.too_small import TooSmallScreen, is_too_small
from wordtui.ui.themes import DARK, LIGHT, LIGHT_IN_16_COLOURS
from wordtui.ui.workers import in_one_step, run_in_background

THEME = "theme"  # a setting

StartAction = Callable[["WordApp"], object]


class WordApp(BaseApp):
    """The Textual app. `opening` is what it does first; by default it shows the menu."""

    TITLE = "wordtui"
    ENABLE_COMMAND_PALETTE = False
    ALLOW_SELECT = False
    CSS = """
    * { scrollbar-size: 1 1; }
    ToastRack { margin-bottom: 6; }  /* clear of the score above, and of the clue and the message below */
    Toast { width: auto; max-width: 50%; padding: 0 1; background: $surface; }
    """
    BINDINGS = [
        Binding("ctrl+q,ctrl+c", "quit", "Save and quit", show=False, priority=True),
        Binding("ctrl+t", "switch_theme", "Light or dark", show=False, priority=True),
    ]
    if sys.platform != "win32":
        BINDINGS.append(
            Binding("ctrl+z", "suspend_process", "Suspend; only a room's clock runs on", show=False, priority=True)
        )

    def __init__(self, profile: Profile, opening: StartAction | None = None) -> None:
        super().__init__(profile)
        self._opening = opening or WordApp.show_menu
        self._game = ""  # of the latest round
        self.register_theme(DARK)
        self.register_theme(LIGHT_IN_16_COLOURS if self.console.color_system == "standard" else LIGHT)
        # Assigning to self.theme would have every style worked out twice before the first screen shows.
        self.set_reactive(App.theme, LIGHT.name if profile.settings.get(THEME, "") == LIGHT.name else DARK.name)
        self.stylesheet.set_variables(self.get_css_variables())

    def on_mount(self) -> None:
        self._opening(self)
        if len(self.screen_stack) == 1:
            self.show_menu()

    def on_unmount(self) -> None:
        self._leave_round()

    async def on_event(self, event: events.Event) -> None:
        """Give keys to the screen in order. Textual's own queues let quick typing overtake Enter."""
        if isinstance(event, events.InputEvent | events.Paste) and not self.screen_stack:
            return  # it came as the app was closing
        if isinstance(event, events.Key) and not event.is_forwarded:
            if (key := plain_key(event)) is None:
                return
            event = key
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            screen = self.screen
            if isinstance(screen, BaseScreen) and await screen.consume_input(event):
                return
        await super().on_event(event)

    def get_key_display(self, binding: Binding) -> str:
        return super().get_key_display(binding).replace("⏎", "enter").replace("⌫", "backspace")

    # Screens

    def show_menu(self) -> None:
        from wordtui.ui.menu.main import MenuScreen

        self._leave_round()
        self.show_only(MenuScreen())

    def show_help(self) -> None:
        from wordtui.ui.screens.help import HelpScreen

        assert isinstance(self.screen, BaseScreen)
        self.push_screen(HelpScreen(self.screen))

    def on_resize(self) -> None:
        self.call_later(self.check_size)

    def check_size(self) -> None:
        is_covered = isinstance(self.screen, TooSmallScreen)
        if is_covered and not is_too_small(self.size):
            self.pop_screen()
        elif not is_covered and is_too_small(self.size):
            self.push_screen(TooSmallScreen())

    def action_switch_theme(self) -> None:
        self.theme = LIGHT.name if self.theme == DARK.name else DARK.name
        self.profile.settings.set(THEME, self.theme)

    # Rounds

    def deal(self, dealer: Dealer, daily: date | None = None) -> None:
        """Deal a round and start it. A daily puzzle ignores the options, so it is no pattern for the next."""
        assert isinstance(self.screen, BaseScreen)
        start = partial(self.start, dealer=None if daily else dealer, daily=daily)
        self.screen.deal(self.profile.prepare_deal(dealer, None, daily), start)

    def has_inspector(self, game: str) -> bool:
        return has_inspector(game)

    def inspect(self, round: AnyRound, word: str | None = None, *, was_played: bool = False) -> None:
        try:
            if not has_inspector(round.game):
                raise InputError("The inspector shows the solvers of Boggle and of crossword fills.")
            if not was_played:
                self.profile.check_not_in_play(round)
        except InputError as error:
            self.tell_failure(error)
        else:
            self.push_screen(screen_of(round.game, "inspector")(round, word, was_played=was_played))

    def play(self, open_round: Callable[[], AnyPlay], dealer: Dealer | None = None) -> None:
        from wordtui.controller.round import RoundController

        self._leave_round()
        try:
            controller, self.dealer = RoundController(open_round(), self.profile), dealer
        except InputError as error:
            self.tell_failure(error)
            return
        controller.poll()  # a round that was finished before has its results at once
        if controller.view().results:
            self.controller = controller
            self.push_screen(screen_of(controller.round.game, "results")(controller))  # over the list of rounds
        else:
            self.show_round(controller, controller.round.game)

    def show_round(self, controller: Controller[Any], game: str) -> None:
        self.controller, self._game = controller, game
        self.show_over_lobby(screen_of(game, "round")(controller))

    def load_results_screen(self) -> None:
        load = in_one_step(partial(screen_of, self._game, "results"))
        run_in_background(self, "import", load, lambda _: None, self.tell_failure)

    def show_results(self, *, is_fresh: bool) -> None:
        from wordtui.ui.screens.results import ResultsScreen

        results = self.controller.view().results if self.controller else None
        assert self.controller and results
        results_screen = ResultsScreen if results.why_unsolved else screen_of(self._game, "results")
        self.show_over_lobby(results_screen(self.controller, is_fresh))

    def _leave_round(self) -> None:
        if self.controller:
            self.controller.leave()
            self.controller = None
