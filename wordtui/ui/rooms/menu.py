"""Play together, in the menu: hosting a room, or joining one."""

from functools import partial

from wordtui.errors import InputError, NoAnswerError
from wordtui.games.boggle.setup import SETUP
from wordtui.games.boggle.table import Scoring
from wordtui.rooms.addresses import LOOPBACK, lan_address, socket_url
from wordtui.rooms.guest import Guest, player_name
from wordtui.rooms.host import Host, room_dealer
from wordtui.rooms.room import Room, RoomOptions
from wordtui.ui.rooms.lobby import LobbyScreen
from wordtui.ui.screens.choice import Choice, Choices, ChoiceScreen
from wordtui.ui.screens.prompt import PromptScreen
from wordtui.ui.widgets.list_box import TextRow
from wordtui.ui.workers import in_one_step, run_in_background

_SCORING = "room_scoring"  # a setting


class TogetherScreen(ChoiceScreen):
    HEADING = "Play together"
    EXPLANATION = """
        A room is a game of Boggle on your local network. One player hosts it. The others run `wordtui join` with its
        URL, or open the same URL in a phone's browser. There is no account and no outside service.

        Nothing listens until you host. The room uses the options that you have chosen for Boggle in the menu.
    """

    def choices(self) -> Choices:
        address, rules = lan_address(), SETUP.describe(self.profile.options_for(SETUP))
        where = f"Listen on {address}" if address != LOOPBACK else "No network is found, so listen on this machine only"
        return [
            Choice("Host a room", partial(self._host, address), rules, f"{where}, and show a QR code for phones."),
            self.link("Join a room", _JoinScreen, "", "Enter the URL that the host sees."),
            TextRow(),
            self.link("Your name", _NameScreen, player_name(self.profile), "What the other players see you as."),
            Choice("Scoring", self._change_scoring, self._scoring, f"{self._scoring.description} Enter changes it."),
        ]

    @property
    def _scoring(self) -> Scoring:
        saved = self.profile.settings.get(_SCORING, "")
        return Scoring(saved) if saved in list(Scoring) else Scoring.CANCEL

    def _change_scoring(self) -> None:
        rules = list(Scoring)
        self.profile.settings.set(_SCORING, rules[(rules.index(self._scoring) + 1) % len(rules)])
        self.show_choices()

    def _host(self, address: str) -> None:
        profile, options = self.profile, RoomOptions(self._scoring, leader=player_name(self.profile))
        try:
            room = Room(room_dealer(profile.dealer_for(SETUP), profile, profile.rng), options, profile.now)
            self.app.show_only(LobbyScreen(Guest.hosting(profile, Host(room, address))))
        except (InputError, NoAnswerError) as error:
            self.app.tell_failure(error)


class _NameScreen(PromptScreen):
    HEADING = "Your name"
    QUESTION = "What should the other players see you as?"
    EXPLANATION = "The name is kept for next time. If someone in a room has it already, yours gets a number."

    def answer(self, text: str) -> None:
        player_name(self.profile, text)
        self.app.back()


class _JoinScreen(PromptScreen):
    HEADING = "Join a room"
    QUESTION = "Type or paste the room's URL. It is on the host's screen, and ends in a long key."
    EXPLANATION = "A room's URL looks like http://192.168.1.5:7373/KEY. You must be on the same network as its host."

    def __init__(self) -> None:
        super().__init__()
        self._is_joining = False

    def answer(self, text: str) -> None:
        if not self._is_joining:
            socket_url(text)
            self._is_joining = True
            self.message.say("Joining…")
            join = in_one_step(partial(Guest, self.profile, text, player_name(self.profile)))
            run_in_background(self, "join", join, lambda guest: self.app.show_only(LobbyScreen(guest)), self._failed)

    def action_back(self) -> None:
        """Go back, unless a seat is being taken, which would then be held by nobody."""
        if not self._is_joining:
            super().action_back()

    def _failed(self, error: Exception) -> None:
        self._is_joining = False
        self.message.bad(str(error))
