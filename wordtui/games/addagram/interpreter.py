"""The addagram's interpreter: what a word or a hint does, and what is said of it."""

from wordtui.games.addagram.round import ADDED_LETTER, FIRST_LETTER, AddagramRound, Rung
from wordtui.games.addagram.view import AddagramView, ShownRung
from wordtui.rounds.intents import AskHint, Intent, TryWord
from wordtui.rounds.interpreter import Interpreter, Replies
from wordtui.rounds.remarks import LAST_HINT, MORE_HINTS, Kind, Remark, earnings, refusal
from wordtui.rounds.result import Aid, RecordNote, Result
from wordtui.text.speech import Lines, listed, sentences


class AddagramInterpreter(Interpreter[AddagramRound]):
    def interpret(self, intent: Intent) -> Replies:
        match intent:
            case TryWord(word):
                yield from self._try(word)
            case AskHint(name) if rungs := [rung for rung in self.round.rungs if not rung.answer]:
                rung = next((rung for rung in rungs if _name(rung) == name), rungs[0])
                yield self.round.next_hint(rung)
                headline, more = self._latest_hint(rung)
                yield Remark(Kind.HINT, headline, more, sentences(f"{len(rung.word)} letters", headline, more))

    def _try(self, word: str) -> Replies:
        reason, rung = self.round.why_not(word), self.round.rung_for(word)
        yield self.round.judge(word)
        if reason or rung is None:
            yield refusal(self.upper(word), reason or "")
            return
        earned = earnings(self.upper(word), rung.points, rung.aid)
        other = "" if word == rung.word else f"the clue was for {self.upper(rung.word)}"
        yield Remark(Kind.RIGHT, earned, other or self.round.lexicon.gloss(word), sentences(earned, other))

    def _latest_hint(self, rung: Rung) -> tuple[str, str]:
        if rung.hints[-1] == ADDED_LETTER:
            what = "The added letter is" if len(rung.added) == 1 else "Its letters are"
            return f"{what} {self.upper(', '.join(rung.added))}.", MORE_HINTS
        if rung.hints[-1] == FIRST_LETTER:
            return f"It starts with {self.upper(rung.word[0])}.", LAST_HINT
        return f"It was {self.upper(rung.word)}.", self.round.lexicon.gloss(rung.word)

    def view(self) -> AddagramView:
        rungs = {_name(rung): self._shown(rung) for rung in self.round.rungs}
        return AddagramView(self.spelling, self.round.result(), rungs)

    def _shown(self, rung: Rung) -> ShownRung:
        added = rung.added if ADDED_LETTER in rung.hints else ""
        first = rung.word[0] if FIRST_LETTER in rung.hints else ""
        letters = self.upper(added), self.upper(first), self.upper(rung.answer)
        return ShownRung(len(rung.word), self.round.clue(rung), *letters, rung.is_found)

    def result_lines(self, result: Result, record: RecordNote) -> Lines:
        yield from result.lines(record)
        for rung in self.round.rungs:
            others = map(self.upper, (self.round.solution or {}).get(rung.word, ()))
            became = outcome(self.round, rung) or "found"
            yield sentences(f"{self.upper(rung.word)}: {became}", listed("Anagrams", others))


def outcome(round: AddagramRound, rung: Rung) -> str:
    """What became of a rung in a finished round. It is empty if its own word was found unaided."""
    if not rung.is_found:
        return "revealed" if rung.answer else "missed"
    had = f"had {round.lexicon.upper(rung.answer)}" if rung.answer != rung.word else ""
    return ", ".join(filter(None, [had, "hinted" if rung.aid is Aid.HINTED else ""]))


def _name(rung: Rung) -> str:
    return str(len(rung.word))
