"""The statistics: records and progress, blind spots, and every round."""

from datetime import datetime
from functools import partial
from typing import Any

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical

from wordtui.rounds.stored import StoredRound
from wordtui.text.messages import counted
from wordtui.trainer.coach import Coach
from wordtui.trainer.drill_dealer import practice
from wordtui.trainer.records import days_played, record_summaries, streak
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.screens.dialogs import DiscardScreen
from wordtui.ui.trainer.drill import open_drills
from wordtui.ui.trainer.pages import BlindSpotsPage, Page, RecordsPage, RoundsPage
from wordtui.ui.widgets.tabs import Tabs, tab_keys


class StatisticsScreen(BaseScreen):
    HEADING = "Statistics"
    EXPLANATION = """
        Records: for each set of Boggle rules, your rating round by round, which is what you are expected to score on
        an average board. For fills, each round's standing, from 0% at the typical score to 100% at par, and the rank
        that your latest rounds of any size and level earn. For the other games, your share of par.

        Blind spots: how often you find each kind of everyday word in Boggle, with older rounds counting for less. A
        kind is marked with ! when you miss it more than otherwise similar words, by more than chance explains. Enter
        drills any kind.

        Rounds: a finished round opens on its results, as they were when you played it, and an unfinished one goes on.
        `wordtui history --csv` exports this list.
    """
    BINDINGS = [
        Binding("enter", "drill", "Drill", tooltip="Drill this kind of word"),
        Binding("enter", "reopen", "Open", tooltip="Open this round"),
        Binding("d,delete", "discard", "Discard", tooltip="Throw this round away, once you have confirmed it"),
        *tab_keys("Pages", "Records, blind spots or rounds"),
    ]
    DEFAULT_CSS = """
    StatisticsScreen #pages { height: 1fr; align-horizontal: center; }
    StatisticsScreen Tabs { max-width: 110; margin: 1 0; padding: 0 1; }
    """

    FIRST_PAGE = 0

    def __init__(self) -> None:
        super().__init__()
        self._history = self.profile.history()
        self._records = RecordsPage()
        self._blind_spots = BlindSpotsPage(self.action_drill)
        self._rounds = RoundsPage(self.action_reopen)
        self._tabs = Tabs(["Records", "Blind spots", "Rounds"], self._show_page)

    def compose_body(self) -> ComposeResult:
        yield Vertical(self._tabs, self._records, self._blind_spots, self._rounds, id="pages")

    def on_mount(self) -> None:
        self._show_history()
        self._tabs.open(self.FIRST_PAGE)

    def _show_history(self) -> None:
        days = streak(days_played(self._history), self.profile.today).current
        running = f" · played {days} days running" if days > 1 else ""
        self.title_bar.detail = counted(len(self._history), "round") + running
        self._rounds.show(self._history)
        self._show_records()
        coach = Coach(self.profile, self.profile.lexicon)
        rounds_before = coach.model.rounds

        def show_model(_: None) -> None:
            self._blind_spots.show(coach.model)
            if coach.model.rounds > rounds_before:
                self._show_records()

        self.work("coach", coach.catch_up(), show_model)

    def _show_records(self) -> None:
        self._records.show(record_summaries(self._history, self.profile))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        pages: dict[str, Page[Any]] = {"drill": self._blind_spots, "reopen": self._rounds, "discard": self._rounds}
        page = pages.get(action)
        return page is None or (page.display and page.rows.selected is not None)

    def action_drill(self) -> None:
        if rate := self._blind_spots.rows.selected:
            drills = partial(practice, rate.kind.feature, self.profile.lexicon, self.profile.rng)
            open_drills(self, f"{rate.kind.heading}, {rate.kind.label}", drills)

    def action_reopen(self) -> None:
        if stored := self._rounds.rows.selected:
            self.app.reopen(stored)

    def action_discard(self) -> None:
        if stored := self._rounds.rows.selected:
            played = datetime.fromtimestamp(stored.played).strftime("%Y-%m-%d %H:%M")
            self.app.push_screen(DiscardScreen(f"{stored.title}, {played}", partial(self._discard, stored)))

    def _discard(self, stored: StoredRound) -> None:
        self.profile.delete(stored)
        self._history.remove(stored)
        self._show_history()

    def _show_page(self) -> None:
        pages: list[Page[Any]] = [self._records, self._blind_spots, self._rounds]
        for index, page in enumerate(pages):
            page.display = index == self._tabs.index
        self.set_focus(pages[self._tabs.index].rows)
        self.refresh_bindings()


class HistoryScreen(StatisticsScreen):
    FIRST_PAGE = 2
