"""Choosing a puzzle to inspect: dealt, or typed in."""

from functools import partial
from pkgutil import resolve_name

from wordtui.rounds.round import AnyRound
from wordtui.ui.catalogue import GAME_SCREENS
from wordtui.ui.screens.choice import Choice, ChoiceScreen
from wordtui.ui.screens.given import GivenScreen
from wordtui.ui.setup import Setup
from wordtui.ui.widgets.rows import Note


class TypedPuzzleScreen(GivenScreen):
    HEADING = "Inspector"

    def use(self, round: AnyRound) -> None:
        self.app.inspect(round)


class InspectorChooser(ChoiceScreen):
    HEADING = "Inspector"
    EXPLANATION = "The inspector shows the very search that scores your rounds. A results screen opens it with i."

    def choices(self) -> list[Choice | Note]:
        setups = [resolve_name(screens.setup) for screens in GAME_SCREENS.values() if screens.inspector]
        typed = Choice(
            "Your own",
            lambda: self.app.push_screen(TypedPuzzleScreen()),
            "type a board, a grid or a code",
            "Watch the solver work on a puzzle of your choosing.",
        )
        return [*map(self._dealt, setups), typed]

    def _dealt(self, setup: Setup) -> Choice:
        deal = partial(self.app.deal_for, setup.last_dealer(self.player.store.settings), self.app.inspect)
        return Choice(setup.title, deal, "deal one", "Watch the solver work on a new puzzle, one step at a time.")
