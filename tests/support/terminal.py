"""The real program in a pseudo-terminal, and the screen that it draws there."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress

import pexpect
import pyte
import pytest

PROGRAM = [os.environ["WORDTUI_PROGRAM"]] if "WORDTUI_PROGRAM" in os.environ else [sys.executable, "-m", "wordtui"]
BOARD = "catd/line/maro/pets"
CTRL_C, CTRL_F, CTRL_Z, ESCAPE = "\x03", "\x06", "\x1a", "\x1b"

_PATIENCE_SECONDS = 90  # only a failing test waits this long
_SWITCHES = {"\x1b[?1049h": "\x1b[?1049l", "\x1b[?25l": "\x1b[?25h", "\x1b[?1000h": "\x1b[?1000l"}
_INHERITED = ("PATH", "HOME", "WORDTUI_HOME")


class Terminal:
    def __init__(self, command, *, size=(80, 24), env=None, cwd=None, before=None):
        if sys.platform == "win32":
            pytest.skip("Windows has no POSIX pseudo-terminals")
        inherited = {name: os.environ[name] for name in _INHERITED if name in os.environ}
        env = inherited | {"TERM": "xterm-256color", "LANG": "C.UTF-8"} | (env or {})
        self.process = pexpect.spawn(
            command[0], command[1:], env=env, cwd=cwd, dimensions=size[::-1], preexec_fn=before
        )
        self.process.delaybeforesend = None
        self.screen = pyte.Screen(*size)
        self._stream = pyte.ByteStream(self.screen)
        self.output = b""

    @property
    def text(self):
        return "\n".join(self.screen.display)

    def send(self, keys):
        self.process.send(keys)

    def shows(self, text):
        self.wait_until(lambda: text in self.text, f"{text!r} never showed")

    def wait_until(self, is_so, complaint):
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not is_so():
            assert time.monotonic() < deadline and (self._read() or is_so()), f"{complaint}:\n{self.text}"

    def find(self, *words):
        for word in words:
            self.send(f"{word}\r")
            self.shows(f" {word.upper()} +")

    def resize(self, width, height):
        self.screen.resize(height, width)
        self.process.setwinsize(height, width)

    def ends(self):
        """The exit status."""
        self.wait_until(lambda: not self._read(), "it never ended")
        return self.process.wait()

    @property
    def is_restored(self):
        import termios

        modes = termios.tcgetattr(self.process.child_fd)[3]
        is_switched_back = all(
            self.output.rfind(on.encode()) <= self.output.rfind(off.encode()) for on, off in _SWITCHES.items()
        )
        return bool(is_switched_back and modes & termios.ECHO and modes & termios.ICANON)

    def close(self):
        self.process.close(force=True)

    def _read(self):
        """False once the program has let go of the terminal."""
        try:
            with suppress(pexpect.TIMEOUT):
                data = self.process.read_nonblocking(65536, 0.02)
                self.output += data
                self._stream.feed(data)
        except pexpect.EOF:
            return False
        return True


def history():
    printed = subprocess.run([*PROGRAM, "history", "--json"], capture_output=True, check=True).stdout
    return [json.loads(line) for line in printed.splitlines()]


def patched(code):
    """The program, with some of its own code replaced first."""
    return [sys.executable, "-c", f"{code}\nfrom wordtui.cli.main import main\nmain()"]
