"""What the search reports as it goes. A step holds all there is to know at that point, and never changes."""

from enum import StrEnum
from typing import NamedTuple

from wordtui.grids.autofill.network import Conflict, State


class Kind(StrEnum):
    START = "start"  # the givens have been followed through the crossings
    CHOOSE = "choose"  # so has a letter that was put in a cell
    DEAD_END = "dead-end"  # the givens or the letter left a slot with no word
    FOUND = "found"  # every cell has its letter
    BACK = "back"  # every letter of a cell has been tried
    RESTART = "restart"  # no fill yet after many dead ends, so all choices are taken back


class Choice(NamedTuple):
    cell: int
    letters: tuple[int, ...]  # all that the cell could take, in the order in which they are tried
    tried: int  # the place among them of the present one
    failures: int  # the dead ends that the cell had caused when it was picked

    @property
    def letter(self) -> int:
        return self.letters[self.tried]


class Step(NamedTuple):
    kind: Kind
    state: State
    before: State  # without the latest choice; at the start, each slot by itself
    choices: tuple[Choice, ...]  # the stack, oldest first
    conflict: Conflict | None = None  # at a dead end
