"""The screen on which a crossword with clues is solved."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from itertools import pairwise

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding

from wordtui.games.crossword.attempt import SolvingState
from wordtui.games.crossword.hints import NO_CHECKING, Hint, SlotPattern, check, hint, reveal, status
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.entries import PENCIL, WRITE, Letters, letters_move
from wordtui.grids.grid import Cell, Slot
from wordtui.rounds.play import Play
from wordtui.rounds.round import Move
from wordtui.ui.games.crossword.export import EXPORT_KEY, ExportScreen
from wordtui.ui.games.crossword.grid_model import attempt_model
from wordtui.ui.games.crossword.layout import GridWithClues
from wordtui.ui.games.crossword.matches import MatchesScreen
from wordtui.ui.games.crossword.notes import NOTES_KEY, NotesScreen
from wordtui.ui.games.crossword.prompts import Prompt, RebusPrompt, ScopePrompt
from wordtui.ui.grids.grid_model import GridModel
from wordtui.ui.grids.grid_round import GridRoundScreen
from wordtui.ui.grids.grid_view import GridView

# A narrow footer has no room for these.
_MORE_KEYS_IN_MINI = "^p Pencil  ^w Words that fit  ^n Navigation"
_MORE_KEYS = f"^e Rebus  {_MORE_KEYS_IN_MINI}"


class CrosswordScreen(GridRoundScreen[CrosswordRound]):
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

    def __init__(self, play: Play[CrosswordRound]) -> None:
        self.puzzle, self.attempt = play.round.puzzle, play.round.attempt
        super().__init__(play, self.attempt.entries, self.puzzle.open_cells, list(self.puzzle.clue_of))
        self.cursor.continuations = {part: after for clue in self.puzzle.clues for part, after in pairwise(clue.parts)}
        self._trail: list[Slot] = []  # the clues that Ctrl+L goes round, starting with the one that it last went to
        self._grid_with_clues = GridWithClues(self.grid_view, self.attempt, self.cursor, self._select)
        if self.puzzle.author and not self.round.dealt:
            self.title_bar.heading += f" · {self.puzzle.author}"
        self._is_pencil = self._has_edited = False
        self._prompt: Prompt | None = None
        self._show_status()

    def compose_puzzle(self) -> ComposeResult:
        yield self._grid_with_clues

    def model(self) -> GridModel:
        related = frozenset(cell for slot in self._references for cell in slot.cells)
        return replace(attempt_model(self.attempt, marks_words=self.round.marks_words), related=related)

    @property
    def answer_cells(self) -> Sequence[Cell]:
        return self.puzzle.cells_of(self.cursor.slot) if self.cursor.slot else self.cursor.word_cells

    def show_panels(self) -> None:
        self._grid_with_clues.follow_cursor()

    def progress_text(self) -> str:
        return self.round.progress_text

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        """Hide the keys for a rebus and the notes in a dealt mini, which has neither."""
        return action not in ("rebus", "notes") or not self.round.dealt

    def _select(self, slot: Slot) -> None:
        self._close_prompt()
        self.cursor.select(slot)
        self.show_round()

    # Linked clues

    @property
    def _references(self) -> list[Slot]:
        return self.puzzle.references_of(self.cursor.slot) if self.cursor.slot else []

    def action_follow(self) -> None:
        if (slot := self.cursor.slot) and self._trail[:1] != [slot]:
            self._trail = [slot, *self._references] if self._references else []
        if not (slot and self._trail):
            self.message.say(more="This clue mentions no other.")
            return
        self._trail.append(self._trail.pop(0))
        self._select(self._trail[0])

    # Writing

    def spell(self, typed: str) -> str:
        return self.round.spell(typed)

    def can_write(self, char: str) -> bool:
        return self.round.can_write(char)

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
        self._open_prompt(RebusPrompt(letters, self.spell, self.type_in))

    def _show_status(self) -> None:
        if full := status(self.attempt):
            self._say(full._replace(more=f"{full.more} Ctrl+F finishes." if full.more else "Ctrl+K checks."))
        elif self._is_pencil:
            self.message.say("Pencil.", "Ctrl+P goes back to the pen.")
        elif not self.puzzle.answers:
            self.message.say(more=NO_CHECKING)
        elif self._has_edited:
            self.message.say()
        elif self.round.dealt:
            self.message.say(more=_MORE_KEYS_IN_MINI)
        else:
            self.message.say("Ctrl+O has the notes." if self.puzzle.full_notes else "", _MORE_KEYS)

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
            self._give(hint(self.attempt, self.answer_cells, self.cursor.cell))
        else:
            self.action_matches()

    def action_matches(self) -> None:
        if (slot := self.cursor.slot) is None:
            self.message.say("This cell is in no word.")
            return
        pattern, lexicon = SlotPattern(slot, self.attempt), self.round.lexicon
        outcome, words = pattern.look_up(lexicon)
        if outcome.move is None:
            self._say(outcome)
        elif self.make(outcome.move):
            self.app.push_screen(MatchesScreen(self.puzzle.clue_of[slot], pattern, words, lexicon, self.write))

    def _prompt_for_scope(self, verb: str, make_hint: Callable[[SolvingState, Collection[Cell]], Hint]) -> None:
        if not self.puzzle.answers:
            self.message.say(NO_CHECKING)
            return
        scopes = {"letter": (self.cursor.cell,), "word": self.answer_cells, "grid": sorted(self.puzzle.open_cells)}
        self._open_prompt(ScopePrompt(verb, scopes, lambda cells: self._give(make_hint(self.attempt, cells))))

    def _say(self, remark: Hint) -> None:
        say = {True: self.message.good, False: self.message.bad, None: self.message.say}[remark.is_good]
        say(remark.headline, remark.more)

    def _give(self, offered: Hint) -> None:
        self._say(offered)
        if offered.move and self.make(offered.move) and self.cursor.cell in self.entries.fixed:
            self.cursor.advance()
            self.show_round()

    def action_notes(self) -> None:
        self.app.push_screen(NotesScreen(self.puzzle))

    def action_export(self) -> None:
        self.app.push_screen(ExportScreen(self.play))
