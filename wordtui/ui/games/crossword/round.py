"""The screen on which a crossword with clues is solved."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding

from wordtui.controller.face import Controller
from wordtui.games.crossword.hints import NO_CHECKING, Check, Export, LookUp, Matches, Reveal
from wordtui.games.crossword.interpreter import Exportable
from wordtui.games.crossword.view import CrosswordView
from wordtui.grids.grid import Cell, Slot
from wordtui.rounds.intents import AskHint, Intent
from wordtui.rounds.remarks import Kind, Remark
from wordtui.ui.games.crossword.export import EXPORT_KEY, ExportScreen
from wordtui.ui.games.crossword.grid_model import solving_model
from wordtui.ui.games.crossword.layout import GridWithClues
from wordtui.ui.games.crossword.pages import NOTES_KEY, MatchesScreen, NotesScreen
from wordtui.ui.games.crossword.prompts import Prompt, RebusPrompt, ScopePrompt
from wordtui.ui.grids.grid_round import GridRoundScreen
from wordtui.ui.grids.grid_view import GridView

# A narrow footer has no room for these.
_MORE_KEYS_IN_MINI = "^p Pencil  ^w Words that fit  ^n Navigation"
_MORE_KEYS = f"^e Rebus  {_MORE_KEYS_IN_MINI}"


class CrosswordScreen(GridRoundScreen[CrosswordView]):
    EXPLANATION = """
        Write the answer to each clue. The round ends when every letter is right. A right word scores the Scrabble
        values of its letters. A word that had a check or a hint scores, but not toward a record, and a revealed
        letter scores nothing. In an easy mini, each finished word gets a tick or a cross for free.

        In the grid, ✓ and ✗ mark checked letters, * a revealed one, and small letters are in pencil. (A) is a circled
        cell and ░ a shaded one. A rebus cell holds several letters; its first letter alone will do.
        A dashed outline marks the words that the present clue mentions, and Ctrl+L goes to them.
    """
    BINDINGS = [
        Binding("question_mark", "hint", "Hint", tooltip="Mark what is wrong in this word, or else reveal a letter"),
        Binding(
            "ctrl+l", "follow", "Linked clue", show=False, tooltip="Go to each clue that this one mentions, and back"
        ),
        Binding("ctrl+k", "check", "Check", tooltip="Check a letter, the word or the grid"),
        Binding("ctrl+r", "reveal", "Reveal", tooltip="Reveal a letter, the word or the grid"),
        Binding("ctrl+w", "matches", "Words", tooltip="List the words that fit the letters here"),
        Binding("ctrl+p", "pencil", "Pencil", tooltip="Switch between pen and pencil"),
        Binding("ctrl+e,insert", "rebus", "Rebus", tooltip="Put several letters in one cell"),
        NOTES_KEY,
        EXPORT_KEY,
    ]
    DEFAULT_CSS = """
    CrosswordScreen.-tall MessageLine { height: 1; }
    """

    def __init__(self, controller: Controller[CrosswordView]) -> None:
        self._grid = grid = controller.view().puzzle.puzzle
        super().__init__(controller, grid.open_cells)
        self.editor.continuations = {part: after for clue in grid.clues for part, after in pairwise(clue.parts)}
        self._trail: list[Slot] = []  # the clues that Ctrl+L goes round, starting with the one that it last went to
        self._grid_with_clues = GridWithClues(self.grid_input, grid, self.editor, self._select)
        if grid.author and not self.puzzle.is_dealt:
            self.title_bar.heading += f" · {grid.author}"
        self._has_edited = False
        self._prompt: Prompt | None = None
        self._show_status()

    def compose_puzzle(self) -> ComposeResult:
        yield self._grid_with_clues

    def show_grid(self) -> None:
        related = frozenset(cell for slot in self._references for cell in slot.cells)
        self.grid_input.show_at_cursor(replace(solving_model(self.puzzle), related=related), self._answer_cells)
        self._grid_with_clues.follow_cursor()

    def show_remark(self, remark: Remark) -> None:
        if isinstance(matches := remark.about, Matches):
            clue = self._grid.clue_of[matches.pattern.slot]
            self.app.push_screen(MatchesScreen(clue, matches, partial(self.grid_input.action_edit, "write")))
        elif isinstance(remark.about, Exportable):
            self.app.push_screen(ExportScreen(remark.about))
        elif remark.kind is Kind.QUIET:
            self._has_edited = True
            self._show_status()
        else:
            super().show_remark(remark)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        """Hide the keys for a rebus and the notes in a dealt mini, which has neither."""
        return not (action in ("rebus", "notes") and self.puzzle.is_dealt) and super().check_action(action, parameters)

    @property
    def _answer_cells(self) -> Sequence[Cell]:
        return self._grid.cells_of(self.editor.slot) if self.editor.slot else self.editor.word_cells

    def _select(self, slot: Slot) -> None:
        self._close_prompt()
        self.editor.select(slot)
        self.show_grid()

    # Linked clues

    @property
    def _references(self) -> list[Slot]:
        return self._grid.references_of(self.editor.slot) if self.editor.slot else []

    def action_follow(self) -> None:
        if (slot := self.editor.slot) and self._trail[:1] != [slot]:
            self._trail = [slot, *self._references] if self._references else []
        if not (slot and self._trail):
            self.message.say(more="This clue mentions no other.")
            return
        self._trail.append(self._trail.pop(0))
        self._select(self._trail[0])

    # Writing

    def action_pencil(self) -> None:
        self.editor.is_pencil = not self.editor.is_pencil
        self._show_status()

    def action_rebus(self) -> None:
        cell, entries = self.editor.cell, self.puzzle.entries
        if cell in entries.fixed:
            self.message.say("This cell cannot be changed.")
            return
        write = partial(self.grid_input.action_edit, "type")
        self._open_prompt(RebusPrompt(entries.letters.get(cell, ""), self.puzzle.spell, write))

    def _show_status(self) -> None:
        if self.puzzle.status:
            self.message.show(self.puzzle.status)
        elif self.editor.is_pencil:
            self.message.say("Pencil.", "Ctrl+P goes back to the pen.")
        elif not self.puzzle.has_answers:
            self.message.say(more=NO_CHECKING.headline)
        elif self._has_edited:
            self.message.say()
        elif self.puzzle.is_dealt:
            self.message.say(more=_MORE_KEYS_IN_MINI)
        else:
            self.message.say("Ctrl+O has the notes." if self._grid.full_notes else "", _MORE_KEYS)

    # Prompts

    def consume_key(self, key: events.Key) -> bool:
        if (prompt := self._prompt) is None:
            return super().consume_key(key)
        self._close_prompt()
        was_used = prompt.consume_key(key)
        if prompt.is_open:
            self._open_prompt(prompt)
        return was_used

    def consume_paste(self, text: str) -> bool:
        self._close_prompt()
        return super().consume_paste(text)

    def on_grid_view_clicked(self, clicked: GridView.Clicked) -> None:
        self._close_prompt()

    def _open_prompt(self, prompt: Prompt) -> None:
        self.app.clear_notifications()  # they would cover it
        self._prompt, self.message.text = prompt, prompt.text

    def _close_prompt(self) -> None:
        self._prompt = None
        self._show_status()

    # Help

    def action_check(self) -> None:
        self._prompt_for_scope("Check", Check)

    def action_reveal(self) -> None:
        self._prompt_for_scope("Reveal", Reveal)

    def action_hint(self) -> None:
        self._ask_for_help(AskHint(self.editor.place))

    def action_matches(self) -> None:
        self.act(LookUp(self.editor.slot))

    def _prompt_for_scope(self, verb: str, intent: type[Check | Reveal]) -> None:
        if not self.puzzle.has_answers:
            self.message.show(NO_CHECKING)
            return
        scopes = {"letter": [self.editor.cell], "word": self._answer_cells, "grid": sorted(self._grid.open_cells)}
        self._open_prompt(ScopePrompt(verb, scopes, lambda cells: self._ask_for_help(intent(cells))))

    def _ask_for_help(self, intent: Intent) -> None:
        """Send the intent, and then move the cursor off a letter that has been revealed."""
        before = self.puzzle
        self.act(intent)
        if self.puzzle is not before and self.editor.cell in self.puzzle.entries.fixed:
            self.editor.advance()
            self.show_grid()

    def action_notes(self) -> None:
        self.app.push_screen(NotesScreen(self._grid))

    def action_export(self) -> None:
        self.act(Export())
