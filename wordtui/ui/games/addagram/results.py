"""The results of an addagram: the whole ladder, and each rung's anagrams."""

from textual.app import ComposeResult
from textual.containers import Center, Middle
from textual.content import Content

from wordtui.controller.results import Results
from wordtui.games.addagram.interpreter import outcome
from wordtui.games.addagram.round import AddagramRound, Rung
from wordtui.ui.layout import ACCENT, BAD, MUTED, justify
from wordtui.ui.screens.results import ResultsScreen
from wordtui.ui.widgets.list_box import ListBox, TextRow


class AddagramResults(ResultsScreen[AddagramRound]):
    EXPLANATION = (
        "Each rung's own word, what became of it, and the other words with its letters. Any of them was right."
    )
    DEFAULT_CSS = """
    AddagramResults Middle { width: 100%; height: 1fr; }
    AddagramResults ListBox { width: 100%; max-width: 100; height: 12; }
    """

    def __init__(self, results: Results) -> None:
        super().__init__(results)
        self._rows = ListBox[Rung](self._draw_rung, self._show_selected)

    def compose_answers(self) -> ComposeResult:
        yield Middle(Center(self._rows))

    def on_mount(self) -> None:
        self._rows.show([row for rung in self.round.rungs for row in (rung, TextRow())])
        self._rows.select(lambda rung: not rung.is_found)

    def selected_word(self) -> str | None:
        return self._rows.selected.word if self._rows.selected else None

    def _show_selected(self) -> None:
        if word := self.selected_word():
            self.message.say(self.upper(word), self.gloss(word))

    def _draw_rung(self, rung: Rung, width: int) -> Content:
        mark = ("✓ ", ACCENT) if rung.is_found else ("✗ ", BAD)
        others = self.upper(" ".join((self.round.solution or {}).get(rung.word, ())))
        word = Content.assemble(
            mark, (" ".join(self.upper(rung.word)).ljust(18), "bold"), (others and f"or {others}", MUTED)
        )
        became = Content.assemble(self.card_mark(rung.word), (outcome(self.round, rung), MUTED), f"{rung.points:4}")
        return justify(word, became, width)
