"""A room in line mode: the wait between rounds, and a round whose clock and verdicts are the host's."""

from collections.abc import Callable
from threading import Event

from wordtui.games.boggle.round import Verdict
from wordtui.plain.console import Console, Quit
from wordtui.plain.entry import Commands, Lines, run_command, split_commands
from wordtui.plain.games.boggle import BoggleLines
from wordtui.plain.loop import RoundLoop
from wordtui.plain.speech import listed, sentences, spoken
from wordtui.rooms import client, wording
from wordtui.rooms.guest import Guest
from wordtui.rooms.guest_round import GuestRound
from wordtui.rooms.protocol import Judged, Phase, Shared, State, Status, Welcome
from wordtui.text.messages import counted

_MOMENT_SECONDS = 0.1
_ANSWER_SECONDS = 3  # how long a line waits for the host, so that its answer comes before the next line's
_ALMOST_SECONDS = 1  # words that come this near the end of the countdown wait for the start
_MOST_COUNTS = 5
_LOBBY_HELP = "/next says that you are ready for the next round, /players says who is here, and /quit leaves."
_LEADER_HELP = "/next starts the next round, /players says who is here, and /quit closes the room."
_ROUND_HELP = (
    "Type words, with spaces or Enter between them. A room has no hints and no pause.",
    "/board says the board again, /words what you have so far, /time the time, and /players everyone's count.",
    "/finish waits for the others and gives the results. /quit leaves, and so do Control C and the end of input.",
)


class RoomLoop:
    """A player's stay in a room."""

    def __init__(self, guest: Guest) -> None:
        self.guest = guest
        self.console = Console(on_suspend=lambda: None, on_resume=lambda: None)
        self._news = Event()
        self._said_next = ""
        self._present: set[str] | None = None
        guest.client.wake = self._wake

    def run(self) -> None:
        """Play round after round until the room closes. Raises Quit if the player leaves first."""
        with self.console.handling_signals():
            self.console.say(self._introduction())
            line = None
            while not self.guest.ending:
                if self._is_round_due:
                    _RoomRoundLoop(self, line).run()
                    line = None
                elif self.say_news():
                    continue
                elif line:
                    line = self._take(line)
                else:
                    self._say_what_is_next()
                    line = self.console.next_line()
            self.console.say(self.guest.ending)

    def say_news(self) -> bool:
        """Say the next piece of news from the host. Returns False if there is none."""
        self._news.clear()
        event = self.guest.next_event()
        self.console.say(self._lines_for(event) if event else ())
        return event is not None

    def wait_until(self, is_so: Callable[[], object], seconds: float) -> None:
        """Say the news, and read no line, until something is so or the time is up."""
        deadline = self.guest.profile.now() + seconds
        while not is_so() and not self.guest.ending and self.guest.profile.now() < deadline:
            if not self.say_news():
                with self.console.interruptible():
                    self._news.wait(_MOMENT_SECONDS)

    def players(self) -> Lines:
        state = self.guest.state
        for member in wording.by_total(state):
            count = counted(member.count, "word") if state.phase is Phase.PLAYING else ""
            total = f"{counted(member.total, 'point')} in all" if member.total else ""
            yield f"{member.name}: {', '.join(filter(None, [member.status, count, total]))}."

    def _wake(self) -> None:
        if not self._news.is_set():
            self._news.set()
            self.console.post(lambda: None)  # to end the wait for a line

    @property
    def _is_round_due(self) -> bool:
        return self.guest.in_play is not None

    def _introduction(self) -> Lines:
        welcome = self.guest.welcome
        yield from self.guest.profile.take_notices()
        yield f"{self.guest.host.where} Others can join at {self.guest.url}" if self.guest.host else ""
        yield f"You are in the room as {welcome.name}. Boggle {spoken(welcome.rules)}. {welcome.scoring_rule}"
        yield self._help

    @property
    def _help(self) -> str:
        return _LEADER_HELP if self.guest.welcome.is_leader else _LOBBY_HELP

    def _take(self, line: str) -> str | None:
        """Act on a line between rounds. Gives it back if a round has begun meanwhile, since it was meant for that."""
        starts_in = self.guest.starts_in
        if self.guest.state.phase is Phase.COUNTDOWN and starts_in is not None and starts_in <= _ALMOST_SECONDS:
            self.wait_until(lambda: self._is_round_due, _ANSWER_SECONDS)
        if self._is_round_due:
            return line
        for part in split_commands(line):
            is_command = part[0] == "/"
            self.console.say(run_command(part, self._commands()) if is_command else "Words count only in a round.")
        return None

    def _commands(self) -> Commands:
        def not_yet() -> Lines:
            return [wording.what_next(self.guest) or self._help]

        own = {"next": self._ready, "start": self._ready, "players": self.players, "help": lambda: [self._help]}
        return dict.fromkeys(("board", "words", "time", "finish"), not_yet) | own | {"quit": _quit}

    def _ready(self) -> Lines:
        self.guest.ready()
        return [] if self.guest.welcome.is_leader else ["You are ready."]

    def _say_what_is_next(self) -> None:
        """Say it when it changes, but not at each second of the countdown."""
        text = wording.what_next(self.guest)
        gist = text.rstrip("0123456789.")
        if gist != self._said_next and self.guest.state.members and self.guest.is_connected:
            self._said_next = gist
            self.console.say(text)

    def _lines_for(self, event: client.Event) -> Lines:
        upper = self.guest.current.round.lexicon.upper if self.guest.current else str.upper
        match event:
            case Judged(word, Verdict.FOUND, _, points):
                yield f"{upper(word)}: {counted(points, 'point')}."
            case Judged(word, _, reason):
                yield f"{upper(word)}: {reason}."
            case Shared(name, word) if name != self.guest.welcome.name:
                yield f"{name} found {upper(word)}."
            case State():
                yield from self._comings_and_goings()
            case client.Dropped():
                yield wording.RECONNECTING
            case Welcome():
                yield "You are connected again."

    def _comings_and_goings(self) -> Lines:
        before = self._present
        self._present = present = {each.name for each in self.guest.others if each.status is not Status.AWAY}
        yield listed("Also here" if before is None else "Came in", sorted(present - (before or set())))
        yield listed("Went away", sorted((before or set()) - present))


class _RoomLines(BoggleLines):
    def __init__(self, room: RoomLoop, current: GuestRound) -> None:
        super().__init__(current.play, room.guest.profile)
        self._room, self._current = room, current

    def try_word(self, word: str) -> Lines:
        guest = self._room.guest
        guest.try_word(word)
        self._room.wait_until(
            lambda: not self._current.unjudged or not guest.is_connected or self._current.is_settled, _ANSWER_SECONDS
        )
        return [f"{self.upper(word)} waits for the host."] if self._current.unjudged and guest.in_play else []

    def hint(self) -> Lines:
        return ["A room has no hints."]

    def others(self) -> str:
        playing = (each for each in self._room.guest.others if each.status is not Status.LATE)
        leaders = sorted(playing, key=lambda each: -each.count)[:_MOST_COUNTS]
        return listed("Words found", (f"{each.name} {each.count}" for each in leaders))


class _RoomRoundLoop(RoundLoop):
    def __init__(self, room: RoomLoop, first_line: str | None) -> None:
        assert room.guest.current
        self._room, self._guest, self._current = room, room.guest, room.guest.current
        super().__init__(_RoomLines(room, self._current))
        self.console = room.console
        self.console.post(lambda: self.take(first_line or ""))

    def _introduction(self) -> Lines:
        yield sentences(wording.round_name(self._guest.state, self._current.number), self._time())
        yield sentences(self.game.rules(), "/help says how to play")
        yield from self.game.board()
        yield from self.game.words() if self.game.round.found else ()
        yield listed("The team has", map(self.game.upper, self._current.shared))

    def _solve(self) -> None:
        """Solve nothing, as the answers come from the host at the end."""

    def _tick(self) -> None:
        while not self._current.is_settled and self._room.say_news():
            pass
        if self._current.is_finished:
            self.play.end()
        super()._tick()

    def _finish(self) -> None:
        self._guest.finish()
        if self.play.time_left != 0 and not self._current.is_settled:
            self.console.say(f"You have finished. {wording.still_playing(self._guest)}")
            self.console.say("/stop ends the round for everyone." * self._guest.welcome.is_leader)
        while not self._current.is_settled:
            if not self._room.say_news():
                self._take_while_waiting()
        super()._finish()
        totals = (f"{member.name} {member.total}" for member in wording.by_total(self._guest.state))
        self.console.say(listed("Totals", totals) if self.game.round.opponents else "")

    def _take_while_waiting(self) -> None:
        try:
            line = self.console.next_line()
        except Quit as leaving:
            if leaving.code:
                raise
            self._room.wait_until(lambda: self._current.is_settled, float("inf"))  # input has ended, but not the round
            return
        for part in split_commands(line or ""):
            self.console.say(run_command(part, self._commands()) if part[0] == "/" else "You have finished this round.")

    def _results(self) -> Lines:
        return super()._results() if self.game.round.solution else self.game.words()

    def _farewell(self) -> str:
        if self._guest.host or not self.profile.store.database.is_saving:
            return "You have closed the room." if self._guest.host else super()._farewell()
        return "Saved. To go on with the round, join again under the same name."

    def _commands(self) -> Commands:
        own = {"players": self._room.players, "help": lambda: [self.game.rules(), *_ROUND_HELP]}
        stop = {"stop": self._stop} if self._guest.welcome.is_leader else {}
        return {**super()._commands(), "pause": lambda: ["A room has no pause."], **own, **stop}

    def _stop(self) -> Lines:
        self._guest.stop_round()
        return self._end()


def _quit() -> Lines:
    raise Quit(0)
