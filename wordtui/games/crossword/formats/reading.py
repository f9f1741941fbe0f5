"""What all the crossword readers share: FormatError, size limits, and functions that sanitize a file's text."""

import re
from collections.abc import Iterable, Iterator

from wordtui.errors import InputError
from wordtui.games.crossword.markup import Run, from_html, joined
from wordtui.text.messages import strip_controls

MAX_SIDE = 100
MAX_CLUES = 20_000
MAX_LINES = 20 * MAX_CLUES
MAX_CELL_TEXT = 40
MAX_LABEL, MAX_LINE, MAX_NOTES = 20, 2_000, 20_000
MAX_MARKUP = 1_000_000  # of one text: a picture within it can take this much

FORMATS = "a .puz, .ipuz, .jpz, .xd or Across Lite text file"
DIAGRAMLESS = "is a diagramless, and is shown with its blocks"


class FormatError(InputError):
    """An error in a crossword file. Its message is a phrase to put after the file's name, such as "is cut short"."""


def unsupported_kind_error(kind: str) -> FormatError:
    """The FormatError for a kind of puzzle that wordtui cannot play, such as "a sudoku"."""
    return FormatError(f"is {kind}, which wordtui cannot play. Expected a crossword with across and down clues")


def check_clue_count(count: int) -> None:
    if count > MAX_CLUES:
        raise FormatError(f"has too many clues: the limit is {MAX_CLUES:,}")


def split_lines(text: str) -> list[str]:
    """Split text at LF, CRLF or CR line endings. Raises FormatError if there are too many lines."""
    if text.count("\n") + text.count("\r") - text.count("\r\n") > MAX_LINES:
        raise FormatError(f"has too many lines to be a crossword: the limit is {MAX_LINES:,}")
    return re.split(r"\r{0,2}\n|\r", text)


def byline(author: str, editor: str) -> str:
    """The credit "AUTHOR, edited by EDITOR", or just the one name if the other is empty."""
    return f"{author}, edited by {editor}" if author and editor else author or editor


def one_line(text: str, limit: int = MAX_LINE) -> str:
    """The text on one line, with control characters removed and spaces collapsed, cut at `limit` with an ellipsis."""
    text = text.strip()
    return " ".join(strip_controls(text[:limit]).split()) + ("…" if len(text) > limit else "")


def paragraphs(text: str) -> str:
    """The text with its line breaks kept but control characters and extra blank lines removed, cut at MAX_NOTES."""
    lines = (one_line(line, MAX_NOTES) for line in text[:MAX_NOTES].splitlines())
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip() + ("…" if len(text) > MAX_NOTES else "")


def styled_line(html: str) -> list[Run]:
    """Parse a clue's HTML into styled runs on one line, with control characters removed, cut at MAX_LINE."""
    runs = joined(_safe(from_html(html.strip()[:MAX_MARKUP])))
    return joined([*runs[:-1], *(run._replace(text=run.text.rstrip()) for run in runs[-1:])])


def _safe(runs: Iterable[Run]) -> Iterator[Run]:
    room, after_space = MAX_LINE, True
    for text, styles in runs:
        safe = re.sub(" +", " ", strip_controls(text[:room]))
        safe = safe.lstrip() if after_space else safe
        after_space, room = safe.endswith(" ") if safe else after_space, room - len(text)
        yield Run(safe, styles)
        if room < 0:
            yield Run("…")
            return
