"""Playing an addagram."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.games.addagram.remarks import on_hint, on_other_word
from wordtui.games.addagram.round import AddagramRound, Rung
from wordtui.rounds.play import Play
from wordtui.rounds.result import Aid
from wordtui.text.messages import strip_controls
from wordtui.ui.games.addagram.ladder import RungModel, draw_ladder
from wordtui.ui.screens.round import RoundScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.text import DynamicText
from wordtui.ui.widgets.word_entry import WordEntry


class AddagramScreen(RoundScreen[AddagramRound]):
    EXPLANATION = """
        Each rung is the letters of the one above it, plus one, rearranged: LAD, LAID, IDEAL, MAILED. The clue defines
        an everyday word, but any word with the same letters is right. Take the rungs in any order.

        A rung scores its length. A hinted rung scores, but not toward a record. A revealed one scores nothing.
    """
    BINDINGS = [
        Binding("enter,space", "submit", "Submit", tooltip="Submit the word"),
        Binding("question_mark", "hint", "Hint", tooltip="The added letter, then the first letter, then the word"),
        Binding("down", "move(1)", "Rung", key_display="↑↓", tooltip="Another rung"),
        Binding("tab", "move(1)"),
        Binding("up,shift+tab", "move(-1)"),
    ]
    DEFAULT_CSS = """
    AddagramScreen #ladder { height: 1fr; }
    """

    def __init__(self, play: Play[AddagramRound]) -> None:
        super().__init__(play)
        self._ladder = DynamicText(self._draw_ladder, id="ladder")
        self.entry: WordEntry = WordEntry(self.round.lexicon, self._ladder.refresh, self._try, "type a word")
        self._current = self.round.rungs[0]
        self.message.say(more="Each word is the letters of the one above, plus one, rearranged.")

    def compose_puzzle(self) -> ComposeResult:
        yield self._ladder
        yield self.entry

    def show_round(self) -> None:
        result = self.round.result()
        hinted = f" ({result.score - result.unaided} hinted)" if result.score > result.unaided else ""
        self.title_bar.heading = f"{self.round.title} · {result.score} of {result.optimal} points{hinted}"
        if self._current.answer:
            self.action_move(1)
        self._ladder.refresh()

    def action_move(self, by: int) -> None:
        """To the next rung that is still open."""
        rungs = self.round.rungs[::by]
        at = rungs.index(self._current) + 1
        self._current = next((rung for rung in rungs[at:] + rungs[:at] if not rung.answer), self._current)
        self._ladder.refresh()

    def give_hint(self) -> None:
        rung = self._current
        if not rung.answer and self.make(self.round.next_hint(rung)):
            self.message.say(*on_hint(self.round, rung))

    def _try(self, word: str) -> None:
        reason, rung = self.round.why_not(word), self.round.rung_for(word)
        if not self.make(self.round.judge(word)):
            return
        if reason or rung is None:
            self.message.bad(self.round.lexicon.upper(word), reason or "")
            return
        hinted = " hinted" if rung.aid is Aid.HINTED else ""
        more = on_other_word(self.round, rung) or self.round.lexicon.gloss(word)
        self.message.good(f"{self.round.lexicon.upper(word)} +{rung.points}{hinted}", more)

    def _draw_ladder(self, size: Size) -> Content:
        return draw_ladder([self._model(rung) for rung in self.round.rungs], size)

    def _model(self, rung: Rung) -> RungModel:
        clue, length, is_current = strip_controls(self.round.clue(rung)), len(rung.word), rung is self._current
        if rung.answer:
            return RungModel(
                self.round.lexicon.upper(rung.answer),
                Content.styled(clue, MUTED),
                False,
                "bold" if rung.is_found else MUTED,
            )
        typed = self.entry.letters if is_current and len(self.entry.letters) <= length else ""
        letters = typed or rung.word[: rung.hints > 1]
        added = "".join(f"+{letter} " for letter in self.round.lexicon.upper(rung.added))
        text = Content.assemble((f"{added} " if rung.hints else "", ACCENT), clue)
        return RungModel(self.round.lexicon.upper(letters).ljust(length), text, is_current, ACCENT)
