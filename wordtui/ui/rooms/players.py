"""The table of a room's players, as the lobby and the round show it."""

from collections.abc import Callable, Sequence

from textual.content import Content

from wordtui.rooms.protocol import Member, Status
from wordtui.ui.layout import justify
from wordtui.ui.themes import ACCENT, MUTED

_NOTES = {
    Status.READY: "✓ ready",
    Status.FINISHED: "finished",
    Status.LATE: "next round",
    Status.AWAY: "away",
    Status.RIVAL: "computer",
}


def player_lines(
    members: Sequence[Member], own_name: str, figure: Callable[[Member], str], width: int, height: int
) -> list[Content]:
    """A line for each player. Where they do not all fit, the player's own line is among those that show."""
    shown = list(members)
    if len(members) > height:
        own = [member for member in members[height - 1 :] if member.name == own_name]
        shown = [*members[: max(height - 1 - len(own), 0)], *own]
    lines = [_line(member, member.name == own_name, figure(member), width) for member in shown]
    return lines + [Content.styled(f"and {len(members) - len(shown)} more", MUTED)] * (len(shown) < len(members))


def _line(member: Member, is_own: bool, figure: str, width: int) -> Content:
    notes = ", ".join(filter(None, ["you" * is_own, _NOTES.get(member.status)]))
    right = Content.assemble((notes, MUTED), (f"{figure:>5}" if figure else "", "bold"))
    return justify(Content.styled(member.name, ACCENT if is_own else ""), right, width)
