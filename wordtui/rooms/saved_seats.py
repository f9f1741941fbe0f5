"""The seats that a terminal player has had, kept in the store so that a new run of the program can come back to one."""

from hashlib import sha256
from typing import Any, NamedTuple

from wordtui.rooms.addresses import socket_url
from wordtui.rounds.stored import StoredRound
from wordtui.store.store import Store

_SETTING = "room_seats"
_SEATS_TO_KEEP = 8


class SavedSeat(NamedTuple):
    digest: str  # of the room's URL and the player's name, so that the store holds no room's key
    token: str = ""
    round: int = 0  # the number of the latest that was played from it
    round_id: int = 0  # of that round in the store

    def unfinished_round(self, store: Store) -> StoredRound | None:
        stored = store.rounds.get(self.round_id)
        return None if stored is None or stored.finished else stored

    def save(self, store: Store) -> None:
        others = [seat for seat in _saved(store) if seat.token != self.token]
        store.settings.set(_SETTING, [*others, self][-_SEATS_TO_KEEP:])


def find_seat(store: Store, url: str, name: str) -> SavedSeat:
    """The player's latest seat in a room that no other copy is playing from. If there is none, it has no token."""
    digest = sha256(f"{socket_url(url)} {name}".encode(errors="replace")).hexdigest()
    seats = (seat for seat in reversed(_saved(store)) if seat.digest == digest)
    free = (seat for seat in seats if not seat.unfinished_round(store) or store.locks.is_free(seat.round_id))
    return next(free, SavedSeat(digest))


def _saved(store: Store) -> list[SavedSeat]:
    return [SavedSeat(*fields) for fields in store.settings.get(_SETTING, list[Any]())]
