"""Boggle in line mode."""

from wordtui.games.boggle.hints import Hint, HintStage
from wordtui.games.boggle.results import ResultLists, ResultTab, Sorting
from wordtui.games.boggle.round import BoggleRound, Verdict
from wordtui.plain.entry import Lines
from wordtui.plain.game import WordGame
from wordtui.plain.results import standing
from wordtui.plain.speech import duration, listed, sentences
from wordtui.plain.tiles import board_lines, path_text
from wordtui.rounds.result import Aid
from wordtui.text.messages import counted

_MISSES_TO_SAY = 10


class BoggleLines(WordGame[BoggleRound]):
    def rules(self) -> str:
        return f"Spell words of {self.round.rules.min_length} or more letters through tiles that touch, each used once."

    def board(self) -> Lines:
        yield from board_lines(self.round.board)
        yield self._hint_text(self.round.hint) if self.round.hint else ""

    def words(self) -> Lines:
        result = self.round.result()
        yield listed(counted(len(result.words), "word"), result.words) or "No words yet."
        yield standing(result)

    def try_word(self, word: str) -> Lines:
        round, move = self.round, self.round.judge(word)
        if not self.play.make(move):
            return
        if move.kind != Verdict.FOUND:
            yield f"{word.upper()}: {round.why_not(move)}."
            return
        hinted = ", hinted" * (round.found[word] is Aid.HINTED)
        earned = f", {duration(seconds)} more" if (seconds := round.rules.seconds_earned(word)) else ""
        yield f"{word.upper()}: {counted(round.points(word), 'point')}{hinted}{earned}."

    def hint(self) -> Lines:
        move = self.round.next_hint()
        if move is None:
            yield "There is no hint to give for the words that are left."
        elif self.play.make(move):
            yield self._hint_text(Hint(move.value, HintStage(move.kind)))

    def answers(self) -> Lines:
        missed = ResultLists(self.round).items(ResultTab.MISSED, Sorting.POINTS)
        yield listed("Found", self.play.result.words)
        yield listed(f"Missed {counted(len(missed), 'word')}, such as", (item.word for item in missed[:_MISSES_TO_SAY]))

    def _hint_text(self, hint: Hint) -> str:
        board, lexicon = self.round.board, self.round.lexicon
        if hint.stage is HintStage.WORD:
            return sentences(f"It was {hint.word.upper()}", lexicon.gloss(hint.word))
        start = f"Hint: {len(hint.word)} letters, starting with {path_text(board, hint.shown_path(board))}"
        warning = "One more hint reveals it, for no points" * (hint.stage is HintStage.PATH)
        return sentences(start, hint.definition(lexicon), warning)


GAME = BoggleLines
