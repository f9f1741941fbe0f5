"""The base screen of a round on a grid. It joins the grid editor to the controller."""

from collections.abc import Collection
from functools import partial
from typing import TypeVar

from wordtui.controller.face import Controller
from wordtui.grids.editor import GridEditor
from wordtui.grids.entries import Edit, Entries
from wordtui.grids.grid import Cell, Slot
from wordtui.grids.view import GridPuzzleView
from wordtui.rounds.intents import AskHint
from wordtui.rounds.remarks import Kind, Remark
from wordtui.ui.grids.grid_input import GridInput
from wordtui.ui.screens.round import RoundScreen

GridT = TypeVar("GridT", bound=GridPuzzleView)


class GridRoundScreen(RoundScreen[GridT]):
    """A round on a grid. A game places `grid_input`, and supplies `show_grid`."""

    def __init__(self, controller: Controller[GridT], cells: Collection[Cell]) -> None:
        super().__init__(controller)
        self.editor = GridEditor(cells, self.puzzle.slots, self.puzzle.entries, self._apply)
        self.entry = self.grid_input = GridInput(self.editor, self.puzzle, partial(self.tick, redraw=True))

    def show_grid(self) -> None:
        """Draw the grid and whatever stands around it. It is called after each move, of the game or of the cursor."""
        raise NotImplementedError

    def show_puzzle(self) -> None:
        self.editor.entries = self.puzzle.entries
        self.show_grid()

    def show_remark(self, remark: Remark) -> None:
        super().show_remark(remark)
        if remark.kind is Kind.HINT and isinstance(remark.about, Slot):
            self.editor.entries = self.puzzle.entries
            self.editor.select(remark.about)

    def action_hint(self) -> None:
        self.act(AskHint(self.editor.place))

    def _apply(self, edit: Edit) -> Entries:
        """Make an edit without drawing it, as the cursor has still to move."""
        self.controller.act(edit)
        return self.controller.view().puzzle.entries
