"""What Esc offers in a room, in place of the pause."""

from textual.binding import Binding

from wordtui.rooms.guest import Guest
from wordtui.ui.screens.choice import Choice, ChoiceScreen
from wordtui.ui.widgets.list_box import TextRow


class LeavingScreen(ChoiceScreen):
    EXPLANATION = "A room has no pause: the clock is the same for everyone, and it runs on."
    BINDINGS = [Binding("space", "choose")]

    def __init__(self, guest: Guest, *, offer_finish: bool = False) -> None:
        super().__init__()
        self._guest, self._offer_finish = guest, offer_finish
        self.title_bar.heading = "The clock is still running" if guest.in_play else "Your room"

    def choices(self) -> list[Choice | TextRow]:
        guest, current = self._guest, self._guest.in_play
        choices: list[Choice | TextRow] = [Choice("Go on", self.app.back)]
        if current and not current.is_finished:
            choices.append(Choice("Finish", self._finish, blurb="The results come when everyone has finished."))
        if current and guest.welcome.is_leader:
            choices.append(Choice("End the round", self._stop, "for everyone", "It is scored as it stands."))
        if guest.host:
            return [*choices, Choice("Close the room", self.app.show_menu, "for everyone", "Each keeps their rounds.")]
        return [*choices, Choice("Leave the room", self.app.show_menu, blurb="Your words stay, and you can come back.")]

    def on_mount(self) -> None:
        self.show_choices()
        self.rows.action_move(self._offer_finish)

    def _finish(self) -> None:
        self._guest.finish()
        self.app.back()

    def _stop(self) -> None:
        self._guest.stop_round()
        self.app.back()
