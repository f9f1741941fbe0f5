"""The app: which screen is shown, and which round is in play."""

from collections.abc import Callable
from datetime import date
from functools import partial
from pkgutil import resolve_name

from textual import events
from textual.app import App
from textual.binding import Binding

from wordtui.errors import InputError, NoAnswerError
from wordtui.lexicon.text import harmless
from wordtui.player import Dealer, Player
from wordtui.rounds.chance import dealer_random
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.round import AnyRound
from wordtui.store.rounds import StoredRound
from wordtui.store.settings import THEME
from wordtui.ui.catalogue import GAME_SCREENS
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.screens.too_small import TooSmallScreen, is_too_small
from wordtui.ui.themes import DARK, LIGHT, LIGHT_IN_16_COLOURS

Opening = Callable[["WordApp"], object]


class WordApp(App[None]):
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
        Binding("ctrl+z", "suspend_process", "Suspend, with the clock stopped", show=False, priority=True),
    ]

    def __init__(self, player: Player, opening: Opening | None = None) -> None:
        super().__init__()
        self.player = player
        self.play: AnyPlay | None = None
        self.dealers: dict[str, Dealer] = {}  # how each game's last round was dealt, for dealing the next
        self._opening = opening or WordApp.show_menu
        self.register_theme(DARK)
        self.register_theme(LIGHT_IN_16_COLOURS if self.console.color_system == "standard" else LIGHT)
        # Assigning to self.theme would have every style worked out twice before the first screen shows.
        self.set_reactive(App.theme, LIGHT.name if player.store.settings.get(THEME, "") == LIGHT.name else DARK.name)
        self.stylesheet.set_variables(self.get_css_variables())

    def on_mount(self) -> None:
        self._opening(self)
        if len(self.screen_stack) == 1:
            self.show_menu()

    def on_unmount(self) -> None:
        self._leave_play()

    async def on_event(self, event: events.Event) -> None:
        """Textual hands a key to several queues in turn, so quick typing can overtake Enter. Here keys keep order."""
        if isinstance(event, events.InputEvent | events.Paste) and not self.screen_stack:
            return  # it came as the app was closing
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            screen = self.screen
            if isinstance(screen, BaseScreen) and await screen.take_input(event):
                return
        await super().on_event(event)

    def get_key_display(self, binding: Binding) -> str:
        return super().get_key_display(binding).replace("⏎", "enter").replace("⌫", "backspace")

    # Screens

    def go(self, screen: BaseScreen) -> None:
        """Show a screen in place of all others."""
        while len(self.screen_stack) > 2:
            self.pop_screen()
        if len(self.screen_stack) == 2:
            self.switch_screen(screen)
        else:
            self.push_screen(screen)

    def back(self) -> None:
        if len(self.screen_stack) > 2:
            self.pop_screen()
        else:
            self.show_menu()

    def show_menu(self) -> None:
        from wordtui.ui.screens.menu import MenuScreen

        self._leave_play()
        self.go(MenuScreen())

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
        self.player.store.settings.set(THEME, self.theme)

    # Messages

    def tell(self, message: str, *, is_bad: bool = False) -> None:
        seconds = 3 + len(message) / 15
        self.notify(harmless(message), markup=False, timeout=seconds, severity="error" if is_bad else "information")

    def tell_notices(self) -> None:
        for notice in self.player.take_notices():
            self.tell(notice)

    def tell_failure(self, error: Exception) -> None:
        """An unexpected error's own words are left out: they may hold an answer."""
        is_expected = isinstance(error, InputError | NoAnswerError)
        self.tell(str(error) if is_expected else f"Something went wrong ({type(error).__name__}).", is_bad=True)

    # Rounds

    def deal(self, dealer: Dealer, daily: date | None = None) -> None:
        """A daily puzzle ignores the player's options, so it is no pattern for the next round."""
        self.deal_for(dealer, lambda round: self.start(round, None if daily else dealer, daily), daily)

    def deal_for(self, dealer: Dealer, use: Callable[[AnyRound], object], daily: date | None = None) -> None:
        assert isinstance(self.screen, BaseScreen)
        rng = dealer_random(daily=daily) if daily else self.player.rng
        self.screen.deal(partial(dealer, self.player.lexicon, rng), use)

    def inspect(self, round: AnyRound, word: str | None = None, *, was_played: bool = False) -> None:
        try:
            if (inspector := GAME_SCREENS[round.game].inspector) is None:
                raise InputError("The inspector shows the solvers of Boggle and of crossword fills.")
            if not was_played:
                self.player.check_not_in_play(round)
        except InputError as error:
            self.tell_failure(error)
        else:
            self.push_screen(resolve_name(inspector)(round, word, was_played=was_played))

    def start(self, round: AnyRound, dealer: Dealer | None = None, daily: date | None = None) -> None:
        if dealer:
            self.dealers[round.game] = dealer
        self._enter(lambda: self.player.play_daily(round, daily) if daily else self.player.begin(round))

    def reopen(self, stored: StoredRound) -> None:
        self._enter(lambda: self.player.reopen(stored))

    def show_results(self, play: AnyPlay) -> None:
        """Called once for a round, as it ends."""
        from wordtui.trainer.lessons import learn_from
        from wordtui.ui.screens.results import ResultsScreen

        lesson = learn_from(play.round, self.player, is_repeat=play.recorder.is_repeat)
        is_solved = play.round.solution is not None
        results: ResultsScreen[AnyRound]
        results = (resolve_name(GAME_SCREENS[play.round.game].results) if is_solved else ResultsScreen)(play)
        results.lesson = str(lesson)
        self.go(results)

    def _enter(self, get_play: Callable[[], AnyPlay]) -> None:
        self._leave_play()
        try:
            self.play = play = get_play()
        except InputError as error:
            self.tell_failure(error)
            return
        screens = GAME_SCREENS[play.round.game]
        if play.is_finished and play.round.solution is not None:
            self.push_screen(resolve_name(screens.results)(play))  # over the list that it was chosen from
        else:
            self.go(resolve_name(screens.round)(play))

    def _leave_play(self) -> None:
        if self.play:
            self.play.pause()
            self.player.leave(self.play)
            self.play = None
