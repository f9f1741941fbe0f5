"""The menu. Enter alone resumes an unfinished round, or else starts Boggle."""

from pkgutil import resolve_name

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.lexicon.text import harmless
from wordtui.rounds.clock import minutes_and_seconds
from wordtui.store.rounds import StoredRound
from wordtui.ui.catalogue import GAME_SCREENS, PLACES, Place
from wordtui.ui.layout import NEW_LINE
from wordtui.ui.screens.choice import Choice, ChoiceScreen
from wordtui.ui.setup import Setup
from wordtui.ui.themes import ACCENT, FAINT, MUTED
from wordtui.ui.widgets.drawn import Drawn
from wordtui.ui.widgets.rows import Note


class MenuScreen(ChoiceScreen):
    HEADING = "wordtui"
    EXPLANATION = """
        While you play, a solver works out every answer. You can ask it for hints, and afterwards you see what you
        missed, practise it, and watch the solver search.

        Optimal is the best score there is. Par is the best with everyday words alone. Every move is saved as you make
        it, so you can quit at any moment and resume later.
    """
    BINDINGS = [
        Binding("enter", "choose", "Start"),
        Binding("o", "options", "Options", tooltip="Size, time and other options of this game"),
        Binding("d", "daily", "Daily", tooltip="Today's puzzle, the same for everyone"),
        Binding("ctrl+t", "app.switch_theme", "Theme", tooltip="Light or dark"),
        Binding("q", "app.quit", "Quit"),
    ]
    DEFAULT_CSS = """
    MenuScreen #logo { height: 4; text-align: center; }
    MenuScreen.-tall #logo { height: 6; }
    """

    def __init__(self) -> None:
        super().__init__()
        setups: list[Setup] = [resolve_name(screens.setup) for screens in GAME_SCREENS.values()]
        self._setups = {setup.title: setup for setup in setups}

    def compose_header(self) -> ComposeResult:
        yield Drawn(_draw_logo, id="logo")

    def on_mount(self) -> None:
        lexicon = self.player.lexicon
        self.title_bar.detail = Content.styled(harmless(f"words: {lexicon.name}") if lexicon.source else "", MUTED)

    def choices(self) -> list[Choice | Note]:
        resume = [self._resume(stored)] if (stored := self.player.resumable()) else []
        return [*resume, *map(self._game, self._setups.values()), Note(), *map(self._place, PLACES)]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return self._setup is not None if action in ("options", "daily") else action != "back"

    def action_options(self) -> None:
        from wordtui.ui.screens.options import OptionsScreen

        if self._setup:
            self.app.push_screen(OptionsScreen(self._setup))

    def action_daily(self) -> None:
        if self._setup:
            self.app.deal(self._setup.dealer(self._setup.defaults), self.player.today)

    @property
    def _setup(self) -> Setup | None:
        return self._setups.get(self.rows.selected.title) if self.rows.selected else None

    def _resume(self, stored: StoredRound) -> Choice:
        """With no score, which in a crossword would tell whether the words so far are right."""
        standing = f"{stored.title}, {minutes_and_seconds(stored.elapsed)} played"
        return Choice("Resume", lambda: self.app.reopen(stored), standing, "Go on from where you left off.")

    def _game(self, setup: Setup) -> Choice:
        chosen = setup.last_chosen(self.player.store.settings)
        return Choice(setup.title, lambda: self.app.deal(setup.dealer(chosen)), setup.describe(chosen), setup.blurb)

    def _place(self, place: Place) -> Choice:
        detail = place.detail(self.player)
        return Choice(place.title, lambda: self.app.push_screen(resolve_name(place.screen)()), detail, place.blurb)


def _draw_logo(_: Size) -> Content:
    lit = [("┏━━━┓", f"┃ {letter} ┃", "┗━━━┛") for letter in "WORD"]
    plain = [("╭───╮", f"│ {letter} │", "╰───╯") for letter in "TUI"]
    return NEW_LINE.join(
        Content.assemble(
            (("→" if row == 1 else " ").join(tile[row] for tile in lit), ACCENT),
            "  ",
            Content.styled(" ".join(tile[row] for tile in plain), FAINT).highlight_regex(
                r"\w", style="bold $foreground"
            ),
        )
        for row in range(3)
    )
