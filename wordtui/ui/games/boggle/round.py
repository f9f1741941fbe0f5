"""Playing Boggle."""

from collections.abc import Generator
from functools import partial
from typing import TYPE_CHECKING

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.geometry import Size

from wordtui.games.boggle.hints import HintStage
from wordtui.games.boggle.round import HIDE_COUNTS, SHOW_COUNTS, BoggleRound, Verdict
from wordtui.games.boggle.table import Scoring
from wordtui.games.boggle.tracing import typed_path
from wordtui.rounds.play import Play
from wordtui.rounds.result import Aid
from wordtui.rounds.round import Move
from wordtui.ui.games.boggle.board_input import BoardInput
from wordtui.ui.games.boggle.panel import OpponentCount, draw_panel
from wordtui.ui.screens.round import RoundScreen
from wordtui.ui.widgets.text import TextPanel
from wordtui.ui.workers import run_in_background

if TYPE_CHECKING:
    from wordtui.trainer.coach import Coach

_LONG_WORD = 6
_NUMBER_NAMES = {6: "Six", 7: "Seven", 8: "Eight", 9: "Nine", 10: "Ten"}
_NEXT_HINT = {
    HintStage.START: "It starts on the marked tile.",
    HintStage.DEFINITION: "This is what it means.",
    HintStage.PATH: "It starts along the marked tiles.",
}


class BoggleScreen(RoundScreen[BoggleRound]):
    EXPLANATION = """
        Spell words through tiles that touch, at a side or a corner, using a tile once in a word. Type a word, or drag
        across its tiles, or click them and then click the last one again.

        Up to 4 letters score 1, then 5 score 2, 6 score 3, 7 score 5, and 8 or more score 11. On 6×6, 9 or more score
        2 a letter. Par is the score of the everyday words, and optimal that of all words.

        A hinted word (?) scores, but not toward a record. A revealed word (!) scores nothing.
    """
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

    def __init__(self, play: Play[BoggleRound]) -> None:
        super().__init__(play)
        self._board_input = BoardInput(self.round.board, self.round.lexicon, self._try)
        self.entry = self._board_input.entry
        self._panel = TextPanel(self.draw_panel, id="panel")
        self._coach: Coach | None = None
        self._is_preparing = False
        self._shown_opponents: list[OpponentCount] = []

    def compose_puzzle(self) -> ComposeResult:
        yield Horizontal(self._board_input, self._panel, id="table")

    def show_round(self) -> None:
        round = self.round
        counts = round.unfound_by_first_tile() if round.shows_counts and round.solution else None
        notes = {tile: str(counts[tile]) for tile in round.board.tiles} if counts is not None else {}
        self._board_input.show(round.hint.shown_path(round.board) if round.hint else (), notes)
        self._panel.redraw()

    def draw_panel(self, size: Size) -> Content:
        return draw_panel(self.round, self.opponents_so_far(), size)

    def opponents_so_far(self) -> list[OpponentCount]:
        counts = ((each.name, each.words_by(self.play.elapsed)) for each in self.round.opponents)
        is_team = self.round.scoring is Scoring.TEAM
        return [OpponentCount(name, len(words), words if is_team else []) for name, words in counts]

    def tick(self) -> None:
        if (opponents := self.opponents_so_far()) != self._shown_opponents:
            self._shown_opponents = opponents
            self._panel.redraw()
        super().tick()

    def use_solution(self) -> None:
        """Have the coach get ready in the background, so that the results need not wait for it."""
        self._is_preparing = True
        run_in_background(self, "coach", self._prepare_coach(), self._use_coach, lambda _: self._use_coach(None))

    def is_working(self) -> bool:
        return super().is_working() or self._is_preparing

    def _prepare_coach(self) -> Generator[object, None, "Coach"]:
        # Imported here, in the worker's thread, so that neither the round nor its results wait for them.
        import wordtui.ui.games.boggle.results  # noqa: F401
        from wordtui.trainer.deck_updates import prepare_coach

        return (yield from prepare_coach(self.round, self.profile))

    def _use_coach(self, coach: "Coach | None") -> None:
        self._coach, self._is_preparing = coach, False
        if coach and self.round.rival_levels:
            from wordtui.trainer.rivals import seat_rivals

            seat_rivals(self.round, coach)
            self.play.save()
        self.tick()

    def action_turn(self, by: int) -> None:
        self._board_input.view.turn(by)

    def action_counts(self) -> None:
        self.make(Move(HIDE_COUNTS if self.round.shows_counts else SHOW_COUNTS))
        if self.round.shows_counts:
            self.message.say("Tiles show how many unfound words start there.", "The round is assisted.")
        else:
            self.message.say()

    def give_hint(self) -> None:
        move = self.round.next_hint(self._coach.hint_priorities(self.round) if self._coach else None)
        if move is None:
            self.message.say("There is no hint to give for the words that are left.")
        elif self.make(move) and move.kind == HintStage.WORD:
            self.message.say(f"It was {self.round.lexicon.upper(move.value)}.", self.round.lexicon.gloss(move.value))
        else:
            after = "One more ? reveals it, for no points." if move.kind == HintStage.PATH else "Press ? for more."
            self.message.say(_NEXT_HINT.get(HintStage(move.kind), ""), after)

    def _try(self, word: str) -> None:
        move = self.round.judge(word)
        if not self.make(move):
            return
        if move.kind == Verdict.FOUND:
            self.show_found(word)
        else:
            self.message.bad(self.round.lexicon.upper(word), self.round.why_not(move))

    def show_found(self, word: str, remark: str = "") -> None:
        """Say what a word earned, with its meaning unless there is a remark to make."""
        hinted = " hinted" if self.round.found[word] is Aid.HINTED else ""
        earned = f"  +{seconds} s" if (seconds := self.round.rules.seconds_earned(word)) else ""
        self.message.good(
            f"{self.round.lexicon.upper(word)} +{self.round.points(word)}{hinted}{earned}",
            remark or self.round.lexicon.gloss(word),
        )
        self._celebrate_if_long(word)

    def _celebrate_if_long(self, word: str) -> None:
        """Praise a long word until the next is found, and run a light along its path."""
        is_long = len(word) >= _LONG_WORD and self.round.found[word] is Aid.NONE
        praise = f"{_NUMBER_NAMES.get(len(word), len(word))} letters" if is_long else ""
        self._board_input.light_up((), 1)
        self.celebrate(praise, partial(self._board_input.light_up, typed_path(self.round.board, word)))
