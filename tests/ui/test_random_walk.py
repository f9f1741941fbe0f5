"""The short walk. The long one is among the benchmarks."""

import pytest

from tests.support.walk import LONG_CODE, ROOM, confine_to, walk

ENTRIES = {
    "Boggle": "BoggleScreen",
    "Crossword fill": "FillScreen",
    "Mini crossword": "CrosswordScreen",
    "Addagram": "AddagramScreen",
    "Train": "TrainerScreen",
    "Statistics": "StatisticsScreen",
    "Inspector": "InspectorChooser",
    "Open a crossword": "PickerScreen",
    "Code or board": "PuzzleEntryScreen",
    LONG_CODE: "CodeScreen",
    ROOM: "BoggleScreen",
}


@pytest.mark.parametrize("entry", ENTRIES)
async def test_a_random_walk_raises_nothing(bundled, tmp_path, monkeypatch, entry):
    confine_to(tmp_path, monkeypatch)
    met = await walk(bundled, entry, 160, entry)
    assert any(screen.__name__ == ENTRIES[entry] for screen in met)
