"""The menu. Enter alone resumes an unfinished round, or else starts Boggle."""

from collections.abc import Callable
from pkgutil import resolve_name
from typing import NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Center, Middle
from textual.content import Content
from textual.geometry import Size

from wordtui.lexicon.text import counted, harmless
from wordtui.rounds.clock import minutes_and_seconds
from wordtui.store.rounds import StoredRound
from wordtui.ui.catalogue import GAME_SCREENS, PLACES, Place
from wordtui.ui.layout import NEW_LINE
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.setup import Setup
from wordtui.ui.themes import ACCENT, FAINT, MUTED
from wordtui.ui.widgets.drawn import Drawn
from wordtui.ui.widgets.message_line import MessageLine
from wordtui.ui.widgets.rows import Note, Rows

_TITLE_WIDTH = 19


class _Entry(NamedTuple):
    title: str
    detail: str
    blurb: str
    open: Callable[[], object]
    setup: Setup | None = None


class MenuScreen(BaseScreen):
    HEADING = "wordtui"
    EXPLANATION = """
        While you play, a solver works out every answer. You can ask it for hints, and afterwards you see what you
        missed, practise it, and watch the solver search.

        Optimal is the best score there is. Par is the best with everyday words alone. Every move is saved as you make
        it, so you can quit at any moment and resume later.
    """
    BINDINGS = [
        Binding("enter", "open", "Start"),
        Binding("o", "options", "Options", tooltip="Size, time and other options of this game"),
        Binding("d", "daily", "Daily", tooltip="Today's puzzle, the same for everyone"),
        Binding("ctrl+t", "app.switch_theme", "Theme", tooltip="Light or dark"),
        Binding("q", "app.quit", "Quit"),
        Binding("escape", "app.bell"),
    ]
    DEFAULT_CSS = """
    MenuScreen Middle { width: 100%; height: 1fr; }
    MenuScreen #logo { height: 4; text-align: center; }
    MenuScreen Rows { width: 62; }
    MenuScreen MessageLine { width: 62; height: 3; padding: 0 2; margin-top: 1; text-align: left; }
    MenuScreen.-tall #logo { height: 6; }
    """

    def __init__(self) -> None:
        super().__init__()
        self._blurb = MessageLine()
        self._rows = Rows[_Entry](_draw_entry, self._show_blurb, self.action_open)

    def compose_body(self) -> ComposeResult:
        yield Middle(Drawn(_draw_logo, id="logo"), Center(self._rows), Center(self._blurb))

    def on_mount(self) -> None:
        lexicon = self.player.lexicon
        self.title_bar.detail = Content.styled(harmless(f"words: {lexicon.name}") if lexicon.source else "", MUTED)
        self._show_entries()

    def on_screen_resume(self) -> None:
        self._show_entries()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action not in ("options", "daily") or self._setup is not None

    def action_open(self) -> None:
        if entry := self._rows.selected:
            entry.open()

    def action_options(self) -> None:
        from wordtui.ui.screens.options import OptionsScreen

        if self._setup:
            self.app.push_screen(OptionsScreen(self._setup))

    def action_daily(self) -> None:
        if self._setup:
            self.app.deal(self._setup.dealer(self._setup.defaults), self.player.today)

    @property
    def _setup(self) -> Setup | None:
        return self._rows.selected.setup if self._rows.selected else None

    def _show_entries(self) -> None:
        stored = self.player.resumable()
        games = [self._game(resolve_name(screens.setup)) for screens in GAME_SCREENS.values()]
        resume = [self._resume(stored)] if stored else []
        entries: list[_Entry | Note] = [*resume, *games, Note(), *map(self._place, PLACES)]
        self._rows.styles.height = len(entries)
        self._rows.show(entries, keep_place=True)

    def _show_blurb(self) -> None:
        self._blurb.say(more=self._rows.selected.blurb if self._rows.selected else "")
        self.refresh_bindings()

    def _resume(self, stored: StoredRound) -> _Entry:
        standing = f"{counted(stored.result.score, 'point')} in {minutes_and_seconds(stored.elapsed)}"
        blurb = "Go on from where you left off."
        return _Entry("Resume", f"{stored.title} · {standing}", blurb, lambda: self.app.reopen(stored))

    def _game(self, setup: Setup) -> _Entry:
        chosen = setup.last_chosen(self.player.store.settings)
        return _Entry(
            setup.title, setup.describe(chosen), setup.blurb, lambda: self.app.deal(setup.dealer(chosen)), setup
        )

    def _place(self, place: Place) -> _Entry:
        return _Entry(place.title, "", place.blurb, lambda: self.app.push_screen(resolve_name(place.screen)()))


def _draw_entry(entry: _Entry, _: int) -> Content:
    return Content.assemble(entry.title.ljust(_TITLE_WIDTH), (harmless(entry.detail), MUTED))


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
