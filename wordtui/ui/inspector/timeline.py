"""Where the search stands: a line to click on, and the counters."""

from collections.abc import Callable
from typing import Any

from textual import events
from textual.content import Content
from textual.widget import Widget

from wordtui.rounds.recording import Recording
from wordtui.text.messages import counted
from wordtui.ui.layout import NEW_LINE, justify
from wordtui.ui.themes import ACCENT, FAINT, MUTED


class Timeline(Widget):
    DEFAULT_CSS = """
    Timeline { height: 2; padding: 0 1; }
    """

    def __init__(self, recording: Recording[Any], picked: Callable[[int], object]) -> None:
        super().__init__()
        self._recording, self._picked = recording, picked

    @property
    def _span(self) -> int:
        """While the end is not known, the line leaves room beyond the furthest step."""
        return max(self._recording.length or self._recording.furthest * 5 // 4 + 20, 1)

    def on_click(self, event: events.Click) -> None:
        if (offset := event.get_content_offset(self)) is not None and offset.y == 0:
            self._picked(round(offset.x / max(self.size.width - 1, 1) * self._span))

    def render(self) -> Content:
        frame, length, width = self._recording.frame, self._recording.length, self.size.width
        at = round(frame.number / self._span * (width - 1))
        line = Content.assemble(("━" * at + "●", ACCENT), (("┄" if length is None else "─") * (width - at - 1), FAINT))
        counters = (
            f"{frame.pruned:,} pruned",
            counted(frame.backtracks, "backtrack"),
            counted(frame.answers, "answer"),
            f"{frame.seconds * 1000:.1f} ms" if frame.seconds < 1 else f"{frame.seconds:.1f} s",
        )
        tally = Content.styled(" · ".join(counters), MUTED)
        step = Content.styled(f"step {frame.number:,}", "bold")
        of_all = step + Content.styled("" if length is None else f" of {length:,}", MUTED)
        return NEW_LINE.join([line, justify(of_all if len(of_all) + len(tally) < width else step, tally, width)])
