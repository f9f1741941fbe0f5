"""The host's messages as remarks."""

from collections.abc import Iterator

from wordtui.games.boggle.interpreter import found_remark
from wordtui.games.boggle.round import Verdict
from wordtui.rooms import wording
from wordtui.rooms.client import Dropped, Event
from wordtui.rooms.guest import Guest
from wordtui.rooms.protocol import Judged, Shared, State, Status, Welcome
from wordtui.rounds.remarks import Kind, Remark, news, refusal
from wordtui.text.speech import listed


class RoomNews:
    """A reader of the messages that a guest gets. The lobby and each round's controller take turns to use it."""

    def __init__(self, guest: Guest) -> None:
        self.guest = guest
        self._present: set[str] | None = None  # the other players, when the last state came

    def take(self) -> list[Remark] | None:
        """Apply the host's next message, and give the remarks on it. Returns None if no message is waiting."""
        event = self.guest.next_event()
        return None if event is None else list(self._remarks_on(event))

    def _remarks_on(self, event: Event) -> Iterator[Remark]:
        round = self.guest.current and self.guest.current.round
        match event:
            case Judged(word, Verdict.FOUND, caveat) if round and word in round.found:
                yield found_remark(round, word, caveat)
            case Judged(word, _, reason) if round:
                yield refusal(round.lexicon.upper(word), reason)
            case Shared(name, word) if round and name != self.guest.welcome.name:
                yield news(f"{name} found {round.lexicon.upper(word)}.")
            case State():
                before = self._present
                self._present = present = {each.name for each in self.guest.others if each.status is not Status.AWAY}
                yield news(listed("Also here" if before is None else "Came in", sorted(present - (before or set()))))
                yield news(listed("Went away", sorted((before or set()) - present)))
            case Dropped():
                yield Remark(Kind.NOTE, wording.RECONNECTING)
            case Welcome():
                yield Remark(Kind.NOTE, wording.RECONNECTED)
