"""The data folder, which holds all that is kept between runs."""

import os
from pathlib import Path

STORE_FILE = "wordtui.db"


def home_folder() -> Path:
    if chosen := os.environ.get("WORDTUI_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("wordtui", appauthor=False)


def has_store() -> bool:
    """Whether a store exists. A command that only reads does not make one."""
    return os.path.isfile(home_folder() / STORE_FILE)  # noqa: PTH113 (unlike Path.is_file, it never raises)
