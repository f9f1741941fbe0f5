"""The screen on which a crossword with clues is solved."""

from collections.abc import Callable, Collection

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding

from wordtui.games.crossword.attempt import Attempt
from wordtui.games.crossword.hints import Hint, SlotPattern, check, hint, reveal
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.entries import PENCIL, WRITE, Letters, letters_move
from wordtui.grids.grid import Cell, Slot
from wordtui.rounds.play import Play
from wordtui.rounds.round import Move
from wordtui.text.messages import counted
from wordtui.ui.games.crossword.export import EXPORT_KEY, ExportScreen
from wordtui.ui.games.crossword.layout import GridWithClues
from wordtui.ui.games.crossword.matches import MatchesScreen
from wordtui.ui.games.crossword.notes import NOTES_KEY, NotesScreen
from wordtui.ui.games.crossword.pictures import attempt_picture
from wordtui.ui.games.crossword.prompts import Prompt, RebusPrompt, ScopePrompt
from wordtui.ui.grids.grid_round import GridRoundScreen
from wordtui.ui.grids.grid_view import GridView
from wordtui.ui.grids.picture import Picture

_NO_CHECKING = "Checking is off: this puzzle's solution is locked or absent."
_MORE_KEYS = "^p Pencil  ^e Rebus  ^w Words that fit"  # a narrow footer has no room for them


class CrosswordScreen(GridRoundScreen[CrosswordRound]):
    EXPLANATION = """
        Write the answer to each clue. The round ends when every letter is right. A right word scores the Scrabble
        values of its letters. A word that had a check or a hint scores, but not toward a record, and a revealed
        letter scores nothing. In an easy mini, each finished word gets a tick or a cross for free.

        In the grid, ✓ and ✗ mark checked letters, * a revealed one, and small letters are in pencil. (A) is a circled
        cell and ░ a shaded one. A rebus cell holds several letters; its first letter alone will do.
    """
    BINDINGS = [
        Binding("question_mark", "hint", "Hint", tooltip="Mark what is wrong in this word, or else reveal a letter"),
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

    def __init__(self, play: Play[CrosswordRound]) -> None:
        self.puzzle, self.attempt = play.round.puzzle, play.round.attempt
        super().__init__(play, self.attempt.entries, self.puzzle.open_cells, list(self.puzzle.clue_of))
        self._grid_with_clues = GridWithClues(self.grid_view, self.attempt, self.cursor, self._select)
        if self.puzzle.author and not self.round.dealt:
            self.title_bar.heading += f" · {self.puzzle.author}"
        self._is_pencil = self._has_edited = False
        self._prompt: Prompt | None = None
        self._show_status()

    def compose_puzzle(self) -> ComposeResult:
        yield self._grid_with_clues

    def picture(self) -> Picture:
        return attempt_picture(self.attempt, marks_words=self.round.marks_words)

    def show_panels(self) -> None:
        self._grid_with_clues.follow_cursor()

    def progress_text(self) -> str:
        """How many cells are filled. The score would tell which words are right."""
        return f"{len(self.entries.letters):,} of {counted(len(self.puzzle.open_cells), 'cell')} filled"

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        """Hide the keys for a rebus and the notes in a dealt mini, which has neither."""
        return action not in ("rebus", "notes") or not self.round.dealt

    def _select(self, slot: Slot) -> None:
        self._close_prompt()
        self.cursor.select(slot)
        self.show_round()

    # Writing

    def can_write(self, char: str) -> bool:
        return char.isalpha() or (not self.round.dealt and char != "?" and char in self.puzzle.symbols)

    def writing_move(self, letters: Letters) -> Move:
        return letters_move(letters, PENCIL if self._is_pencil else WRITE)

    def edited(self) -> None:
        self._has_edited = True
        self._show_status()

    def action_pencil(self) -> None:
        self._is_pencil = not self._is_pencil
        self._show_status()

    def action_rebus(self) -> None:
        cell = self.cursor.cell
        if cell in self.entries.fixed:
            self.message.say("This cell cannot be changed.")
            return
        letters = self.entries.letters.get(cell, "")
        self._open_prompt(RebusPrompt(letters, lambda text: self.write({cell: text}, then=self.cursor.advance)))

    def _show_status(self) -> None:
        if self.attempt.is_full and not self.puzzle.answers:
            self.message.say("The grid is full.", "There is no solution to check it by. Ctrl+F finishes.")
        elif self.attempt.is_full and not self.attempt.is_solved:
            self.message.bad("The grid is full, but something is wrong.", "Ctrl+K checks.")
        elif self._is_pencil:
            self.message.say("Pencil.", "Ctrl+P goes back to the pen.")
        elif not self.puzzle.answers:
            self.message.say(more=_NO_CHECKING)
        elif self._has_edited or self.round.dealt:
            self.message.say()
        else:
            self.message.say("Ctrl+O has this puzzle's notes." if self.puzzle.full_notes else "", _MORE_KEYS)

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
        self._prompt_for_scope("Check", check)

    def action_reveal(self) -> None:
        self._prompt_for_scope("Reveal", reveal)

    def give_hint(self) -> None:
        if self.puzzle.answers:
            self._give(hint(self.attempt, self.cursor.word_cells, self.cursor.cell))
        else:
            self.action_matches()

    def action_matches(self) -> None:
        if (slot := self.cursor.slot) is None or all(map(self.attempt.is_in_pen, slot.cells)):
            self.message.say("There is no gap here to find words for.", "Rub out a letter first.")
            return
        slot_pattern = SlotPattern(slot, self.attempt)
        if not (words := slot_pattern.words(self.round.lexicon)):
            self.message.bad(f"No word in {self.round.lexicon.name} fits {slot_pattern.pattern.upper()}")
        elif self.make(slot_pattern.move):
            clue, lexicon = self.puzzle.clue_of[slot], self.round.lexicon
            self.app.push_screen(MatchesScreen(clue, slot_pattern, words, lexicon, self.write))

    def _prompt_for_scope(self, verb: str, make_hint: Callable[[Attempt, Collection[Cell]], Hint]) -> None:
        if not self.puzzle.answers:
            self.message.say(_NO_CHECKING)
            return
        scopes = {"letter": (self.cursor.cell,), "word": self.cursor.word_cells, "grid": sorted(self.puzzle.open_cells)}
        self._open_prompt(ScopePrompt(verb, scopes, lambda cells: self._give(make_hint(self.attempt, cells))))

    def _give(self, offered: Hint) -> None:
        say = {True: self.message.good, False: self.message.bad, None: self.message.say}[offered.is_good]
        say(offered.headline, offered.more)
        if offered.move and self.make(offered.move) and self.cursor.cell in self.entries.fixed:
            self.cursor.advance()
            self.show_round()

    def action_notes(self) -> None:
        self.app.push_screen(NotesScreen(self.puzzle))

    def action_export(self) -> None:
        self.app.push_screen(ExportScreen(self.play))
