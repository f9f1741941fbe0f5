"""What a fill round says to the player, in words that suit any front end."""

from typing import NamedTuple

from wordtui.games.fill.hints import Hint, HintStage
from wordtui.games.fill.review import rank_text
from wordtui.games.fill.round import FillRound, Verdict
from wordtui.grids.autofill.conflicts import why_no_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.scoring import Fill
from wordtui.text.messages import counted

_FAULTS = {Verdict.NOT_A_WORD: "not a word in this list", Verdict.REPEATED: "used twice"}


class Remark(NamedTuple):
    """An answer to something that the player did."""

    headline: str = ""
    more: str = ""
    is_good: bool | None = None  # None is neither good nor bad


SEARCHING = Remark("Looking for a way to finish…")


class StatusMessages:
    """The remarks on one round. `finish_key` is how the player ends it, such as "Ctrl+F"."""

    def __init__(self, round: FillRound, finish_key: str) -> None:
        self._round, self._finish_key = round, finish_key

    def on_edit(self, current_slot: int) -> Remark:
        """The remark on the letters just written: on the fill, or else on a completed entry, a wrong one first."""
        round = self._round
        fill = round.full_grid()
        if fill and round.is_valid(fill):
            return self._on_fill(fill)
        verdicts, changed = round.verdicts(), set(round.entries.last_changed)
        touched = [slot for slot in verdicts if fill or changed.intersection(round.grid.slots[slot].cells)]
        slot = min(touched, key=lambda slot: (verdicts[slot] is Verdict.WORD, slot != current_slot), default=None)
        return Remark() if slot is None else self._on_entry(slot, verdicts[slot])

    def on_hint(self, hint: Hint) -> Remark:
        """The remark on a hint just taken. Its definition, which stays on show, comes from Hint.definition."""
        round = self._round
        if round.entries.last_changed and round.full_grid():
            return self.on_edit(hint.slot)
        if hint.stage is HintStage.WORD:
            return Remark(hint.text, round.lexicon.gloss(hint.word))
        if hint.is_last_before_the_word(round.written):
            return Remark(hint.text, "One more ? reveals it, for no points.")
        return Remark(hint.text, "Press ? for more.")

    def on_no_hint(self) -> Remark:
        return Remark("There is no hint to give here.", f"Try another word, or finish with {self._finish_key}.")

    def _on_fill(self, fill: Fill) -> Remark:
        solution, attempt = self._round.solution, self._round.best_attempt()
        rank = rank_text(fill, solution) if solution else f"A fill worth {fill.score}"
        safe = "It is kept" if attempt and attempt.fill == fill else "Your best is kept"
        return Remark(f"{rank}.", f"{safe}: try for more, or finish with {self._finish_key}.", is_good=True)

    def _on_entry(self, slot: int, verdict: Verdict) -> Remark:
        lexicon, word = self._round.lexicon, self._round.written.patterns[slot]
        if verdict is Verdict.WORD:
            return Remark(lexicon.upper(word), lexicon.gloss(word), is_good=True)
        return Remark(lexicon.upper(word), f"at {self._round.grid.slots[slot].name} is {_FAULTS[verdict]}", False)


def optimal_name(round: FillRound) -> str:
    """What to call the score to aim for."""
    return "best found so far" if round.solution and not round.solution.is_whole else "optimal"


def status(round: FillRound) -> Remark:
    """How the round stands: the player's best fill, or else what is known of the grid's fills."""
    attempt, solution = round.best_attempt(), round.solution
    if attempt and solution:
        return Remark("Kept:", rank_text(attempt.fill, solution), is_good=True)
    if solution and not (solution.is_whole or solution.fills):
        return Remark(more="The solver has found no fill yet. There may still be one.")
    if solution and not solution.is_whole:
        return Remark("Too many fills to list:", f"best found so far, {round.result().optimal}.")
    ways = f" There are {counted(len(solution.fills), 'way')}." if solution and solution.fills[1:] else ""
    return Remark(more=f"Make every run a word, across and down.{ways}")


def why_nothing_missed(round: FillRound) -> str:
    """The sentence that stands in a solved round's results in place of an empty list."""
    assert round.solution is not None
    if round.solution.fills:
        return "No slot had a better word than yours."
    if round.solution.is_whole:
        return f"No fill exists: {why_no_fill(Network(round.grid, round.lexicon))}."
    return "No fill was found in time."
