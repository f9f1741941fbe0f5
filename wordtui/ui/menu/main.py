"""The menu. Enter alone resumes an unfinished round, or else starts Boggle."""

from itertools import starmap

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.games import GAMES, setup_of
from wordtui.rounds.clock import minutes_and_seconds
from wordtui.rounds.setup import GameSetup
from wordtui.rounds.stored import StoredRound
from wordtui.trainer.deck import Deck
from wordtui.ui.layout import ACCENT, FAINT, NEW_LINE
from wordtui.ui.screens.choice import Choice, Choices, ChoiceScreen
from wordtui.ui.widgets.list_box import TextRow
from wordtui.ui.widgets.text import DynamicText

# The title, the screen and the blurb of each entry under the games.
_OTHER_SCREENS = (
    (
        "Play together",
        "rooms.menu:TogetherScreen",
        "Boggle with others on your network, in their terminals or in their phones' browsers.",
    ),
    ("Train", "trainer.home:TrainerScreen", "Drills and courses on the words that would raise your score most."),
    (
        "Statistics",
        "trainer.statistics:StatisticsScreen",
        "Your ratings and streaks, how you are coming on, and the kinds of word that you tend to miss.",
    ),
    ("Inspector", "menu.puzzles:InspectorChooser", "Watch the solver search, step through it, and ask it why."),
    (
        "Open a crossword",
        "games.crossword.picker:PickerScreen",
        "Solve a .puz, .ipuz, .jpz or .xd file. Your progress is kept, and the file is never changed.",
    ),
    (
        "Code or board",
        "menu.puzzles:PuzzleEntryScreen",
        "Play a code that was shared with you, or a Boggle board from your table.",
    ),
    ("History", "trainer.statistics:HistoryScreen", "Every round so far: look at its results again, or finish it."),
)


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
        Binding("p", "practice", "Practice", tooltip="Today's practice: due drills, a round, and its review"),
        Binding("o", "options", "Options", tooltip="Size, time and other options of this game"),
        Binding("d", "daily", "Daily", tooltip="Today's puzzle, the same for everyone"),
        Binding("ctrl+t", "app.switch_theme", "Theme", tooltip="Light or dark"),
        Binding("m", "app.switch_motion", "Motion", show=False, tooltip="Turn the brief animations off or on"),
        Binding("q", "app.quit", "Quit"),
    ]
    DEFAULT_CSS = """
    MenuScreen #logo { height: 4; text-align: center; }
    MenuScreen.-tall #logo { height: 6; }
    """

    def __init__(self) -> None:
        super().__init__()
        self._setups = {setup.title: setup for setup in map(setup_of, GAMES)}

    def compose_header(self) -> ComposeResult:
        yield DynamicText(_draw_logo, id="logo")

    def on_mount(self) -> None:
        lexicon = self.profile.lexicon
        self.title_bar.detail = f"words: {lexicon.name}" if lexicon.source else ""

    def choices(self) -> Choices:
        resume = [self._resume(stored)] if (stored := self.profile.resumable()) else []
        games = map(self._game, self._setups.values())
        return [*resume, *games, TextRow(), *starmap(self._other_screen, _OTHER_SCREENS)]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return self._setup is not None if action in ("options", "daily") else action != "back"

    def action_practice(self) -> None:
        from wordtui.ui.trainer.drill import start_todays_practice

        start_todays_practice(self)

    def action_options(self) -> None:
        if self._setup:
            self.app.open("menu.puzzles:GameOptionsScreen", self._setup, self.profile.options_for(self._setup))

    def action_daily(self) -> None:
        if self._setup:
            self.deal_round(self._setup.dealer(self._setup.defaults), self.profile.today)

    @property
    def _setup(self) -> GameSetup | None:
        return self._setups.get(self.rows.selected.title) if self.rows.selected else None

    def _resume(self, stored: StoredRound) -> Choice:
        """The entry that resumes a round. It has no score, which would tell a crossword's right words."""
        standing = f"{stored.title}, {minutes_and_seconds(stored.elapsed)} played"
        return Choice("Resume", lambda: self.app.reopen(stored), standing, "Go on from where you left off.")

    def _game(self, setup: GameSetup) -> Choice:
        chosen = self.profile.options_for(setup)
        return Choice(setup.title, lambda: self.deal_round(setup.dealer(chosen)), setup.describe(chosen), setup.blurb)

    def _other_screen(self, title: str, name: str, blurb: str) -> Choice:
        detail = f"{Deck(self.profile).summary()} · p for today's practice" if title == "Train" else ""
        return Choice(title, lambda: self.app.open(name), detail, blurb)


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
