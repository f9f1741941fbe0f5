"""Drive the app through Pilot, on a clock that moves only when it is told to."""

import asyncio
from contextlib import asynccontextmanager
from datetime import datetime
from random import Random

from textual.events import Key
from textual.keys import _character_to_key

from wordtui.profile import Profile
from wordtui.store.store import Store
from wordtui.ui.app import WordApp
from wordtui.ui.screens.round import RoundScreen

NOON = datetime(2026, 3, 2, 12).timestamp()
_PATIENCE_SECONDS = 60  # only a failing test waits this long


class FakeClock:
    def __init__(self, start=NOON):
        self.time = start

    def __call__(self):
        return self.time

    def advance(self, seconds):
        self.time += seconds


def make_profile(store, lexicon, clock=None):
    clock = clock or FakeClock()
    return Profile(store, lexicon, now=clock, wall_clock=clock, rng=Random(1))


def key_event(key):
    """From a character, or from a key's name."""
    return Key(_character_to_key(key), key) if len(key) == 1 else Key(key, None)


class Driver:
    def __init__(self, app, pilot, clock):
        self.app, self.pilot, self.clock = app, pilot, clock

    @property
    def lines(self):
        return [strip.text for strip in self.app.screen._compositor.render_strips()]

    @property
    def text(self):
        """What the screen shows."""
        return "\n".join(self.lines)

    @property
    def prose(self):
        """The same, with wrapped lines joined."""
        return " ".join(self.text.split())

    @property
    def notices(self):
        return [notification.message for notification in self.app._notifications]

    async def settle(self):
        """Until every worker has ended and its outcome is drawn."""
        await self.pilot.pause(0)
        while self.app.workers:
            await self.pilot.pause(0.005)
        await self.pilot.pause(0)
        if self.app.workers:
            await self.settle()

    async def shows(self, text):
        """Wait for something that another thread brings."""
        async with asyncio.timeout(_PATIENCE_SECONDS):
            while text not in self.prose:
                await asyncio.sleep(0.02)
        await self.settle()

    async def press(self, *keys):
        """All at once, as a quick typist's keys arrive."""
        for key in keys:
            self.app.post_message(key_event(key))
        await self.settle()

    async def enter(self, *words):
        for word in words:
            await self.press(*word, "enter")

    async def choose(self, title):
        """From a menu."""
        self.app.screen.rows.select(lambda choice: choice.title == title)
        assert self.app.screen.rows.selected.title == title
        await self.press("enter")

    async def wait(self, seconds):
        self.clock.advance(seconds)
        if isinstance(self.app.screen, RoundScreen):
            self.app.screen.tick()
        await self.settle()


@asynccontextmanager
async def running(lexicon, opening=None, *, size=(80, 24), clock=None):
    """The app on the test's own store. `opening` is a round to play, or is called with the app."""
    clock = clock or FakeClock()
    begin = opening if opening is None or callable(opening) else lambda app: app.start(opening)
    with Store() as store:
        app = WordApp(make_profile(store, lexicon, clock), begin)
        async with app.run_test(size=size) as pilot:
            driver = Driver(app, pilot, clock)
            await driver.settle()
            yield driver
