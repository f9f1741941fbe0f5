"""The screen of a game's options, which are kept for next time."""

from textual.binding import Binding

from wordtui.rounds.setup import GameSetup, OptionValues
from wordtui.ui.screens.options import OptionsScreen


class GameOptionsScreen(OptionsScreen):
    EXPLANATION = "These options are kept for next time. A daily puzzle ignores them, so that it is the same for all."
    BINDINGS = [Binding("enter", "play", "Play")]

    def __init__(self, setup: GameSetup, chosen: OptionValues) -> None:
        super().__init__(setup.options, chosen)
        self.title_bar.heading = f"{setup.title}: options"
        self._setup = setup

    def save(self) -> None:
        self.profile.save_options(self._setup, self.chosen)

    def action_play(self) -> None:
        self.deal_round(self._setup.dealer(dict(self.chosen)))
