"""The commands that host and join a room."""

import signal
import sys
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import partial
from queue import Empty, SimpleQueue
from typing import TYPE_CHECKING, Any

import click

from wordtui.cli import options
from wordtui.cli.games.boggle import dealer_from_flags, round_options, table_options
from wordtui.cli.launch import Opening, launch
from wordtui.cli.output import is_terminal, print_json, warn
from wordtui.cli.store import playing_profile
from wordtui.errors import InputError
from wordtui.games.boggle.table import Scoring
from wordtui.profile import Profile
from wordtui.rounds.setup import dealer_random
from wordtui.text.messages import counted

if TYPE_CHECKING:
    from wordtui.rooms.guest import Guest
    from wordtui.rooms.host import Host
    from wordtui.rooms.hosted_round import HostedRound
    from wordtui.rooms.protocol import Result

_LONGEST_WAIT = 0.1  # Windows handles Ctrl+C only between waits
_BLACK_ON_WHITE = {"fg": 16, "bg": 231}  # of the 256 colours, which a terminal's theme leaves alone

_seconds_option = partial(click.option, type=click.IntRange(0, 3600), metavar="SECONDS", show_default=True)
_name_option = click.option("--name", metavar="NAME", help="What the others see you as. It is kept for next time.")


@click.command()
@click.option("--bind", metavar="ADDRESS", help="The address to listen on.  [default: your local network's]")
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="The port; 0 takes any free one.")
@click.option("--public-url", metavar="URL", help="Where a tunnel or a proxy offers the room, to show instead.")
@_name_option
@click.option("--rounds", type=click.IntRange(1, 10**6), metavar="N", help="Close the room after so many rounds.")
@click.option("--headless", is_flag=True, help="Serve without playing. --players is 2 unless given, 1 with a rival.")
@click.option("--players", type=click.IntRange(min=1), metavar="N", help="Start a round whenever so many are in.")
@_seconds_option("--break", "break_seconds", default=10, help="The wait between rounds that --players starts.")
@_seconds_option("--countdown", "countdown_seconds", default=3, help="The countdown before each round.")
@options.json_option
@table_options
@round_options
def host(
    bind: str | None,
    port: int | None,
    public_url: str | None,
    name: str | None,
    rounds: int | None,
    headless: bool,
    players: int | None,
    break_seconds: int,
    countdown_seconds: int,
    as_json: bool,
    seed: int | None,
    daily: bool,
    **flags: Any,
) -> None:
    """Open a room for Boggle, which terminals and phones can join."""
    from wordtui.rooms.guest import Guest, player_name
    from wordtui.rooms.host import Host, room_dealer
    from wordtui.rooms.room import Room, RoomOptions

    if as_json and not headless:
        raise InputError("--json prints the events of a room that you do not play in. Add --headless.")
    dealer, rng = dealer_from_flags(daily, **flags), dealer_random(seed, options.chosen_day(daily, seed))
    scoring = Scoring(flags["scoring"] or Scoring.CANCEL)
    players = players or ((1 if flags["rivals"] else 2) if headless else None)

    def open_room(profile: Profile, leader: str | None, **reporting: Any) -> Host:
        chosen = RoomOptions(scoring, rounds, players, leader, countdown_seconds, break_seconds)
        return Host(Room(room_dealer(dealer, profile, rng), chosen, profile.now, **reporting), bind, port, public_url)

    def join_own_room(profile: Profile) -> Guest:
        return Guest.hosting(profile, open_room(profile, player_name(profile, name)))

    if headless:
        _serve(lambda profile, report: open_room(profile, None, report=report), as_json)
    else:
        _play(join_own_room)


@click.command()
@click.argument("url")
@_name_option
@options.words_option
def join(url: str, name: str | None) -> None:
    """Join the room at a URL, which ends in the room's key."""
    from wordtui.rooms.guest import Guest, player_name

    _play(lambda profile: Guest(profile, url, player_name(profile, name)))


def _play(enter: Callable[[Profile], "Guest"]) -> None:
    """Enter a room, and run the chosen front end in it."""
    if options.is_plain():
        from wordtui.plain.rooms.lobby import LobbyLoop

        with playing_profile() as profile, enter(profile) as guest:
            LobbyLoop(guest).run()
        return
    if not (is_terminal(sys.stdin) and is_terminal(sys.stdout)):
        raise InputError("A room needs a terminal. Without one, add --plain to play by lines, or host with --headless.")

    def prepare(profile: Profile) -> Opening:
        guest = stack.enter_context(enter(profile))
        return lambda app: app.open("rooms.lobby:LobbyScreen", guest)

    with ExitStack() as stack:
        launch(prepare)


def _serve(open_room: Callable[[Profile, Callable[[Any], object]], "Host"], as_json: bool) -> None:
    """Print a room's events until it closes. They are printed from here, so that a slow reader delays no player."""
    events: SimpleQueue[HostedRound | Result] = SimpleQueue()
    for name in ("SIGTERM", "SIGHUP"):
        if (ending := getattr(signal, name, None)) and signal.getsignal(ending) != signal.SIG_IGN:
            signal.signal(ending, lambda number, _: sys.exit(128 + number))
    with playing_profile() as profile, open_room(profile, events.put) as room:
        warn(*profile.take_notices())
        try:
            _print_opening(room, as_json)
            while not room.outcome.done():
                with suppress(Empty):
                    _print_event(events.get(timeout=_LONGEST_WAIT), as_json)
        finally:
            room.close()
            while not events.empty():
                _print_event(events.get(), as_json)
        room.outcome.result()


def _print_opening(room: "Host", as_json: bool) -> None:
    from wordtui.rooms.qr import qr_lines

    if as_json:
        print_json(event="open", url=room.url, address=room.address)
    else:
        for line in qr_lines(room.url) if sys.stdout.isatty() else ():
            click.secho(line, **_BLACK_ON_WHITE)  # type: ignore[arg-type]
        print(f"{room.where} Ctrl+C closes the room.\nJoin at {room.url}")
    sys.stdout.flush()


def _print_event(event: "HostedRound | Result", as_json: bool) -> None:
    from wordtui.rooms.protocol import Result

    if isinstance(event, Result):
        _print_result(event, as_json)
    else:
        _print_start(event, as_json)
    sys.stdout.flush()


def _print_start(round: "HostedRound", as_json: bool) -> None:
    dealt = round.deal.round
    if as_json:
        print_json(
            event="start", round=round.number, code=dealt.code, board=dealt.board.rows, seconds=dealt.rules.seconds
        )
    else:
        print(f"Round {round.number} has begun.")


def _print_result(result: "Result", as_json: bool) -> None:
    if as_json:
        players = [
            {"name": each.name, "score": each.score, "words": list(each.finds), "total": each.total}
            for each in result.players
        ]
        print_json(event="result", round=result.round, players=players, par=result.par, optimal=result.optimal)
        return
    for each in result.players:
        print(f"  {each.name}: {counted(each.score, 'point')}, {counted(len(each.finds), 'word')}, {each.total} in all")
