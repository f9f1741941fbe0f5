"""The base of every screen: a title, a footer of the keys that work now, help, and Esc."""

import asyncio
from collections.abc import Callable, Generator
from contextlib import suppress
from datetime import date
from functools import partial
from typing import Any, Protocol, TypeVar

from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.screen import Screen
from textual.worker import Worker

from wordtui.profile import Profile
from wordtui.rounds.setup import Dealer
from wordtui.ui.screens.base_app import BaseApp
from wordtui.ui.widgets.bars import KeyBar, TitleBar
from wordtui.ui.widgets.tabs import Tabs
from wordtui.ui.widgets.text import MessageLine
from wordtui.ui.workers import in_one_step, run_in_background

T = TypeVar("T")

_MOUNT_SECONDS = 5
_NOTICED_SECONDS = 0.25  # a shorter wait needs no word of explanation
_WIDE, _TALL = 110, 32


class Entry(Protocol):
    """A widget that takes typed keys and pastes. Each method returns whether it used what it was given."""

    def consume_key(self, key: events.Key) -> bool: ...

    def consume_paste(self, text: str) -> bool: ...


class BaseScreen(Screen[None], inherit_bindings=False):
    """A screen of the app. A binding's description names it in the footer, and its tooltip explains it in help."""

    app: BaseApp

    HORIZONTAL_BREAKPOINTS = [(_WIDE, "-wide")]
    VERTICAL_BREAKPOINTS = [(_TALL, "-tall")]
    HEADING = ""
    EXPLANATION = ""  # what F1 says, above the list of keys
    HAS_TEXT_FIELD = False  # Textual's own Input needs keys to reach it in Textual's own way
    BINDINGS = [
        Binding("escape", "back", "Back"),
        Binding("f1,ctrl+g", "help", "Help", tooltip="This page"),
    ]
    DEFAULT_CSS = """
    BaseScreen { background: $background; overflow: hidden; }
    """

    def __init__(self) -> None:
        super().__init__()
        # Textual would lay the screen out once without these.
        width, height = self.app.size
        self.update_classes({"-wide": width >= _WIDE, "-tall": height >= _TALL}, update=False)
        self.title_bar = TitleBar(self.HEADING)
        self.message = MessageLine()  # for the screen to place, if it has answers to give
        self.entry: Entry | None = None  # where typed letters go
        self._is_ready = asyncio.Event()
        self._dealing: Worker[None] | None = None

    @property
    def profile(self) -> Profile:
        return self.app.profile

    def compose(self) -> ComposeResult:
        yield self.title_bar
        yield from self.compose_body()
        yield KeyBar()

    def compose_body(self) -> ComposeResult:
        yield from ()

    def on_mount(self) -> None:
        self._is_ready.set()

    @on(events.ScreenResume)
    def _keep_new_styles(self, event: events.ScreenResume) -> None:
        if not self.stack_updates:  # Textual would work a new screen's styles out a second time
            event.refresh_styles = False

    def on_screen_resume(self) -> None:
        self.app.check_size()
        self.show_store_state()

    def show_store_state(self) -> None:
        self.title_bar.is_saving = self.profile.is_saving
        self.app.tell_notices()

    def celebrate(self, text: str, draw: Callable[[float], object] = lambda _: None) -> None:
        """Put a few words of praise in the title bar, with a burst of sparks unless motion is off.

        `draw` is called for each frame, with a number that rises to 1, to animate something else alongside.
        """
        self.title_bar.celebrate(text, draw, has_motion=self.app.has_motion)

    def work(self, group: str, steps: Generator[object, None, T], then: Callable[[T], object]) -> None:
        """Run steps in the background, in place of any earlier work of the group, and then use their outcome."""
        run_in_background(self, group, steps, then, self.app.tell_failure)

    def deal_round(self, dealer: Dealer, daily: date | None = None) -> None:
        """Deal a round and start it. A daily puzzle ignores the options, so it is no pattern for the next."""
        start = partial(self.app.start, dealer=None if daily else dealer, daily=daily)
        self.deal(self.profile.prepare_deal(dealer, None, daily), start)

    def deal(self, dealer: Callable[[], T], use: Callable[[T], object]) -> None:
        """Run a dealer in the background, and use what it deals unless the player has gone elsewhere by then."""

        def end(then: Callable[[Any], object], outcome: object) -> None:
            self._dealing = None
            self.title_bar.is_dealing = False
            if self.is_active:
                then(outcome)

        def say_so() -> None:
            self.title_bar.is_dealing = self._dealing is not None

        self._dealing = run_in_background(
            self, "dealer", in_one_step(dealer), partial(end, use), partial(end, self.app.tell_failure)
        )
        self.set_timer(_NOTICED_SECONDS, say_so)

    async def consume_input(self, event: events.Key | events.Paste) -> bool:
        """Deal with a key or a paste at once. Whatever is left goes Textual's usual way."""
        with suppress(TimeoutError):
            await asyncio.wait_for(self._is_ready.wait(), _MOUNT_SECONDS)
        if self.HAS_TEXT_FIELD:
            return False
        if isinstance(event, events.Paste):
            return self.consume_paste(event.text)
        if self.consume_key(event):
            return True
        active = self.active_bindings.get(event.key.lower())  # Caps Lock makes no difference
        return active is not None and active.enabled and await self.app.run_action(active.binding.action, active.node)

    def consume_key(self, key: events.Key) -> bool:
        """Take a typed key, before the bindings can. Returns True if the key was used."""
        return self.entry is not None and self.entry.consume_key(key)

    def consume_paste(self, text: str) -> bool:
        return self.entry is not None and self.entry.consume_paste(text)

    def action_submit(self) -> None:
        """Do nothing. The entry takes the key first, and the binding only names it in the footer."""

    def action_tab(self, by: int) -> None:
        self.query_one(Tabs).step(by)

    def action_back(self) -> None:
        self.app.back()

    def action_help(self) -> None:
        self.app.open("screens.help:HelpScreen", self)
