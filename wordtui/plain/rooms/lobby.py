"""A player's stay in a room: the wait between rounds, and each round as it comes."""

import re
from collections.abc import Callable

from wordtui.plain.console import Console
from wordtui.plain.entry import Commands, quit_command, run_command, split_commands
from wordtui.plain.rooms.pacing import EarlyInput, HostWait, is_scripted
from wordtui.plain.rooms.round import RoomRoundLoop
from wordtui.rooms import wording
from wordtui.rooms.guest import Guest
from wordtui.rooms.protocol import Phase
from wordtui.text.speech import Lines, duration, with_sizes_spoken

_ALMOST_SECONDS = 1  # words that come this near the end of the countdown wait for the start
_GUEST_HELP = "/next says that you are ready for the next round, /players says who is here, and /quit leaves."
_LEADER_HELP = "/next starts the next round, /players says who is here, and /quit closes the room."


class LobbyLoop:
    def __init__(self, guest: Guest) -> None:
        self._guest = guest
        self._console = Console(on_suspend=lambda: None, on_resume=lambda: None)
        self._console.suspend_refusal = wording.why_not_suspend(guest)
        self._wait = HostWait(guest, self._console)
        self._early = EarlyInput(self._console)
        self._keeps_words = is_scripted()
        self._help = _LEADER_HELP if guest.welcome.is_leader else _GUEST_HELP
        self._said_next = ""

    def run(self) -> None:
        """Play round after round until the room closes. Raises Quit if the player leaves first."""
        with self._console.handling_signals():
            self._console.say(self._introduction())
            self._say_until(lambda: self._guest.state.members)
            line = None
            while not self._guest.ending:
                if self._guest.in_play:
                    self._console.put_back([line] if line else [])
                    self._play()
                    line = None
                elif self._say_next():
                    continue
                elif line:
                    line = self._take(line)
                else:
                    self._say_what_is_next()
                    self._start_if_stuck()
                    line = self._early.next_line()
            self._console.say(self._guest.ending)

    def _play(self) -> None:
        self._early.release()
        RoomRoundLoop(self._guest, self._wait).run()
        # A script that was cut short may still be sending the words of that round.
        self._keeps_words = is_scripted() and not (self._guest.current and self._guest.current.play.ended_by_itself)

    def _say_next(self) -> bool:
        """Say the host's next message. Returns False if none is waiting."""
        remarks = wording.take_news(self._guest)
        self._console.say([remark.line for remark in remarks or ()])
        return remarks is not None

    def _say_until(self, is_so: Callable[[], object]) -> None:
        for _ in self._wait.until(is_so):
            while not is_so() and self._say_next():
                pass

    def _start_if_stuck(self) -> None:
        """Start the round if the host's script has queued a whole round's input, and so can no longer send /next."""
        state = self._guest.state
        is_stuck = self._early.is_complete and state.phase is Phase.LOBBY and not state.players_needed
        if is_stuck and self._guest.welcome.is_leader:
            self._guest.ready()

    def _introduction(self) -> Lines:
        guest, welcome = self._guest, self._guest.welcome
        yield from guest.profile.take_notices()
        yield f"{guest.host.where} Others can join at {guest.url}" if guest.host else ""
        yield f"You are in the room as {welcome.name}. Boggle {_spoken_rules(welcome.rules)}. {welcome.scoring_rule}"
        yield self._help

    def _take(self, line: str) -> str | None:
        """Act on a line between rounds. Gives it back if a round has begun meanwhile, since it was meant for that."""
        guest = self._guest
        if guest.state.phase is Phase.COUNTDOWN and (guest.starts_in or 0) <= _ALMOST_SECONDS:
            self._say_until(lambda: guest.in_play)
        if guest.in_play:
            return line
        for part in split_commands(line):
            self._console.say(self._take_part(part))
        return None

    def _take_part(self, part: str) -> Lines:
        is_first = not self._early
        if self._keeps_words and self._early.keep(part):
            return ["Your input waits for the next round."] if is_first else []
        return run_command(part, self._commands()) if part[0] == "/" else ["Words count only in a round."]

    def _commands(self) -> Commands:
        def not_yet() -> Lines:
            return [wording.what_next(self._guest) or self._help]

        return {
            **dict.fromkeys(("board", "words", "time", "finish"), not_yet),
            **dict.fromkeys(("next", "start"), self._ready),
            "players": lambda: wording.player_lines(self._guest),
            "help": lambda: [self._help],
            "quit": quit_command,
        }

    def _ready(self) -> Lines:
        self._guest.ready()
        self._keeps_words = is_scripted()
        return [] if self._guest.welcome.is_leader else ["You are ready."]

    def _say_what_is_next(self) -> None:
        """Say it when it changes, but not at each second of the countdown."""
        text = wording.what_next(self._guest)
        gist = text.rstrip("0123456789.")
        if gist != self._said_next and self._guest.state.members and self._guest.is_connected:
            self._said_next = gist
            self._console.say(text)


def _spoken_rules(rules: str) -> str:
    """A room's rules, which the host sends as the screen shows them: "4×4, 3:00, 3+ letters"."""
    return re.sub(
        r"\b(\d+):(\d\d)\b", lambda time: duration(60 * int(time[1]) + int(time[2])), with_sizes_spoken(rules)
    )
