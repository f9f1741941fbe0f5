import pytest

from tests.support.rooms import PATIENCE_SECONDS, TIMEOUTS
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rooms import addresses, server


@pytest.fixture(autouse=True)
def no_network(monkeypatch):
    """The machine seems to have no interface, so a room that chooses its own address chooses loopback."""
    monkeypatch.setattr(addresses.ifaddr, "get_adapters", list)
    monkeypatch.setattr(server, "_TICK_SECONDS", 0.01)


@pytest.fixture(autouse=True)
def patience(monkeypatch):
    for module, names in TIMEOUTS.items():
        for name in names:
            monkeypatch.setattr(f"{module}.{name}", PATIENCE_SECONDS)


@pytest.fixture(scope="session")
def words():
    return Lexicon(["cat", "line", "miner", "miners", "pets", "train", "zebra"])
