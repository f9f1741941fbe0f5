"""The app: its first screen, its themes, and the keys that work everywhere."""

import re
import sys
from collections.abc import Callable

from textual import events
from textual.app import App
from textual.binding import Binding
from textual.events import Key

from wordtui.profile import Profile
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.screens.base_app import BaseApp
from wordtui.ui.themes import DARK, LIGHT, LIGHT_IN_16_COLOURS

THEME = "theme"  # a setting

StartAction = Callable[["WordApp"], object]

_MODIFIER = re.compile(r"(left|right)_(shift|control|alt|super|hyper|meta)|iso_level\d_shift|(caps|num|scroll)_lock")
_SAME_WITH_SHIFT = {"enter": "\r", "space": " ", "backspace": "\x7f", "escape": "\x1b", "delete": None}


class WordApp(BaseApp):
    """The Textual app. `opening` is what it does first; by default it shows the menu."""

    TITLE = "wordtui"
    ENABLE_COMMAND_PALETTE = False
    ALLOW_SELECT = False
    CSS = """
    * { scrollbar-size: 1 1; }
    ToastRack { margin-bottom: 6; }  /* clear of the score above, and of the clue and the message below */
    Toast { width: auto; max-width: 50%; padding: 0 1; background: $surface; }
    """
    BINDINGS = [
        Binding("ctrl+q,ctrl+c", "quit", "Save and quit", show=False, priority=True),
        Binding("ctrl+t", "switch_theme", "Light or dark", show=False, priority=True),
    ]
    if sys.platform != "win32":
        BINDINGS.append(
            Binding("ctrl+z", "suspend_process", "Suspend; only a room's clock runs on", show=False, priority=True)
        )

    def __init__(self, profile: Profile, opening: StartAction | None = None) -> None:
        super().__init__(profile)
        self._opening = opening or WordApp.show_menu
        self.register_theme(DARK)
        self.register_theme(LIGHT_IN_16_COLOURS if self.console.color_system == "standard" else LIGHT)
        # Assigning to self.theme would have every style worked out twice before the first screen shows.
        self.set_reactive(App.theme, LIGHT.name if profile.settings.get(THEME, "") == LIGHT.name else DARK.name)
        self.stylesheet.set_variables(self.get_css_variables())

    def on_mount(self) -> None:
        self._opening(self)
        if len(self.screen_stack) == 1:
            self.show_menu()

    def on_unmount(self) -> None:
        self.leave_round()

    async def on_event(self, event: events.Event) -> None:
        """Give keys to the screen in order. Textual's own queues let quick typing overtake Enter."""
        if isinstance(event, events.InputEvent | events.Paste) and not self.screen_stack:
            return  # it came as the app was closing
        if isinstance(event, events.Key) and not event.is_forwarded:
            if (key := plain_key(event)) is None:
                return
            event = key
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            screen = self.screen
            if isinstance(screen, BaseScreen) and await screen.consume_input(event):
                return
        await super().on_event(event)

    def get_key_display(self, binding: Binding) -> str:
        return super().get_key_display(binding).replace("⏎", "enter").replace("⌫", "backspace")

    def on_resize(self) -> None:
        self.call_later(self.check_size)

    def action_switch_theme(self) -> None:
        self.theme = LIGHT.name if self.theme == DARK.name else DARK.name
        self.profile.settings.set(THEME, self.theme)


def plain_key(key: Key) -> Key | None:
    """The key that a plain terminal would have sent, or None if it would have sent nothing.

    With the kitty keyboard protocol, Shift on its own is a key, and Shift+Enter is not Enter.
    """
    if _MODIFIER.fullmatch(key.key.rpartition("+")[2]):
        return None
    unshifted = key.key.removeprefix("shift+")
    if unshifted == key.key:
        return key
    if unshifted in _SAME_WITH_SHIFT:
        return Key(unshifted, _SAME_WITH_SHIFT[unshifted])
    return Key(unshifted.upper(), unshifted.upper()) if len(unshifted) == 1 and unshifted.isalpha() else key
