"""The panels of Boggle's inspector."""

from collections.abc import Collection, Sequence
from math import ceil

from textual.content import Content
from textual.geometry import Size

from wordtui.games.boggle.inspection import Branch, branches, current_path, words_under
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.search_statistics import PathCounts, SearchStatistics
from wordtui.games.boggle.solver import Step, StepKind
from wordtui.text.messages import counted
from wordtui.ui.layout import ACCENT, BAD, FAINT, MUTED, NEW_LINE, clipped, justify, wrapped

_ANCESTORS = 3
_LINES_FOR_OTHERS = 2


def draw_tree(round: BoggleRound, step: Step | None, size: Size) -> Content:
    """The way down to the present prefix, and its branches."""
    board, lexicon, path = round.board, round.lexicon, current_path(step)
    prefixes = [board.spell(path[:length]) for length in range(len(path) + 1)][-_ANCESTORS - 1 :]
    lines = []
    for depth, prefix in enumerate(prefixes):
        stem = Content.assemble(
            (" " * (depth - 1) + "└ " if depth else "", FAINT), (lexicon.upper(prefix) or "All", "bold")
        )
        lines.append(justify(stem, Content.styled(counted(words_under(prefix, lexicon), "word"), MUTED), size.width))
    every = branches(board, path, lexicon)
    offered = [branch for branch in every if branch.is_offered]
    just_tried = board.faces[step[1][-1]] if step and step[0] in (StepKind.PRUNE, StepKind.BACK) else None
    shown = _around(offered, just_tried, size.height - len(lines) - _LINES_FOR_OTHERS)
    indent = " " * (len(prefixes) - 1)
    for branch in shown:
        name = Content.assemble((lexicon.upper(prefixes[-1]), MUTED), (lexicon.upper(branch.face), "bold"))
        lines.append(_branch(indent, name, branch, branch.face == just_tried, size.width))
    others = ", ".join(
        f"{lexicon.upper(branch.face)}\xa0{branch.word_count:,}" for branch in every if not branch.is_offered
    )
    rest = f"Not {'within reach' if path else 'on the board'}: {others}" if others else "No other branch."
    lines.append(clipped(Content.styled(rest, MUTED), size.width, size.height - len(lines)))
    return NEW_LINE.join(lines)


def _around(offered: list[Branch], face: str | None, room: int) -> list[Branch]:
    at = next((index for index, branch in enumerate(offered) if branch.face == face), 0)
    return offered[max(at + 1 - room, 0) :][:room]


def _branch(indent: str, name: Content, branch: Branch, is_current: bool, width: int) -> Content:
    mark = ("✓ ", ACCENT) if branch.word_count else ("✗ ", BAD)
    label = Content.assemble((f"{indent}├ ", FAINT), mark, name, (" ◂" if is_current else "", ACCENT))
    count = Content.styled(counted(branch.word_count, "word") if branch.word_count else "none", MUTED)
    return justify(label, count, width)


def draw_answers(round: BoggleRound, so_far: Sequence[str], had: Collection[str] | None, size: Size) -> Content:
    """The words that the search has found, the latest first. `had` is None if nobody has played the board."""
    if not so_far:
        return Content.styled("No answers yet. Enter jumps to the next one.", MUTED)
    lines = []
    for word in reversed(so_far[-size.height :]):
        mark = ("", "") if had is None else ("✓ found  ", ACCENT) if word in had else ("✗ missed ", MUTED)
        marked = Content.assemble(mark, round.lexicon.upper(word))
        lines.append(justify(marked, Content(str(round.rules.points(word))), size.width))
    return NEW_LINE.join(lines)


def draw_pruning(statistics: SearchStatistics, unpruned: PathCounts | None, size: Size) -> Content:
    tried = statistics.paths_by_length
    lines = [*wrapped(_pruning_summary(statistics, unpruned), size.width), *([Content()] if size.height > 16 else [])]
    counts = unpruned.by_length if unpruned else {}
    lines.append(justify(Content("Depth  paths tried"), Content("of all"), size.width).stylize(MUTED))
    room = max(size.height - len(lines), 1)
    of_all = {length: f"{counts[length]:,}" if length in counts else "" for length in tried}
    bar_room = max(size.width - 12 - max(map(len, of_all.values()), default=0), 1)
    for length in sorted(tried)[:room]:
        is_rest = length == room < len(tried)
        count = sum(tried[longer] for longer in tried if longer >= length) if is_rest else tried[length]
        bar = "■" * min(ceil(count / max(tried.values()) * bar_room), bar_room)
        left = Content.assemble((f"{length:2}{'+' if is_rest else ' '} ", MUTED), (bar, "$accent"), f" {count:,}")
        lines.append(justify(left, Content.styled("" if is_rest else of_all[length], MUTED), size.width))
    return NEW_LINE.join(lines)


def _pruning_summary(statistics: SearchStatistics, unpruned: PathCounts | None) -> Content:
    tried = statistics.paths_by_length.total()
    ours = Content.assemble(
        f"In {counted(statistics.steps, 'step')} the search tries ", (counted(tried, "path"), ACCENT), ". "
    )
    if unpruned is None:
        return ours + "Counting all the paths there are…"
    total = sum(unpruned.by_length.values())
    if unpruned.is_whole:
        return ours + Content.assemble("With no pruning it would try all ", (f"{total:,}", ACCENT), ".")
    longest = max(unpruned.by_length)
    return ours + Content.assemble("There are ", (f"{total:,}", ACCENT), f" of up to {longest} tiles alone.")
