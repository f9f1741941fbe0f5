"""A round in a room, whose clock and verdicts are the host's."""

from wordtui.plain.console import Quit
from wordtui.plain.entry import Commands, Lines, command_named, run_command, split_commands
from wordtui.plain.games.boggle import BoggleLines
from wordtui.plain.loop import RoundLoop
from wordtui.plain.rooms.early import is_scripted, opens_a_round
from wordtui.plain.rooms.news import RoomNews
from wordtui.plain.speech import listed, sentences
from wordtui.rooms import wording
from wordtui.rooms.guest_round import GuestRound

_MOST_COUNTS = 5
_ROUND_HELP = (
    "Type words, with spaces or Enter between them. A room has no hints and no pause.",
    "/board says the board again, /words what you have so far, /time the time, and /players everyone's count.",
    "/finish waits for the others and gives the results. /quit leaves, and so do Control C and the end of input.",
)


class _RoomLines(BoggleLines):
    """Boggle's lines, with each word sent to the host to be judged."""

    def __init__(self, news: RoomNews, current: GuestRound) -> None:
        super().__init__(current.play, news.guest.profile)
        self._news, self._current = news, current

    def try_word(self, word: str) -> Lines:
        guest = self._news.guest
        guest.try_word(word)
        self._news.say_until(lambda: not self._current.unjudged or not guest.is_connected or self._current.is_settled)
        return [f"{self.upper(word)} waits for the host."] if self._current.unjudged and guest.in_play else []

    def hint(self) -> Lines:
        return ["A room has no hints."]

    def others(self) -> str:
        guest = self._news.guest
        counts = [f"{each.name} {each.count}" for each in wording.by_count(guest.others)[:_MOST_COUNTS]]
        return sentences(listed("Words found", counts), wording.team_score(guest.state))


class RoomRoundLoop(RoundLoop):
    """The guest's current round."""

    def __init__(self, news: RoomNews) -> None:
        assert news.guest.current
        self._news, self._guest, self._current = news, news.guest, news.guest.current
        super().__init__(_RoomLines(news, self._current))
        self.console = news.console
        self._is_reading = True  # until the input ends, or goes on to the next round

    def take(self, line: str) -> None:
        """Act on a line's first part. The rest is read again, since it may be for after this round."""
        first, *rest = split_commands(line) or [""]
        self.console.put_back(rest)
        super().take(first)

    def _introduction(self) -> Lines:
        yield sentences(wording.round_name(self._guest.state, self._current.number), self._time())
        yield sentences(self.game.rules(), "/help says how to play")
        yield from self.game.board()
        yield from self.game.words() if self.game.round.found else ()
        yield listed("The team has", map(self.game.upper, self._current.shared))

    def _solve(self) -> None:
        """Solve nothing, as the answers come from the host at the end."""

    def _tick(self) -> None:
        while not self._current.is_settled and self._news.say_next():
            pass
        super()._tick()

    def _finish(self) -> None:
        self._guest.finish()
        if self.play.time_left != 0 and not self._current.is_settled:
            self.console.say(f"You have finished. {wording.still_playing(self._guest)}")
            self.console.say("/stop ends the round for everyone." * self._guest.welcome.is_leader)
        while not self._current.is_settled:
            if self._news.say_next():
                continue
            if self._is_reading:
                self._take_while_waiting()
            else:
                self.console.wait()
        super()._finish()
        totals = (f"{member.name} {member.total}" for member in wording.by_total(self._guest.state))
        self.console.say(listed("Totals", totals) if self.game.round.opponents else "")

    def _take_while_waiting(self) -> None:
        try:
            line = self.console.next_line()
        except Quit as leaving:
            if leaving.code:
                raise
            line, self._is_reading = None, False
        if not (parts := split_commands(line or "")):
            return
        self.console.put_back(parts[1:])
        if self._is_for_the_next_round(part := parts[0]):
            self.console.put_back([part])
            self._is_reading = False
        else:
            self.console.say(run_command(part, self._commands()) if part[0] == "/" else "You have finished this round.")

    def _is_for_the_next_round(self, part: str) -> bool:
        is_meant = opens_a_round(part) or command_named(part, [*self._commands(), "next", "start"]) in ("next", "start")
        return is_meant and is_scripted() and not self.play.ended_by_itself

    def _results(self) -> Lines:
        return super()._results() if self.game.round.solution else self.game.words()

    def _farewell(self) -> str:
        if self._guest.host:
            return "You have closed the room."
        if not self.profile.store.database.is_saving:
            return super()._farewell()
        return "Saved. To go on with the round, join again under the same name."

    def _commands(self) -> Commands:
        own = {"players": self._news.players, "help": lambda: [self.game.rules(), *_ROUND_HELP]}
        stop = {"stop": self._stop} if self._guest.welcome.is_leader else {}
        return {**super()._commands(), "pause": lambda: ["A room has no pause."], **own, **stop}

    def _stop(self) -> Lines:
        self._guest.stop_round()
        return self._end()
