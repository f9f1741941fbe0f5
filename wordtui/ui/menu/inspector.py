"""Choosing a puzzle to inspect: dealt, or typed in."""

from functools import partial

from wordtui.games import GAMES, setup_of
from wordtui.rounds.round import AnyRound
from wordtui.rounds.setup import GameSetup
from wordtui.ui.menu.puzzle_entry import PuzzleEntryScreen
from wordtui.ui.screens.choice import Choice, ChoiceScreen
from wordtui.ui.widgets.list_box import TextRow


class TypedPuzzleScreen(PuzzleEntryScreen):
    HEADING = "Inspector"

    def use(self, round: AnyRound) -> None:
        self.app.inspect(round)


class InspectorChooser(ChoiceScreen):
    HEADING = "Inspector"
    EXPLANATION = "The inspector shows the very search that scores your rounds. A results screen opens it with i."

    def choices(self) -> list[Choice | TextRow]:
        setups = map(setup_of, filter(self.app.has_inspector, GAMES))
        typed = Choice(
            "Your own",
            lambda: self.app.push_screen(TypedPuzzleScreen()),
            "type a board, a grid or a code",
            "Watch the solver work on a puzzle of your choosing.",
        )
        return [*map(self._dealt, setups), typed]

    def _dealt(self, setup: GameSetup) -> Choice:
        deal = partial(self.app.deal_for, self.profile.dealer_for(setup), self.app.inspect)
        return Choice(setup.title, deal, "deal one", "Watch the solver work on a new puzzle, one step at a time.")
