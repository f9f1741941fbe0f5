"""What a fill round says: of an edit, of a hint, of how the round stands, and of its results."""

from collections.abc import Sequence

from wordtui.games.fill.hints import FillHint, HintStage
from wordtui.games.fill.review import StepUp, brief_rank_text, rank_text, why_unfinished
from wordtui.games.fill.round import FillRound, Verdict
from wordtui.games.fill.view import ShownDefinition
from wordtui.grids.autofill.conflicts import why_no_fill
from wordtui.grids.autofill.network import Network
from wordtui.grids.grid import EMPTY, Slot
from wordtui.grids.scoring import Fill
from wordtui.lexicon.lexicon import Tier
from wordtui.rounds.remarks import FINISH_KEY, HINT_KEY, LAST_HINT, MORE_HINTS, Kind, Remark
from wordtui.rounds.rivals import who_won
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, Phrase, listed, phrase, sentences

_FAULTS = {Verdict.NOT_A_WORD: "not a word in this list", Verdict.REPEATED: "used twice"}
_MEANINGS_TO_SAY = 10
_RESTORE_KEY = Phrase("Ctrl+R", "/restore")

SEARCHING = Remark(Kind.NOTE, "Looking for a hint…")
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
    kept, gain, result = round.best_attempt(), round.latest_gain(), round.result()
    assert kept is not None
    score = kept.scorecard.score
    if kept.fill != fill:
        way_back = phrase("Your {} is kept: {} brings it back.", str(score), _RESTORE_KEY)
        return Remark(Kind.NOTE, f"A fill for {counted(round.completed().score, 'point')}.", way_back)
    headline = f"{counted(score, 'point')}{f', up {gain}' if 0 < gain < score else ''}."
    if round.is_complete:
        more = ""
    elif gain < score < (result.target or 0):
        more = f"{(result.target or 0) - score} more to {'par' if result.par else 'the best'}."
    elif result.par and result.is_proved and score >= result.par:
        more = f"{'That is' if score == result.par else 'You are above'} par. Only less common words can do better."
    else:
        more = "It is kept. Now swap in costlier letters."
    rank = f"That is {rank_text(fill, round.solution, round.lexicon)}" if round.solution else ""
    return Remark(Kind.RIGHT, headline, more, sentences(headline, rank, more))


def praise(round: FillRound) -> str:
    """A word or two for the fill that the latest edit completed, if it is the player's best so far."""
    if not (gain := round.latest_gain()):
        return ""
    result = round.result()
    if result.par and result.score >= result.par > result.score - gain:
        return "Par" if result.score == result.par else "Above par"
    return "First fill" if gain == result.score else f"+{gain}"


def _on_entry(round: FillRound, slot: int, verdict: Verdict) -> Remark:
    word = round.written.patterns[slot]
    shown = round.lexicon.upper(word)
    if verdict is Verdict.WORD and (stuck := _crossing_with_no_word(round, slot)):
        return Remark(
            Kind.NOTE, shown, f"is a word, but leaves none for {stuck.name}.", f"It leaves no word for {stuck.name}."
        )
    if verdict is Verdict.WORD:
        return Remark(Kind.RIGHT, shown, round.lexicon.gloss(word), spoken="")  # line mode has just read it back
    fault = f"at {round.grid.slots[slot].name} is {_FAULTS[verdict]}"
    return Remark(Kind.WRONG, shown, fault, f"{shown} {fault}.")


def _crossing_with_no_word(round: FillRound, slot: int) -> Slot | None:
    """An unfinished slot that crosses this one and that no word fits. None until the solver has its tables."""
    if round.solution is None:
        return None
    network, patterns = Network(round.grid, round.lexicon), round.written.patterns
    unfinished = (other for other in network.crossing_slots(slot) if EMPTY in patterns[other])
    return next((network.slots[other] for other in unfinished if not network.matching(other, patterns[other])), None)


def on_hint(round: FillRound, hint: FillHint) -> Remark:
    """The remark on a hint just taken. A screen has its definition in the view, and line mode has it here."""
    if hint.stage is HintStage.WORD:
        more = round.lexicon.gloss(hint.word)
    elif hint.stage is HintStage.NEW_LETTER:
        more = phrase("One more {} writes the word, which then gains nothing.", HINT_KEY)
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
        return Remark(Kind.RIGHT, "Kept:", brief_rank_text(attempt.fill, solution, round.lexicon))
    if solution and not (solution.is_whole or solution.fills):
        return Remark(Kind.NOTE, more="The solver has found no fill yet. There may still be one.")
    return Remark(Kind.NOTE, more="Make every run a word. Then look for a fill that scores more.")


def own_grid_text(round: FillRound, steps: Sequence[StepUp]) -> str:
    """The sentence on the grid that a solved round's score comes from: its rank, or why it is no fill."""
    solution, attempt = round.solution, round.best_attempt()
    assert solution is not None
    if attempt and attempt.fill.words == round.scored_grid()[0].patterns:
        worth = (
            f", worth {attempt.fill.score} with no word revealed,"
            if attempt.scorecard.score < attempt.fill.score
            else ""
        )
        return f"Your fill{worth} is {rank_text(attempt.fill, solution, round.lexicon)}."
    if steps:
        return why_unfinished(steps[0], round.grid, solution, round.lexicon)
    if solution.fills:
        return "No fill of everyday words exists." if solution.has_all_everyday else "No everyday fill was found."
    if solution.is_whole:
        return phrase("No fill exists: {}.", why_no_fill(Network(round.grid, round.lexicon)))
    return "No fill was found in time."


def outcome(round: FillRound, score: int) -> str:
    """Who won, if the round had rivals."""
    return who_won(score, ((rival.name, rival.score) for rival in round.opponents)) if round.opponents else ""


def review_lines(round: FillRound) -> Lines:
    """A solved round's review as sentences: the player's grid, the steps up to par, and the optimum."""
    solution, lexicon, steps = round.solution, round.lexicon, round.steps()
    assert solution is not None
    yield own_grid_text(round, steps)
    for number, step in enumerate(steps, 1):
        yield f"Step {number} of {len(steps)}: {step.text(lexicon.upper)}, making {step.fill.score}."
    if best := solution.best:
        words = (f"{slot.name} {lexicon.upper(word)}" for slot, word in zip(round.grid.slots, best.words, strict=True))
        yield listed(
            f"The best fill{'' if solution.is_proved else ' found'}, for {counted(best.score, 'point')}", words
        )
        unusual = [word for word in best.words if lexicon.tier(word) in (Tier.KNOWN, Tier.RARE) and lexicon.gloss(word)]
        yield from (sentences(f"{lexicon.upper(word)}: {lexicon.gloss(word)}") for word in unusual[:_MEANINGS_TO_SAY])
