"""What stands beside the board during a round: the score, the tally by length, the words found and the hint."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial

from textual.content import Content
from textual.geometry import Size

from wordtui.controller.face import View
from wordtui.games.boggle.view import BoggleView, ShownHint, Tally
from wordtui.rounds.view import Table
from wordtui.text.messages import counted, strip_controls
from wordtui.ui.layout import ACCENT, MUTED, clipped, flow, justify, stacked, wrapped
from wordtui.ui.widgets.score import AID_MARKS, figures, running_score

_LABEL_WIDTH = 8
_MOST_LENGTHS = 6
_HINT_LINES = 4
_TEAM_LINES, _TEAM_LINES_IN_A_ROOM = 2, 3


def draw_panel(view: View[BoggleView], size: Size) -> Content:
    boggle, width = view.puzzle, size.width
    if view.room and view.table:
        top = _room(boggle, view.table, size)
    else:
        top = [*running_score(boggle.result, width).split(allow_blank=True), *_tally(boggle, width), Content()]
        top += _rivals(boggle, view.table, width) if view.table else []
    middle = partial(_found_words if boggle.found or view.room else _rules, boggle, width)
    return stacked(top, middle, _hint(boggle.hint, width) if boggle.hint else [], size.height)


def _rivals(boggle: BoggleView, table: Table, width: int) -> list[Content]:
    """Everyone's count of words, the highest first, and then the latest words of any teammates."""
    lines = figures(table.players, width, Content.styled("Words:", MUTED))
    if table.team_score is not None:
        lines.insert(0, Content.styled(f"Together {counted(table.team_score, 'point')}", ACCENT))
    return [*lines, *_team_words(boggle, table.team_words, width)[:_TEAM_LINES], Content()]


def _room(boggle: BoggleView, table: Table, size: Size) -> list[Content]:
    """The score, each player's count of words, and the latest words of any teammates."""
    from wordtui.ui.widgets.players import player_lines

    score = Content.styled(counted(boggle.result.score, "point"), ACCENT)
    lines = [justify(score, Content.styled(table.team_sentence or table.rule, MUTED), size.width), Content()]
    lines += [*player_lines(table.players, "Words", size.width, size.height // 3), Content()]
    team_words = _team_words(boggle, table.team_words, size.width)[:_TEAM_LINES_IN_A_ROOM]
    return [*lines, *team_words, Content()] if team_words else lines


def _team_words(boggle: BoggleView, words: Iterable[str], width: int) -> list[Content]:
    return flow((Content.styled(boggle.spelling.upper(word), MUTED) for word in words), width, gap=1)


def _tally(boggle: BoggleView, width: int) -> list[Content]:
    """The counts of words found, by length, with a column for as many lengths as there is room for."""
    if not boggle.tallies:
        return [Content()] * 3
    for count in range(_MOST_LENGTHS, 0, -1):
        table = _tally_table(boggle.tallies, range(boggle.min_length, boggle.min_length + count))
        widths = [max(len(text) for text, _ in column) + 1 for column in list(zip(*table, strict=True))[1:]]
        if (spare := width - _LABEL_WIDTH - sum(widths)) >= count - 1:
            break
    each, left_over = divmod(max(spare, 0), count)
    return [
        Content.assemble(
            (label.ljust(_LABEL_WIDTH + left_over), MUTED),
            *((text.rjust(room + each), style) for (text, style), room in zip(cells, widths, strict=True)),
        )
        for (label, _), *cells in table
    ]


def _tally_table(tallies: Sequence[Tally], lengths: range) -> list[list[tuple[str, str]]]:
    """The rows of the tally. Each cell is a text and its style."""

    def by_column(counts: Counter[int]) -> list[int]:
        usual = [counts[length] for length in lengths[:-1]]
        return [*usual, counts.total() - sum(usual)]

    def cell(found: int, total: int) -> tuple[str, str]:
        return (f"{found}/{total}", ACCENT if found == total else "") if total else ("-", MUTED)

    heading = [(text, MUTED) for text in ("Letters", *map(str, lengths[:-1]), f"{lengths[-1]}+")]
    return [
        heading,
        *([(label, MUTED), *map(cell, by_column(found), by_column(total))] for label, found, total in tallies),
    ]


def _found_words(boggle: BoggleView, width: int, height: int) -> list[Content]:
    """The words found, the latest first. Where they do not all fit with their points, they go without."""
    for has_points in (True, False):
        items = [
            Content.assemble(
                boggle.spelling.upper(word), (AID_MARKS[aid] + (f" {points}" if has_points else ""), MUTED)
            )
            for word, (points, aid) in reversed(list(boggle.found.items()))
        ]
        lines = flow(items, width, gap=2 if has_points else 1)
        if len(lines) <= height:
            return lines
    shown = sum(len(line.plain.split()) for line in lines[: height - 1])
    return [*lines[: height - 1], Content.styled(f"and {len(items) - shown} more", MUTED)]


def _rules(boggle: BoggleView, width: int, height: int) -> list[Content]:
    text = (
        f"Spell words of {boggle.min_length} or more letters through tiles that touch, "
        "at a side or a corner. Use a tile once in a word. Longer words score more."
    )
    unusual = (f"{sentence} " for sentence in (boggle.house_rules, boggle.scoring_rule) if sentence)
    return wrapped(Content.assemble(*unusual, (text, MUTED)), width)[:height]


def _hint(hint: ShownHint, width: int) -> list[Content]:
    heading = Content.assemble(("Hint  ", MUTED), (hint.pattern, ACCENT), (f"  ({hint.length})", MUTED))
    definition = strip_controls(hint.definition)
    return [Content(), heading, *(clipped(Content(definition), width, _HINT_LINES).split() if definition else [])]
