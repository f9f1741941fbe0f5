"""The results of a round in a room: Boggle's own, with the running totals and the key for the next round."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.rooms import wording
from wordtui.rooms.guest import Guest
from wordtui.rooms.guest_round import GuestRound
from wordtui.rooms.protocol import Member, Status
from wordtui.ui.games.boggle.results import BoggleResults
from wordtui.ui.layout import justify
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.text import DynamicText

_TICK_SECONDS = 0.2
_NAME_WIDTH = 14


class RoomResults(BoggleResults):
    BINDINGS = [
        Binding("n", "next", "Next round", tooltip="Start the next round; from a guest, say that you are ready for it"),
        Binding("escape", "back", "Lobby", tooltip="The players, their totals, and the room's URL"),
    ]
    DEFAULT_CSS = """
    RoomResults #room-status { height: 1; padding: 0 1; }
    """

    def __init__(self, guest: Guest, finished: GuestRound, deck_changes: str | None = None) -> None:
        """`deck_changes` is given when the round has just ended."""
        super().__init__(finished.play)
        self._guest, self.deck_changes, self.is_fresh = guest, deck_changes or "", deck_changes is not None
        self.title_bar.heading = f"{wording.round_name(guest.state, finished.number)}: results"
        self._status = DynamicText(self._draw_status, id="room-status")
        self._shown_news: object = None

    def compose_body(self) -> ComposeResult:
        yield from super().compose_body()
        yield self._status

    def on_mount(self) -> None:
        self.set_interval(_TICK_SECONDS, self._show_news)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        is_barred = action == "again" or (action == "next" and self._guest.ending)
        return not is_barred and super().check_action(action, parameters)

    def action_next(self) -> None:
        self._guest.ready()

    def _show_news(self) -> None:
        if (news := (self._guest.state, self._guest.ending, self._guest.is_connected)) != self._shown_news:
            self._shown_news = news
            self._status.refresh()
            self.refresh_bindings()

    def _draw_status(self, size: Size) -> Content:
        totals = map(_total, wording.by_total(self._guest.state))
        text = wording.what_next(self._guest) or "Press n to start the next round."
        status = Content.styled(text, ACCENT).truncate(size.width, ellipsis=True)
        return justify(Content.assemble(("Totals", MUTED), *totals), status, size.width)


def _total(member: Member) -> Content:
    name = Content(member.name).truncate(_NAME_WIDTH, ellipsis=True)
    return Content.assemble("  ", name, (f" {member.total}", "bold"), " ✓" * (member.status is Status.READY))
