"""Rooms to try things in. Every one listens on loopback only."""

import json
import os
import shutil
import subprocess
import time
from contextlib import contextmanager
from queue import SimpleQueue
from threading import Thread

import pytest
from websockets.sync.client import connect

from tests.support.boggle import round_on
from tests.support.terminal import PROGRAM, patched
from tests.support.ui import FakeClock
from wordtui.rooms.host import Host
from wordtui.rooms.hosted_round import Deal
from wordtui.rooms.protocol import VERSION
from wordtui.rooms.room import Room, RoomOptions

LOOPBACK = "127.0.0.1"
PATIENCE_SECONDS = 60  # only a failing test waits this long

# How long a room waits for the other end, which in a test may be on a starved machine.
TIMEOUTS = {
    "wordtui.rooms.limits": ["GREETING_SECONDS", "PING_SECONDS"],
    "wordtui.rooms.background": ["_STOPPING_SECONDS"],
    "wordtui.plain.rooms.pacing": ["_ANSWER_SECONDS"],
}

# With these, Chromium makes no connections of its own, and can look up no name.
_BROWSER_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-proxy-server",
    f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {LOOPBACK}",
]


def patient(code=""):
    """The program with none of its rooms' timeouts in reach, after some code of the test's own."""
    changes = (
        f"import {module}; {module}.{name} = {PATIENCE_SECONDS}" for module in TIMEOUTS for name in TIMEOUTS[module]
    )
    return patched("; ".join([*changes, code or "pass"]))


def deal_of(round, rivals=()):
    return lambda: Deal(round, round.solution, list(rivals))


def open_host(lexicon, round=None, clock=None, **options):
    """A room in this process, with no countdown, on a clock that moves only when it is told to."""
    chosen = RoomOptions(**{"countdown_seconds": 0} | options)
    return Host(Room(deal_of(round or round_on(lexicon)), chosen, clock or FakeClock()), LOOPBACK, 0)


def wait_for(is_so):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (outcome := is_so()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.005)
    return outcome


def open_socket(url, **options):
    return connect(url.replace("http", "ws", 1), proxy=None, close_timeout=1, **options)


class Bot:
    """A player that speaks the protocol itself."""

    def __init__(self, url, name, **hello):
        self.socket = open_socket(url, max_queue=None).__enter__()
        self.send("hello", **{"version": VERSION, "name": name} | hello)

    def send(self, kind, **fields):
        self.socket.send(json.dumps({"type": kind, **fields}))

    def next(self, kind):
        while (message := json.loads(self.socket.recv(PATIENCE_SECONDS)))["type"] != kind:
            pass
        return message

    def play(self, *words, round=1, finish=True):
        for word in words:
            self.send("word", round=round, word=word)
            self.next("judged")
        if finish:
            self.send("finish", round=round)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.socket.close()


class Program:
    """The real program, on pipes."""

    def __init__(self, *arguments, home=None, program=None):
        env = os.environ | ({"WORDTUI_HOME": str(home)} if home else {})
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        program = program or (PROGRAM if "WORDTUI_PROGRAM" in os.environ else patient())
        self.process = subprocess.Popen([*program, *map(str, arguments)], env=env, encoding="utf-8", **pipes)
        self.said = []
        self._lines = SimpleQueue()
        Thread(target=lambda: [*map(self._lines.put, self.process.stdout), self._lines.put(None)], daemon=True).start()

    def type(self, line):
        print(line, file=self.process.stdin, flush=True)

    def says(self, text):
        while (line := self._lines.get(timeout=PATIENCE_SECONDS)) is not None:
            self.said.append(line)
            if text in line:
                return line.strip()
        pytest.fail(f"It never said {text!r}:\n{''.join(self.said)}")

    def event(self, name):
        return json.loads(self.says(f'"event": "{name}"'))

    def ends(self):
        return self.process.wait(PATIENCE_SECONDS)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()


def headless_host(*arguments, **options):
    return Program("host", "--headless", "--json", "--bind", LOOPBACK, "--port", 0, *arguments, **options)


@contextmanager
def chromium():
    """The system's Chromium. Without one the test is skipped, unless WORDTUI_BROWSER names the one that must run."""
    required = os.environ.get("WORDTUI_BROWSER")
    names = [required] if required else ["chromium", "chromium-browser", "google-chrome"]
    if not (path := next(filter(None, map(shutil.which, names)), None)):
        assert not required, f"WORDTUI_BROWSER names {required}, which is not on the PATH"
        pytest.skip("the phone page needs a browser: install chromium, or set WORDTUI_BROWSER")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=_BROWSER_FLAGS)


class Phone:
    """The page on a touch screen of 360×640."""

    def __init__(self, browser, url, size=(360, 640), **options):
        viewport = dict(zip(("width", "height"), size, strict=True))
        context = browser.new_context(viewport=viewport, has_touch=True, is_mobile=True, **options)
        self.page = page = context.new_page()
        self.errors, self.requests = [], []
        page.on("pageerror", self.errors.append)
        page.on("console", lambda message: "Content Security" in message.text and self.errors.append(message.text))
        page.on("request", lambda request: self.requests.append(request.url))
        page.set_default_timeout(PATIENCE_SECONDS * 1000)
        page.goto(url)
        self._touch_screen = context.new_cdp_session(page)

    def join(self, name):
        self.page.get_by_label("Your name").fill(name)
        self.page.get_by_role("button", name="Join").tap()

    def shows(self, text):
        self.page.locator("main:not([hidden]), #banner").get_by_text(text).first.wait_for()

    def drag(self, *tiles, slip=0, lift=True):
        """Straight from each tile to the next, missing their centres sideways by a share of a tile."""
        for number, tile in enumerate(tiles):
            box = self.page.locator("#board .tile").nth(tile).bounding_box()
            point = {"x": box["x"] + box["width"] * (0.5 + slip), "y": box["y"] + box["height"] / 2}
            self._touch("touchMove" if number else "touchStart", point)
        if lift:
            self.lift()

    def lift(self):
        self._touch("touchEnd")

    def _touch(self, kind, *points):
        self._touch_screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": list(points)})

    @property
    def fits(self):
        page = "document.documentElement"
        return self.page.evaluate(f"{page}.scrollWidth <= 360 && {page}.scrollHeight <= 640")
