"""What stands beside the board during a round: the score, the tally by length, the words found and the hint."""

from collections import Counter
from collections.abc import Collection, Iterable
from itertools import zip_longest
from typing import NamedTuple

from textual.content import Content
from textual.geometry import Size

from wordtui.games.boggle.round import YOU, BoggleRound
from wordtui.games.boggle.solver import Solution
from wordtui.games.boggle.table import Scoring
from wordtui.text.messages import counted, strip_controls
from wordtui.ui.layout import NEW_LINE, clipped, flow, wrapped
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.score import AID_MARKS, running_score

_LABEL_WIDTH = 8
_MOST_LENGTHS = 6
_HINT_LINES = 4
_TEAM_LINES = 2


class OpponentCount(NamedTuple):
    """What the player may see of an opponent during the round."""

    name: str
    words_found: int
    shown_words: list[str]  # a teammate's, in the order found


def draw_panel(round: BoggleRound, opponents: list[OpponentCount], size: Size) -> Content:
    top = [*running_score(round.result(), size.width).split(allow_blank=True), *_tally(round, size.width), Content()]
    top += _opponents(round, opponents, size.width)
    hint = _hint(round, size.width)
    room = max(size.height - len(top) - len(hint), 1)
    words = found_words(round, size.width, room) if round.found else _rules(round, size.width)[:room]
    return NEW_LINE.join([*top, *words, *[Content()] * (room - len(words)), *hint])


def _opponents(round: BoggleRound, opponents: list[OpponentCount], width: int) -> list[Content]:
    """Everyone's count of words, the highest first, and then the latest words of any teammates."""
    if not opponents:
        return []
    everyone = sorted(
        [OpponentCount(YOU, len(round.result().words), []), *opponents], key=lambda each: -each.words_found
    )
    counts = (Content.assemble((strip_controls(name), MUTED), (f" {count}", "bold")) for name, count, _ in everyone)
    turns = zip_longest(*(reversed(each.shown_words) for each in opponents))
    latest = dict.fromkeys(word for turn in turns for word in turn if word and not round.lexicon.is_obscene(word))
    words = (Content.styled(round.lexicon.upper(word), MUTED) for word in latest)
    lines = [*flow([Content.styled("Words:", MUTED), *counts], width, gap=2), *flow(words, width, gap=1)[:_TEAM_LINES]]
    if round.scoring is Scoring.TEAM:
        pooled = {*round.result().words, *(word for each in opponents for word in each.shown_words)}
        points = sum(map(round.rules.points, pooled)) - round.penalty
        lines.insert(0, Content.styled(f"Together {counted(points, 'point')}", ACCENT))
    return [*lines, Content()]


def _tally(round: BoggleRound, width: int) -> list[Content]:
    """The counts of words found, by length, with a column for as many lengths as there is room for."""
    if round.solution is None:
        return [Content()] * 3
    for count in range(_MOST_LENGTHS, 0, -1):
        lengths = range(round.rules.min_length, round.rules.min_length + count)
        table = _tally_table(round.solution, round.result().words, lengths)
        widths = [max(len(cell) for cell in column) + 1 for column in list(zip(*table, strict=True))[1:]]
        if (spare := width - _LABEL_WIDTH - sum(widths)) >= count - 1:
            break
    return [
        Content.assemble(
            (label.ljust(_LABEL_WIDTH + max(spare, 0) % count), MUTED),
            *(
                (cell.rjust(room + max(spare, 0) // count), _cell_style(cell))
                for cell, room in zip(cells, widths, strict=True)
            ),
        )
        for label, *cells in table
    ]


def _tally_table(solution: Solution, found: Collection[str], lengths: range) -> list[list[str]]:
    def by_column(words: Iterable[str]) -> list[int]:
        counts = Counter(map(len, words))
        usual = [counts[length] for length in lengths[:-1]]
        return [*usual, counts.total() - sum(usual)]

    def cells(words: Collection[str]) -> list[str]:
        columns = zip(by_column(set(words).intersection(found)), by_column(words), strict=True)
        return [f"{had}/{total}" if total else "-" for had, total in columns]

    table = [["Letters", *map(str, lengths[:-1]), f"{lengths[-1]}+"]]
    if solution.has_tiers:
        table.append(["Everyday", *cells([answer.word for answer in solution.targets])])
    return [*table, ["All", *cells(solution.answers)]]


def _cell_style(cell: str) -> str:
    found, is_count, total = cell.partition("/")
    return MUTED if not is_count else ACCENT if found == total else ""


def found_words(round: BoggleRound, width: int, height: int) -> list[Content]:
    """The words found, the latest first. Where they do not all fit with their points, they go without."""
    latest_first = list(reversed(round.found.items()))
    for has_points in (True, False):
        items = [
            Content.assemble(
                round.lexicon.upper(word), (AID_MARKS[aid] + (f" {round.points(word)}" if has_points else ""), MUTED)
            )
            for word, aid in latest_first
        ]
        lines = flow(items, width, gap=2 if has_points else 1)
        if len(lines) <= height:
            return lines
    shown = sum(len(line.plain.split()) for line in lines[: height - 1])
    return [*lines[: height - 1], Content.styled(f"and {len(items) - shown} more", MUTED)]


def _rules(round: BoggleRound, width: int) -> list[Content]:
    text = (
        f"Spell words of {round.rules.min_length} or more letters through tiles that touch, "
        "at a side or a corner. Use a tile once in a word. Longer words score more."
    )
    unusual = round.rules.house_rules_text, round.scoring.description * bool(round.rival_levels)
    return wrapped(Content.assemble(*(f"{sentence} " for sentence in unusual if sentence), (text, MUTED)), width)


def _hint(round: BoggleRound, width: int) -> list[Content]:
    if (hint := round.hint) is None:
        return []
    heading = Content.assemble(
        ("Hint  ", MUTED),
        (hint.pattern(round.board, round.lexicon), ACCENT),
        (f"  ({len(hint.word)})", MUTED),
    )
    definition = strip_controls(hint.definition(round.lexicon))
    return [Content(), heading, *(clipped(Content(definition), width, _HINT_LINES).split() if definition else [])]
