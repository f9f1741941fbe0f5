"""A round of any game in line mode: putting it in play, its introduction, its clock and its results."""

import math
from collections.abc import Callable
from typing import Any

from wordtui.controller.face import Controller
from wordtui.controller.round import RoundController
from wordtui.games import GAMES, setup_of
from wordtui.plain.loop import Loop
from wordtui.profile import Profile
from wordtui.rounds.clock import MAX_SECONDS
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.setup import Dealer
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, duration, listed, sentences, with_sizes_spoken

NOT_SAVED = "The round could not be saved."

_TIMES_TO_SAY = (10, 30, 60, 120, 300, *range(600, MAX_SECONDS, 600))  # in seconds left
_COMMANDS_HELP = (
    "/board says the puzzle again, /words what you have so far, and /time the time.",
    "/pause stops the clock until your next line. /finish ends the round and gives the results.",
    "/quit saves the round for later, and so do Control C and the end of input.",
)


class RoundLoop(Loop):
    def __init__(self, controller: Controller[Any], profile: Profile) -> None:
        super().__init__(controller, profile)
        self._time_left = self.view.time_left

    def begin(self) -> None:
        view, is_resumed, say = self.view, self.view.elapsed > 0, self.console.say
        say(self.profile.take_notices())
        say(sentences(with_sizes_spoken(view.title) + (", resumed" if is_resumed else ""), self.clock_sentence()))
        say([sentences(view.puzzle.rules(), "/help says how to play"), *view.puzzle.lines()])
        if self.work(eager=is_resumed, slow_note="Working out the answers. The clock waits for this."):
            say("Ready.")
        say(self.progress_lines() if is_resumed else ())
        if table := self.view.table:
            say(sentences(listed("Also playing", (each.name for each in table.others)), table.rule))

    def tick(self) -> None:
        super().tick()
        before, left = self._time_left, self.view.time_left
        self._time_left = left
        if before and left and any(left <= mark < before for mark in _TIMES_TO_SAY):
            self.console.say(self.time_line())

    def conclude(self) -> None:
        self.tick()
        self.work()
        view = self.view
        assert view.results
        if view.results.is_fresh:
            ending = "Time is up." if view.time_left == 0 else "The round is over."
        else:  # only a puzzle from a file has no code
            restart = "" if view.results.play.round.code else "To begin it again, open it with --restart"
            ending = sentences(with_sizes_spoken(view.title), "You have finished this puzzle", restart)
        self.console.say([ending, *view.results.lines(), *self.profile.take_notices()])
        if view.results.is_fresh and view.time_left == 0:
            self.console.ignore_typing()

    def clock_sentence(self) -> str:
        view = self.view
        if view.time_left is not None:
            return f"{duration(view.time_left)} left."
        return f"Untimed. {duration(math.floor(view.elapsed))} played." if view.elapsed else "Untimed."

    def time_line(self) -> str:
        table = self.view.table
        figures = [f"{each.name} has {counted(each.figure or 0, table.unit)}" for each in table.others] if table else []
        return sentences(self.clock_sentence(), *figures)

    def help_lines(self) -> Lines:
        return [self.view.puzzle.rules(), *self.view.puzzle.usage, *_COMMANDS_HELP]

    def pause(self) -> Lines:
        super().pause()
        return [f"Paused. {self.clock_sentence()} Your next line starts the clock."]

    def farewell(self) -> Lines:
        return ["Saved. To resume the round, run: wordtui --plain" if self.profile.is_saving else NOT_SAVED]


class LineApp:
    def __init__(self, profile: Profile) -> None:
        self.profile = profile

    def resume_or_start(self) -> None:
        """Do what Enter does in the menu."""
        profile = self.profile
        if stored := profile.resumable():
            self.play(lambda: profile.reopen(stored))
        else:
            self.play(lambda: profile.begin(profile.prepare_deal(profile.dealer_for(setup_of(GAMES[0])))()))

    def play(self, open_round: Callable[[], AnyPlay], dealer: Dealer | None = None) -> None:
        """Play a round to its end, or raise Quit. Line mode plays one round a run, so it has no use for the dealer."""
        controller = RoundController(open_round(), self.profile)
        try:
            RoundLoop(controller, self.profile).run()
        finally:
            controller.leave()
