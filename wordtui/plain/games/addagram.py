"""Addagrams in line mode."""

from wordtui.games.addagram.remarks import on_hint, on_other_word, outcome
from wordtui.games.addagram.round import AddagramRound, Rung
from wordtui.plain.entry import Lines
from wordtui.plain.game import WordGame
from wordtui.plain.results import score_lines
from wordtui.plain.speech import listed, sentences, spelled, spoken
from wordtui.rounds.result import Aid
from wordtui.text.messages import counted


class AddagramLines(WordGame[AddagramRound]):
    usage = (
        "Type words, in any order. A rung's length, such as 5, says its clue again.",
        "A question mark gives a hint at the shortest open rung, or after a length, at that one.",
    )
    subject = r"\d+"
    _chosen: Rung | None = None

    def rules(self) -> str:
        return "Each word is the letters of the one before, plus one, rearranged."

    def board(self) -> Lines:
        return map(self._rung_text, self.round.rungs)

    def try_word(self, word: str) -> Lines:
        round = self.round
        reason, rung = round.why_not(word), round.rung_for(word)
        if not self.play.make(round.judge(word)):
            return
        if reason or rung is None:
            yield f"{self.upper(word)}: {reason}."
            return
        points = counted(rung.points, "point") + ", hinted" * (rung.aid is Aid.HINTED)
        yield sentences(f"{self.upper(word)}: {points}", on_other_word(round, rung))
        yield self._next_clue()

    def try_other(self, text: str) -> Lines:
        self._chosen = next((rung for rung in self.round.rungs if str(len(rung.word)) == text), None)
        return [self._rung_text(self._chosen)] if self._chosen else super().try_other(text)

    def hint(self) -> Lines:
        if (rung := self._open_rung()) and self.play.make(self.round.next_hint(rung)):
            headline, more = on_hint(self.round, rung)
            yield sentences(f"{len(rung.word)} letters", headline, more if rung.answer else spoken(more))
            yield self._next_clue() if rung.answer else ""

    def results(self) -> Lines:
        yield from score_lines(self.play, self.profile)
        for rung in self.round.rungs:
            others = map(self.upper, (self.round.solution or {}).get(rung.word, ()))
            became = outcome(self.round, rung) or "found"
            yield sentences(f"{self.upper(rung.word)}: {became}", listed("Anagrams", others))

    def _open_rung(self) -> Rung | None:
        return next((rung for rung in (self._chosen, *self.round.rungs) if rung and not rung.answer), None)

    def _next_clue(self) -> str:
        return f"Next, {self._rung_text(rung)}" if (rung := self._open_rung()) else ""

    def _rung_text(self, rung: Rung) -> str:
        length = f"{len(rung.word)} letters"
        if rung.answer:
            return f"{length}: {self.upper(rung.answer)}."
        added = f"It {'has' if rung.added[1:] else 'adds'} {spelled(self.upper(rung.added))}" * (rung.hints > 0)
        first = f"It starts with {self.upper(rung.word[0])}" * (rung.hints > 1)
        return sentences(f"{length}: {self.round.clue(rung)}", added, first)


GAME = AddagramLines
