"""The panel beside the grid in a fill round: the score, the entries and their points, and the letters' values."""

from itertools import groupby, zip_longest

from textual.content import Content
from textual.geometry import Size

from wordtui.games.fill.remarks import optimal_name, status
from wordtui.games.fill.round import FillRound, Verdict
from wordtui.games.fill.scoring import ScoredWord, open_slots
from wordtui.grids.scoring import letters_by_value
from wordtui.text.messages import strip_controls
from wordtui.ui.layout import NEW_LINE, clipped, flow, justify
from wordtui.ui.themes import ACCENT, BAD, MUTED
from wordtui.ui.widgets.score import AID_MARKS, running_score

_HINT_LINES = 5


def draw_panel(round: FillRound, current: int, size: Size) -> Content:
    top = [*_score(round, size.width), *clipped(_status(round), size.width, 2).split(), Content()]
    bottom = [Content(), *(_hint(round, size.width) or _values(round, size.width))]
    room = max(size.height - len(top) - len(bottom), 1)
    entries = _entries(round, current, size.width, room)
    return NEW_LINE.join([*top, *entries, *[Content()] * (room - len(entries)), *bottom])


def _score(round: FillRound, width: int) -> list[Content]:
    """The lines of the score. "Best found so far" does not fit beside par, so the status has it."""
    name = optimal_name(round)
    return running_score(round.result(), width, "found" if " " in name else name).split(allow_blank=True)


def _status(round: FillRound) -> Content:
    headline, more, is_good = status(round)
    if is_good:
        return Content.assemble((f"{headline} ", ACCENT), more)
    return Content.styled(f"{headline}\n{more}".strip(), MUTED)


def _entries(round: FillRound, current: int, width: int, height: int) -> list[Content]:
    """The entries, across beside down if two columns fit. Where there are too many, those around the current one."""
    slots = open_slots(round.grid)
    widest = max((len(round.grid.patterns[slot]) for slot in slots), default=0)
    half, cells = (width - 1) // 2, _entry_cells(round, current)
    if widest + len("▸9A  ✓10") > half:
        return [justify(*cells[slot], width) for slot in _around(slots, current, height)]
    by_direction = groupby(slots, lambda slot: round.grid.slots[slot].direction)
    columns = [
        [justify(*cells[slot], half) for slot in _around(list(group), current, height)] for _, group in by_direction
    ]
    return [Content(" ").join(row) for row in zip_longest(*columns, fillvalue=Content(" " * half))]


def _around(slots: list[int], current: int, height: int) -> list[int]:
    at = slots.index(current) if current in slots else 0
    return slots[max(min(at - height // 2, len(slots) - height), 0) :][:height]


def _entry_cells(round: FillRound, current: int) -> list[tuple[Content, Content]]:
    verdicts, counting = round.verdicts(), {scored.slot for scored in round.counting_words().scored_words}
    worth = {
        scored.slot: _worth(scored, verdicts[scored.slot], scored.slot in counting)
        for scored in round.completed().scored_words
    }
    name_width = max(len(slot.short_name) for slot in round.grid.slots)
    return [
        (
            Content.assemble(
                ("▸" if number == current else " ", ACCENT),
                (slot.short_name.rjust(name_width), MUTED),
                (f" {round.lexicon.upper(text).replace('.', '·')}", ACCENT if number == current else ""),
            ),
            worth.get(number, Content()),
        )
        for number, (slot, text) in enumerate(zip(round.grid.slots, round.written.patterns, strict=True))
    ]


def _worth(scored: ScoredWord, verdict: Verdict, does_count: bool) -> Content:
    """A word's points, in brackets if no fill has it beside the others."""
    if verdict is not Verdict.WORD:
        return Content.styled("✗", BAD)
    points = f"{scored.points}{AID_MARKS[scored.aid]}"
    return Content(points) if does_count else Content.styled(f"({scored.points})", MUTED)


def _hint(round: FillRound, width: int) -> list[Content]:
    if not (round.hint and (definition := round.hint.definition(round.lexicon))):
        return []
    name = round.grid.slots[round.hint.slot].short_name
    return clipped(
        Content.assemble((f"Hint for {name}: ", ACCENT), strip_controls(definition)), width, _HINT_LINES
    ).split()


def _values(round: FillRound, width: int) -> list[Content]:
    values = letters_by_value("".join(round.lexicon.of_length(3)))
    groups = [*((round.lexicon.upper(letters), value) for value, letters in reversed(values.items())), ("others", 1)]
    return flow((Content.assemble(letters, (f" {value}", MUTED)) for letters, value in groups), width, gap=2)
