"""The panel beside the grid in a fill round: the score, the entries and their points, and the letters' values."""

from collections.abc import Sequence
from itertools import groupby, zip_longest

from textual.content import Content
from textual.geometry import Size

from wordtui.controller.face import View
from wordtui.games.fill.round import Verdict
from wordtui.games.fill.solution import open_slots
from wordtui.games.fill.view import CompletedEntry, FillView
from wordtui.rounds.remarks import Kind, Remark
from wordtui.text.messages import counted, strip_controls
from wordtui.ui.layout import ACCENT, BAD, FAINT, MUTED, clipped, flow, justify, stacked, window
from wordtui.ui.widgets.score import AID_MARKS, figures, help_text, letter_values

_HINT_LINES = 3


def draw_panel(view: View[FillView], current: int, size: Size) -> Content:
    fill, width = view.puzzle, size.width
    top = [*_score(fill, width), *(figures(view.table.players, width) if view.table else ()), Content()]
    top += [*clipped(_status(fill.status), width, 2).split(), *[Content()] * 2][:3]
    bottom = [*_marks(fill, width), Content(), *_hint(fill, width), *_values(fill, width)]
    return stacked(top, lambda height: _entries(fill, current, width, height), bottom, size.height)


def _score(fill: FillView, width: int) -> list[Content]:
    """The score, a bar that ends at par until par is reached, and the targets, bold once they are reached."""
    result, targets = fill.result, fill.result.targets("found")
    on_grid = sum(entry.scored.points for entry in fill.completed.values() if entry.verdict is Verdict.WORD)
    note = f"now on the grid: {on_grid}" if fill.restoring else help_text(result)
    headline = justify(Content.styled(counted(result.score, "point"), ACCENT), Content.styled(note, MUTED), width)
    named = [
        Content.styled(f"{name} {points}", "bold" if result.score >= points else MUTED) for name, points in targets
    ]
    line = Content.styled(" · ", MUTED).join(named) or Content.styled("solving…", MUTED)
    line = line if len(line) <= width else Content("  ").join(named)
    end = max(result.optimal or 0, 1) if result.score >= (result.target or 0) else result.target or 0
    notches = [points for _, points in targets if points <= end]
    return [headline, _gauge(result.score, notches, width), line]


def _gauge(score: int, targets: list[int], width: int) -> Content:
    most = max([*targets, 1])
    filled, notches = round(width * score / most), {round(width * points / most) - 1 for points in targets}
    reached, rest = (
        "".join(notch if column in notches else plain for column in columns)
        for columns, plain, notch in ((range(filled), "━", "╋"), (range(filled, width), "─", "┼"))
    )
    return Content.assemble((reached, "$accent"), (rest, FAINT)) if targets else Content.styled("─" * width, FAINT)


def _status(status: Remark) -> Content:
    if status.kind is Kind.RIGHT:
        return Content.assemble((f"{status.headline} ", ACCENT), status.more)
    return Content.styled(f"{status.headline}\n{status.more}".strip(), MUTED)


def _entries(fill: FillView, current: int, width: int, height: int) -> list[Content]:
    """The entries, across beside down if two columns fit. Where there are too many, those around the current one."""
    slots = open_slots(fill.grid)
    widest = max((len(fill.grid.patterns[slot]) for slot in slots), default=0)
    half, cells = (width - 1) // 2, _entry_cells(fill, current)
    if widest + len("▸9A  ✓10") > half:
        return [justify(*cells[slot], width) for slot in _around(slots, current, height)]
    by_direction = groupby(slots, lambda slot: fill.grid.slots[slot].direction)
    columns = [
        [justify(*cells[slot], half) for slot in _around(list(group), current, height)] for _, group in by_direction
    ]
    return [Content(" ").join(row) for row in zip_longest(*columns, fillvalue=Content(" " * half))]


def _around(slots: list[int], current: int, height: int) -> Sequence[int]:
    return window(slots, slots.index(current) if current in slots else 0, height)


def _entry_cells(fill: FillView, current: int) -> list[tuple[Content, Content]]:
    name_width = max(len(slot.short_name) for slot in fill.grid.slots)
    return [
        (
            Content.assemble(
                ("▸" if number == current else " ", ACCENT),
                (slot.short_name.rjust(name_width), MUTED),
                (f" {fill.spelling.upper(text).replace('.', '·')}", ACCENT if number == current else ""),
            ),
            _worth(fill.completed[number]) if number in fill.completed else Content(),
        )
        for number, (slot, text) in enumerate(zip(fill.grid.slots, fill.written.patterns, strict=True))
    ]


def _worth(entry: CompletedEntry) -> Content:
    """A word's points, in brackets if no fill has it beside the others."""
    scored, verdict, does_count = entry
    if verdict is not Verdict.WORD:
        return Content.styled("✗", BAD)
    points = f"{scored.points}{AID_MARKS[scored.aid]}"
    return Content(points) if does_count else Content.styled(f"({scored.points})", MUTED)


def _marks(fill: FillView, width: int) -> list[Content]:
    """The meanings of the marks that the entries have now."""
    words = [entry for entry in fill.completed.values() if entry.verdict is Verdict.WORD]
    marks = [] if all(entry.does_count for entry in words) else ["( ) is in no fill with the rest"]
    aids = {entry.scored.aid for entry in words}
    marks += [f"{mark} {aid.name.lower()}" for aid, mark in AID_MARKS.items() if mark and aid in aids]
    return flow((Content.styled(mark, MUTED) for mark in marks), width, gap=2)


def _hint(fill: FillView, width: int) -> list[Content]:
    if fill.definition is None:
        return []
    slot, text = fill.definition
    return clipped(
        Content.assemble((f"Hint for {slot.short_name}: ", ACCENT), strip_controls(text)), width, _HINT_LINES
    ).split()


def _values(fill: FillView, width: int) -> list[Content]:
    values = letter_values(fill.letter_values, fill.spelling.upper)
    return flow([*values, Content.assemble(("crossing ", MUTED), "×2")], width, gap=2)
