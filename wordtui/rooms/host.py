"""Opening a room: its boards, its socket and its thread."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from ipaddress import ip_address
from random import Random
from typing import cast

from wordtui.games.boggle.round import BoggleRound
from wordtui.profile import Profile
from wordtui.rooms.addresses import LOOPBACK, lan_address, listen, room_url, url_under, with_port
from wordtui.rooms.background import BackgroundTask
from wordtui.rooms.hosted_round import Deal
from wordtui.rooms.room import Room
from wordtui.rooms.server import RoomServer
from wordtui.rooms.site import new_key
from wordtui.rounds.round import run_to_end
from wordtui.rounds.setup import Dealer
from wordtui.trainer.coach import Coach
from wordtui.trainer.rivals import rivals_for

_WORDS_TO_LOOK_UP = 1000


class Host(AbstractContextManager["Host"]):
    """A room's server, which listens until it is closed or the room's last round is over.

    `public_url` is where a tunnel or a proxy offers the room, if one does.
    """

    def __init__(self, room: Room, bind: str | None, port: int | None = None, public_url: str | None = None) -> None:
        key = new_key()
        proxied_url = public_url and url_under(public_url, key)
        listener = listen(lan_address() if bind is None else bind, port)
        address, port = listener.getsockname()[:2]
        self.address, self.url = with_port(address, port), proxied_url or room_url(address, port, key)
        self._is_private = ip_address(address).is_loopback and not proxied_url
        self.own_url = room_url(LOOPBACK if address == "0.0.0.0" else address, port, key)
        self.own_token = room.leader.token if room.leader else None
        self._task = BackgroundTask("room", RoomServer(room, listener, key).run())
        self.outcome = self._task.outcome
        self._listener = listener

    @property
    def where(self) -> str:
        """A sentence that says what is listening."""
        return f"Listening on {self.address}{', for this machine only' if self._is_private else ''}."

    def close(self) -> None:
        self._task.stop()
        if self.outcome.done():
            self._listener.close()  # the server has not, if it was stopped as it started

    def __exit__(self, *_: object) -> None:
        self.close()


def room_dealer(dealer: Dealer, profile: Profile, rng: Random) -> Callable[[], Deal]:
    """A function that deals and solves a board, and plays out the rivals that the dealer asks for."""
    lexicon = profile.lexicon
    coach = Coach(profile, lexicon)

    def deal() -> Deal:
        round = cast(BoggleRound, dealer(lexicon, rng))  # the protocol has no other game
        return Deal(round, round.solve_now(), rivals_for(round, round.rival_levels, coach))

    run_to_end(coach.catch_up())
    # The dictionary is read a page at a time, on demand. Reading it now keeps that out of every round's results.
    for word in lexicon.words[:: len(lexicon.words) // _WORDS_TO_LOOK_UP + 1]:
        lexicon.gloss(word)
    return deal
