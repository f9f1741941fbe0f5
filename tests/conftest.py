import os

import pytest
from hypothesis import HealthCheck, settings

from wordtui.lexicon.loading import load_lexicon
from wordtui.store.store import Store
from wordtui.ui import ascii_fallback

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
pytest.register_assert_rewrite("tests.support")

from tests.support.files import ROOT, reference  # noqa: E402
from tests.support.ui import FakeClock, make_profile  # noqa: E402

# Kernels choose their cache as they are imported, before any fixture can keep them out of the user's own folder.
os.environ.setdefault("NUMBA_CACHE_DIR", str(ROOT / ".pytest_cache" / "kernels"))


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test touches the data of whoever runs it."""
    folder = tmp_path / "home"
    monkeypatch.setenv("WORDTUI_HOME", str(folder))
    return folder


@pytest.fixture(autouse=True)
def unicode_screen(monkeypatch):
    """Screens are drawn alike whatever the encoding of pytest's own output."""
    monkeypatch.setattr(ascii_fallback, "screen_encoding", lambda: "utf-8")


@pytest.fixture(scope="session")
def bundled():
    return load_lexicon()


@pytest.fixture(scope="session")
def enable():
    return load_lexicon(str(reference("enable2k.txt")))


@pytest.fixture
def store(home):
    with Store(home) as store:
        yield store


@pytest.fixture
def clock():
    return FakeClock()


@pytest.fixture
def profile(store, bundled, clock):
    return make_profile(store, bundled, clock)
