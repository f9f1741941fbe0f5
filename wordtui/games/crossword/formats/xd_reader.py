"""The xd format: plain text with headers, a grid and clues."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from wordtui.games.crossword.formats.draft import MAX_CLUES, MAX_LINE, Document, Draft, FormatError, byline
from wordtui.games.crossword.formats.xd_grid import BLOCK, DOT, read_grid
from wordtui.games.crossword.formats.xd_sections import CLUE, HEADER, Line, Sections, split_sections, unwrapped
from wordtui.games.crossword.puzzle import ALTERNATIVE
from wordtui.grids.grid import Slot
from wordtui.text.letters import fold
from wordtui.text.messages import counted

_MAX_LINES = 20 * MAX_CLUES
_GROUPS = "AD"
_MARKUP = (
    (re.compile(r"\{([*/_~^=-])([^{}]*)\1\}"), r"\2"),  # italic, bold and the like
    (re.compile(r"\{([@#])([^{}|]*)\|[^{}]*\1\}"), r"\2"),  # a link or a colour: the text comes first
    (re.compile(r"\{!!?[^{}|]*\|([^{}|]*)(?:\|[^{}]*)?!\}"), r"\1"),  # a picture: its description comes second
)
_MARKUP_DEPTH = 4


class _Listed(NamedTuple):
    """A clue as the file has it."""

    line: int
    group: str
    number: int
    text: str
    answer: str

    @property
    def slot_names(self) -> list[str]:
        """A clue in no group is a uniclue: it serves both the words that start at its number."""
        return [f"{self.number}{group}" for group in _GROUPS if self.group in (group, "")]


def read_xd(text: str) -> Document:
    if text.count("\n") + text.count("\r") - text.count("\r\n") > _MAX_LINES:
        raise FormatError(f"has too many lines to be a crossword: the limit is {_MAX_LINES:,}")
    sections = split_sections(text)
    listed = list(_listed(unwrapped(sections["clues"])))
    if not (sections["grid"] and listed):
        raise FormatError("is not a crossword, or is cut short. Expected a .puz, .ipuz or .xd file with its clues")
    headers = _headers(sections["metadata"])
    draft = _grid_that_fits(sections, headers, listed)
    _place_clues(listed, draft)
    _check_unclued(draft)
    author = byline(headers.get("author", ""), headers.get("editor", ""))
    notes = [headers.get("description", ""), headers.get("notes", ""), *(line.text for line in sections["notes"])]
    return draft.finish(headers.get("title", ""), author, headers.get("copyright", ""), "\n".join(notes))


def _headers(lines: list[Line]) -> dict[str, str]:
    matches = (HEADER.fullmatch(line.text) for line in lines)
    return {match[1].strip().lower(): match[2] for match in matches if match and match[2] != "N/A"}


def _listed(lines: Iterable[Line]) -> Iterator[_Listed]:
    for line in lines:
        if match := CLUE.fullmatch(line.text):
            text, tilde, answer = f" {match[3] or ''} ".rpartition(" ~ ")
            text, answer = (text, answer) if tilde else (answer, "")
            yield _Listed(line.number, match[1].upper(), int(match[2]), _plain(text), answer.strip())


def _grid_that_fits(sections: Sections, headers: dict[str, str], listed: list[_Listed]) -> Draft:
    """A dot is an unsolved cell in the specification and a block in Puzzmo's dialect. The clues' numbers tell which."""
    wanted = {name for clue in listed for name in clue.slot_names}
    drafts = (read_grid(sections, headers, blocks) for blocks in (BLOCK + DOT, BLOCK))
    return min(drafts, key=lambda draft: len(wanted ^ {slot.short_name for slot in draft.slots()}))


def _place_clues(listed: list[_Listed], draft: Draft) -> None:
    slots = {slot.short_name: slot for slot in draft.slots()}
    at_odds = []
    for clue in listed:
        own = [slots[name] for name in clue.slot_names if name in slots]
        if not clue.slot_names:
            draft.add_clue(f"{clue.group}{clue.number}", "", (), clue.text)
        elif not own:
            raise FormatError(f"has a clue at line {clue.line} for {clue.group}{clue.number}, which its grid lacks")
        for slot in own:
            draft.add_clue(str(clue.number), slot.direction, slot.cells, clue.text)
        at_odds += [slot.name for slot in own if clue.group and _disagrees(clue.answer, slot, draft)]
    if at_odds:
        draft.warnings.append(f"has an answer for {at_odds[0]} that differs from its grid; the grid is used")
    if draft.extras:
        draft.warnings.append("has clues that are neither across nor down: see the notes")


def _check_unclued(draft: Draft) -> None:
    """A setter may leave any word without a clue, but a file that lacks the last ones has lost its end."""
    clued = {clue.slot for clue in draft.clues}
    unclued = [slot for slot in draft.slots() if slot not in clued]
    if unclued and unclued == list(draft.slots()[-len(unclued) :]):
        raise FormatError(f"is cut short: it has no clues from {unclued[0].name} on")
    if unclued:
        draft.warnings.append(f"has no clue for {counted(len(unclued), 'word')}")


def _disagrees(answer: str, slot: Slot, draft: Draft) -> bool:
    """There is no one way to write a word whose cells have several answers."""
    in_grid = [draft.answers.get(cell, "") for cell in slot.cells]
    is_plain = all(text and ALTERNATIVE not in text for text in in_grid)
    return bool(answer) and is_plain and _letters_of(answer) != _letters_of("".join(in_grid))


def _letters_of(text: str) -> str:
    return "".join(filter(str.isalnum, fold(text[:MAX_LINE])))


def _plain(clue: str) -> str:
    """A backslash starts a new line of the clue."""
    text = clue[: 2 * MAX_LINE]
    for pattern, kept in _MARKUP * (_MARKUP_DEPTH if "{" in text else 0):
        text = pattern.sub(kept, text)
    return re.sub(r"(?<=.)\\(?=.)", " / ", text.strip())
