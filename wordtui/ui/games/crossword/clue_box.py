"""Drawing the cursor's clue and the crossing one."""

from textual.content import Content
from textual.geometry import Size

from wordtui.games.crossword.markup import BOLD, ITALIC, STRIKE, UNDERLINE
from wordtui.games.crossword.puzzle import Clue
from wordtui.ui.layout import NEW_LINE, clipped
from wordtui.ui.themes import ACCENT, MUTED

_NAME_WIDTH = len("99 Across")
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
