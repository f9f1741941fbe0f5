"""The store, for commands that print from it, change it or play."""

from collections.abc import Iterator
from contextlib import contextmanager

from wordtui.cli.options import chosen_lexicon
from wordtui.cli.output import warn
from wordtui.errors import InputError
from wordtui.home import has_store
from wordtui.profile import Profile
from wordtui.rounds.round import AnyRound
from wordtui.store.database import LOCKED
from wordtui.store.store import Store


@contextmanager
def reading_store() -> Iterator[Store]:
    """Open the store to print from it. One from a newer release is refused."""
    with Store() as store:
        if not store.database.is_readable:
            raise InputError(
                f"{store.database.path} is from a newer wordtui, so it is left as it is. Upgrade to read it."
            )
        yield store
        warn(*store.take_notices())


@contextmanager
def changing_store() -> Iterator[Store]:
    """Open the store to change it. A change that cannot be saved is an error."""
    with reading_store() as store:
        yield store
        if not store.database.is_saving:
            raise InputError(" ".join(store.take_notices()))
    _tell_if_waiting(store)


@contextmanager
def printing_profile(*, changes: bool = False) -> Iterator[Profile]:
    """The player's profile with the chosen word list, for a command that prints, and perhaps changes the store."""
    with changing_store() if changes else reading_store() as store:
        yield Profile(store, chosen_lexicon(store))


@contextmanager
def playing_profile() -> Iterator[Profile]:
    """The player's profile with the chosen word list, for as long as a front end runs."""
    store = Store()
    try:
        profile = Profile(store, chosen_lexicon(store, tell_notes=False))
        profile.tell(profile.lexicon.brief_note)
        yield profile
    finally:
        store.close()
        _tell_if_waiting(store)


def _tell_if_waiting(store: Store) -> None:
    """Say so if a store has been closed while changes still wait for another program's lock."""
    if store.database.is_waiting:
        warn(LOCKED)


def check_not_running(round: AnyRound) -> None:
    """Refuse a trace while its round is open in another window. Scripts may trace any other puzzle."""
    if has_store():
        with Store() as store:
            Profile(store, round.lexicon).check_not_in_play(round, only_running=True)
