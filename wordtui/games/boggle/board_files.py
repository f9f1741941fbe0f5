"""Files of boards, one on each line."""

import re
from collections.abc import Callable

from wordtui.errors import InputError
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.notation import parse_board
from wordtui.text import letters
from wordtui.text.files import MEGABYTE, name_of, read_lines

MAX_BYTES = 50 * MEGABYTE

_SPREADSHEET_PADDING = ' \t,;"'
_REMARK = re.compile(r"(^|\s)#+(\s(?=.*\S{3})|$|(?=\S{3,}\s))")  # a # that stands apart, or before words


def read_boards(path: str, fold: Callable[[str], str] = letters.fold) -> list[Board]:
    """The boards in a file. Comments, and a title above the boards, are passed over."""
    boards: list[Board] = []
    unread_title = None
    for number, line in read_lines(path, MAX_BYTES):
        try:
            boards += _boards_on(line.strip(_SPREADSHEET_PADDING), fold)
        except InputError as error:
            fault = InputError(f"{name_of(path)}, line {number}: {error}")
            if boards or not _is_title(line):
                raise fault from None
            unread_title = unread_title or fault
    if not boards:
        raise unread_title or InputError(f"{name_of(path)} has no boards. Expected one on each line.")
    return boards


def _boards_on(line: str, fold: Callable[[str], str]) -> list[Board]:
    try:
        return [parse_board(line, fold)] if line else []
    except InputError:
        if remark := _REMARK.search(line):
            before = line[: remark.start()]
            return [parse_board(before, fold)] if before else []
        raise


def _is_title(line: str) -> bool:
    """Whether the line is a column's heading or a phrase, and so not a mistyped board."""
    words = line.strip(_SPREADSHEET_PADDING).lower().split()
    lengths = [len(word) for word in words]
    is_phrase = len(words) > 1 and max(lengths) > 2 and max(lengths) - min(lengths) > 1 and "/" not in line
    return is_phrase or any(word.startswith(("board", "boggle")) for word in words)
