"""Boggle in line mode."""

from wordtui.games.boggle.hints import Hint, HintStage
from wordtui.games.boggle.round import BoggleRound, Verdict
from wordtui.plain.entry import Lines
from wordtui.plain.game import WordGame
from wordtui.plain.speech import duration, sentences
from wordtui.plain.tiles import board_lines, path_text
from wordtui.rounds.result import Aid
from wordtui.text.messages import counted


class BoggleLines(WordGame[BoggleRound]):
    def rules(self) -> str:
        return f"Spell words of {self.round.rules.min_length} or more letters through tiles that touch, each used once."

    def board(self) -> Lines:
        yield from board_lines(self.round.board)
        yield self._hint_text(self.round.hint) if self.round.hint else ""

    def try_word(self, word: str) -> Lines:
        round, move = self.round, self.round.judge(word)
        if not self.play.make(move):
            return
        if move.kind != Verdict.FOUND:
            yield f"{self.upper(word)}: {round.why_not(move)}."
            return
        hinted = ", hinted" * (round.found[word] is Aid.HINTED)
        earned = f", {duration(seconds)} more" if (seconds := round.rules.seconds_earned(word)) else ""
        yield f"{self.upper(word)}: {counted(round.points(word), 'point')}{hinted}{earned}."

    def hint(self) -> Lines:
        move = self.round.next_hint(self._hint_priorities) if self.round.solution else None
        if move is None:
            yield "There is no hint to give for the words that are left."
        elif self.play.make(move):
            yield self._hint_text(Hint(move.value, HintStage(move.kind)))

    def results(self) -> Lines:
        from wordtui.trainer.review import review_round
        from wordtui.trainer.review_text import review_lines

        yield from review_lines(review_round(self.round, self.play.recorder.round_id, self.profile), lists_all=False)
        yield "For every word that you missed, run: wordtui review" * bool(self.round.misses())

    @property
    def _hint_priorities(self) -> dict[str, float]:
        from wordtui.trainer.coach import Coach

        return Coach(self.profile, self.round.lexicon).hint_priorities(self.round)

    def _hint_text(self, hint: Hint) -> str:
        board, lexicon = self.round.board, self.round.lexicon
        if hint.stage is HintStage.WORD:
            return sentences(f"It was {self.upper(hint.word)}", lexicon.gloss(hint.word))
        start = f"Hint: {len(hint.word)} letters, starting with {path_text(board, hint.shown_path(board))}"
        warning = "One more hint reveals it, for no points" * (hint.stage is HintStage.PATH)
        return sentences(start, hint.definition(lexicon), warning)


GAME = BoggleLines
