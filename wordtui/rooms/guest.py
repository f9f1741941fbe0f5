"""A terminal player in a room: what both front ends show, and what the player can do."""

import getpass
from contextlib import AbstractContextManager, suppress
from typing import Self

from wordtui.errors import InputError
from wordtui.profile import Profile
from wordtui.rooms import protocol
from wordtui.rooms.client import Client, Dropped, Event
from wordtui.rooms.guest_round import GuestRound
from wordtui.rooms.host import Host
from wordtui.rooms.limits import MAX_NAME_LENGTH, MAX_WORD_LENGTH
from wordtui.rooms.protocol import VERSION, Closed, Hello, Judged, Member, Phase, Result, Start, State, Welcome
from wordtui.rooms.saved_seats import SavedSeat, find_seat

_NAME = "room_name"  # a setting


class Guest(AbstractContextManager["Guest"]):
    """A terminal player who is connected to a room, with their latest round. Making one joins, or raises InputError.

    The host's messages are queued until `next_event` is called, so all of this runs on the front end's thread.
    """

    def __init__(self, profile: Profile, url: str, name: str, host: Host | None = None) -> None:
        self.profile, self.url, self.host = profile, url, host
        seat = find_seat(profile.store, url, name)
        # If an earlier run was cut off in a round, the host may not yet know that its connection is dead.
        was_cut_off = seat.unfinished_round(profile.store) is not None
        hello = Hello(VERSION, name[:MAX_NAME_LENGTH], host.own_token if host else seat.token, was_cut_off)
        self.client = Client(host.own_url if host else url, hello)
        self.welcome = self.client.welcome
        self._seat = seat if seat.token == self.welcome.token else SavedSeat(seat.digest, self.welcome.token)
        self._seat.save(profile.store)
        self.state = State(Phase.LOBBY, 0, None, None, None, None, [])
        self._state_time = profile.now()
        self.current: GuestRound | None = None  # the latest round
        self.is_connected = True
        self.ending = ""  # why the room has closed, once it has
        self._deferred: Event | None = None

    @classmethod
    def hosting(cls, profile: Profile, host: Host) -> Self:
        """The host's own player, whose leaving closes the room."""
        try:
            return cls(profile, host.url, "", host)
        except InputError:
            host.close()
            raise

    @property
    def starts_in(self) -> float | None:
        """The seconds that are left of the countdown, or of the break before it."""
        if self.state.starts_in is None:
            return None
        return max(self.state.starts_in - (self.profile.now() - self._state_time), 0)

    @property
    def others(self) -> list[Member]:
        return [member for member in self.state.members if member.name != self.welcome.name]

    @property
    def in_play(self) -> GuestRound | None:
        return self.current if self.current and not self.current.is_settled else None

    # What the player does

    def try_word(self, word: str) -> None:
        if (current := self.in_play) and not current.is_finished:
            current.unjudged.append(word[:MAX_WORD_LENGTH])
            self._send(protocol.Word(current.number, current.unjudged[-1]))

    def finish(self) -> None:
        if (current := self.in_play) and not current.is_finished:
            current.is_finished = True
            current.play.end()
            self._send(protocol.Finish(current.number))

    def stop_round(self) -> None:
        self._send(protocol.Stop(self.state.round))

    def ready(self) -> None:
        self._send(protocol.Ready())

    def close(self) -> None:
        """Leave the room. A round in play is saved unfinished, and joining again goes on with it."""
        if self.host:
            self.host.close()
            self.client.wait_for_end()
            while self.in_play and self.next_event():
                pass
        self.client.close()
        current, self.current = self.current, None
        if current:
            current.leave()

    def __exit__(self, *_: object) -> None:
        self.close()

    # What the host says

    def next_event(self) -> Event | None:
        """Apply the host's next message and return it, or return None if none is waiting."""
        event, self._deferred = self._deferred or self.client.next_event(), None
        if event is None or self.ending:
            return None
        if isinstance(event, State | Start) and (current := self.in_play) and event.round != current.number:
            self._deferred = event
            current.settle(None)  # its result came and went while the connection was down
            return self.state
        try:
            self._apply(event)
        except InputError:
            self._apply(event := Closed("The host sent a round that cannot be played."))
        return event

    def _apply(self, event: Event) -> None:
        if current := self.in_play:
            self._apply_to(current, event)
        elif isinstance(event, Start):
            self._begin(event)
        match event:
            case State():
                self.state, self._state_time = event, self.profile.now()
            case Dropped():
                self.is_connected = False
            case Welcome():
                self.welcome, self.is_connected = event, True
            case Closed(reason):
                self.ending = reason or "The room has closed."

    def _apply_to(self, current: GuestRound, event: Event) -> None:
        match event:
            case State() if event.round == current.number:
                own = (member.status for member in event.members if member.name == self.welcome.name)
                if protocol.Status.FINISHED in own:  # perhaps by finding every word
                    current.end()
            case Start():
                self._resume(current, event)
            case Judged():
                del current.unjudged[:1]
                current.record(event)
                current.play.save()
            case protocol.Shared():
                current.shared[event.word] = event
            case Result() if event.round == current.number:
                current.settle(event)
            case Closed():
                current.settle(None)

    def _begin(self, start: Start) -> None:
        store, is_known = self.profile.store, self._seat.round == start.round
        earlier = self._seat.unfinished_round(store) if is_known else None
        if is_known and (self.current or (start.is_finished and not earlier)):
            return  # its results have been stored
        if self.current:
            self.current.leave()
        self.current = GuestRound(start, self.welcome, self.profile, earlier)
        self._seat = self._seat._replace(round=start.round, round_id=self.current.play.recorder.round_id)
        self._seat.save(store)

    def _resume(self, current: GuestRound, start: Start) -> None:
        """Go on after a lost connection, sending again whatever the host did not get."""
        current.catch_up(start)
        tried = {judged.word for judged in start.tries}
        lost = [word for word in current.unjudged if word not in tried]
        current.unjudged.clear()
        for word in () if start.is_over else lost:
            current.unjudged.append(word)
            self._send(protocol.Word(current.number, word))
        if current.is_finished:
            self._send(protocol.Finish(current.number))

    def _send(self, message: protocol.ClientMessage) -> None:
        if self.is_connected:
            self.client.send(message)


def player_name(profile: Profile, given: str | None = None) -> str:
    """The name given, which is kept for next time; or else the one kept, or the login name."""
    if given and given.strip():
        profile.settings.set(_NAME, given)
        return given
    with suppress(OSError, KeyError, ImportError):  # the system has no name for this user
        return profile.settings.get(_NAME, "") or getpass.getuser().capitalize()
    return "Player"
