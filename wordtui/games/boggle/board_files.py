"""Reading files that hold one Boggle board on each line."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

from wordtui.errors import InputError
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.notation import parse_board
from wordtui.text import letters
from wordtui.text.blocks import read_blocks
from wordtui.text.files import name_of

Fold = Callable[[str], str]  # that of the lexicon

SPREADSHEET_PADDING = ' \t,;"'

_REMARK = re.compile(r"(^|\s)#+(\s(?=.*\S{3})|$|(?=\S{3,}\s))")  # a # that stands apart, or before words


@dataclass(frozen=True)
class BoardLines:
    """A block of lines from a file of boards, not yet parsed."""

    file_name: str
    first_line: int
    text: str
    fold: Fold = letters.fold

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def boards(self) -> list[Board]:
        return [board for index in range(len(self.lines)) if (board := self.board_at(index))]

    def board_at(self, index: int) -> Board | None:
        """Parse the line at `index` (from 0) of this block. Returns None for a blank line or a comment."""
        try:
            return _board_on(self.lines[index].strip().strip(SPREADSHEET_PADDING), self.fold)
        except InputError as error:
            raise InputError(f"{self.file_name}, line {self.first_line + index}: {error}") from None


def read_boards(path: str, fold: Fold = letters.fold) -> Iterator[Board]:
    """The boards in a file, read lazily. The first block is parsed at once, so its errors precede any output."""
    blocks = read_board_lines(path, fold)
    return chain(next(blocks).boards(), (board for block in blocks for board in block.boards()))


def read_board_lines(path: str, fold: Fold) -> Iterator[BoardLines]:
    """A file's unparsed lines in blocks, starting at its first board. Titles above that board are skipped."""
    blocks, unread_title = (BoardLines(name_of(path), *block, fold) for block in read_blocks(path)), None
    for block in blocks:
        for index, line in enumerate(block.lines):
            try:
                board = block.board_at(index)
            except InputError as fault:
                if not _is_title(line):
                    raise
                board, unread_title = None, unread_title or fault
            if board:
                yield replace(block, first_line=block.first_line + index, text="\n".join(block.lines[index:]))
                yield from blocks
                return
    raise unread_title or InputError(f"{name_of(path)} has no boards. Expected one on each line.")


def _board_on(line: str, fold: Fold) -> Board | None:
    try:
        return parse_board(line, fold) if line else None
    except InputError:
        if remark := _REMARK.search(line):
            before = line[: remark.start()]
            return parse_board(before, fold) if before else None
        raise


def _is_title(line: str) -> bool:
    """Whether a line that failed to parse is a column heading or a phrase, rather than a mistyped board."""
    words = line.strip().strip(SPREADSHEET_PADDING).lower().split()
    lengths = [len(word) for word in words]
    is_phrase = len(words) > 1 and max(lengths) > 2 and max(lengths) - min(lengths) > 1 and "/" not in line
    return is_phrase or any(word.startswith(("board", "boggle")) for word in words)
