"""A column chart of ratings, or of shares of par, over time."""

from collections.abc import Sequence
from math import ceil

from textual.content import Content
from textual.geometry import Size

from wordtui.trainer.records import downsample
from wordtui.ui.layout import FAINT, MUTED, NEW_LINE

_EIGHTHS = " ▁▂▃▄▅▆▇█"
_LABEL_WIDTH = 5
_WIDEST_COLUMN = 4


def draw_chart(values: Sequence[float], size: Size, *, are_shares: bool) -> Content:
    label_format, step = ("{:.0%}", 0.1) if are_shares else ("{:.0f}", 5)
    room, height = max(size.width - _LABEL_WIDTH - 1, 1), max(size.height - 2, 1)
    columns = downsample(values, room)
    top = max(ceil(max(columns) / step), 1) * step
    pitch = min(room // len(columns), _WIDEST_COLUMN)
    lines = []
    for row in reversed(range(height)):
        eighths = (max(min(round((value / top * height - row) * 8), 8), 0) for value in columns)
        bars = "".join((_EIGHTHS[eighth] * max(pitch - 1, 1)).ljust(pitch) for eighth in eighths)
        label = label_format.format(top) if row == height - 1 else ""
        lines.append(Content.assemble((label.rjust(_LABEL_WIDTH), MUTED), ("│", FAINT), (bars, "$accent")))
    each = "a column for each round" if len(columns) == len(values) else "columns are means of rounds"
    caption = Content.styled(f"{'':{_LABEL_WIDTH}} oldest first, {each}", MUTED)
    axis = Content.assemble((label_format.format(0).rjust(_LABEL_WIDTH), MUTED), ("└" + "─" * room, FAINT))
    return NEW_LINE.join([*lines, axis, caption])
