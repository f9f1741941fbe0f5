"""The screen on which a crossword file is chosen."""

from collections.abc import Callable
from pathlib import Path

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.controller.crossword_files import open_crossword
from wordtui.errors import InputError
from wordtui.games.crossword.formats.files import read_crossword
from wordtui.text.messages import strip_controls
from wordtui.ui.games.crossword.paths import FolderEntry, is_folder, list_folder, starting_folder, typed_path
from wordtui.ui.layout import ACCENT, MUTED
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.screens.prompt import PromptScreen
from wordtui.ui.widgets.list_box import ListBox, TextRow
from wordtui.ui.widgets.text import DynamicText

_LAST_FOLDER = "crossword_folder"


class PickerScreen(BaseScreen):
    HEADING = "Open a crossword"
    EXPLANATION = """
        Choose a .puz, .ipuz, .jpz, .xd or Across Lite text file, or drop one on this window. A file is read by what it
        holds, whatever its name, and is never changed. Open it again to go on from where you left off.
    """
    BINDINGS = [
        Binding("enter", "choose", "Open"),
        Binding("backspace,left", "up", "Up", tooltip="The folder above"),
        Binding("slash", "type", "Type a path"),
        Binding("a", "switch_filter", "All files", tooltip="List all files, or only crosswords"),
        Binding("tilde", "home", "Home", tooltip="Your home folder"),
    ]
    DEFAULT_CSS = """
    PickerScreen #folder { height: 1; margin: 1 2; }
    PickerScreen ListBox { height: 1fr; }
    PickerScreen MessageLine { height: 3; padding: 0 2; text-align: left; }
    """

    def __init__(self) -> None:
        super().__init__()
        self._folder = Path()
        self._lists_all = False
        self._heading = DynamicText(self._draw_folder, id="folder")
        self._rows = ListBox[FolderEntry](_draw_entry, self.message.say, self.action_choose)

    def compose_body(self) -> ComposeResult:
        yield from (self._heading, self._rows, self.message)

    def on_mount(self) -> None:
        self._try(starting_folder(self.profile.settings.get(_LAST_FOLDER, "")))

    def consume_paste(self, text: str) -> bool:
        self._try(self._folder / typed_path(text))
        return True

    def action_choose(self) -> None:
        if entry := self._rows.selected:
            self._try(entry.path)

    def action_up(self) -> None:
        self._try(self._folder.parent)

    def action_home(self) -> None:
        self._try(typed_path("~"))

    def action_switch_filter(self) -> None:
        self._lists_all = not self._lists_all
        self._try(self._folder)

    def action_type(self) -> None:
        self.app.push_screen(_PathScreen(lambda text: self._go(self._folder / typed_path(text))))

    def _try(self, path: Path) -> None:
        try:
            self._go(path)
        except InputError as error:
            self.message.bad(str(error))

    def _go(self, path: Path) -> None:
        if is_folder(path):
            self._list(path.resolve())
            return
        file = read_crossword(str(path), name=path.name)
        self.profile.settings.set(_LAST_FOLDER, str(path.parent))
        self.app.play(lambda: open_crossword(file, self.profile))

    def _list(self, folder: Path) -> None:
        entries = list_folder(folder, lists_all=self._lists_all)
        has_files = any(not entry.is_folder for entry in entries)
        self._rows.show(
            entries if has_files else [*entries, TextRow(), TextRow("There is no crossword in this folder.")]
        )
        self._rows.select(lambda entry: not entry.is_folder)
        if folder == self._folder.parent:
            self._rows.select(lambda entry: entry.path == self._folder)
        self._folder = folder
        self._heading.refresh()

    def _draw_folder(self, size: Size) -> Content:
        text = strip_controls(str(self._folder))
        return Content.styled(text if len(text) <= size.width else "…" + text[1 - size.width :], ACCENT)


class _PathScreen(PromptScreen):
    """Asks for a path to be typed."""

    HEADING = PickerScreen.HEADING
    QUESTION = "Type or paste the path of a crossword file, or of a folder."

    def __init__(self, go: Callable[[str], None]) -> None:
        super().__init__()
        self._go = go

    def answer(self, text: str) -> None:
        self._go(text)
        if self.is_active:
            self.app.back()


def _draw_entry(entry: FolderEntry, _: int) -> Content:
    return Content.styled(strip_controls(entry.label), MUTED if entry.is_folder else "")
