"""The fill game's interpreter. Where the fills are too many to list, a hint may have to wait for a search."""

from collections.abc import Generator
from functools import cached_property, partial

from wordtui.games.fill import remarks
from wordtui.games.fill.hints import HintStage
from wordtui.games.fill.nearby import NearbySearchResult
from wordtui.games.fill.round import FillRound
from wordtui.games.fill.view import CompletedEntry, FillView
from wordtui.grids.entries import Place
from wordtui.grids.grid import Grid, Slot
from wordtui.grids.interpreter import GridInterpreter
from wordtui.grids.scoring import letters_by_value
from wordtui.rounds.interpreter import Job, Replies
from wordtui.rounds.remarks import STILL_SOLVING, Kind, Remark, news
from wordtui.rounds.result import Aid, RecordNote, Result
from wordtui.rounds.rivals import YOU
from wordtui.rounds.view import Contestant, Table
from wordtui.text.speech import Lines, sentences


class FillInterpreter(GridInterpreter[FillRound]):
    _hint_owed_at: Place | None = None

    def on_edit(self, slot: Slot | None) -> Remark:
        self._hint_owed_at = None
        return remarks.on_edit(self.round, slot)

    def hint(self, place: Place) -> Replies:
        round = self.round
        if round.solution is None and round.level:  # only a grid of one's own may keep the solver long
            yield STILL_SOLVING
            return
        hint = round.next_hint(round.grid.slots.index(place.slot) if place.slot else 0)
        self._hint_owed_at = place if hint is None and round.needs_search else None
        if hint is None:
            yield remarks.SEARCHING if round.needs_search else remarks.NO_HINT
            return
        yield hint.move
        yield remarks.on_hint(round, hint)
        if hint.stage is HintStage.LETTER:
            yield news(self.view().slot_line(round.grid.slots[hint.slot]))
        if round.entries.last_changed and round.full_grid():
            remark = remarks.on_edit(round, round.grid.slots[hint.slot])
            yield news(remark.line) if round.best_attempt() and not round.latest_gain() else remark

    @property
    def needs_search(self) -> bool:
        return self.round.needs_search

    def search(self) -> Job:
        return self._search_until_edited(self.round.written, self.round.search_nearby())

    def _search_until_edited(self, written: Grid, steps: Generator[object, None, NearbySearchResult]) -> Job:
        try:
            while self.round.written == written:
                yield next(steps)
        except StopIteration as end:
            return partial(self._use, end.value)
        except Exception as error:  # its own words are left out, since they may hold an answer
            fault = Remark(Kind.FAULT, f"The search failed ({type(error).__name__}).")
            return partial(
                self._use, NearbySearchResult(written, self.round.solution, self.round.known_fills, False), fault
            )
        return list

    def _use(self, nearby: NearbySearchResult, *faults: Remark) -> Replies:
        self.round.add_nearby(nearby)
        yield from faults
        yield from self.hint(self._hint_owed_at) if self._hint_owed_at else ()

    def view(self) -> FillView:
        round, verdicts = self.round, self.round.verdicts()
        counting = verdicts if round.needs_search else {scored.slot for scored in round.counting_words().scored_words}
        kept = round.best_attempt()
        letters = round.written.letters.items()
        return FillView(
            self.spelling,
            round.result(),
            round.grid.slots,
            round.entries.copy(),
            remarks.status(round),
            round.grid,
            round.written,
            completed={
                scored.slot: CompletedEntry(scored, verdicts[scored.slot], scored.slot in counting)
                for scored in round.completed().scored_words
            },
            hinted_cells={cell for cell, letter in letters if round.hint_log.with_letter(cell, letter) is not Aid.NONE},
            definition=remarks.definition_in(round, round.hint) if round.hint else None,
            letter_values=self._letter_values,
            kept=kept and kept.fill.written_in(round.grid),
            praise=remarks.praise(round),
        )

    @cached_property
    def _letter_values(self) -> dict[int, str]:
        return letters_by_value("".join(self.round.lexicon.of_length(3)))

    def table(self) -> Table | None:
        if not self.round.opponents:
            return None
        rivals = (Contestant(rival.name, rival.score_at(self.elapsed())) for rival in self.round.opponents)
        you = Contestant(YOU, self.round.result().score, is_own=True)
        return Table([you, *rivals], "Each has a grid of their own, and the highest score wins.", unit="point")

    def result_lines(self, result: Result, record: RecordNote) -> Lines:
        yield from result.lines(record)
        yield sentences(remarks.outcome(self.round, result.score))
        yield from remarks.review_lines(self.round)
