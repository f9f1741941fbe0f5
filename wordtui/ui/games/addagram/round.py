"""Playing an addagram."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.controller.face import Controller
from wordtui.games.addagram.view import AddagramView, ShownRung
from wordtui.rounds.intents import AskHint, TryWord
from wordtui.text.messages import strip_controls
from wordtui.ui.games.addagram.ladder import RungModel, draw_ladder
from wordtui.ui.layout import ACCENT, MUTED
from wordtui.ui.screens.round import RoundScreen
from wordtui.ui.widgets.text import DynamicText
from wordtui.ui.widgets.word_entry import WordEntry


class AddagramScreen(RoundScreen[AddagramView]):
    EXPLANATION = """
        Each rung is the letters of the one above it, plus one, rearranged: LAD, LAID, IDEAL, MAILED. The clue defines
        an everyday word, but any word with the same letters is right. Take the rungs in any order.

        A rung scores its length. A hinted rung scores, but not toward a record. A revealed one scores nothing.
    """
    BINDINGS = [
        Binding("enter,space", "submit", "Submit", tooltip="Submit the word"),
        Binding("question_mark", "hint", "Hint", tooltip="The added letter, then the first letter, then the word"),
        Binding("down", "move(1)", "Rung", key_display="↑↓", tooltip="Another rung"),
        Binding("tab", "move(1)"),
        Binding("up,shift+tab", "move(-1)"),
    ]
    DEFAULT_CSS = """
    AddagramScreen #ladder { height: 1fr; }
    """

    def __init__(self, controller: Controller[AddagramView]) -> None:
        super().__init__(controller)
        self._ladder = DynamicText(self._draw_ladder, id="ladder")
        self.entry: WordEntry = WordEntry(
            self.puzzle.spelling, self._ladder.refresh, lambda word: self.act(TryWord(word)), "type a word"
        )
        self._current = next(iter(self.puzzle.rungs))  # a rung's name
        self.message.say(more="Each word is the letters of the one above, plus one, rearranged.")

    def compose_puzzle(self) -> ComposeResult:
        yield self._ladder
        yield self.entry

    def show_puzzle(self) -> None:
        result = self.puzzle.result
        hinted = f" ({result.score - result.unaided} hinted)" if result.score > result.unaided else ""
        self.title_bar.heading = f"{self.view.title} · {result.score} of {result.optimal} points{hinted}"
        if self.puzzle.rungs[self._current].answer:
            self.action_move(1)
        self._ladder.refresh()

    def action_move(self, by: int) -> None:
        """Go to the next rung that is still open."""
        rungs, names = self.puzzle.rungs, list(self.puzzle.rungs)[::by]
        at = names.index(self._current) + 1
        self._current = next((name for name in names[at:] + names[:at] if not rungs[name].answer), self._current)
        self._ladder.refresh()

    def action_hint(self) -> None:
        self.act(AskHint(self._current))

    def _draw_ladder(self, size: Size) -> Content:
        return draw_ladder([self._model(rung, name == self._current) for name, rung in self.puzzle.rungs.items()], size)

    def _model(self, rung: ShownRung, is_current: bool) -> RungModel:
        clue = strip_controls(rung.clue)
        if rung.answer:
            return RungModel(rung.answer, Content.styled(clue, MUTED), False, "bold" if rung.is_found else MUTED)
        typed = self.entry.letters if is_current and len(self.entry.letters) <= rung.length else ""
        added = "".join(f"+{letter} " for letter in rung.added)
        text = Content.assemble((added and f"{added} ", ACCENT), clue)
        return RungModel((self.puzzle.spelling.upper(typed) or rung.first).ljust(rung.length), text, is_current, ACCENT)
