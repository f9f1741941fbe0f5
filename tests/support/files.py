"""Outside data, which is not part of the project."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def reference(name):
    path = Path(os.environ.get("WORDTUI_REFERENCE", ROOT.parent / "shared" / "reference")) / name
    if not path.exists():
        pytest.skip(f"{name} is not in the reference folder (set WORDTUI_REFERENCE)")
    return path
