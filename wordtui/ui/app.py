"""The app: which screen is shown, and which round is in play."""

import sys
from collections.abc import Callable
from datetime import date

from textual import events
from textual.app import App
from textual.binding import Binding

from wordtui.errors import InputError
from wordtui.profile import Profile
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.round import AnyRound
from wordtui.rounds.setup import Dealer
from wordtui.store.rounds import StoredRound
from wordtui.store.settings import THEME
from wordtui.ui.games import screens_of
from wordtui.ui.keys import plain_key
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.screens.base_app import BaseApp
from wordtui.ui.screens.too_small import TooSmallScreen, is_too_small
from wordtui.ui.themes import DARK, LIGHT, LIGHT_IN_16_COLOURS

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
        self.register_theme(DARK)
        self.register_theme(LIGHT_IN_16_COLOURS if self.console.color_system == "standard" else LIGHT)
        # Assigning to self.theme would have every style worked out twice before the first screen shows.
        self.set_reactive(App.theme, LIGHT.name if profile.store.settings.get(THEME, "") == LIGHT.name else DARK.name)
        self.stylesheet.set_variables(self.get_css_variables())

    def on_mount(self) -> None:
        self._opening(self)
        if len(self.screen_stack) == 1:
            self.show_menu()

    def on_unmount(self) -> None:
        self._leave_play()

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

        self._leave_play()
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
        self.profile.store.settings.set(THEME, self.theme)

    # Rounds

    def deal(self, dealer: Dealer, daily: date | None = None) -> None:
        """Deal a round and start it. A daily puzzle ignores the options, so it is no pattern for the next."""
        self.deal_for(dealer, lambda round: self.start(round, None if daily else dealer, daily), daily)

    def deal_for(self, dealer: Dealer, use: Callable[[AnyRound], object], daily: date | None = None) -> None:
        assert isinstance(self.screen, BaseScreen)
        self.screen.deal(self.profile.prepare_deal(dealer, None, daily), use)

    def has_inspector(self, game: str) -> bool:
        return screens_of(game).inspector is not None

    def inspect(self, round: AnyRound, word: str | None = None, *, was_played: bool = False) -> None:
        try:
            if (inspector := screens_of(round.game).inspector) is None:
                raise InputError("The inspector shows the solvers of Boggle and of crossword fills.")
            if not was_played:
                self.profile.check_not_in_play(round)
        except InputError as error:
            self.tell_failure(error)
        else:
            self.push_screen(inspector(round, word, was_played))

    def start(self, round: AnyRound, dealer: Dealer | None = None, daily: date | None = None) -> None:
        self.dealer = dealer
        self._enter(lambda: self.profile.play_daily(round, daily) if daily else self.profile.begin(round))

    def reopen(self, stored: StoredRound) -> None:
        self.dealer = None
        self._enter(lambda: self.profile.reopen(stored))

    def show_results(self, play: AnyPlay) -> None:
        """Update the deck and show the results. Called once for a round, as it ends."""
        from wordtui.trainer.deck_updates import update_deck
        from wordtui.ui.screens.results import ResultsScreen

        deck_changes = update_deck(play, self.profile)
        is_solved = play.round.solution is not None
        results: ResultsScreen[AnyRound]
        results = (screens_of(play.round.game).results if is_solved else ResultsScreen)(play)
        results.deck_changes = str(deck_changes)
        results.is_fresh = True
        self.show_only(results)

    def _enter(self, get_play: Callable[[], AnyPlay]) -> None:
        self._leave_play()
        try:
            self.play = play = get_play()
        except InputError as error:
            self.tell_failure(error)
            return
        screens = screens_of(play.round.game)
        if play.is_finished and play.round.solution is not None:
            self.push_screen(screens.results(play))  # over the list that it was chosen from
        else:
            self.show_only(screens.round(play))

    def _leave_play(self) -> None:
        if self.play:
            self.play.pause()
            self.profile.leave(self.play)
            self.play = None
