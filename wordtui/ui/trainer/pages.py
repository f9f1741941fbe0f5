"""The three pages of the statistics."""

from collections.abc import Callable
from datetime import datetime
from itertools import groupby
from pathlib import PurePath
from statistics import fmean
from typing import Generic, TypeVar

from textual.containers import Vertical
from textual.content import Content
from textual.geometry import Size
from textual.widget import Widget

from wordtui.rounds.stored import StoredRound
from wordtui.text.messages import counted, strip_controls
from wordtui.trainer.blind_spots import LEAST_ROUNDS, Rate, rates_of
from wordtui.trainer.model.player import PlayerModel
from wordtui.trainer.records import RecordSummary
from wordtui.ui.layout import ACCENT, MUTED, NEW_LINE, justify, percent, progress_bar
from wordtui.ui.trainer.chart import STANDING_AXIS, draw_chart, rating_axis, share_axis
from wordtui.ui.widgets.list_box import ListBox, TextRow
from wordtui.ui.widgets.text import DynamicText, MessageLine

T = TypeVar("T")

_LATEST = 10


class Page(Vertical, Generic[T]):
    """A list, and whatever stands below it."""

    DEFAULT_CSS = """
    Page { max-width: 110; }
    Page MessageLine { height: 3; padding: 1 2 0 2; text-align: left; }
    """

    def __init__(self, rows: ListBox[T], *below: Widget) -> None:
        super().__init__(rows, *below)
        self.rows = rows


class RecordsPage(Page[RecordSummary]):
    DEFAULT_CSS = """
    RecordsPage ListBox { max-height: 35%; }
    RecordsPage DynamicText { height: 1fr; max-height: 24; margin: 1 2; }
    """

    def __init__(self) -> None:
        progress = DynamicText(self._draw_progress)
        super().__init__(ListBox(self._draw_summary, progress.refresh), progress)

    def show(self, summaries: list[RecordSummary]) -> None:
        nothing = TextRow("No finished rounds yet. Your ratings and records will show here.")
        self.rows.show(summaries or [nothing], keep_place=True)
        self.rows.styles.height = len(self.rows.items)

    def _draw_summary(self, summary: RecordSummary, width: int) -> Content:
        rules = ", ".join(filter(None, [summary.rule_set, PurePath(summary.word_list).name]))
        what = Content.assemble(summary.game.capitalize().ljust(11), (strip_controls(rules), MUTED))
        record = "no record" if summary.record is None else f"record {summary.record:,}"
        record = f"rating {summary.ratings[-1]:.1f}" if summary.ratings else record
        return justify(what, Content.assemble((counted(summary.rounds, "round"), MUTED), f"{record:>14}"), width)

    def _draw_progress(self, size: Size) -> Content:
        summary = self.rows.selected
        if summary is None or not summary.shares:
            return Content()
        daily = Content.styled(f"daily streak {summary.daily.current}, longest {summary.daily.longest}", MUTED)
        room = Size(size.width, size.height - 1)
        return NEW_LINE.join([justify(_chart_title(summary), daily, size.width), _chart(summary, room)])


def _chart(summary: RecordSummary, size: Size) -> Content:
    if summary.standings:
        return draw_chart(summary.standings, size, lambda _: STANDING_AXIS)
    return draw_chart(summary.ratings or summary.shares, size, rating_axis if summary.ratings else share_axis)


def _chart_title(summary: RecordSummary) -> Content:
    if summary.ratings:
        best = f"best {max(summary.ratings):.1f}; highest score {summary.record}"
        return Content.assemble((f"Rating {summary.ratings[-1]:.1f}  ", ACCENT), best)
    if summary.standings:
        standing = f"standing {fmean(summary.standings[-_LATEST:]):z.0%} under these rules"
        return Content.assemble((f"Rank {summary.rank}  ", ACCENT), standing)
    latest = summary.shares[-_LATEST:]
    over = "in your one round" if len(latest) == 1 else f"over the last {len(latest)} rounds"
    return Content.assemble((f"{fmean(latest):.0%} of {'par' if summary.has_par else 'optimal'} ", ACCENT), over)


class BlindSpotsPage(Page[Rate]):
    def __init__(self, chosen: Callable[[], object]) -> None:
        self._remark = MessageLine()
        super().__init__(ListBox(self._draw_rate, self._show_remark, chosen), self._remark)
        self.rows.show([TextRow("Going through your rounds…")])

    def show(self, model: PlayerModel) -> None:
        all_rates = rates_of(model)
        spots = [rate for rate in all_rates if rate.expected is not None]
        rows: list[Rate | TextRow] = (
            [TextRow("Blind spots"), *spots] if spots else [TextRow("No blind spot stands out.")]
        )
        for heading, rates in groupby(all_rates, lambda rate: rate.kind.heading):
            rows += [TextRow(), TextRow(heading), *rates]
        too_few = [
            TextRow(f"Too few rounds to tell: this takes {LEAST_ROUNDS} of Boggle, and you have {model.rounds}."),
            TextRow("A round counts if it is unassisted, on a new board, and has a word found."),
        ]
        self.rows.show(rows if all_rates else too_few)
        self.refresh_bindings()

    def _show_remark(self) -> None:
        if rate := self.rows.selected:
            found = f"You find {percent(rate.found, rate.total)} of {rate.kind.phrase}"
            against = "" if rate.expected is None else f", against {rate.expected:.0%} of words like them"
            self._remark.say(f"{found}{against}.", "Enter drills these.")

    def _draw_rate(self, rate: Rate, width: int) -> Content:
        name = Content.assemble(("  " if rate.expected is None else "! ", ACCENT), rate.kind.label.ljust(18))
        figures = Content.assemble(
            f"{percent(rate.found, rate.total):>5}", (f"{rate.found:,} of {rate.total:,}".rjust(16), MUTED)
        )
        return name + progress_bar(rate.found / rate.total, max(width - len(name) - len(figures), 1)) + figures


class RoundsPage(Page[StoredRound]):
    def __init__(self, chosen: Callable[[], object]) -> None:
        super().__init__(ListBox(self._draw_round, chosen=chosen))

    def show(self, history: list[StoredRound]) -> None:
        nothing = TextRow("No rounds yet. Each one that you play will be listed here.")
        self.rows.show(history or [nothing], keep_place=True)

    def _draw_round(self, stored: StoredRound, width: int) -> Content:
        result = stored.result
        when = datetime.fromtimestamp(stored.played).strftime("%Y-%m-%d %H:%M  ")
        share = (
            f"{percent(result.score, result.target)} of {'par' if result.par else 'optimal'}" if result.target else ""
        )
        what = Content.assemble((when, MUTED), strip_controls(stored.title), ("  daily" if stored.daily else "", MUTED))
        how = Content.assemble(counted(result.score, "point"), (f"{share:>17}", MUTED))
        return justify(what, how if stored.finished else Content.styled("unfinished", MUTED), width)
