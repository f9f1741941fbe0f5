"""The part of an interpreter that all games on a grid share: writing, undo and redo."""

from abc import abstractmethod
from typing import Any, TypeVar

from wordtui.grids.entries import GridRound, Place, Redo, Undo, Write
from wordtui.grids.grid import Slot
from wordtui.grids.view import GridPuzzleView
from wordtui.rounds.intents import AskHint, Intent
from wordtui.rounds.interpreter import Interpreter, Replies
from wordtui.rounds.remarks import Kind, Remark

GridRoundT = TypeVar("GridRoundT", bound=GridRound[Any])


class GridInterpreter(Interpreter[GridRoundT]):
    _slot: Slot | None = None  # the one that the player last wrote in

    @abstractmethod
    def view(self) -> GridPuzzleView: ...

    @abstractmethod
    def on_edit(self, slot: Slot | None) -> Remark:
        """The remark on the letters that have just changed. The player is writing in `slot`."""

    @abstractmethod
    def hint(self, place: Place) -> Replies: ...

    def interpret(self, intent: Intent) -> Replies:
        entries = self.round.entries
        match intent:
            case Write():
                self._slot = intent.slot
                yield intent.move
                yield self.on_edit(self._slot)
            case Undo() | Redo() if entries.can_undo if isinstance(intent, Undo) else entries.can_redo:
                yield intent.move
                yield self.on_edit(self._slot)
            case Undo() | Redo():
                yield Remark(Kind.NOTE, more=f"There is nothing to {intent.move.kind}.")
            case AskHint(Place() as place):
                yield from self.hint(place)
            case AskHint():
                view = self.view()
                slot = next(filter(view.is_open, view.slots), view.slots[0])
                yield from self.hint(Place(slot, slot.cells[0]))
