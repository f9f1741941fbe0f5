"""Playing Boggle."""

from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal

from wordtui.controller.face import Controller, Stage
from wordtui.games.boggle.interpreter import SwitchCounts
from wordtui.games.boggle.tracing import typed_path
from wordtui.games.boggle.view import BoggleView
from wordtui.rounds.intents import TryWord
from wordtui.rounds.remarks import Kind, Remark
from wordtui.rounds.result import Aid
from wordtui.ui.games.boggle.board_input import BoardInput
from wordtui.ui.games.boggle.panel import draw_panel
from wordtui.ui.screens.round import RoundScreen
from wordtui.ui.widgets.text import TextPanel

_LONG_WORD = 6
_NUMBER_NAMES = {6: "Six", 7: "Seven", 8: "Eight", 9: "Nine", 10: "Ten"}


class BoggleScreen(RoundScreen[BoggleView]):
    EXPLANATION = """
        Spell words through tiles that touch, at a side or a corner, using a tile once in a word. Type a word, or drag
        across its tiles, or click them and then click the last one again.

        Up to 4 letters score 1, then 5 score 2, 6 score 3, 7 score 5, and 8 or more score 11. On 6×6, 9 or more score
        2 a letter. Par is the score of the everyday words, and optimal that of all words.
    """
    HINTS_EXPLANATION = "A hinted word (?) scores, but not toward a record. A revealed word (!) scores nothing."
    BINDINGS = [
        Binding("enter,space", "submit", "Submit", tooltip="Submit the word; Backspace takes a letter back, ^u all"),
        Binding("question_mark", "hint", "Hint", tooltip="A hint; each press says more about the same word"),
        Binding("tab", "turn(1)", "Turn", tooltip="Turn the board"),
        Binding("shift+tab", "turn(-1)"),
        Binding(
            "ctrl+n", "counts", "Counts", tooltip="Unfound words that start on each tile; the round sets no record"
        ),
    ]
    DEFAULT_CSS = """
    BoggleScreen #table { height: 1fr; align: center middle; }
    BoggleScreen BoardInput { max-width: 130; max-height: 54; }
    BoggleScreen #panel { width: 38; height: 100%; padding: 1; }
    BoggleScreen.-wide #panel { width: 46; max-height: 48; padding: 3 2 0 2; }
    """

    def __init__(self, controller: Controller[BoggleView]) -> None:
        super().__init__(controller)
        self._board_input = BoardInput(self.puzzle.board, self.puzzle.spelling, lambda word: self.act(TryWord(word)))
        self.entry = self._board_input.entry
        self._panel = TextPanel(lambda size: draw_panel(self.view, size), id="panel")

    def compose_puzzle(self) -> ComposeResult:
        yield Horizontal(self._board_input, self._panel, id="table")

    def show_puzzle(self) -> None:
        notes = {tile: str(count) for tile, count in self.puzzle.starts.items()}
        self._board_input.show(self.puzzle.hint.path if self.puzzle.hint else (), notes)
        self._panel.redraw()

    def show_remark(self, remark: Remark) -> None:
        super().show_remark(remark)
        if remark.kind is Kind.RIGHT and isinstance(remark.about, str):
            self._celebrate_if_long(remark.about)
        if self.view.waiting and self.entry:
            self.entry = None
            self._board_input.take_words(False)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "submit":
            return self.view.stage is Stage.PLAYING
        return not (action == "counts" and self.view.room) and super().check_action(action, parameters)

    def action_turn(self, by: int) -> None:
        self._board_input.view.turn(by)

    def action_counts(self) -> None:
        self.act(SwitchCounts())

    def _celebrate_if_long(self, word: str) -> None:
        """Praise a long word until the next is found, and run a light along its path."""
        is_long = len(word) >= _LONG_WORD and self.puzzle.found[word].aid is Aid.NONE
        praise = f"{_NUMBER_NAMES.get(len(word), len(word))} letters" if is_long else ""
        self._board_input.light_up((), 1)
        self.celebrate(praise, partial(self._board_input.light_up, typed_path(self.puzzle.board, word)))
