"""Entering a word in a slot."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.geometry import Size

from wordtui.grids.grid import EMPTY
from wordtui.grids.scoring import tile_value
from wordtui.rounds.view import Spelling
from wordtui.trainer.slots.drill import ShownSlot, row_of
from wordtui.ui.games.boggle.board_renderer import Overlay, TileStyle
from wordtui.ui.games.boggle.board_view import BoardView
from wordtui.ui.layout import NEW_LINE, flow
from wordtui.ui.widgets.score import letter_values
from wordtui.ui.widgets.text import DynamicText
from wordtui.ui.widgets.word_entry import WordEntry


class SlotInput(Vertical):
    """A row of tiles over the letters' values, and the line on which the word appears. The tiles fill as it grows."""

    DEFAULT_CSS = """
    SlotInput { width: 1fr; height: 1fr; }
    SlotInput DynamicText { height: 2; text-align: center; }
    """

    def __init__(self, spelling: Spelling, submitted: Callable[[str], object]) -> None:
        super().__init__()
        self.entry = WordEntry(spelling, self._redraw, submitted, "type the whole word")
        self._upper = spelling.upper
        self._slot = ShownSlot(EMPTY, EMPTY, {})
        self._tiles = BoardView(row_of(EMPTY), spelling.upper)

    def compose(self) -> ComposeResult:
        yield self._tiles
        yield DynamicText(self._draw_values)
        yield self.entry

    def take_words(self, is_open: bool) -> None:
        """Show or hide the line on which a word is typed. It is cleared if it is hidden."""
        self.entry.visible = is_open
        if not is_open:
            self.entry.set("")

    def show(self, slot: ShownSlot) -> None:
        self._slot = slot
        self._redraw()

    def _redraw(self) -> None:
        (pattern, shown, _), typed = self._slot, self.entry.letters
        clashes = (at for at, letter in enumerate(typed) if pattern[at : at + 1] not in (EMPTY, letter))
        self.entry.valid_length = fitting = next(clashes, len(typed))
        letters = typed[:fitting] + shown[fitting:]
        supplied = [at for at, letter in enumerate(letters) if letter != pattern[at]]
        values = {at: str(tile_value(letters[at])) for at in supplied}
        styles = {at: TileStyle.FADED for at, letter in enumerate(letters) if letter == EMPTY}
        self._tiles.use_board(row_of(letters))
        self._tiles.show(Overlay((), styles | dict.fromkeys(supplied, TileStyle.LIT), values))

    def _draw_values(self, size: Size) -> Content:
        return NEW_LINE.join(flow(letter_values(self._slot.values, self._upper), size.width))
