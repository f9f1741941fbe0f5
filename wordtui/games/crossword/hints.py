"""Checks, reveals and hints, for a puzzle that has its solution."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from wordtui.games.crossword.sheet import CHECK, REVEAL, Sheet
from wordtui.grids.entries import letters_move
from wordtui.grids.grid import Cell
from wordtui.rounds.round import Move
from wordtui.text.messages import counted


class Advice(NamedTuple):
    move: Move | None  # None where the solver learns nothing new
    headline: str
    more: str = ""
    is_good: bool | None = None


def check(sheet: Sheet, cells: Collection[Cell]) -> Advice:
    own = sheet.own_letters(cells)
    if not own:
        return Advice(None, "There is no letter of yours to check.")
    unchecked = {cell: sheet.entries.letters[cell] for cell in own if sheet.verdict(cell) is None}
    move = letters_move(unchecked, CHECK) if unchecked else None
    if wrong := sum(cell not in sheet.right for cell in own):
        return Advice(move, f"{counted(wrong, 'letter is', 'letters are')} wrong.", is_good=False)
    return Advice(move, "Right." if sheet.entries.is_full(cells) else "Right so far.", is_good=True)


def reveal(sheet: Sheet, cells: Collection[Cell]) -> Advice:
    """A letter that is right already stays the solver's own, so revealing it comes to checking it."""
    wanted = {cell: sheet.puzzle.answers[cell] for cell in sorted(cells) if cell not in sheet.right}
    if not wanted:
        return check(sheet, cells) if sheet.own_letters(cells) else Advice(None, "There is nothing left to reveal.")
    return Advice(letters_move(wanted, REVEAL), f"{counted(len(wanted), 'letter')} revealed, for no points.")


def hint(sheet: Sheet, word: Sequence[Cell], cursor: Cell) -> Advice:
    """What is wrong comes first. After that each hint is a letter, from the cursor on."""
    if any(cell not in sheet.right and sheet.verdict(cell) is None for cell in sheet.own_letters(word)):
        return check(sheet, word)._replace(more="Press ? for a letter.")
    start = word.index(cursor)
    wanted = [cell for cell in (*word[start:], *word[:start]) if cell not in sheet.right]
    return reveal(sheet, wanted[:1] or word)._replace(more="Press ? for another." if len(wanted) > 1 else "")
