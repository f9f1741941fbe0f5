"""What a fill round says: of an edit, of a hint, of how the round stands, and of its results."""

from wordtui.games.fill.hints import FillHint, HintStage
from wordtui.games.fill.review import rank_text
from wordtui.games.fill.round import FillRound, Verdict
from wordtui.games.fill.view import ShownDefinition
from wordtui.grids.autofill.conflicts import why_no_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import Slot
from wordtui.grids.scoring import Fill
from wordtui.rounds.remarks import FINISH_KEY, LAST_HINT, MORE_HINTS, Kind, Remark
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, listed, phrase, sentences

_FAULTS = {Verdict.NOT_A_WORD: "not a word in this list", Verdict.REPEATED: "used twice"}
_MISSES_TO_SAY = 10

SEARCHING = Remark(Kind.NOTE, "Looking for a way to finish…")
NO_HINT = Remark(
    Kind.NOTE, "There is no hint to give here.", phrase("Try another word, or finish with {}.", FINISH_KEY)
)


def on_edit(round: FillRound, current: Slot | None) -> Remark:
    """The remark on the letters just written: on the fill, or else on a completed entry, a wrong one first."""
    fill, slots = round.full_grid(), round.grid.slots
    if fill and round.is_valid(fill):
        return _on_fill(round, fill)._replace(about=current)
    verdicts, changed = round.verdicts(), set(round.entries.last_changed)
    touched = [slot for slot in verdicts if fill or changed.intersection(slots[slot].cells)]
    slot = min(touched, key=lambda slot: (verdicts[slot] is Verdict.WORD, slots[slot] != current), default=None)
    return Remark(Kind.QUIET) if slot is None else _on_entry(round, slot, verdicts[slot])._replace(about=current)


def _on_fill(round: FillRound, fill: Fill) -> Remark:
    rank = rank_text(fill, round.solution) if round.solution else f"A fill worth {fill.score}"
    safe = "It is kept" if (attempt := round.best_attempt()) and attempt.fill == fill else "Your best is kept"
    return Remark(Kind.RIGHT, f"{rank}.", phrase("{}: try for more, or finish with {}.", safe, FINISH_KEY))


def _on_entry(round: FillRound, slot: int, verdict: Verdict) -> Remark:
    word = round.written.patterns[slot]
    shown = round.lexicon.upper(word)
    if verdict is Verdict.WORD:
        return Remark(Kind.RIGHT, shown, round.lexicon.gloss(word), spoken="")  # line mode has just read it back
    fault = f"at {round.grid.slots[slot].name} is {_FAULTS[verdict]}"
    return Remark(Kind.WRONG, shown, fault, f"{shown} {fault}.")


def on_hint(round: FillRound, hint: FillHint) -> Remark:
    """The remark on a hint just taken. A screen has its definition in the view, and line mode has it here."""
    if hint.stage is HintStage.WORD:
        more = round.lexicon.gloss(hint.word)
    else:
        more = LAST_HINT if hint.is_last_before_the_word(round.written) else MORE_HINTS
    definition = definition_in(round, hint) if hint.stage is HintStage.DEFINITION else None
    line = sentences(definition.line if definition else hint.text, more)
    return Remark(Kind.HINT, hint.text, more, line, about=round.grid.slots[hint.slot])


def definition_in(round: FillRound, hint: FillHint) -> ShownDefinition | None:
    text = hint.definition(round.lexicon)
    return ShownDefinition(round.grid.slots[hint.slot], text) if text else None


def status(round: FillRound) -> Remark:
    """How the round stands: the player's best fill, or else what is known of the grid's fills."""
    attempt, solution = round.best_attempt(), round.solution
    if attempt and solution:
        return Remark(Kind.RIGHT, "Kept:", rank_text(attempt.fill, solution))
    if solution and not (solution.is_whole or solution.fills):
        return Remark(Kind.NOTE, more="The solver has found no fill yet. There may still be one.")
    if solution and not solution.is_whole:
        return Remark(Kind.NOTE, "Too many fills to list:", f"best found so far, {round.result().optimal}.")
    ways = f" There are {counted(len(solution.fills), 'way')}." if solution and solution.fills[1:] else ""
    return Remark(Kind.NOTE, more=f"Make every run a word, across and down.{ways}")


def answer_lines(round: FillRound) -> Lines:
    """A solved round's results for line mode: the rank of the player's fill, the best fills, and better words."""
    solution, slots, upper = round.solution, round.grid.slots, round.lexicon.upper
    assert solution is not None
    yield f"Your fill: {rank_text(attempt.fill, solution)}." if (attempt := round.best_attempt()) else ""
    best = "The best fill" if solution.is_whole else "The best fill found"
    for label, fill in ("The par fill", None if solution.par == solution.best else solution.par), (best, solution.best):
        if fill:
            words = (f"{slot.name} {upper(word)}" for slot, word in zip(slots, fill.words, strict=True))
            yield listed(f"{label}, for {counted(fill.score, 'point')}", words)
    missed = sorted(round.missed_by_slot(), key=lambda each: -each.points)[:_MISSES_TO_SAY]
    better = (f"{upper(each.word)} at {slots[each.slot].name} for {each.points}" for each in missed)
    yield listed("Better words", better) or sentences(why_nothing_missed(round))


def why_nothing_missed(round: FillRound) -> str:
    """The sentence that stands in a solved round's results in place of an empty list."""
    assert round.solution is not None
    if round.solution.fills:
        return "No slot had a better word than yours."
    if round.solution.is_whole:
        return phrase("No fill exists: {}.", why_no_fill(Network(round.grid, round.lexicon)))
    return "No fill was found in time."
