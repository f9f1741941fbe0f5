"""What both terminal front ends say about a room."""

import math
from collections.abc import Iterable

from wordtui.rooms.guest import Guest
from wordtui.rooms.protocol import Member, Phase, State, Status
from wordtui.text.messages import counted

RECONNECTING = "The connection is lost. Trying again…"
RECONNECTED = "You are connected again."

_MOST_NAMES = 3


def round_name(state: State, number: int) -> str:
    return f"Round {number}" + (f" of {state.rounds}" if state.rounds else "")


def what_next(guest: Guest) -> str:
    """What a player who is not in a round is waiting for. It is empty if the others are waiting for this player."""
    state, seconds = guest.state, guest.starts_in
    if guest.ending or not guest.is_connected:
        return guest.ending or RECONNECTING
    if not state.members:
        return "Joining…"
    if state.round == state.rounds:
        return "The last round has begun." if state.phase is Phase.PLAYING else "No round is left to play."
    if state.phase is Phase.PLAYING:
        return f"{round_name(state, state.round)} has begun. You play from the next one."
    if state.phase is Phase.COUNTDOWN and seconds is not None:
        return f"{round_name(state, state.round + 1)} starts in {max(math.ceil(seconds), 1)}."
    if seconds is not None:
        return f"{round_name(state, state.round + 1)} starts soon."
    if state.players_needed:
        present = sum(member.status not in (Status.AWAY, Status.RIVAL) for member in state.members)
        return f"Waiting for {counted(max(state.players_needed - present, 1), 'more player')}."
    return "" if guest.welcome.is_leader else f"Waiting for {state.leader} to start the round."


def why_not_suspend(guest: Guest) -> str:
    """What the hosting player is told in place of being suspended. It is empty for anyone else."""
    return "Ctrl+Z is off while you host: it would freeze the room." if guest.host and not guest.ending else ""


def still_playing(guest: Guest) -> str:
    """Who a player who has finished is waiting for."""
    names = [member.name for member in guest.others if member.status is Status.PLAYING]
    if not names:
        return "Waiting for the results."
    return f"Waiting for {', '.join(names) if len(names) <= _MOST_NAMES else counted(len(names), 'player')}."


def team_score(state: State) -> str:
    return "" if state.team_score is None else f"The team has {counted(state.team_score, 'point')}"


def by_count(members: Iterable[Member]) -> list[Member]:
    """Those who are in the round, with the most words first."""
    return sorted((member for member in members if member.status is not Status.LATE), key=lambda member: -member.count)


def by_total(state: State) -> list[Member]:
    return sorted(state.members, key=lambda member: -member.total)
