"""A room's lobby. It stays under the room's other screens, and moves between them as the host's news comes."""

import asyncio
import math

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.geometry import Size
from textual.screen import Screen
from textual.widgets import Digits, Static

from wordtui.rooms import wording
from wordtui.rooms.client import Event
from wordtui.rooms.guest import Guest
from wordtui.rooms.guest_round import GuestRound
from wordtui.rooms.protocol import Judged, Member, Phase
from wordtui.rooms.qr import qr_lines
from wordtui.text.messages import strip_controls
from wordtui.trainer.deck_updates import prepare_coach
from wordtui.ui.ascii_fallback import shows_unicode
from wordtui.ui.layout import NEW_LINE, justify, wrapped
from wordtui.ui.rooms.leaving import LeavingScreen
from wordtui.ui.rooms.players import player_lines
from wordtui.ui.rooms.results import RoomResults
from wordtui.ui.rooms.round import RoomRoundScreen
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.text import DynamicText
from wordtui.ui.workers import run_in_background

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
        self.title_bar.detail = Content.styled(guest.host.where.rstrip(".") if guest.host else "", MUTED)
        self._qr_lines = qr_lines(guest.url)
        self._qr = Static(Content("\n".join(self._qr_lines)), id="qr")
        self._countdown = Digits(id="countdown")
        self._players = DynamicText(self._draw_players, id="players")
        self._round_screen: RoomRoundScreen | None = None
        self._last_round: GuestRound | None = None  # the latest that has results
        self._is_storing = self._is_counting_down = False

    def compose_body(self) -> ComposeResult:
        url = Static(Content.assemble(("Join at ", MUTED), (strip_controls(self._guest.url), "bold")), id="url")
        yield Vertical(Horizontal(self._qr, self._countdown, self._players, id="room"), url, id="stage")

    def on_mount(self) -> None:
        loop = asyncio.get_running_loop()
        self._guest.client.wake = lambda: loop.call_soon_threadsafe(self.call_later, self.take_news)
        self.set_interval(_TICK_SECONDS, self.take_news)
        self.call_later(self.take_news)

    def on_unmount(self) -> None:
        self.app.suspend_refusal = ""
        self._guest.close()

    def take_news(self) -> None:
        while not self._is_storing and (event := self._guest.next_event()):
            self._show(event)
            self._players.refresh()
            self.refresh_bindings()
        guest = self._guest
        self.app.suspend_refusal = wording.why_not_suspend(guest)
        # A round's start comes just before the state that ends its countdown.
        is_counting_down = guest.state.phase is Phase.COUNTDOWN and not guest.ending and not guest.in_play
        if is_counting_down:
            self._show_countdown()
        self._is_counting_down = self._countdown.display = is_counting_down
        self._qr.display = self._can_draw_qr and not is_counting_down and not self._guest.ending
        self.query_one("#url").display = not self._guest.ending

    @property
    def _can_draw_qr(self) -> bool:
        width, height = len(self._qr_lines[0]) + _BESIDE_QR, len(self._qr_lines) + _AROUND_QR
        return shows_unicode() and width <= self.app.size.width and height <= self.app.size.height

    def _show(self, event: Event) -> None:
        current, screen = self._guest.current, self._round_screen
        if current and not current.is_settled and screen is None:
            self._round_screen = RoomRoundScreen(self._guest, current)
            self._cover_with(self._round_screen)
        elif current and current.is_settled and screen:
            self._store(current)
        elif screen and isinstance(event, Judged):
            screen.show_verdict(event)

    def _show_countdown(self) -> None:
        if not self._is_counting_down:
            self._cover_with(None)
        self._countdown.update(str(max(math.ceil(self._guest.starts_in or 0), 1)))
        self._players.refresh()

    def _store(self, current: GuestRound) -> None:
        """Have the coach rate the round in the background, and then show its results. News waits meanwhile."""

        def show_results(_: object = None) -> None:
            changes = current.store()
            self._last_round = current if current.round.solution else None
            self._cover_with(RoomResults(self._guest, current, str(changes)) if self._last_round else None)
            self._round_screen, self._is_storing = None, False

        self._is_storing = True
        if current.round.solution is None:
            show_results()
        else:
            steps = prepare_coach(current.round, self.profile)
            run_in_background(self, "coach", steps, show_results, show_results)

    def _cover_with(self, screen: Screen[None] | None) -> None:
        while self in self.app.screen_stack[:-1]:
            self.app.pop_screen()
        if screen:
            self.app.push_screen(screen)

    def _draw_players(self, size: Size) -> Content:
        guest, state = self._guest, self._guest.state
        is_playing = state.phase is Phase.PLAYING

        def figure(member: Member) -> str:
            return str(member.count if is_playing else member.total) if state.round else ""

        rules = f"Boggle {guest.welcome.rules}. {guest.welcome.scoring_rule}"
        status = wording.what_next(guest) or "Press Enter when everyone is in."
        top = [*wrapped(Content.styled(status, ACCENT), size.width), Content()]
        bottom = wrapped(Content.styled(rules, MUTED), size.width)
        column = "Words" if is_playing else "Total" * bool(state.round)
        top.append(justify(Content.styled("Players", MUTED), Content.styled(column, MUTED), size.width))
        room = size.height - len(top) - len(bottom)
        players = player_lines(wording.by_total(state), guest.welcome.name, figure, size.width, room - 1)
        return NEW_LINE.join([*top, *players, *[Content()] * (room - len(players)), *bottom])

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        guest = self._guest
        if action in ("start", "ready"):
            is_open = guest.state.phase is Phase.LOBBY and not guest.ending
            return is_open and guest.welcome.is_leader == (action == "start")
        if action in ("results", "copy") and guest.state.phase is Phase.COUNTDOWN and not guest.ending:
            return False  # the letters are those of a word, typed too soon
        return {"results": self._last_round is not None, "copy": not guest.ending}.get(action, True)

    def action_ready(self) -> None:
        self._guest.ready()

    action_start = action_ready  # the same message, under another name in the footer

    def action_results(self) -> None:
        if self._last_round:
            self._cover_with(RoomResults(self._guest, self._last_round))

    def action_copy(self) -> None:
        self.app.copy_to_clipboard(self._guest.url)
        self.app.tell("The URL is copied, if your terminal allows it.")

    def action_back(self) -> None:
        if self._guest.host and self._guest.others and not self._guest.ending:
            self.app.push_screen(LeavingScreen(self._guest))
        else:
            self.app.show_menu()
