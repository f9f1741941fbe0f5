"""Typed slots and words as intents, for any game whose view is a grid of slots."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from wordtui.controller.face import Stage, View
from wordtui.errors import InputError
from wordtui.grids.entries import Place, Redo, Undo, Write
from wordtui.grids.grid import Cell, Slot
from wordtui.grids.view import GridPuzzleView
from wordtui.plain.entry import HINT, Commands
from wordtui.rounds.intents import AskHint, Intent
from wordtui.rounds.remarks import Kind, Remark
from wordtui.text.speech import Lines, listed, sentences

_SLOT = r"\d{1,4}[ -]?(?:across|down|a|d)"
_ERASE = "-"


class GridInput:
    """A reader of lines that name slots, each followed by a word, a question mark, a hyphen or nothing."""

    subject = _SLOT  # a pattern for the name of a slot, at which a hint or a command can be aimed

    def __init__(self, view: Callable[[], View[GridPuzzleView]], act: Callable[[Intent], list[Remark]]) -> None:
        self._view, self._act = view, act
        self._named: Slot | None = None  # the slot last spoken of
        self._awaits_word = False

    def commands(self) -> Commands:
        own = {name: partial(self._run, command) for name, command in self._grid.commands(self._current).items()}
        return {
            "next": self._next,
            "undo": partial(self._retrace, Undo()),
            "redo": partial(self._retrace, Redo()),
            **own,
        }

    def take(self, text: str) -> Lines:
        first, *rest = re.split(rf"(?i)(?<![^\s,;])({_SLOT})(?![^\s,;:.?])[:.]?", text)
        unnamed = [("", first)] if first.strip() else []
        for name, typed in [*unnamed, *zip(rest[::2], rest[1::2], strict=True)]:
            try:
                yield from self._take(name, typed.strip(" \t,;")) if self._view().stage is Stage.PLAYING else ()
            except InputError as error:
                yield str(error)

    # Slots

    @property
    def _grid(self) -> GridPuzzleView:
        return self._view().puzzle

    @property
    def _current(self) -> Slot:
        return self._named or self._first_open()

    def _select(self, slot: Slot) -> None:
        self._named, self._awaits_word = slot, True

    def _slot_called(self, name: str) -> Slot:
        number, initial = re.findall(r"(\d+)\W?(\w)", name.upper())[0]
        for slot, renumbered in self._grid.renumbered.items():
            if renumbered.short_name == f"{int(number)}{initial}":
                return slot
        raise InputError(f"There is no {number} {'Across' if initial == 'A' else 'Down'}. /board lists the slots.")

    def _first_open(self, start: int = 0) -> Slot:
        slots = [*self._grid.slots[start:], *self._grid.slots[:start]]
        return next(filter(self._grid.is_open, slots), slots[0])

    def _crossing(self, slot: Slot, cells: Sequence[Cell]) -> list[Slot]:
        return [other for cell in cells for other in self._grid.slots if other != slot and cell in other.cells]

    def _in_full(self, slot: Slot) -> str:
        crossing = map(self._grid.name, self._crossing(slot, slot.cells))
        return sentences(self._grid.slot_line(slot), listed("Crossed by", crossing))

    def _letters_or_blanks(self, slot: Slot) -> str:
        return self._grid.letters_text(slot.cells) or "blanks"

    # What a line can do

    def _take(self, name: str, typed: str) -> Lines:
        if name:
            self._select(self._slot_called(name))
        if not typed:
            yield self._in_full(self._current)
        elif not typed.strip(f"{HINT} "):
            for _ in range(typed.count(HINT)):
                yield from self._hint() if self._view().stage is Stage.PLAYING else ()
        elif self._awaits_word:
            yield from self._write(self._current, typed)
        else:
            yield "Say which slot the word is for, as in 1a cat."

    def _hint(self) -> Lines:
        slot = self._current if self._awaits_word else self._first_open(self._grid.slots.index(self._current))
        for remark in self._act(AskHint(Place(slot, slot.cells[0]))):
            slot = remark.about if remark.kind is Kind.HINT and isinstance(remark.about, Slot) else slot
            yield remark.line
        self._named, self._awaits_word = slot, self._grid.is_open(slot)

    def _write(self, slot: Slot, typed: str) -> Lines:
        before = self._grid
        own = [cell for cell in slot.cells if cell not in before.entries.fixed]
        letters = dict.fromkeys(own, "") if typed == _ERASE else before.letters_for(slot, typed)
        replaced = [cell for cell, text in letters.items() if before.entries.letters.get(cell, text) != text]
        spoiled = [other for other in self._crossing(slot, replaced) if before.entries.is_full(other.cells)]
        remarks, grid = self._act(Write(letters, slot)), self._grid
        if grid is not before:
            self._awaits_word = typed == _ERASE
            written = f"{grid.name(slot)} is rubbed out." if typed == _ERASE else grid.written_line(slot)
            yield sentences(written, *(remark.line for remark in remarks if remark.about == slot))
            yield from (remark.line for remark in remarks if remark.about != slot)
            yield listed("That changes", (f"{grid.name(each)} to {self._letters_or_blanks(each)}" for each in spoiled))

    def _next(self) -> Lines:
        self._select(self._first_open(self._grid.slots.index(self._named) + 1 if self._named else 0))
        return [self._in_full(self._current)]

    def _retrace(self, edit: Undo | Redo) -> Lines:
        before, remarks, grid = self._grid, self._act(edit), self._grid
        if grid is not before:
            changed = set(grid.entries.last_changed)
            slot = max(grid.slots, key=lambda slot: (len(changed.intersection(slot.cells)), slot == self._named))
            self._select(slot)
            yield f"{grid.name(slot)} is now {self._letters_or_blanks(slot)}."
        yield from (remark.line for remark in remarks)

    def _run(self, command: Intent | Lines) -> Lines:
        return [remark.line for remark in self._act(command)] if isinstance(command, Intent) else command
