"""Boggle's interpreter: what a word, a hint or the counts do, and what is said of them."""

from collections import Counter
from collections.abc import Collection
from itertools import zip_longest

from wordtui.games.boggle.comparison import comparison_lines
from wordtui.games.boggle.hints import BoggleHint, HintStage
from wordtui.games.boggle.round import HIDE_COUNTS, SHOW_COUNTS, BoggleRound, Verdict
from wordtui.games.boggle.table import Scoring
from wordtui.games.boggle.view import BoggleView, FoundWord, ShownHint, Tally, path_text
from wordtui.rounds.intents import AskHint, Intent, TryWord
from wordtui.rounds.interpreter import Interpreter, Replies
from wordtui.rounds.remarks import LAST_HINT, MORE_HINTS, STILL_SOLVING, Kind, Remark, earnings, refusal
from wordtui.rounds.result import RecordNote, Result
from wordtui.rounds.rivals import YOU
from wordtui.rounds.round import Move
from wordtui.rounds.view import Contestant, Table
from wordtui.text.speech import Lines, sentences

_HINT_HEADLINES = {
    HintStage.START: "It starts on the marked tile.",
    HintStage.DEFINITION: "This is what it means.",
    HintStage.PATH: "It starts along the marked tiles.",
}


class SwitchCounts(Intent):
    """Show or hide how many unfound words start on each tile."""


def found_remark(round: BoggleRound, word: str, caveat: str = "") -> Remark:
    """The remark on a word that has just been found. A caveat takes the place of its meaning."""
    lexicon = round.lexicon
    earned = earnings(lexicon.upper(word), round.points(word), round.found[word], round.rules.seconds_earned(word))
    line = f"{earned.spoken}, but {caveat}." if caveat else f"{earned.spoken}."
    return Remark(Kind.RIGHT, earned, caveat or lexicon.gloss(word), line, about=word)


class BoggleInterpreter(Interpreter[BoggleRound]):
    def interpret(self, intent: Intent) -> Replies:
        round = self.round
        match intent:
            case TryWord(word):
                yield (move := round.judge(word))
                is_found = move.kind == Verdict.FOUND
                yield found_remark(round, word) if is_found else refusal(self.upper(word), round.why_not(move))
            case AskHint():
                yield from self._hint() if round.solution else [STILL_SOLVING]
            case SwitchCounts() if round.shows_counts:
                yield from (Move(HIDE_COUNTS), Remark(Kind.QUIET))
            case SwitchCounts():
                yield Move(SHOW_COUNTS)
                yield Remark(Kind.NOTE, "Tiles show how many unfound words start there.", "The round is assisted.")

    def _hint(self) -> Replies:
        if (move := self.round.next_hint(self.hint_priorities())) is None:
            yield Remark(Kind.NOTE, "There is no hint to give for the words that are left.")
            return
        yield move
        if hint := self.round.hint:
            more = LAST_HINT if hint.stage is HintStage.PATH else MORE_HINTS
            yield Remark(Kind.HINT, _HINT_HEADLINES[hint.stage], more, self._shown(hint).line)
        else:
            yield Remark(Kind.HINT, f"It was {self.upper(move.value)}.", self.round.lexicon.gloss(move.value))

    def view(self) -> BoggleView:
        round, result = self.round, self.round.result()
        starts = round.unfound_by_first_tile() if round.shows_counts and round.solution else None
        return BoggleView(
            self.spelling,
            result,
            round.board,
            round.rules.min_length,
            round.rules.house_rules_text,
            scoring_rule=round.scoring.description if round.rival_levels else "",
            found={word: FoundWord(round.points(word), aid) for word, aid in round.found.items()},
            hint=self._shown(round.hint) if round.hint else None,
            tallies=self._tallies(result.words),
            starts={} if starts is None else {tile: starts[tile] for tile in round.board.tiles},
        )

    def _shown(self, hint: BoggleHint) -> ShownHint:
        board, lexicon = self.round.board, self.round.lexicon
        path, definition = hint.shown_path(board), hint.definition(lexicon)
        start = f"Hint: {len(hint.word)} letters, starting with {path_text(board, path, self.upper)}"
        line = sentences(start, definition, LAST_HINT if hint.stage is HintStage.PATH else "")
        return ShownHint(hint.pattern(board, lexicon), len(hint.word), path, definition, line)

    def _tallies(self, found: Collection[str]) -> list[Tally]:
        def tally(label: str, words: set[str]) -> Tally:
            return Tally(label, Counter(map(len, words.intersection(found))), Counter(map(len, words)))

        if (solution := self.round.solution) is None:
            return []
        everyday = [tally("Everyday", {answer.word for answer in solution.targets})] if solution.has_tiers else []
        return [*everyday, tally("All", set(solution.answers))]

    def table(self) -> Table | None:
        round = self.round
        if not round.opponents:
            return None
        own, finds = round.result().words, [(each.name, each.words_by(self.elapsed())) for each in round.opponents]
        you, rule = Contestant(YOU, len(own), is_own=True), round.scoring.description
        if round.scoring is not Scoring.TEAM:
            return Table([you, *(Contestant(name, len(words)) for name, words in finds)], rule)
        team = [Contestant(name, len(words), words=words) for name, words in finds]
        turns = zip_longest(*(reversed(each.words) for each in team))
        latest = dict.fromkeys(word for turn in turns for word in turn if word)
        decent = [word for word in latest if not round.lexicon.is_obscene(word)]
        return Table([you, *team], rule, decent, sum(map(round.rules.points, {*own, *latest})) - round.penalty)

    def result_lines(self, result: Result, record: RecordNote) -> Lines:
        """The comparison with any other players. The coach's review, which follows it, has the score."""
        return comparison_lines(self.round) if self.round.opponents else ()
