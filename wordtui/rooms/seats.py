"""The players' seats in a room. A seat outlasts its connection, so that a player can reclaim it with a token."""

import secrets
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import Protocol

from wordtui.rooms.limits import MAX_NAME_LENGTH, MAX_PLAYERS
from wordtui.rooms.wire import ProtocolError
from wordtui.rounds.rivals import YOU
from wordtui.text.messages import strip_controls


class Link(Protocol):
    """A connection to one client, as the room uses it. Neither method blocks."""

    def send(self, text: str) -> None: ...

    def close(self, reason: str) -> None: ...


@dataclass(eq=False)
class Seat:
    name: str
    first_round: int  # the first that the player was in time for
    token: str = field(default_factory=lambda: secrets.token_urlsafe(16))
    link: Link | None = None
    total: int | None = None  # None until the player has finished a round
    is_ready: bool = False
    has_left: bool = False  # on purpose, so that nobody need wait for them
    away_since: float = 0

    def send(self, text: str) -> None:
        if self.link:
            self.link.send(text)


def is_same_secret(given: str, secret: str) -> bool:
    """Whether two strings are equal, compared in constant time."""
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())


class Seats:
    """The seats of a room, in the order in which they were taken."""

    def __init__(self, reserved_names: Collection[str]) -> None:
        self._seats: list[Seat] = []
        self._reserved = [YOU, *reserved_names]

    def __iter__(self) -> Iterator[Seat]:
        return iter(self._seats)

    @property
    def present(self) -> list[Seat]:
        return [seat for seat in self._seats if seat.link]

    def with_token(self, token: str) -> Seat | None:
        return next((seat for seat in self._seats if is_same_secret(token, seat.token)), None)

    def add(self, wanted_name: str, first_round: int, keeping: Collection[Seat | None] = ()) -> Seat:
        """Add and return a seat with a unique name. It may replace a disconnected seat that is not in `keeping`."""
        name = " ".join(strip_controls(wanted_name).split())[:MAX_NAME_LENGTH].strip() or "Player"
        spare = [seat for seat in self._seats if not seat.link and seat not in keeping]
        if namesake := next((seat for seat in spare if seat.name == name and seat.total is None), None):
            self._seats.remove(namesake)
        elif len(self._seats) >= MAX_PLAYERS:
            if not spare:
                raise ProtocolError(f"The room is full: it has {MAX_PLAYERS} players.")
            self._seats.remove(min(spare, key=lambda seat: (seat.total is not None, seat.away_since)))
        self._seats.append(seat := Seat(self._unused(name), first_round))
        return seat

    def _unused(self, name: str) -> str:
        taken = {each.casefold() for each in (*self._reserved, *(seat.name for seat in self._seats))}
        numbered = (name if number == 1 else f"{name} {number}" for number in count(1))
        return next(each for each in numbered if each.casefold() not in taken)
