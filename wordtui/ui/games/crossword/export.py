"""The screen that writes a round's puzzle and progress to a new file."""

import re
from itertools import count
from pathlib import Path

from textual.binding import Binding
from textual.widgets import Input

from wordtui.errors import InputError
from wordtui.games.crossword.formats.files import write_crossword
from wordtui.games.crossword.formats.puz_writer import puz_can_hold
from wordtui.games.crossword.interpreter import Exportable
from wordtui.text.letters import fold
from wordtui.ui.games.crossword.paths import typed_path
from wordtui.ui.screens.prompt import PromptScreen

EXPORT_KEY = Binding("ctrl+s", "export", "Export", tooltip="Write the puzzle and your progress to a new file")

_MAX_STEM = 40


class ExportScreen(PromptScreen):
    HEADING = "Export"
    QUESTION = "Name a new file, ending in .puz, .ipuz or .jpz, for this puzzle and your progress."
    EXPLANATION = """
        Your progress is kept as you play, with no need to export. A file is for another program, or for a friend.
        No file is ever overwritten.

        Nearly every program opens a .puz file, which keeps the timer, pencil marks and checks, but cannot hold bars,
        shading or italics. A .jpz file keeps all of these. So does an .ipuz file, but other programs read only your
        letters from it, and not the timer or the marks.
    """

    def __init__(self, crossword: Exportable) -> None:
        super().__init__()
        self._crossword = crossword

    def on_mount(self) -> None:
        self.query_one(Input).insert_text_at_cursor(self._free_name())

    def answer(self, text: str) -> None:
        if not text:
            raise InputError("Type a name for the file first.")
        path = typed_path(text)
        warnings = write_crossword(str(path), self._crossword.puzzle, self._crossword.progress)
        self.app.back()
        self.app.tell(f"Exported to {path.absolute()}")
        for warning in warnings:
            self.app.tell(warning)

    def _free_name(self) -> str:
        title, puzzle, _ = self._crossword
        stem = "-".join(re.findall(r"[a-z\d]+", fold(title).replace("×", "x")))[:_MAX_STEM] or "crossword"
        extension = ".puz" if puz_can_hold(puzzle) else ".ipuz"
        names = (f"{stem}{f'-{number}' if number > 1 else ''}{extension}" for number in count(1))
        return next(name for name in names if not Path(name).exists())
