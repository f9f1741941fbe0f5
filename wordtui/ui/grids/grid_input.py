"""The widget in which a grid is edited, with the keys that crossword solvers know. It knows nothing of rounds."""

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Protocol
from unicodedata import normalize

from textual import events
from textual.binding import Binding

from wordtui.grids.editor import GridEditor
from wordtui.grids.grid import Cell, Direction
from wordtui.grids.habits import load_habits
from wordtui.ui.grids.grid_model import GridModel
from wordtui.ui.grids.grid_view import GridView
from wordtui.ui.screens.base_app import BaseApp

_MAX_PASTED_CHARS = 2000


class CellSpelling(Protocol):
    """The rules for what may be typed in a cell."""

    def spell(self, typed: str) -> str: ...

    def can_write(self, char: str) -> bool: ...


class GridInput(GridView, can_focus=True, inherit_bindings=False):
    """A grid with an editor. `changed` is called after each key, and should end in a call of `show_at_cursor`."""

    app: BaseApp

    BINDINGS = [
        Binding("tab", "edit('next_word', 1)", "Next", tooltip="The next unfinished word"),
        Binding("shift+tab", "edit('next_word', -1)", "Previous", show=False, tooltip="The unfinished word before"),
        Binding(
            "space,enter", "edit('turn')", "Turn", tooltip="Turn between across and down; so does a click on the cursor"
        ),
        Binding("right", "move('across', 1)", "Move", show=False, key_display="←↑↓→", tooltip="Move, or turn that way"),
        Binding("left", "move('across', -1)"),
        Binding("down", "move('down', 1)"),
        Binding("up", "move('down', -1)"),
        Binding("home", "edit('home')", "Start", show=False, tooltip="The start of the word"),
        Binding("end", "edit('end')", "End", show=False, tooltip="The end of the word"),
        Binding(
            "backspace",
            "edit('backspace')",
            "Rub out",
            show=False,
            tooltip="Rub out this letter, or else the one before",
        ),
        Binding("delete", "edit('erase')", "Rub out", show=False, tooltip="Rub out this letter"),
        Binding("ctrl+u", "edit('undo')", "Undo"),
        Binding("ctrl+y", "edit('redo')", "Redo", show=False),
        Binding("ctrl+n,f2", "habits", "Navigation", show=False, tooltip="Choose how the cursor moves as you type"),
    ]

    def __init__(self, editor: GridEditor, spelling: CellSpelling, changed: Callable[[], object]) -> None:
        super().__init__(GridModel(0, 0, {}))
        self.editor, self._spelling, self._changed = editor, spelling, changed
        editor.habits = load_habits(self.app.profile.settings)

    def on_mount(self) -> None:
        self.screen.set_focus(self, scroll_visible=False)

    def show_at_cursor(self, model: GridModel, answer_cells: Collection[Cell]) -> None:
        self.show(replace(model, cursor=self.editor.cell, highlighted=answer_cells))

    def consume_key(self, key: events.Key) -> bool:
        letters = self._spelling.spell(key.character or "")
        if not (letters and key.is_printable and all(map(self._spelling.can_write, letters))):
            return False
        for letter in letters:
            self.editor.type(letter)
        self._changed()
        return True

    def consume_paste(self, text: str) -> bool:
        spelled = self._spelling.spell(normalize("NFC", text[:_MAX_PASTED_CHARS]))
        self.action_edit("paste", "".join(char if self._spelling.can_write(char) else " " for char in spelled).split())
        return True

    def action_edit(self, method: str, *arguments: object) -> None:
        """Call one of the editor's methods."""
        getattr(self.editor, method)(*arguments)
        self._changed()

    def action_move(self, direction: str, by: int) -> None:
        self.action_edit("move", Direction(direction), by)

    def on_grid_view_clicked(self, clicked: GridView.Clicked) -> None:
        self.action_edit("point_at", clicked.cell)

    def action_habits(self) -> None:
        self.app.open("grids.habits:HabitsScreen", self.editor)
