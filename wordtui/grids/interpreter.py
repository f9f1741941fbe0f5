"""The part of an interpreter that all games on a grid share: writing, undo and redo."""

from abc import abstractmethod

from wordtui.grids.entries import Place, Redo, Undo, Write, WrittenLetters
from wordtui.grids.grid import Slot
from wordtui.grids.view import GridPuzzleView
from wordtui.rounds.intents import AskHint, Intent
from wordtui.rounds.interpreter import Interpreter, Replies
from wordtui.rounds.play import RoundT
from wordtui.rounds.remarks import Kind, Remark


class GridInterpreter(Interpreter[RoundT]):
    _slot: Slot | None = None  # the one that the player last wrote in

    @property
    @abstractmethod
    def entries(self) -> WrittenLetters: ...

    @abstractmethod
    def view(self) -> GridPuzzleView: ...

    @abstractmethod
    def on_edit(self, slot: Slot | None) -> Remark:
        """The remark on the letters that have just changed. The player is writing in `slot`."""

    @abstractmethod
    def hint(self, place: Place) -> Replies: ...

    def interpret(self, intent: Intent) -> Replies:
        match intent:
            case Write():
                self._slot = intent.slot
                yield intent.move
                yield self.on_edit(self._slot)
            case Undo() | Redo() if self.entries.can_undo if isinstance(intent, Undo) else self.entries.can_redo:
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
