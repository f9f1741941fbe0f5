"""The inspector of the search for every fill, and of the branch and bound that finds the best."""

from bisect import bisect_left

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Static

from wordtui.games.fill.inspection import (
    WordVerdict,
    count_steps,
    current_choices,
    emptied_slot,
    explain_word,
    focus_slot,
    history_of,
    is_solved_by_bounding,
    slot_for,
)
from wordtui.games.fill.narration import narrate
from wordtui.games.fill.round import FillRound
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Step, StepKind
from wordtui.grids.grid import EMPTY
from wordtui.rounds.step_history import Frame
from wordtui.ui.games.fill.inspector_panels import draw_candidates, draw_choice, draw_scores, draw_slots, draw_stack
from wordtui.ui.grids.grid_model import COMPACT, CellModel, GridModel, LetterStyle, numbers_of
from wordtui.ui.grids.grid_view import GridView
from wordtui.ui.inspector.screen import InspectorScreen
from wordtui.ui.layout import ACCENT, legend
from wordtui.ui.widgets.text import TextPanel

_HEAT_BOUNDS = (1, 3, 7, 15)  # a cell is shaded one step more for each of these that its count of letters passes
_WIDEST_STAGE = 47  # a 15×15 grid, beside the panels in 80 columns
_LEGEND = legend(("A", "", "given"), ("[A]", ACCENT, "chosen"), ("a", "italic", "forced"), ("7", "bold", "left"))
_PROPAGATION = """
    For each slot the solver keeps the words that could still go there, and for each cell the letters. A cell keeps
    only letters that both its slots can supply, and a slot only words that its cells can spell, so one change
    ripples through the crossings. A cell that is left with one letter is forced.
"""
_LISTING = """
    When the ripples stop, the solver picks the cell with the fewest letters, and tries each in turn. If a slot runs
    out of words, that is a dead end, and every fill beyond it is pruned. Cells that cause dead ends are picked
    sooner from then on.
"""
_BOUNDING = """
    Branch and bound finds the best fill without listing them all. It tries a costly letter in a cell, and then
    goes on without it. The best words left in the slots give the most that a branch could score. If that cannot beat
    the best fill so far, the branch is cut off. A word that is too cheap to be part of a better fill is dropped.
"""


class FillInspector(InspectorScreen[Step]):
    BINDINGS = [
        Binding("b", "switch", "Best/all", tooltip="Switch between the searches for the best fill and for every fill"),
        Binding("down", "select(1)", "Slot", key_display="↑↓", tooltip="Select a slot; or click its cell"),
        Binding("up", "select(-1)"),
    ]
    DEFAULT_CSS = """
    FillInspector #legend { height: 1; text-align: center; text-wrap: nowrap; }
    FillInspector #scores { height: 1; }
    FillInspector.-wide.-tall #panels { grid-rows: 1fr 1fr; }
    """
    WHY_PROMPT = "type a word for the lit slot, then Enter"

    def __init__(
        self, round: FillRound, word: str | None = None, *, was_played: bool = False, wants_best: bool | None = None
    ) -> None:
        """Asks about the word, if one is given. Unless `wants_best` says, it shows the search that solves the round."""
        self._wants_best = wants_best = is_solved_by_bounding(round) if wants_best is None else wants_best
        self._network = network = Network(round.grid, round.lexicon)
        panels = {
            "Slots": TextPanel(lambda size: draw_slots(network, self._step, self._selected, size)),
            "Words": TextPanel(lambda size: draw_candidates(network, self._step, self._selected, size)),
            "Choice": TextPanel(lambda size: draw_choice(network, self._step, size)),
            "Stack": TextPanel(lambda size: draw_stack(network, self._step, size)),
        }
        heading = f"Inspector: {round.title} · {'branch and bound' if wants_best else 'every fill'}"
        super().__init__(heading, history_of(network, wants_best=wants_best), panels)
        kept = f"The last {self.history.kept:,} steps are kept. Going further back runs the search again."
        self.EXPLANATION = f"{_PROPAGATION}{_BOUNDING if wants_best else _LISTING}\n    {kept}"
        self._round, self._first_word = round, word
        self._pinned = _slot_with(word, round)
        initial = network.initial_state()
        self._before_the_start = Step(StepKind.START, initial, initial, ())
        self._view = GridView(GridModel(0, 0, {}))
        self._scores = TextPanel(lambda size: draw_scores(self._step, size), id="scores")

    @property
    def _step(self) -> Step:
        return self.history.frame.step or self._before_the_start

    @property
    def _selected(self) -> int:
        """The slot that is shown. It follows the search until the player picks one."""
        return focus_slot(self._step, self._network) if self._pinned is None else self._pinned

    def compose_puzzle(self) -> ComposeResult:
        if self._wants_best:
            yield self._scores
        yield self._view
        yield Static(_LEGEND, id="legend")

    def on_mount(self) -> None:
        self.query_one("#puzzle").styles.min_width = min(self._round.grid.width * COMPACT.width + 2, _WIDEST_STAGE)
        self.work("length", count_steps(self._network, wants_best=self._wants_best), self._measured)

    def _measured(self, length: int | None) -> None:
        self.history.length = self.history.length or length
        self.redraw()
        if self._first_word and not self.history.frame.number:
            self.why(self._first_word)

    def narrate(self) -> str:
        if step := self.history.frame.step:
            return narrate(step, self._network)
        return (
            "Each number is how many letters a cell could still take. Press Space to watch, → for one step, "
            f"or b for the search for {'every' if self._wants_best else 'the best'} fill."
        )

    def show_frame(self) -> None:
        network, step, grid = self._network, self._step, self._round.grid
        chosen = {choice.cell for choice in current_choices(step)}
        squares = {cell: CellModel(letter, LetterStyle.GIVEN) for cell, letter in grid.letters.items()}
        for number, cell in enumerate(network.cells):
            if grid[cell] == EMPTY:
                squares[cell] = _square(network.index.spell(step.state.letters[number]), is_chosen=number in chosen)
        emptied = emptied_slot(step)
        self._scores.redraw()
        self._view.show(
            GridModel(
                grid.height,
                grid.width,
                squares,
                numbers_of(grid.slots),
                cursor=network.cells[step.choices[-1].cell]
                if step.choices and step.kind is not StepKind.FOUND
                else None,
                highlighted=grid.slots[self._selected].cells,
                verdicts={} if emptied is None else {grid.slots[emptied]: False},
            )
        )

    def action_switch(self) -> None:
        self.app.switch_screen(FillInspector(self._round, wants_best=not self._wants_best))

    def action_select(self, by: int) -> None:
        self._pinned = (self._selected + by) % len(self._network.slots)
        self.redraw()

    def on_grid_view_clicked(self, clicked: GridView.Clicked) -> None:
        through = [number for number, slot in enumerate(self._network.slots) if clicked.cell in slot.cells]
        self._pinned = next((number for number in through if number != self._selected), self._selected)
        self.redraw()

    def why(self, word: str) -> None:
        slot = self._pinned = slot_for(word, self._selected, self._network)
        self.show_explanation(f"Looking for fills with {self._round.lexicon.upper(word)}…")
        steps = explain_word(word, slot, self._round.grid, self._round.lexicon)
        self.work("why", steps, lambda answer: self._show_answer(answer, word, slot))

    def _show_answer(self, answer: WordVerdict, word: str, slot: int) -> None:
        """Show a verdict, and go to the first fill with the word if the search is short and lists them all."""

        def has_word(frame: Frame[Step]) -> bool:
            step = frame.step
            return (
                step is not None and step.kind is StepKind.FOUND and self._network.fill_words(step.state)[slot] == word
            )

        if answer.is_used and self.history.length and not self._wants_best:
            sentence = f"{answer.sentence} This is where the search first finds one."
            self.seek(self.history.seek_first(has_word), lambda: self.show_explanation(sentence))
        else:
            self.playback.stop()
            self.show_explanation(answer.sentence)


def _slot_with(word: str | None, round: FillRound) -> int | None:
    """The slot that holds the word in the best fill that has it."""
    fills = round.solution.fills if round.solution and word else ()
    return next((fill.words.index(word) for fill in fills if word in fill.words), None)


def _square(letters: str, *, is_chosen: bool) -> CellModel:
    if len(letters) == 1:
        return CellModel(letters, LetterStyle.STRESSED if is_chosen else LetterStyle.PENCIL)
    return CellModel(str(len(letters)), heat=bisect_left(_HEAT_BOUNDS, len(letters)))
