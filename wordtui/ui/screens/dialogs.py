"""The short questions that cover a round: the pause, what a room has in its place, and whether to discard a round."""

from collections.abc import Callable
from functools import partial
from typing import Any

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Static

from wordtui.controller.face import Controller, Stage
from wordtui.errors import InputError
from wordtui.rounds.intents import Discard, Finish, Intent, StopForEveryone
from wordtui.text.messages import strip_controls
from wordtui.ui.layout import ACCENT, MUTED
from wordtui.ui.screens.choice import Choice, Choices, ChoiceScreen


class _Dialog(ChoiceScreen):
    """A few choices under a headline and a line of detail."""

    DEFAULT_CSS = """
    _Dialog Static { text-align: center; margin-bottom: 1; }
    _Dialog ListBox { width: 32; }
    """

    def __init__(self, headline: str, detail: str, first_row: int = 0) -> None:
        super().__init__(first_row)
        self._headline, self.detail = headline, detail

    def compose_header(self) -> ComposeResult:
        yield Static(Content.assemble((f"{self._headline}\n", ACCENT), (strip_controls(self.detail), MUTED)))


class PauseScreen(_Dialog):
    EXPLANATION = "The clock is stopped. A round that you leave is kept, and the menu offers to resume it."
    BINDINGS = [
        Binding("space", "choose"),
        Binding("ctrl+f", "finish", "Finish", tooltip="Finish the round now"),
        Binding("d", "discard", "Discard", tooltip="Throw the round away, once you have confirmed it"),
        Binding("escape", "back", "Resume"),
    ]

    def __init__(self, heading: str, standing: str, act: Callable[[Intent], object], offer_finish: bool) -> None:
        super().__init__("Paused", standing, 1 if offer_finish else 0)
        self.title_bar.heading, self._act = heading, act

    def choices(self) -> Choices:
        return [
            Choice("Resume", self.app.back),
            Choice("Finish and see the results", self.action_finish),
            Choice("Leave it for later", self.app.show_menu),
            Choice("Discard it", self.action_discard),
        ]

    def action_finish(self) -> None:
        self._act(Finish())
        if self.is_active:  # the results are not ready to take its place
            self.app.back()

    def action_discard(self) -> None:
        self.app.push_screen(DiscardScreen(f"{self.title_bar.heading}, {self.detail}", self._discard))

    def _discard(self) -> None:
        self._act(Discard())
        self.app.show_menu()


class DiscardScreen(_Dialog):
    """The question before a round is deleted. The cursor starts on keeping it, so that a stray Enter loses nothing."""

    HEADING = "Discard"
    EXPLANATION = "A discarded round leaves your history, records and rating for good. Cards that it made are kept."
    BINDINGS = [Binding("y", "discard", "Discard"), Binding("n", "back"), Binding("escape", "back", "Keep")]

    def __init__(self, description: str, discard: Callable[[], object]) -> None:
        super().__init__("Discard this round?", description)
        self._discard = discard

    def choices(self) -> Choices:
        return [Choice("Keep it", self.app.back), Choice("Discard it for good", self.action_discard)]

    def action_discard(self) -> None:
        app = self.app
        app.back()
        try:
            self._discard()
        except InputError as error:
            app.tell_failure(error)


class LeavingScreen(ChoiceScreen):
    """What Esc offers in a room. With no controller, it is for the hosting player between rounds."""

    EXPLANATION = "A room has no pause: the clock is the same for everyone, and it runs on."
    BINDINGS = [Binding("space", "choose")]

    def __init__(self, controller: Controller[Any] | None, offer_finish: bool = False) -> None:
        super().__init__(1 if offer_finish else 0)
        self._controller = controller
        self.title_bar.heading = "The clock is still running" if controller else "Your room"

    def choices(self) -> Choices:
        view = self._controller.view() if self._controller else None
        room = view.room if view else None
        choices: Choices = [Choice("Go on", self.app.back)]
        if view and view.stage is Stage.PLAYING:
            finish = partial(self._act, Finish())
            choices.append(Choice("Finish", finish, "", "The results come when everyone has finished."))
        if room and room.is_leader:
            stop = partial(self._act, StopForEveryone())
            choices.append(Choice("End the round", stop, "for everyone", "It is scored as it stands."))
        if room and not room.is_host:
            choices.append(Choice("Leave the room", self.app.show_menu, "", "Your words stay, and you can come back."))
        else:
            choices.append(Choice("Close the room", self.app.show_menu, "for everyone", "Each keeps their rounds."))
        return choices

    def _act(self, intent: Intent) -> None:
        if self._controller:
            self._controller.act(intent)
        self.app.back()
