"""Every stored round, to reopen."""

from datetime import datetime

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content

from wordtui.lexicon.text import counted, harmless
from wordtui.store.rounds import StoredRound
from wordtui.ui.layout import percent, spread
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import MUTED
from wordtui.ui.widgets.rows import Note, Rows


class HistoryScreen(BaseScreen):
    HEADING = "History"
    EXPLANATION = """
        Your rounds, the latest first. A finished round opens on its results, as they were when you played it, and an
        unfinished one goes on. `wordtui history --csv` exports this list.
    """
    BINDINGS = [Binding("enter", "open", "Open")]
    DEFAULT_CSS = """
    HistoryScreen { align-horizontal: center; }
    HistoryScreen Rows { margin: 1 0; }
    """

    def __init__(self) -> None:
        super().__init__()
        self._rows = Rows[StoredRound](_draw_round, chosen=self.action_open)

    def compose_body(self) -> ComposeResult:
        yield self._rows

    def on_mount(self) -> None:
        rounds = self.player.store.rounds.newest()
        self._rows.show(rounds or [Note("No rounds yet. Each one that you play will be listed here.")])
        self.title_bar.detail = Content.styled(counted(len(rounds), "round"), MUTED)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "open" or self._rows.selected is not None

    def action_open(self) -> None:
        if stored := self._rows.selected:
            self.app.reopen(stored)


def _draw_round(stored: StoredRound, width: int) -> Content:
    result = stored.result
    when = datetime.fromtimestamp(stored.played).strftime("%Y-%m-%d %H:%M  ")
    share = f"{percent(result.score, result.target)} of {'par' if result.par else 'optimal'}" if result.target else ""
    what = Content.assemble((when, MUTED), harmless(stored.title), ("  daily" if stored.daily else "", MUTED))
    how = Content.assemble(counted(result.score, "point"), (f"{share if stored.finished else 'unfinished':>17}", MUTED))
    return spread(what, how, min(width, 90))
