"""Playing one round in line mode: the clock, the commands that every game has, and the end."""

import math
from collections.abc import Generator
from typing import Any

from wordtui.plain.console import Console, Quit
from wordtui.plain.entry import Commands, Lines, run_command, split_commands
from wordtui.plain.game import LineGame
from wordtui.plain.results import deck_lines
from wordtui.plain.speech import duration, sentences, spoken
from wordtui.rounds.clock import MAX_SECONDS
from wordtui.rounds.round import run_to_end
from wordtui.rounds.sharing import share_lines

_PATIENCE_SECONDS = 2
_TIMES_TO_SAY = (10, 30, 60, 120, 300, *range(600, MAX_SECONDS, 600))  # in seconds left
_COMMANDS_HELP = (
    "/board says the puzzle again, /words what you have so far, and /time the time.",
    "/pause stops the clock until your next line. /finish ends the round and gives the results.",
    "/quit saves the round for later, and so do Control C and the end of input.",
)


class RoundLoop:
    """A round being played. Whatever happens while it waits for a line reaches it through `console.post`."""

    def __init__(self, game: LineGame[Any]) -> None:
        self.game, self.play, self.profile = game, game.play, game.profile
        self.console = Console(on_suspend=self.play.pause, on_resume=self.play.resume)
        self._time_left = self.play.time_left
        self._second = int(self.play.elapsed)

    def run(self) -> None:
        """Play to the end and print the results. Raises Quit if the player leaves first, with the round saved."""
        with self.console.handling_signals():
            if not self.play.is_finished:
                self._play_or_save()
                self._finish()
            else:
                self._solve()
                self.console.say([self._finished_before(), *self._results()])

    def _finished_before(self) -> str:
        round = self.game.round
        restart = "" if round.code else "To begin it again, open it with --restart"  # only a file's puzzle has no code
        return sentences(spoken(round.title), "You have finished this puzzle", restart)

    def _play_or_save(self) -> None:
        try:
            self._play()
        except Quit as leaving:
            self.play.pause()
            if leaving.is_by_player:
                self.console.say([*self.profile.take_notices(), self._farewell()])
            raise
        finally:
            self.play.pause()

    def _play(self) -> None:
        self.console.say(self._introduction())
        self._solve()
        self.console.say(self.game.get_ready())
        self.play.resume()
        while not self.play.is_over:
            self.console.say(self.profile.take_notices())
            if line := self.console.next_line():
                self.take(line)
            self._tick()

    def _introduction(self) -> Lines:
        round, is_resumed = self.game.round, self.play.elapsed > 0
        yield from self.profile.take_notices()
        yield sentences(spoken(round.title) + ", resumed" * is_resumed, self._time())
        yield sentences(self.game.rules(), "/help says how to play")
        yield from self.game.board()
        yield from self.game.words() if is_resumed else ()

    def _solve(self) -> None:
        """Solve before the clock starts, so that the same lines always give the same round, however fast they come."""
        if self.game.round.solution is not None:
            return
        try:
            with self.console.interruptible():
                self.game.round.solution = run_to_end(self._solving())
        except OSError:
            raise  # the output has closed
        except Exception as error:  # its own words are left out, since they may hold an answer
            self.console.say(f"The solver failed ({type(error).__name__}). Your round is safe: play on.")
        self.play.save()

    def _solving(self) -> Generator[object, None, Any]:
        """The solver's steps, with a word to the player if they take long."""
        steps, deadline = self.game.round.solve(), self.profile.now() + _PATIENCE_SECONDS
        try:
            while self.profile.now() < deadline:
                yield next(steps)
        except StopIteration as end:
            return end.value
        self.console.say("Working out the answers. The clock waits for this.")
        solution = yield from steps
        self.console.say("Ready.")
        return solution

    def take(self, line: str) -> None:
        """Act on a line of input."""
        for part in split_commands(line, self.game.subject):
            if not self.play.is_over:
                self.play.resume()
                self.console.say(run_command(part, self._commands()) if part[0] == "/" else self.game.take(part))

    def _tick(self) -> None:
        """Once a second, save the round, so that a kill keeps its time, and say the time if it is worth saying."""
        if (second := int(self.play.clock.elapsed)) == self._second or self.play.is_over:
            return
        before, left = self._time_left, self.play.time_left
        self._second, self._time_left = second, left
        self.play.save()
        self.console.say(self.game.news())
        if before and left and any(left <= mark < before for mark in _TIMES_TO_SAY):
            self.console.say(self._time_and_others())

    def _finish(self) -> None:
        from wordtui.trainer.deck_updates import update_deck

        self.play.end()
        with self.console.interruptible():
            self.game.settle()
        self.play.finish()
        changes = update_deck(self.play, self.profile)
        ending = "Time is up." if self.play.time_left == 0 else "The round is over."
        self.console.say([ending, *self._results(), *deck_lines(changes, self.game.upper)])
        self.console.say(self.profile.take_notices())
        if self.play.time_left == 0:
            self.console.ignore_typing()

    def _results(self) -> Lines:
        round = self.game.round
        if round.solution is None:
            yield "The solver failed, so there are no answers to give. Your words are kept."
        else:
            yield from self.game.results()
        if self.play.recorder.daily:
            yield from ["To share, with no answers in it:", *map(spoken, share_lines(self.play, has_bar=False))]
        elif round.code:
            yield f"To share this puzzle: wordtui play {round.code}"

    def _farewell(self) -> str:
        if not self.profile.store.database.is_saving:
            return "The round could not be saved."
        return "Saved. To resume the round, run: wordtui --plain"

    # Commands

    def _commands(self) -> Commands:
        return {
            "board": self.game.board,
            "words": self.game.words,
            "time": self._time_and_others,
            "help": lambda: [self.game.rules(), *self.game.usage, *_COMMANDS_HELP],
            "pause": self._pause,
            "finish": self._end,
            "quit": self._quit,
            **self.game.commands(),
        }

    def _time(self) -> str:
        if self.play.time_left is not None:
            return f"{duration(self.play.time_left)} left."
        return f"Untimed. {duration(math.floor(self.play.elapsed))} played." if self.play.elapsed else "Untimed."

    def _time_and_others(self) -> Lines:
        return [sentences(self._time(), self.game.others())]

    def _pause(self) -> Lines:
        self.play.pause()
        return [f"Paused. {self._time()} Your next line starts the clock."]

    def _end(self) -> Lines:
        self.play.end()
        return []

    def _quit(self) -> Lines:
        raise Quit(0)
