"""The host's messages, said as lines."""

import threading
from collections.abc import Callable

from wordtui.games.boggle.round import Verdict
from wordtui.plain.console import Console
from wordtui.plain.entry import Lines
from wordtui.plain.speech import listed
from wordtui.rooms import wording
from wordtui.rooms.client import Dropped, Event
from wordtui.rooms.guest import Guest
from wordtui.rooms.protocol import Judged, Phase, Shared, State, Status, Welcome
from wordtui.text.messages import counted

_ANSWER_SECONDS = 3  # how long a line waits for the host, so that its answer comes before the next line's
_LONGEST_WAIT = 0.1


class RoomNews:
    """A guest's events, taken one at a time and said on the console."""

    def __init__(self, guest: Guest, console: Console) -> None:
        self.guest, self.console = guest, console
        self._has_come = threading.Event()
        self._present: set[str] | None = None
        guest.client.wake = self._wake

    def say_next(self) -> bool:
        """Say the next piece of news. Returns False if there is none."""
        self._has_come.clear()
        event = self.guest.next_event()
        self.console.say(self._lines_for(event) if event else ())
        return event is not None

    def say_until(self, is_so: Callable[[], object]) -> None:
        """Say the news, and read no line, until something is so or the time is up."""
        deadline = self.guest.profile.now() + _ANSWER_SECONDS
        while not is_so() and not self.guest.ending and self.guest.profile.now() < deadline:
            if not self.say_next():
                with self.console.interruptible():
                    self._has_come.wait(_LONGEST_WAIT)

    def players(self) -> Lines:
        state = self.guest.state
        for member in wording.by_total(state):
            count = counted(member.count, "word") if state.phase is Phase.PLAYING else ""
            total = f"{counted(member.total, 'point')} in all" if member.total else ""
            yield f"{member.name}: {', '.join(filter(None, [member.status, count, total]))}."

    def _wake(self) -> None:
        if not self._has_come.is_set():
            self._has_come.set()
            self.console.post(lambda: None)  # to end the wait for a line

    def _lines_for(self, event: Event) -> Lines:
        upper = self.guest.current.round.lexicon.upper if self.guest.current else str.upper
        match event:
            case Judged(word, Verdict.FOUND, remark, points):
                yield f"{upper(word)}: {counted(points, 'point')}{f', but {remark}' if remark else ''}."
            case Judged(word, _, remark):
                yield f"{upper(word)}: {remark}."
            case Shared(name, word) if name != self.guest.welcome.name:
                yield f"{name} found {upper(word)}."
            case State():
                yield from self._comings_and_goings()
            case Dropped():
                yield wording.RECONNECTING
            case Welcome():
                yield wording.RECONNECTED

    def _comings_and_goings(self) -> Lines:
        before = self._present
        self._present = present = {each.name for each in self.guest.others if each.status is not Status.AWAY}
        yield listed("Also here" if before is None else "Came in", sorted(present - (before or set())))
        yield listed("Went away", sorted((before or set()) - present))
