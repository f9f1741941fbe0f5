"""A room's lobby. It stays under the room's other screens, and moves between them as the host's news comes."""

import asyncio
import math

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.geometry import Size
from textual.widgets import Digits, Static

from wordtui.rooms import wording
from wordtui.rooms.guest import Guest
from wordtui.rooms.protocol import Member, Phase
from wordtui.rooms.qr import qr_lines
from wordtui.rooms.remote import RemoteController
from wordtui.text.messages import strip_controls
from wordtui.ui.ascii_fallback import shows_unicode
from wordtui.ui.layout import ACCENT, MUTED, stacked, wrapped
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.screens.dialogs import LeavingScreen
from wordtui.ui.screens.round import RoundScreen
from wordtui.ui.widgets.players import player_lines
from wordtui.ui.widgets.text import DynamicText

_TICK_SECONDS = 0.1
_BESIDE_QR, _AROUND_QR = 39, 3  # the columns for the players, and the rows for the title, the URL and the keys


class LobbyScreen(BaseScreen):
    EXPLANATION = """
        To join, scan the QR code with a phone on the same network, open the URL in any browser, or run `wordtui join`
        with it. Anyone who has the URL can join. Everyone gets the same board and clock, and someone who comes late
        plays from the next round. The room closes when its host leaves, and everyone keeps their rounds.
    """
    BINDINGS = [
        Binding("enter,n", "start", "Start", tooltip="Start the next round"),
        Binding("enter,n", "ready", "Ready", tooltip="Tell the others that you are ready"),
        Binding("r", "results", "Results", tooltip="The results of the last round"),
        Binding("c", "copy", "Copy URL", tooltip="Copy the room's URL, if your terminal allows it"),
        Binding("escape", "back", "Leave"),
    ]
    DEFAULT_CSS = """
    LobbyScreen #room { height: 1fr; align: center middle; }
    LobbyScreen #qr { width: auto; margin-right: 3; color: black; background: white; }
    LobbyScreen #countdown {
        width: 15; height: 7; margin: 6 14 0 11; padding: 1 0; border: heavy $accent;
        text-align: center; text-style: bold; color: $accent;
    }
    LobbyScreen #players { width: 36; height: 19; }
    LobbyScreen.-wide #players { width: 50; }
    LobbyScreen #url { height: auto; max-height: 2; text-align: center; }
    LobbyScreen.-tall #stage { align-vertical: middle; }
    LobbyScreen.-tall #room { max-height: 24; }
    """

    def __init__(self, guest: Guest) -> None:
        super().__init__()
        self._guest = guest
        self.title_bar.heading = "Your room" if guest.host else "Room"
        self.title_bar.detail = guest.host.where.rstrip(".") if guest.host else ""
        self._qr_lines = qr_lines(guest.url)
        self._qr = Static(Content("\n".join(self._qr_lines)), id="qr")
        self._countdown = Digits(id="countdown")
        self._players = DynamicText(self._draw_players, id="players")
        self._is_counting_down = False

    def compose_body(self) -> ComposeResult:
        url = Static(Content.assemble(("Join at ", MUTED), (strip_controls(self._guest.url), "bold")), id="url")
        yield Vertical(Horizontal(self._qr, self._countdown, self._players, id="room"), url, id="stage")

    def on_mount(self) -> None:
        self.app.lobby = self
        loop = asyncio.get_running_loop()
        self._guest.client.wake = lambda: loop.call_soon_threadsafe(self.call_later, self.take_news)
        self.set_interval(_TICK_SECONDS, self.take_news)
        self.call_later(self.take_news)

    def on_unmount(self) -> None:
        self.app.lobby, self.app.suspend_refusal = None, ""
        self._guest.close()

    def take_news(self) -> None:
        guest = self._guest
        if playing := next((screen for screen in self.app.screen_stack if isinstance(screen, RoundScreen)), None):
            if playing.is_mounted:
                playing.tick()  # its controller takes the news until the round is over
        else:
            self._take_news_until_a_round()
        self.app.suspend_refusal = wording.why_not_suspend(guest)
        # A round's start comes just before the state that ends its countdown.
        is_counting_down = guest.state.phase is Phase.COUNTDOWN and not guest.ending and not guest.in_play
        if is_counting_down:
            self._show_countdown()
        self._is_counting_down = self._countdown.display = is_counting_down
        self._qr.display = self._can_draw_qr and not is_counting_down and not self._guest.ending
        self.query_one("#url").display = not self._guest.ending

    def _take_news_until_a_round(self) -> None:
        while wording.take_news(self._guest) is not None:
            self._players.refresh()
            self.refresh_bindings()
            if current := self._guest.in_play:
                self.app.show_round(RemoteController(self._guest), current.round.game)
                return

    @property
    def _can_draw_qr(self) -> bool:
        width, height = len(self._qr_lines[0]) + _BESIDE_QR, len(self._qr_lines) + _AROUND_QR
        return shows_unicode() and width <= self.app.size.width and height <= self.app.size.height

    def _show_countdown(self) -> None:
        if not self._is_counting_down:
            self.app.show_over_lobby(None)
        self._countdown.update(str(max(math.ceil(self._guest.starts_in or 0), 1)))
        self._players.refresh()

    def _draw_players(self, size: Size) -> Content:
        guest, state = self._guest, self._guest.state
        is_playing = state.phase is Phase.PLAYING

        def figure(member: Member) -> int | None:
            return (member.count if is_playing else member.total) if state.round else None

        rules = f"Boggle {guest.welcome.rules}. {guest.welcome.scoring_rule}"
        status = wording.what_next(guest) or "Press Enter when everyone is in."
        top = [*wrapped(Content.styled(status, ACCENT), size.width), Content()]
        bottom = wrapped(Content.styled(rules, MUTED), size.width)
        column = "Words" if is_playing else "Total" if state.round else ""
        everyone = [wording.contestant(guest, member, figure(member)) for member in wording.by_total(state)]
        return stacked(top, lambda height: player_lines(everyone, column, size.width, height - 2), bottom, size.height)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        guest = self._guest
        if action in ("start", "ready"):
            is_open = guest.state.phase is Phase.LOBBY and not guest.ending
            return is_open and guest.welcome.is_leader == (action == "start")
        if action in ("results", "copy") and guest.state.phase is Phase.COUNTDOWN and not guest.ending:
            return False  # the letters are those of a word, typed too soon
        has_results = bool(self.app.controller and self.app.controller.view().results)
        return {"results": has_results, "copy": not guest.ending}.get(action, True)

    def action_ready(self) -> None:
        self._guest.ready()

    action_start = action_ready  # the same message, under another name in the footer

    def action_results(self) -> None:
        self.app.show_results(is_fresh=False)

    def action_copy(self) -> None:
        self.app.copy_to_clipboard(self._guest.url)
        self.app.tell("The URL is copied, if your terminal allows it.")

    def action_back(self) -> None:
        if self._guest.host and self._guest.others and not self._guest.ending:
            self.app.push_screen(LeavingScreen(None))
        else:
            self.app.show_menu()
