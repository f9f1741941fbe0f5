"""What both terminal front ends say about a room."""

import math

from wordtui.games.boggle.interpreter import found_remark
from wordtui.games.boggle.round import Verdict
from wordtui.rooms.client import Dropped
from wordtui.rooms.guest import Guest
from wordtui.rooms.protocol import Judged, Member, Phase, Shared, State, Status, Welcome
from wordtui.rounds.remarks import Kind, Remark, news, refusal
from wordtui.rounds.view import Contestant
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, listed

RECONNECTING = "The connection is lost. Trying again…"
RECONNECTED = "You are connected again."

_MOST_NAMES = 3
_NOTES = {
    Status.READY: "✓ ready",
    Status.FINISHED: "finished",
    Status.LATE: "next round",
    Status.AWAY: "away",
    Status.RIVAL: "computer",
}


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


def counts(guest: Guest) -> list[Contestant]:
    """The players who are in the round, each with their count of words, the highest first."""
    playing = (member for member in guest.state.members if member.status is not Status.LATE)
    return [contestant(guest, member, member.count) for member in sorted(playing, key=lambda member: -member.count)]


def totals(guest: Guest) -> list[Contestant]:
    """Everyone in the room, each with their points in all its rounds, the highest first."""
    return [contestant(guest, member, member.total) for member in by_total(guest.state)]


def contestant(guest: Guest, member: Member, figure: int | None) -> Contestant:
    is_own, is_ready = member.name == guest.welcome.name, member.status is Status.READY
    return Contestant(member.name, figure, is_own, _NOTES.get(member.status, ""), is_ready)


def by_total(state: State) -> list[Member]:
    return sorted(state.members, key=lambda member: -member.total)


def player_lines(guest: Guest) -> Lines:
    """A line for each player, for line mode."""
    for member in by_total(guest.state):
        count = counted(member.count, "word") if guest.state.phase is Phase.PLAYING else ""
        total = f"{counted(member.total, 'point')} in all" if member.total else ""
        yield f"{member.name}: {', '.join(filter(None, [member.status, count, total]))}."


def take_news(guest: Guest) -> list[Remark] | None:
    """Apply the host's next message, and give the remarks on it. Returns None if no message is waiting."""
    was_here, is_first = _present(guest), not guest.state.members
    event, round = guest.next_event(), guest.current and guest.current.round
    match event:
        case Judged(word, Verdict.FOUND, caveat) if round and word in round.found:
            return [found_remark(round, word, caveat)]
        case Judged(word, _, reason) if round:
            return [refusal(round.lexicon.upper(word), reason)]
        case Shared(name, word) if round and name != guest.welcome.name:
            return [news(f"{name} found {round.lexicon.upper(word)}.")]
        case State():
            came, went = sorted(_present(guest) - was_here), sorted(was_here - _present(guest))
            return [news(listed("Also here" if is_first else "Came in", came)), news(listed("Went away", went))]
        case Dropped() | Welcome():
            return [Remark(Kind.NOTE, RECONNECTED if guest.is_connected else RECONNECTING)]
    return None if event is None else []


def _present(guest: Guest) -> set[str]:
    return {member.name for member in guest.others if member.status is not Status.AWAY}
