"""A round in a room. It adds to any other round the waits for the host, and the order of a script's input."""

from wordtui.plain.console import Quit
from wordtui.plain.entry import Commands, command_named, run_command, split_commands
from wordtui.plain.rooms.pacing import HostWait, is_scripted, opens_a_round
from wordtui.plain.round import NOT_SAVED, RoundLoop
from wordtui.rooms import wording
from wordtui.rooms.guest import Guest
from wordtui.rooms.remote import RemoteController
from wordtui.rounds.intents import Intent, StopForEveryone, TryWord
from wordtui.rounds.remarks import Remark, news
from wordtui.text.speech import Lines, listed, sentences

_MOST_COUNTS = 5
_ROUND_HELP = (
    "Type words, with spaces or Enter between them. A room has no hints and no pause.",
    "/board says the board again, /words what you have so far, /time the time, and /players everyone's count.",
    "/finish waits for the others and gives the results. /quit leaves, and so do Control C and the end of input.",
)


class RoomRoundLoop(RoundLoop):
    def __init__(self, guest: Guest, host_wait: HostWait) -> None:
        super().__init__(RemoteController(guest), guest.profile)
        assert guest.current
        self._guest, self._current, self._wait = guest, guest.current, host_wait
        self.console = host_wait.console
        self._is_reading = True  # until the input ends, or goes on to the next round

    def take(self, line: str) -> None:
        """Act on a line's first part. The rest is read again, since it may be for after this round."""
        first, *rest = split_commands(line) or [""]
        self.console.put_back(rest)
        super().take(first)

    def act(self, intent: Intent) -> list[Remark]:
        """As any loop does, but a word waits for its verdict, so that it comes before the next line's answer."""
        remarks, guest, unjudged = super().act(intent), self._guest, self._current.unjudged
        if isinstance(intent, TryWord):
            for _ in self._wait.until(lambda: not (unjudged and guest.is_connected and guest.in_play)):
                remarks += self.controller.poll()
            if unjudged and guest.is_connected and guest.in_play:
                remarks.append(news(f"{self.view.puzzle.spelling.upper(intent.word)} waits for the host."))
        return remarks

    def begin(self) -> None:
        puzzle, say = self.view.puzzle, self.console.say
        say(sentences(wording.round_name(self._guest.state, self._current.number), self.clock_sentence()))
        say([sentences(puzzle.rules(), "/help says how to play"), *puzzle.lines()])
        say(puzzle.progress_lines() if self._current.round.found else ())
        say(listed("The team has", map(puzzle.spelling.upper, self._current.shared)))

    def conclude(self) -> None:
        self.tick()
        if (waiting := self.view.waiting) and self._guest.in_play and self.view.time_left != 0:
            self.console.say([waiting.line, "/stop ends the round for everyone." if self._is_leader else ""])
        while not self._current.is_settled:
            self._take_while_waiting() if self._is_reading else self.console.wait()
            self.tick()
        super().conclude()
        totals = (f"{each.name} {each.figure}" for each in wording.totals(self._guest))
        self.console.say(listed("Totals", totals) if self._current.round.opponents else "")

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
            self.console.say(run_command(part, self.commands()) if part[0] == "/" else "You have finished this round.")

    def _is_for_the_next_round(self, part: str) -> bool:
        is_meant = opens_a_round(part) or command_named(part, [*self.commands(), "next", "start"]) in ("next", "start")
        return is_meant and is_scripted() and not self._current.play.ended_by_itself

    @property
    def _is_leader(self) -> bool:
        return self._guest.welcome.is_leader

    def time_line(self) -> str:
        table = self.view.table
        assert table
        counts = listed("Words found", (f"{each.name} {each.figure}" for each in table.others[:_MOST_COUNTS]))
        return sentences(self.clock_sentence(), counts, table.team_sentence)

    def help_lines(self) -> Lines:
        return [self.view.puzzle.rules(), *_ROUND_HELP]

    def pause(self) -> Lines:
        return ["A room has no pause."]

    def farewell(self) -> Lines:
        if self._guest.host:
            return ["You have closed the room."]
        return [
            "Saved. To go on with the round, join again under the same name." if self.profile.is_saving else NOT_SAVED
        ]

    def commands(self) -> Commands:
        stop = {"stop": lambda: [remark.line for remark in self.act(StopForEveryone())]} if self._is_leader else {}
        return {**super().commands(), "players": lambda: wording.player_lines(self._guest), **stop}
