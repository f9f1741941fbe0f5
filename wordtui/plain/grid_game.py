"""What fills and crosswords share in line mode: naming a slot, saying it, and writing a word in it."""

import re
from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property
from itertools import count

from wordtui.errors import InputError
from wordtui.grids.entries import REDO, UNDO, Letters, WrittenLetters, letters_move
from wordtui.grids.grid import EMPTY, Cell, Slot
from wordtui.plain.entry import HINT, Commands, Lines
from wordtui.plain.game import LineGame
from wordtui.plain.speech import listed, sentences, spelled
from wordtui.rounds.play import RoundT
from wordtui.rounds.round import Move
from wordtui.text.messages import counted

_SLOT = r"\d{1,4}[ -]?(?:across|down|a|d)"
_ERASE = "-"


class GridGame(LineGame[RoundT]):
    """A game in which a line names slots, each followed by a word, a question mark, a hyphen or nothing."""

    usage: Sequence[str] = (
        "Type a slot and its word, as in 1a cat, or 2 down are. A hyphen in place of the word rubs it out.",
        "A slot alone says it, with its crossings, and a word alone then goes in it. /next says the next open one.",
        "A question mark gives a hint, after a slot or alone. /undo and /redo take a change back, or make it again.",
    )
    subject = _SLOT
    _named: Slot | None = None  # the slot last spoken of
    _awaits_word = False

    @property
    @abstractmethod
    def entries(self) -> WrittenLetters: ...

    @property
    @abstractmethod
    def slots(self) -> Sequence[Slot]: ...

    @abstractmethod
    def letters_for(self, slot: Slot, typed: str) -> Letters:
        """What a typed word puts in a slot. Raises InputError if it does not fit."""

    @abstractmethod
    def edited(self, slot: Slot) -> Lines:
        """What to say once a word has been written in a slot."""

    @abstractmethod
    def hint(self, slot: Slot) -> Lines: ...

    def clue(self, slot: Slot) -> str:
        return ""

    def marks(self, slot: Slot) -> Sequence[str]:
        """Whatever else the screen shows of a slot, in sentences."""
        return ()

    def is_open(self, slot: Slot) -> bool:
        """Whether the player can tell that a slot needs more work."""
        return not self.entries.is_full(slot.cells)

    def board(self) -> Lines:
        return map(self.slot_text, self.slots)

    def words(self) -> Lines:
        full = [slot for slot in self.slots if self.entries.is_full(slot.cells)]
        yield listed("Filled", (f"{self.name(slot)} {self.letters_text(slot.cells)}" for slot in full))
        yield f"{counted(len(self.slots) - len(full), 'slot')} to fill."

    def commands(self) -> Commands:
        return {"next": self._next, "undo": lambda: self._step(UNDO), "redo": lambda: self._step(REDO)}

    def take(self, text: str) -> Lines:
        first, *rest = re.split(rf"(?i)(?<![^\s,;])({_SLOT})(?![^\s,;:.?])[:.]?", text)
        for name, typed in [("", first)] * bool(first.strip()) + list(zip(rest[::2], rest[1::2], strict=True)):
            try:
                yield from () if self.play.is_over else self._take(name, typed.strip(" \t,;"))
            except InputError as error:
                yield str(error)

    # Slots

    @property
    def current(self) -> Slot:
        """The slot that a command acts on: the one last spoken of."""
        return self._named or self._first_open()

    def select(self, slot: Slot) -> None:
        self._named, self._awaits_word = slot, True

    def name(self, slot: Slot) -> str:
        return self._renumbered[slot].name

    def slot_text(self, slot: Slot) -> str:
        """A slot as its name, clue, length and known letters."""
        length, known = counted(len(slot.cells), "letter"), self.letters_text(slot.cells)
        parts = self.clue(slot), f"{length}: {known}" if known else length, *self.marks(slot)
        return f"{self.name(slot)}: {sentences(*parts)}"

    def letters_text(self, cells: Sequence[Cell]) -> str:
        """The word in some cells, or while there are blanks, each letter. It is empty if they all are."""
        texts = [self.upper(self.entries.letters.get(cell, "")) for cell in cells]
        return "".join(texts) if all(texts) else spelled(text or EMPTY for text in texts) * any(texts)

    @cached_property
    def _renumbered(self) -> dict[Slot, Slot]:
        """Each slot, with a number that no other has in its direction. A file may leave some without."""
        spare, taken, slots = count(max(slot.number for slot in self.slots) + 1), set(), {}
        for slot in self.slots:
            is_unique = slot.number and slot.short_name not in taken
            slots[slot] = slot if is_unique else slot._replace(number=next(spare))
            taken.add(slot.short_name)
        return slots

    def _slot_called(self, name: str) -> Slot:
        number, initial = re.findall(r"(\d+)\W?(\w)", name.upper())[0]
        for slot, renumbered in self._renumbered.items():
            if renumbered.short_name == f"{int(number)}{initial}":
                return slot
        raise InputError(f"There is no {number} {'Across' if initial == 'A' else 'Down'}. /board lists the slots.")

    def _first_open(self, start: int = 0) -> Slot:
        slots = [*self.slots[start:], *self.slots[:start]]
        return next(filter(self.is_open, slots), slots[0])

    def _crossing(self, slot: Slot, cells: Sequence[Cell]) -> list[Slot]:
        return [other for cell in cells for other in self.slots if other != slot and cell in other.cells]

    # What a line can do

    def _take(self, name: str, typed: str) -> Lines:
        if name:
            self.select(self._slot_called(name))
        if not typed:
            yield self._in_full(self.current)
        elif not typed.strip(f"{HINT} "):
            yield from self._hints(typed.count(HINT))
        elif self._awaits_word:
            yield from self._write(self.current, typed)
        else:
            yield "Say which slot the word is for, as in 1a cat."

    def _in_full(self, slot: Slot) -> str:
        return sentences(self.slot_text(slot), listed("Crossed by", map(self.name, self._crossing(slot, slot.cells))))

    def _hints(self, times: int) -> Lines:
        for _ in range(times):
            if self.play.is_over:
                return
            self.select(self.current if self._awaits_word else self._first_open(self.slots.index(self.current)))
            yield from self.hint(self.current)
            self._awaits_word = self.is_open(self.current)

    def _write(self, slot: Slot, typed: str) -> Lines:
        own = [cell for cell in slot.cells if cell not in self.entries.fixed]
        letters = dict.fromkeys(own, "") if typed == _ERASE else self.letters_for(slot, typed)
        replaced = [cell for cell, text in letters.items() if self.entries.letters.get(cell, text) != text]
        spoiled = [other for other in self._crossing(slot, replaced) if self.entries.is_full(other.cells)]
        if self.play.make(letters_move(letters)):
            self._awaits_word = typed == _ERASE
            yield from [f"{self.name(slot)} is rubbed out."] if typed == _ERASE else self.edited(slot)
            yield listed("That changes", (f"{self.name(each)} to {self._letters_or_empty(each)}" for each in spoiled))

    def _letters_or_empty(self, slot: Slot) -> str:
        return self.letters_text(slot.cells) or "blanks"

    def _next(self) -> Lines:
        self.select(self._first_open(self.slots.index(self._named) + 1 if self._named else 0))
        return [self._in_full(self.current)]

    def _step(self, kind: str) -> Lines:
        if not (self.entries.can_undo if kind == UNDO else self.entries.can_redo):
            yield f"There is nothing to {kind}."
        elif self.play.make(Move(kind)):
            changed = set(self.entries.last_changed)
            slot = max(self.slots, key=lambda slot: (len(changed.intersection(slot.cells)), slot == self._named))
            self.select(slot)
            yield f"{self.name(slot)} is now {self._letters_or_empty(slot)}."
