"""A column chart of ratings, standings or shares of par, over time."""

from collections.abc import Callable, Mapping, Sequence
from math import ceil
from typing import NamedTuple

from textual.content import Content
from textual.geometry import Size

from wordtui.trainer.records import downsample
from wordtui.trainer.standing import HIGHEST, LOWEST
from wordtui.ui.layout import FAINT, MUTED, NEW_LINE

_EIGHTHS = " ▁▂▃▄▅▆▇█"
_LABEL_WIDTH = 7
_WIDEST_COLUMN = 4


class Axis(NamedTuple):
    """The range of a chart's values, and the names of some of them."""

    bottom: float
    top: float
    labels: Mapping[float, str]

    def eighths(self, value: float, height: int) -> int:
        """The height of a value's column, in eighths of a line."""
        return round((value - self.bottom) / (self.top - self.bottom) * height * 8)


STANDING_AXIS = Axis(LOWEST - 0.1, HIGHEST, {0: "typical", 1: "par"})  # the lowest standing still has a column


def rating_axis(highest: float) -> Axis:
    top = max(ceil(highest / 5), 1) * 5
    return Axis(0, top, {0: "0", top: str(top)})


def share_axis(highest: float) -> Axis:
    top = max(ceil(highest * 10), 1) / 10
    return Axis(0, top, {0: "0%", top: f"{top:.0%}"})


def draw_chart(values: Sequence[float], size: Size, axis_up_to: Callable[[float], Axis]) -> Content:
    room, height = max(size.width - _LABEL_WIDTH - 1, 1), max(size.height - 2, 1)
    columns = downsample(values, room)
    axis, pitch = axis_up_to(max(columns)), min(room // len(columns), _WIDEST_COLUMN)
    heights = [axis.eighths(value, height) for value in columns]
    # A label goes on the line in which a column of its value ends. Line -1 is the base.
    labels = {(axis.eighths(value, height) - 1) // 8: label for value, label in axis.labels.items()}

    def line(row: int, rule: str, bars: str = "") -> Content:
        return Content.assemble((labels.get(row, "").rjust(_LABEL_WIDTH), MUTED), (rule, FAINT), (bars, "$accent"))

    lines = [line(row, "│", _bars(heights, row, pitch)) for row in reversed(range(height))]
    each = "a column for each round" if len(columns) == len(values) else "columns are means of rounds"
    caption = Content.styled(f"{'':{_LABEL_WIDTH}} oldest first, {each}", MUTED)
    return NEW_LINE.join([*lines, line(-1, "└" + "─" * room), caption])


def _bars(heights: Sequence[int], row: int, pitch: int) -> str:
    blocks = (_EIGHTHS[max(min(height - 8 * row, 8), 0)] for height in heights)
    return "".join((block * max(pitch - 1, 1)).ljust(pitch) for block in blocks)
