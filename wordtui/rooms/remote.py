"""The controller of a guest's round in a room."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from wordtui.controller.face import RoomView, Stage, View
from wordtui.controller.round import RoundController
from wordtui.rooms import wording
from wordtui.rooms.guest import Guest
from wordtui.rounds.intents import AskHint, Finish, Intent, Next, StopForEveryone, TryWord
from wordtui.rounds.interpreter import Job
from wordtui.rounds.remarks import Kind, Remark
from wordtui.rounds.view import Table


class RemoteController(RoundController):
    """The `Controller` of the round that a guest is in. The host keeps the clock, judges, and has the answers."""

    why_unsolved = "The host's results did not reach you"

    def __init__(self, guest: Guest) -> None:
        assert guest.current
        self._guest, self._current = guest, guest.current
        super().__init__(self._current.play, guest.profile)

    def act(self, intent: Intent) -> None:
        match intent:
            case TryWord(word) if not self.play.is_over:
                self._guest.try_word(word)
                if not self._guest.is_connected:
                    waits = f"{self.round.lexicon.upper(word)} waits for the host."
                    self._remarks.append(Remark(Kind.NOTE, waits, wording.RECONNECTING, waits))
            case AskHint():
                self._remarks.append(Remark(Kind.NOTE, "A room has no hints."))
            case Finish():
                self._end()
            case StopForEveryone():
                self._guest.stop_round()
                self._end()
            case Next():
                self._guest.ready()

    def poll(self) -> list[Remark]:
        """Take the host's messages as far as the end of this round. Any later ones are the lobby's."""
        while not self._current.is_settled and (remarks := wording.take_news(self._guest)) is not None:
            self._remarks += remarks
            self._puzzle = None
        return super().poll()

    def view(self) -> View[Any]:
        view, guest = super().view(), self._guest
        name = wording.round_name(guest.state, self._current.number)
        is_leader, is_host, is_open = guest.welcome.is_leader, bool(guest.host), not guest.ending
        room = RoomView(name, is_leader, is_host, is_open, wording.what_next(guest), wording.totals(guest))
        shared = [word for word in reversed(self._current.shared) if word not in self.round.found]
        table = Table(wording.counts(guest), f"scoring: {self.round.scoring}", shared, guest.state.team_score)
        if view.stage is Stage.WAITING and not self._current.is_settled:
            others = wording.still_playing(guest) if guest.is_connected else wording.RECONNECTING
            ending = "Time is up." if view.time_left == 0 else "You have finished."
            view = replace(view, waiting=Remark(Kind.NOTE, ending, others))
        return replace(view, title=f"{view.title}: {name.lower()}", table=table, room=room)

    def leave(self) -> None:
        """Leave the round to the guest, which saves it when the next one starts or the room is left."""

    def _end(self) -> None:
        if self._guest.in_play is self._current:
            self._guest.finish()

    @property
    def _can_finish(self) -> bool:
        return self._current.is_settled and super()._can_finish

    def _jobs_due(self, eager: bool) -> dict[str, Callable[[], Job]]:
        return super()._jobs_due(eager) if self.round.solution else {}
