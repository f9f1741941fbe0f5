"""A player's stay in a room: the wait between rounds, and each round as it comes."""

from wordtui.plain.console import Console, Quit
from wordtui.plain.entry import Commands, Lines, run_command, split_commands
from wordtui.plain.rooms.news import RoomNews
from wordtui.plain.rooms.round import RoomRoundLoop
from wordtui.plain.speech import spoken
from wordtui.rooms import wording
from wordtui.rooms.guest import Guest
from wordtui.rooms.protocol import Phase

_ALMOST_SECONDS = 1  # words that come this near the end of the countdown wait for the start
_GUEST_HELP = "/next says that you are ready for the next round, /players says who is here, and /quit leaves."
_LEADER_HELP = "/next starts the next round, /players says who is here, and /quit closes the room."


class LobbyLoop:
    def __init__(self, guest: Guest) -> None:
        self._guest = guest
        self._console = Console(on_suspend=lambda: None, on_resume=lambda: None)
        self._news = RoomNews(guest, self._console)
        self._help = _LEADER_HELP if guest.welcome.is_leader else _GUEST_HELP
        self._said_next = ""

    def run(self) -> None:
        """Play round after round until the room closes. Raises Quit if the player leaves first."""
        with self._console.handling_signals():
            self._console.say(self._introduction())
            line = None
            while not self._guest.ending:
                if self._guest.in_play:
                    RoomRoundLoop(self._news, line).run()
                    line = None
                elif self._news.say_next():
                    continue
                elif line:
                    line = self._take(line)
                else:
                    self._say_what_is_next()
                    line = self._console.next_line()
            self._console.say(self._guest.ending)

    def _introduction(self) -> Lines:
        guest, welcome = self._guest, self._guest.welcome
        yield from guest.profile.take_notices()
        yield f"{guest.host.where} Others can join at {guest.url}" if guest.host else ""
        yield f"You are in the room as {welcome.name}. Boggle {spoken(welcome.rules)}. {welcome.scoring_rule}"
        yield self._help

    def _take(self, line: str) -> str | None:
        """Act on a line between rounds. Gives it back if a round has begun meanwhile, since it was meant for that."""
        guest = self._guest
        if guest.state.phase is Phase.COUNTDOWN and (guest.starts_in or 0) <= _ALMOST_SECONDS:
            self._news.say_until(lambda: guest.in_play)
        if guest.in_play:
            return line
        for part in split_commands(line):
            self._console.say(run_command(part, self._commands()) if part[0] == "/" else "Words count only in a round.")
        return None

    def _commands(self) -> Commands:
        def not_yet() -> Lines:
            return [wording.what_next(self._guest) or self._help]

        own = {"next": self._ready, "start": self._ready, "players": self._news.players, "help": lambda: [self._help]}
        return dict.fromkeys(("board", "words", "time", "finish"), not_yet) | own | {"quit": _quit}

    def _ready(self) -> Lines:
        self._guest.ready()
        return [] if self._guest.welcome.is_leader else ["You are ready."]

    def _say_what_is_next(self) -> None:
        """Say it when it changes, but not at each second of the countdown."""
        text = wording.what_next(self._guest)
        gist = text.rstrip("0123456789.")
        if gist != self._said_next and self._guest.state.members and self._guest.is_connected:
            self._said_next = gist
            self._console.say(text)


def _quit() -> Lines:
    raise Quit(0)
