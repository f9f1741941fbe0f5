"""A seeded random walk of keys, clicks, pastes, resizes and waits."""

import json
from collections import Counter
from functools import partial
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages
from random import Random
from string import ascii_lowercase

from textual import events

import wordtui.ui
from tests.support.boggle import round_on
from tests.support.ui import key_event, running
from wordtui.errors import InputError
from wordtui.rooms import addresses
from wordtui.rooms.room import RoomOptions
from wordtui.ui.games.crossword import export, picker
from wordtui.ui.rooms import menu as room_menu
from wordtui.ui.screens.base import BaseScreen

KEYS = "enter space tab shift+tab escape backspace delete home end up down left right pageup pagedown ctrl+u ctrl+y"
CHARACTERS = ascii_lowercase + "eeaatsrnilo" + "AZ09?/.#[]+-<>~éñß中"
PASTES = [
    "",
    "cat line\n",
    "[/b]C[AEIOU]T",
    "\x1b[2J",
    "catd/line/maro/pets",
    "c.t/.../.e.",
    "B-123",
    "é中\0",
    "x" * 3000,
]
SIZES = [(80, 24), (80, 24), (80, 23), (140, 45), (110, 32), (200, 24), (80, 60), (40, 10), (1, 1)]
CROSSWORD = {
    "version": "http://ipuz.org/v2",
    "kind": ["http://ipuz.org/crossword#1"],
    "title": "[/b]",
    "dimensions": {"width": 2, "height": 2},
    "puzzle": [[1, 2], [3, 0]],
    "solution": [["A", "T"], ["N", "O"]],
    "clues": {"Across": [[1, "Near"], [3, "Refusal"]], "Down": [[1, "Article"], [2, "Toward"]]},
}

LONG_CODE = "a long code"  # an entry that the menu lacks: only a large puzzle of one's own leads there
ROOM = "a round in a room"  # another: few walks would get so far by themselves

_WAYS_OUT = "escape", "escape", "escape", "f1", "ctrl+g", "ctrl+t"
_SETTLING_CHANCE = 0.12  # events come in bursts, so that some meet a screen that is still being built
_EVENTS_BETWEEN_MENUS = 80


def confine_to(folder, monkeypatch):
    """The walk must neither read nor write outside the folder. It hosts on loopback, and joins nothing."""

    def refuse(_):
        raise InputError("Out of bounds.")

    def confined(function):
        def call(path, *arguments, **options):
            if "\0" in str(path) or not Path(path).resolve().is_relative_to(folder.resolve()):
                raise InputError("Out of bounds.")
            return function(path, *arguments, **options)

        return call

    (folder / "small.ipuz").write_text(json.dumps(CROSSWORD))
    monkeypatch.chdir(folder)
    monkeypatch.setenv("HOME", str(folder))
    for module, name in (export, "write_crossword"), (picker, "read_crossword"), (picker, "list_folder"):
        monkeypatch.setattr(module, name, confined(getattr(module, name)))
    monkeypatch.setattr(addresses.ifaddr, "get_adapters", list)
    monkeypatch.setattr(addresses, "USUAL_PORT", 0)
    monkeypatch.setattr(room_menu, "socket_url", refuse)
    monkeypatch.setattr(room_menu, "RoomOptions", partial(RoomOptions, countdown_seconds=0))


def every_screen():
    for module in walk_packages(wordtui.ui.__path__, "wordtui.ui."):
        if not module.name.endswith(("posix", "driver")):
            import_module(module.name)
    screens = [BaseScreen]
    for screen in screens:
        screens += screen.__subclasses__()
    return {screen for screen in screens if screen.__module__.startswith("wordtui")}


async def walk(lexicon, seed, event_count, entry=None):
    """How many events each kind of screen met. Every so often it starts again from an entry of the menu."""
    rng, met = Random(seed), Counter()
    async with running(lexicon) as ui:
        ui.app.action_quit = lambda: None
        for number in range(event_count):
            if not number % _EVENTS_BETWEEN_MENUS:
                await _start_again(ui, rng, entry)
            met.update(type(ui.app.screen).__mro__)
            await rng.choices([_bound_key, _any_key, _click, _paste, _resize, _wait], [42, 40, 10, 3, 1, 4])[0](ui, rng)
            assert ui.app.is_running
            if rng.random() < _SETTLING_CHANCE:
                await ui.pilot.pause(0)
                assert "\x1b" not in ui.text
                assert not any("went wrong" in notice or "failed" in notice for notice in ui.notices), ui.notices
        await ui.pilot.pause()
    return met


async def _start_again(ui, rng, entry):
    await ui.pilot.resize_terminal(*rng.choice(SIZES[:4]))
    await ui.pilot.pause()
    ui.app.show_menu()
    await ui.pilot.pause()
    if entry == LONG_CODE:
        ui.app.start(round_on(ui.app.profile.lexicon, "/".join(["xzqcatjkvw"] * 10)))
        await ui.settle()
        for key in "ctrl+f", "enter", "c":
            await ui.press(key)
        return
    if entry == ROOM:
        for title in "Play together", "Host a room":
            await ui.choose(title)
        await ui.shows("Press Enter")
        await ui.press("enter")
        await ui.shows("type a word")
        return
    await ui.choose(entry or rng.choice([row.title for row in ui.app.screen.choices() if hasattr(row, "title")]))


async def _bound_key(ui, rng):
    keys = [key for key in ui.app.screen.active_bindings if key not in (*_WAYS_OUT, "ctrl+c", "ctrl+q", "ctrl+z")]
    ui.app.post_message(key_event(rng.choice(keys if keys and rng.random() < 0.9 else _WAYS_OUT)))


async def _any_key(ui, rng):
    ui.app.post_message(key_event(rng.choice(rng.choice([KEYS.split(), CHARACTERS, CHARACTERS]))))


async def _click(ui, rng):
    width, height = ui.app.size
    drag = [events.MouseDown, events.MouseMove, events.MouseUp]
    for kind in rng.choice([drag, drag[::2], drag[::2], [events.MouseScrollDown]]):
        if kind is not events.MouseUp:
            x, y = rng.randrange(width), rng.randrange(height)
        ui.app.post_message(kind(None, x, y, 0, 0, 1, False, False, False))


async def _paste(ui, rng):
    ui.app.post_message(events.Paste(rng.choice(PASTES)))


async def _resize(ui, rng):
    for size in (rng.choice(SIZES), rng.choice(SIZES[:7]))[: rng.randint(1, 2)]:
        await ui.pilot.resize_terminal(*size)


async def _wait(ui, rng):
    ui.clock.advance(rng.choice([1, 2, 30, 400, 86_400]))
