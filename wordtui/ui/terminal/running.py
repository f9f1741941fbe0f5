"""Running the app in a real terminal, from its start to its exit status."""

import gc
import sys
import traceback
from contextlib import suppress

from rich.text import Text

from wordtui.profile import Profile
from wordtui.ui.app import StartAction, WordApp


class _TerminalApp(WordApp):
    def on_mount(self) -> None:
        if sys.platform != "win32":
            from wordtui.ui.terminal.posix import SignalHandler

            SignalHandler(self).start()

    def on_ready(self) -> None:
        """Freeze the objects made so far, so that they do not slow each collection, and collect again."""
        gc.freeze()
        gc.set_threshold(700, 5, 10_000)  # a full collection can take longer than a key press may
        gc.enable()

    def _fatal_error(self) -> None:
        """Report a crash without local variables. Textual would list them, answers included."""
        self.panic(Text(f"{traceback.format_exc()}\nwordtui met a fault of its own. Every move so far is saved."))


def run_in_terminal(profile: Profile, opening: StartAction | None) -> int:
    app = _TerminalApp(profile, opening)
    if sys.platform != "win32":
        with suppress(ImportError):
            from wordtui.ui.terminal.driver import TolerantDriver

            app.driver_class = TolerantDriver
    app.run()
    return app.return_code or 0
