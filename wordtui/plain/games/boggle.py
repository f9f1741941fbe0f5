"""Boggle in line mode."""

from typing import TYPE_CHECKING

from wordtui.games.boggle.comparison import compare
from wordtui.games.boggle.hints import Hint, HintStage
from wordtui.games.boggle.round import BoggleRound, Verdict
from wordtui.games.boggle.table import Scoring
from wordtui.plain.entry import Lines
from wordtui.plain.game import WordGame
from wordtui.plain.speech import duration, listed, sentences
from wordtui.plain.tiles import board_lines, path_text
from wordtui.rounds.result import Aid
from wordtui.text.messages import counted

if TYPE_CHECKING:
    from wordtui.trainer.coach import Coach

_WORDS_TO_SAY = 10


class BoggleLines(WordGame[BoggleRound]):
    _told_until = -1.0  # the second up to which a team's words have been said

    def rules(self) -> str:
        usual = f"Spell words of {self.round.rules.min_length} or more letters through tiles that touch, each used once"
        return sentences(usual, self.round.rules.house_rules_text)

    def board(self) -> Lines:
        yield from board_lines(self.round.board.shown(self.round.lexicon.upper))
        yield self._hint_text(self.round.hint) if self.round.hint else ""

    def get_ready(self) -> Lines:
        if self.round.rival_levels and self.round.solution:
            from wordtui.trainer.rivals import seat_rivals

            seat_rivals(self.round, self._coach())
            self.play.save()
        if names := [opponent.name for opponent in self.round.opponents]:
            yield sentences(listed("Also playing", names), self.round.scoring.description)

    def news(self) -> Lines:
        """The words that teammates have just found, which the player need not look for."""
        since, self._told_until = self._told_until, self.play.elapsed
        for mate in self.round.opponents if self.round.scoring is Scoring.TEAM else ():
            words = (word for word in mate.words_by(self._told_until) if mate.finds[word] > since)
            yield listed(f"{mate.name} found", map(self.upper, words))

    def others(self) -> str:
        counts = ((each.name, len(each.words_by(self.play.elapsed))) for each in self.round.opponents)
        return sentences(*(f"{name} has {counted(count, 'word')}" for name, count in counts))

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
        move = self.round.next_hint(self._coach().hint_priorities(self.round)) if self.round.solution else None
        if move is None:
            yield "There is no hint to give for the words that are left."
        elif self.play.make(move):
            yield self._hint_text(Hint(move.value, HintStage(move.kind)))

    def results(self) -> Lines:
        from wordtui.trainer.review import review_round
        from wordtui.trainer.review_text import review_lines

        yield from self._comparison() if self.round.opponents else ()
        yield from review_lines(review_round(self.round, self.play.recorder.round_id, self.profile))
        yield "For the other words that you missed, run: wordtui review" * bool(self.round.misses())

    def _comparison(self) -> Lines:
        headline, standings, sections = compare(self.round)
        yield sentences(headline)
        if self.round.scoring is Scoring.TEAM:
            yield listed("Words found", (f"{each.name} {len(each.words)}" for each in standings))
        elif standings[2:]:
            yield listed("Scores", (f"{each.name} {each.score}" for each in standings))
        for heading, words in sections.items():
            yield listed(
                heading + ", among others" * (len(words) > _WORDS_TO_SAY), map(self.upper, words[:_WORDS_TO_SAY])
            )

    def _coach(self) -> "Coach":
        from wordtui.trainer.coach import Coach

        return Coach(self.profile, self.round.lexicon)

    def _hint_text(self, hint: Hint) -> str:
        board, lexicon = self.round.board, self.round.lexicon
        if hint.stage is HintStage.WORD:
            return sentences(f"It was {self.upper(hint.word)}", lexicon.gloss(hint.word))
        tiles = path_text(board.shown(lexicon.upper), hint.shown_path(board))
        start = f"Hint: {len(hint.word)} letters, starting with {tiles}"
        warning = "One more hint reveals it, for no points" * (hint.stage is HintStage.PATH)
        return sentences(start, hint.definition(lexicon), warning)


GAME = BoggleLines
