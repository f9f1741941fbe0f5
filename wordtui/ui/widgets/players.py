"""A room's players, as the lobby, the round and the results show them."""

from collections.abc import Sequence

from textual.content import Content

from wordtui.controller.face import RoomView
from wordtui.rounds.view import Contestant
from wordtui.ui.layout import ACCENT, MUTED, justify

_NAME_WIDTH = 14


def player_lines(players: Sequence[Contestant], column: str, width: int, height: int) -> list[Content]:
    """A heading, and a line for each player. Where they do not all fit, the player's own is among those that show."""
    shown, more = players, []
    if len(players) > height:
        own = [player for player in players[height - 1 :] if player.is_own]
        shown = [*players[: max(height - 1 - len(own), 0)], *own]
        more = [Content.styled(f"and {len(players) - len(shown)} more", MUTED)]
    heading = justify(Content.styled("Players", MUTED), Content.styled(column, MUTED), width)
    return [heading, *(_line(player, width) for player in shown), *more]


def _line(player: Contestant, width: int) -> Content:
    notes = ", ".join(filter(None, ["you" if player.is_own else "", player.note]))
    right = Content.assemble((notes, MUTED), ("" if player.figure is None else f"{player.figure:>5}", "bold"))
    return justify(Content.styled(player.name, ACCENT if player.is_own else ""), right, width)


def totals_line(room: RoomView, width: int) -> Content:
    """Everyone's total, and what the room is waiting for."""
    status = Content.styled(room.what_next or "Press n to start the next round.", ACCENT).truncate(width, ellipsis=True)
    return justify(Content.assemble(("Totals", MUTED), *map(_total, room.totals)), status, width)


def _total(player: Contestant) -> Content:
    name = Content(player.name).truncate(_NAME_WIDTH, ellipsis=True)
    return Content.assemble("  ", name, (f" {player.figure}", "bold"), " ✓" if player.is_ready else "")
