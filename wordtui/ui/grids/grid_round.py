"""The base screen of a round on a grid: the grid, its cursor, and the keys that crossword solvers know."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import partial
from unicodedata import normalize

from textual import events
from textual.binding import Binding

from wordtui.grids.cursor import Cursor
from wordtui.grids.entries import REDO, UNDO, Letters, WrittenLetters, letters_move
from wordtui.grids.grid import Cell, Direction, Slot
from wordtui.grids.habits import Habits, load_habits, save_habits
from wordtui.rounds.play import Play, RoundT
from wordtui.rounds.round import Move
from wordtui.ui.grids.grid_model import GridModel
from wordtui.ui.grids.grid_view import GridView
from wordtui.ui.grids.habits import HabitsScreen
from wordtui.ui.screens.round import RoundScreen

_MAX_PASTED_CHARS = 2000


class GridRoundScreen(RoundScreen[RoundT]):
    """A round on a grid. A game supplies model, show_panels and give_hint, and places grid_view."""

    BINDINGS = [
        Binding("tab", "next_word(1)", "Next", tooltip="The next unfinished word"),
        Binding("shift+tab", "next_word(-1)", "Previous", show=False, tooltip="The unfinished word before"),
        Binding("space,enter", "turn", "Turn", tooltip="Turn between across and down; so does a click on the cursor"),
        Binding("right", "move('across', 1)", "Move", show=False, key_display="←↑↓→", tooltip="Move, or turn that way"),
        Binding("left", "move('across', -1)"),
        Binding("down", "move('down', 1)"),
        Binding("up", "move('down', -1)"),
        Binding("home", "home", "Start", show=False, tooltip="The start of the word"),
        Binding("end", "end", "End", show=False, tooltip="The end of the word"),
        Binding("backspace", "backspace", "Rub out", show=False, tooltip="Rub out this letter, or else the one before"),
        Binding("delete", "erase", "Rub out", show=False, tooltip="Rub out this letter"),
        Binding("ctrl+u", "undo", "Undo"),
        Binding("ctrl+y", "redo", "Redo", show=False),
        Binding("ctrl+n,f2", "habits", "Navigation", show=False, tooltip="Choose how the cursor moves as you type"),
    ]

    def __init__(
        self, play: Play[RoundT], entries: WrittenLetters, cells: Collection[Cell], slots: Sequence[Slot]
    ) -> None:
        """The entries are the round's own, which it keeps up to date as moves are made."""
        super().__init__(play)
        self.entries = entries
        self.cursor = Cursor(cells, slots, entries)
        self.grid_view = GridView(GridModel(0, 0, {}))
        self._habits = load_habits(self.profile.store.settings)

    def model(self) -> GridModel:
        """The grid as it stands. The cursor and its word are added here."""
        raise NotImplementedError

    def show_panels(self) -> None:
        """Draw whatever stands around the grid: called after each move, of the game or of the cursor."""
        raise NotImplementedError

    def show_round(self) -> None:
        cursor, upper = self.cursor, self.round.lexicon.upper
        self.grid_view.show(replace(self.model(), cursor=cursor.cell, highlighted=self.answer_cells, upper=upper))
        self.show_panels()

    @property
    def answer_cells(self) -> Sequence[Cell]:
        """The cells of the answer that the cursor is in."""
        return self.cursor.word_cells

    # Writing

    def spell(self, typed: str) -> str:
        """Typed text as it is written in cells."""
        return self.round.lexicon.fold(typed)

    def can_write(self, char: str) -> bool:
        return char.isalpha()

    def writing_move(self, letters: Letters) -> Move:
        """The move that puts text in cells, or with "" rubs them out."""
        return letters_move(letters)

    def edited(self) -> None:
        """Called after the player has changed entries.last_changed, by any key, for a game to remark on it."""

    def consume_key(self, key: events.Key) -> bool:
        letters = self.spell(key.character or "")
        if not (letters and key.is_printable and all(map(self.can_write, letters))):
            return False
        for letter in letters:
            self.type_in(letter)
        return True

    def type_in(self, text: str) -> None:
        """Write in the cursor's cell, and move on as the player's habits say."""
        was_blank = self.cursor.cell not in self.entries.letters
        self.write({self.cursor.cell: text}, then=partial(self.cursor.advance, self._habits, was_blank=was_blank))

    def consume_paste(self, text: str) -> bool:
        """Write each pasted word into a slot of its own, as one step for undo."""
        chars = (
            char if self.can_write(char) else " " for char in self.spell(normalize("NFC", text[:_MAX_PASTED_CHARS]))
        )
        for number, word in enumerate("".join(chars).split()):
            if number:
                self.cursor.next_word()
            self._paste_word(word)
        return True

    def write(self, letters: Letters, then: Callable[[], object] = lambda: None) -> None:
        """Write in those of the cells that can be changed. `then` moves the cursor."""
        writable = {cell: text for cell, text in letters.items() if cell not in self.entries.fixed}
        self._edit(self.writing_move(writable) if writable else None, then)

    def action_erase(self) -> None:
        if self._has_own_letter:
            self.write({self.cursor.cell: ""})

    def action_backspace(self) -> None:
        if not self._has_own_letter:
            self.cursor.retreat()
        self.write({self.cursor.cell: ""} if self._has_own_letter else {})

    def action_undo(self) -> None:
        self._undo_or_redo(UNDO, is_possible=self.entries.can_undo)

    def action_redo(self) -> None:
        self._undo_or_redo(REDO, is_possible=self.entries.can_redo)

    @property
    def _has_own_letter(self) -> bool:
        return self.cursor.cell in self.entries.letters and self.cursor.cell not in self.entries.fixed

    def _paste_word(self, word: str) -> None:
        if letters := dict(zip(self.cursor.cells_for(len(word)), word, strict=False)):
            self.cursor.go_to(list(letters)[-1])
            self.write(letters, then=self.cursor.advance)

    def _undo_or_redo(self, kind: str, *, is_possible: bool) -> None:
        if is_possible:
            self._edit(Move(kind), lambda: self.cursor.go_to(self.entries.last_changed[0]))
        else:
            self.message.say(more=f"There is nothing to {kind}.")

    def _edit(self, move: Move | None, then: Callable[[], object]) -> None:
        """Make a move, move the cursor and draw once. make() would draw before the cursor had moved too."""
        if move is None:
            then()
        elif self.play.make(move):
            then()
            self.edited()
        self.show_round()
        self.tick()

    # Moving

    def action_move(self, direction: str, by: int) -> None:
        self.cursor.move(Direction(direction), by)
        self.show_round()

    def action_turn(self) -> None:
        self.cursor.turn()
        self.show_round()

    def action_next_word(self, by: int) -> None:
        self.cursor.next_word(by)
        self.show_round()

    def action_home(self) -> None:
        self.cursor.home()
        self.show_round()

    def action_end(self) -> None:
        self.cursor.end()
        self.show_round()

    def action_habits(self) -> None:
        self.app.push_screen(HabitsScreen(self._habits, self._change_habits))

    def _change_habits(self, habits: Habits) -> None:
        self._habits = habits
        save_habits(habits, self.profile.store.settings)

    def on_grid_view_clicked(self, clicked: GridView.Clicked) -> None:
        if clicked.cell == self.cursor.cell:
            self.cursor.turn()
        else:
            self.cursor.go_to(clicked.cell)
        self.show_round()
