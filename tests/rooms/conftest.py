import pytest

from wordtui.lexicon.lexicon import Lexicon
from wordtui.rooms import addresses, server


@pytest.fixture(autouse=True)
def no_network(monkeypatch):
    """The machine seems to have no interface, so a room that chooses its own address chooses loopback."""
    monkeypatch.setattr(addresses.ifaddr, "get_adapters", list)
    monkeypatch.setattr(server, "_TICK_SECONDS", 0.01)


@pytest.fixture(scope="session")
def words():
    return Lexicon(["cat", "line", "miner", "miners", "pets", "train", "zebra"])
