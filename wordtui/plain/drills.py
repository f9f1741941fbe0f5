"""A run of drills in line mode."""

import math

from wordtui.controller.face import Stage
from wordtui.plain.loop import Loop
from wordtui.rounds.intents import Finish, Intent, Next, Resume
from wordtui.rounds.remarks import Remark, news
from wordtui.text.messages import counted
from wordtui.text.speech import Lines, duration

_COMMANDS_HELP = (
    "/board says the drill again, /words what you have found, and /time how long it has taken.",
    "/pause stops the clock until your next line. /finish or /quit stops; each drill is saved as it ends.",
)


class DrillLoop(Loop):
    def begin(self) -> None:
        count = counted(self.view.puzzle.count, "drill")
        self.console.say([f"{self.view.title}: {count}. /help says how to play.", *self.view.puzzle.lines()])

    def act(self, intent: Intent) -> list[Remark]:
        """As any loop does, but with no wait between one drill and the next."""
        remarks = super().act(intent)
        if self.view.stage is Stage.WAITING:
            remarks += super().act(Next()) + super().act(Resume())
            view = self.controller.view()
            remarks += () if view.stage is Stage.FINISHED else map(news, view.puzzle.lines())
        return remarks

    def time_line(self) -> str:
        return f"{duration(math.floor(self.view.elapsed))} on this drill."

    def help_lines(self) -> Lines:
        return [*self.view.puzzle.usage, *_COMMANDS_HELP]

    def farewell(self) -> Lines:
        return [remark.line for remark in self.act(Finish())]
