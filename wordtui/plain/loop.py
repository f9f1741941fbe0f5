"""The loop of line mode: it reads lines as intents for a controller, and says its remarks and its view."""

from abc import ABC, abstractmethod
from typing import Any

from wordtui.controller.face import Controller, Stage, View
from wordtui.grids.view import GridPuzzleView
from wordtui.plain.console import Console, Quit
from wordtui.plain.entry import Commands, WordInput, quit_command, run_command, split_commands
from wordtui.plain.grid_input import GridInput
from wordtui.profile import Profile
from wordtui.rounds.intents import AskHint, Finish, Intent, Pause, Resume
from wordtui.rounds.remarks import Remark
from wordtui.text.speech import Lines

_PATIENCE_SECONDS = 2


class Loop(ABC):
    """The part of line mode that rounds and drills share. Other threads reach it through `console.post`."""

    def __init__(self, controller: Controller[Any], profile: Profile) -> None:
        self.controller, self.profile = controller, profile
        self.console = Console(on_suspend=lambda: controller.act(Pause()), on_resume=lambda: controller.act(Resume()))
        input_class = GridInput if isinstance(self.view.puzzle, GridPuzzleView) else WordInput
        self._input = input_class(controller.view, self.act)

    @property
    def view(self) -> View[Any]:
        return self.controller.view()

    @abstractmethod
    def time_line(self) -> str: ...

    @abstractmethod
    def help_lines(self) -> Lines: ...

    @abstractmethod
    def farewell(self) -> Lines:
        """What to say when the player leaves before the end."""

    @abstractmethod
    def begin(self) -> None:
        """Introduce the puzzle, before the clock starts."""

    def conclude(self) -> None:
        self.console.say(self.profile.take_notices())

    def run(self) -> None:
        """Take lines until play is over, and conclude. Raises Quit if the player leaves first, with all saved."""
        with self.console.handling_signals():
            try:
                if not self.view.waiting:
                    self.begin()
                    self._play()
            except Quit as leaving:
                self.controller.act(Pause())
                self.console.say([*self.profile.take_notices(), *self.farewell()] if leaving.is_by_player else ())
                raise
            self.conclude()

    def _play(self) -> None:
        self.controller.act(Resume())
        while self.view.stage is Stage.PLAYING:
            self.console.say(self.profile.take_notices())
            if line := self.console.next_line():
                self.take(line)
            self.tick()

    def take(self, line: str) -> None:
        for part in split_commands(line, self._input.subject):
            if self.view.stage is Stage.PLAYING:
                self.controller.act(Resume())
                self.console.say(run_command(part, self.commands()) if part[0] == "/" else self._input.take(part))

    def tick(self) -> None:
        self.console.say([remark.line for remark in self.controller.poll()])

    def act(self, intent: Intent) -> list[Remark]:
        if isinstance(intent, AskHint):
            self.work()
        self.controller.act(intent)
        return self.controller.poll()

    def work(self, *, eager: bool = True, slow_note: str = "") -> bool:
        """Run every job that is due, so that no answer depends on how fast lines come. Returns whether it was slow."""
        deadline, is_slow = self.profile.now() + _PATIENCE_SECONDS, False
        while steps := self.controller.work(eager=eager):
            with self.console.interruptible():
                for _ in steps:
                    if not is_slow and self.profile.now() >= deadline:
                        is_slow = True
                        self.console.say(slow_note)
            self.tick()
        return is_slow

    def commands(self) -> Commands:
        return {
            "board": lambda: self.view.puzzle.lines(),
            "words": self.progress_lines,
            "time": lambda: [self.time_line()],
            "help": self.help_lines,
            "pause": self.pause,
            "finish": lambda: [remark.line for remark in self.act(Finish())],
            "quit": quit_command,
            **self._input.commands(),
        }

    def progress_lines(self) -> Lines:
        self.work()
        yield from self.view.puzzle.progress_lines()

    def pause(self) -> Lines:
        self.controller.act(Pause())
        return ["Paused. Your next line starts the clock."]
