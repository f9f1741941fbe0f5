"""What Esc offers in a room, in place of the pause."""

from functools import partial
from typing import Any

from textual.binding import Binding

from wordtui.controller.face import Controller, Stage
from wordtui.rounds.intents import Finish, Intent, StopForEveryone
from wordtui.ui.screens.choice import Choice, ChoiceScreen
from wordtui.ui.widgets.list_box import TextRow


class LeavingScreen(ChoiceScreen):
    EXPLANATION = "A room has no pause: the clock is the same for everyone, and it runs on."
    BINDINGS = [Binding("space", "choose")]

    def __init__(self, controller: Controller[Any] | None, *, offer_finish: bool = False) -> None:
        """With no controller, it is for the hosting player between rounds."""
        super().__init__()
        self._controller, self._offer_finish = controller, offer_finish
        self.title_bar.heading = "The clock is still running" if controller else "Your room"

    def choices(self) -> list[Choice | TextRow]:
        view = self._controller.view() if self._controller else None
        choices: list[Choice | TextRow] = [Choice("Go on", self.app.back)]
        if view and view.stage is Stage.PLAYING:
            choices.append(
                Choice("Finish", partial(self._act, Finish()), "", "The results come when everyone has finished.")
            )
        if view and view.room and view.room.is_leader:
            stop = partial(self._act, StopForEveryone())
            choices.append(Choice("End the round", stop, "for everyone", "It is scored as it stands."))
        if view and view.room and not view.room.is_host:
            return [
                *choices,
                Choice("Leave the room", self.app.show_menu, blurb="Your words stay, and you can come back."),
            ]
        return [*choices, Choice("Close the room", self.app.show_menu, "for everyone", "Each keeps their rounds.")]

    def on_mount(self) -> None:
        self.show_choices()
        self.rows.action_move(self._offer_finish)

    def _act(self, intent: Intent) -> None:
        if self._controller:
            self._controller.act(intent)
        self.app.back()
