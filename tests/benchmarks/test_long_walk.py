"""100,000 random events, which between them meet every screen."""

import pytest

from tests.support.walk import LONG_CODE, ROOM, confine_to, every_screen, walk

HALVES, RUNS, EVENTS_A_RUN = 2, 50, 1000


@pytest.mark.parametrize("half", range(HALVES))
async def test_a_long_random_walk_raises_nothing(bundled, tmp_path, monkeypatch, half):
    """The runs share a store, so the later ones have a history, cards and statistics."""
    confine_to(tmp_path, monkeypatch)
    met = await walk(bundled, half, EVENTS_A_RUN, LONG_CODE)
    for entry in "Play together", ROOM:
        met += await walk(bundled, half, EVENTS_A_RUN, entry)
    for seed in range(half * RUNS, (half + 1) * RUNS):
        print("seed", seed, flush=True)
        met += await walk(bundled, seed, EVENTS_A_RUN)
    print({screen.__name__: met[screen] for screen in every_screen()})
    assert [screen for screen in every_screen() if not met[screen]] == []
