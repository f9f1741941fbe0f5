"""Drawing clues: the cursor's clue and the crossing one, and the list of one direction's."""

from collections.abc import Callable, Sequence

from textual import events
from textual.content import Content
from textual.geometry import Region, Size
from textual.scroll_view import ScrollView
from textual.strip import Strip
from textual.visual import Visual

from wordtui.games.crossword.markup import BOLD, ITALIC, STRIKE, UNDERLINE
from wordtui.games.crossword.puzzle import Clue, Puzzle
from wordtui.grids.cursor import Cursor
from wordtui.grids.grid import Slot
from wordtui.ui.layout import ACCENT, MUTED, NEW_LINE, clipped, wrapped

_NAME_WIDTH = len("99 Across")
_MARK_WIDTH = 2
_MAX_LABEL_WIDTH = 5
_STYLES = {BOLD: "bold", ITALIC: "italic", STRIKE: "strike", UNDERLINE: "underline"}


def clue_text(clue: Clue) -> Content:
    """A clue's text, with its italics and other styles."""
    return Content.assemble(*((text, " ".join(map(_STYLES.__getitem__, styles))) for text, styles in clue.styled_text))


def draw_clues(current: Clue | None, crossing: Clue | None, size: Size, remark: str = "") -> Content:
    """Both clues in a box. The crossing clue gets whatever lines the other leaves, and at least one.

    The remark follows the current clue.
    """
    if current is None:
        return Content.styled("This cell is in no word.", MUTED)
    indent = max(_NAME_WIDTH, *(len(clue.name) for clue in (current, crossing) if clue)) + 2
    lines = _lines(current, ACCENT, "bold", indent, size.width, size.height - bool(crossing), remark)
    if crossing:
        lines += _lines(crossing, MUTED, MUTED, indent, size.width, size.height - len(lines))
    return NEW_LINE.join(lines)


def _lines(
    clue: Clue, name_style: str, style: str, indent: int, width: int, height: int, remark: str = ""
) -> list[Content]:
    text = clue_text(clue).stylize_before(style) if clue.text else Content.styled("(no clue)", MUTED)
    text += Content.styled(f" {remark}" if remark else "", MUTED)
    first, *rest = clipped(text, width - indent, height).split(allow_blank=True)
    name = Content.styled(clue.name.ljust(indent), name_style)
    return [name + first, *(line.pad_left(indent) for line in rest)]


class ClueList(ScrollView, can_focus=False):
    """The cursor's clue is marked ▸, the crossing one ▹, any that it mentions →, and that of a filled word ·."""

    ALLOW_SELECT = False
    DEFAULT_CSS = """
    ClueList {
        width: 1fr;
        height: 1fr;
        overflow: hidden auto;
        scrollbar-gutter: stable;
        border-top: solid $border-blurred;
        border-title-color: $text-muted;
        border-title-style: bold;
        background: $background;
    }
    """

    def __init__(self, clues: Sequence[Clue], cursor: Cursor, puzzle: Puzzle, chosen: Callable[[Slot], None]) -> None:
        super().__init__()
        self.border_title = clues[0].direction.title()
        self._clues, self._cursor, self._puzzle, self._chosen = clues, cursor, puzzle, chosen
        self._label_width = min(max(len(clue.label) for clue in clues), _MAX_LABEL_WIDTH)
        self._lines: list[tuple[Slot, Content]] = []
        self._spans: dict[Slot, range] = {}
        self._wrapped_for = 0
        self._related: set[Slot] = set()
        self._shown: dict[int, Strip | None] = {}  # by the line of the widget, so that only changed ones are drawn
        self._strips: dict[tuple[int, int, str, str], Strip] = {}  # a key press changes only a few lines

    def follow_cursor(self) -> None:
        self._related = set(self._puzzle.references_of(self._cursor.slot) if self._cursor.slot else ())
        for slot in (self._cursor.crossing, self._cursor.slot):
            if slot and (span := self._spans.get(slot)):
                room = self.scrollable_content_region.height
                spare = max(min(2, (room - len(span)) // 2), 0)
                region = Region(0, span.start - spare, 1, min(len(span), room) + 2 * spare)
                self.scroll_to_region(region, animate=False, immediate=True, force=True)
        width = self.size.width
        changed = [Region(0, y, width, 1) for y, strip in self._shown.items() if self._line(y) is not strip]
        if changed:
            self.refresh(*changed)

    def on_resize(self) -> None:
        if (width := self.scrollable_content_region.width) not in (0, self._wrapped_for):
            self._wrap(width)
        self.call_after_refresh(self.follow_cursor)

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset is not None and (index := offset.y + self.scroll_offset.y) < len(self._lines):
            self._chosen(self._lines[index][0])

    def render_line(self, y: int) -> Strip:
        self._shown[y] = strip = self._line(y)
        return Strip.blank(self.size.width, self.visual_style.rich_style) if strip is None else strip

    def _line(self, y: int) -> Strip | None:
        if (index := y + self.scroll_offset.y) >= len(self._lines):
            return None
        key = index, self._wrapped_for, *self._mark_and_style(self._lines[index][0])
        if key not in self._strips:
            self._strips[key] = self._draw(*key)
        return self._strips[key]

    def notify_style_update(self) -> None:
        super().notify_style_update()
        self._strips = {}

    def _draw(self, index: int, width: int, mark: str, style: str) -> Strip:
        slot, text = self._lines[index]
        line = Content.assemble((mark if index == self._spans[slot].start else " ", ACCENT if mark != "·" else ""), " ")
        line = (line + text).truncate(width, pad=True).stylize_before(style)
        return Visual.to_strips(self, line, width, 1, self.visual_style)[0]

    def _mark_and_style(self, slot: Slot) -> tuple[str, str]:
        if slot == self._cursor.slot:
            return "▸", "bold on $surface"
        if slot == self._cursor.crossing:
            return "▹", "on $surface"
        if slot in self._related:
            return "→", "on $surface"
        return ("·", MUTED) if self._cursor.entries.is_full(slot.cells) else (" ", "")

    def _wrap(self, width: int) -> None:
        self._lines, self._spans, self._strips, self._wrapped_for = [], {}, {}, width
        for clue in self._clues:
            label = Content.styled(f"{clue.label:>{self._label_width}} ", "bold")
            first, *rest = wrapped(clue_text(clue) or Content("—"), width - _MARK_WIDTH - label.cell_length - 1)
            lines = [label + first, *(line.pad_left(label.cell_length) for line in rest)]
            self._spans[clue.slot] = range(len(self._lines), len(self._lines) + len(lines))
            self._lines += [(clue.slot, line) for line in lines]
        self.virtual_size = Size(0, len(self._lines))
