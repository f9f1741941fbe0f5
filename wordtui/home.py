"""The location of the data folder, which holds everything that is saved between runs."""

import os
from pathlib import Path

STORE_FILE = "wordtui.db"


def home_folder() -> Path:
    if chosen := os.environ.get("WORDTUI_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("wordtui", appauthor=False)


def has_store() -> bool:
    """Whether the store's file exists. Commands that only read check this, so as not to create the file."""
    return os.path.isfile(home_folder() / STORE_FILE)  # noqa: PTH113 (unlike Path.is_file, it never raises)
