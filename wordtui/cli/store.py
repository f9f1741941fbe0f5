"""The store, for commands that print from it or change it."""

from collections.abc import Iterator
from contextlib import contextmanager

from wordtui.cli.output import tell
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
        for notice in store.take_notices():
            tell(f"wordtui: {notice}")


@contextmanager
def changing_store() -> Iterator[Store]:
    """Open the store to change it. A change that cannot be saved is an error."""
    with reading_store() as store:
        yield store
        if not store.database.is_saving:
            raise InputError(" ".join(store.take_notices()))
    tell_if_waiting(store)


def tell_if_waiting(store: Store) -> None:
    """Say so if a store has been closed while changes still wait for another program's lock."""
    if store.database.is_waiting:
        tell(f"wordtui: {LOCKED}")


def check_not_running(round: AnyRound) -> None:
    """Refuse a trace while its round is open in another window. Scripts may trace any other puzzle."""
    if has_store():
        with Store() as store:
            Profile(store, round.lexicon).check_not_in_play(round, only_running=True)
