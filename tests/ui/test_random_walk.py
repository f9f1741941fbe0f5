"""The short walk. The long one is among the benchmarks."""

import pytest

from tests.support.walk import confine_to, walk
from wordtui.ui.screens.base import BaseScreen

ENTRIES = "Boggle,Crossword fill,Mini crossword,Addagram,Train,Statistics,Inspector,Open a crossword,Code or board"


@pytest.mark.parametrize("entry", ENTRIES.split(","))
async def test_a_random_walk_raises_nothing(bundled, tmp_path, monkeypatch, entry):
    confine_to(tmp_path, monkeypatch)
    met = await walk(bundled, entry, 160, entry)
    assert met[BaseScreen] == 160
