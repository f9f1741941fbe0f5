"""Line mode's input and output, and the signals that end or suspend it."""

import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import lru_cache
from typing import Any

from wordtui.plain.reader import LineReader, Task
from wordtui.text.messages import strip_controls

_ENDINGS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
_SIGNALLED = 128  # plus the signal's number, as shells report it
_LONGEST_WAIT = 0.25  # Windows handles Ctrl+C only between waits
_QUIET_SECONDS = 2

_reader_of = lru_cache(maxsize=1)(LineReader)  # lines that were read ahead belong to whatever is played next


class Quit(SystemExit):
    """The end of input, /quit or a signal. It ends the program, once everything on the way out has saved."""

    @property
    def is_by_player(self) -> bool:
        return self.code in (0, _SIGNALLED + signal.SIGINT)


class Console:
    """Standard input and output, a line at a time. A signal takes effect only in a wait, never halfway through a move.

    `on_suspend` and `on_resume` are called around Ctrl+Z, unless there is a `suspend_refusal` to say in its place.
    """

    def __init__(self, on_suspend: Task, on_resume: Task) -> None:
        self._reader = _reader_of(sys.stdin)
        self._on_suspend, self._on_resume = on_suspend, on_resume
        self.suspend_refusal = ""
        self._ending: Quit | None = None
        self._is_waiting = False

    def say(self, lines: str | Iterable[str]) -> None:
        for line in filter(None, [lines] if isinstance(lines, str) else lines):
            with self.interruptible():
                print(strip_controls(line), flush=True)

    def next_line(self) -> str | None:
        """The next line, or None if none comes within a moment. Raises Quit at the end of input."""
        try:
            with self.interruptible():
                event = self._reader.next_event(_LONGEST_WAIT)
        except EOFError:
            raise Quit(0) from None
        if callable(event):
            event()
            return None
        return event

    def wait(self) -> None:
        """Let a moment pass, or run a posted task, and read no line."""
        with self.interruptible():
            task = self._reader.next_task(_LONGEST_WAIT)
        if task:
            task()

    def put_back(self, lines: list[str]) -> None:
        """Make these the next lines."""
        self._reader.put_back(lines)

    def ignore_typing(self) -> None:
        """At a terminal, drop keys until they stop. The shell would otherwise run the player's last words."""
        if sys.stdin and sys.stdin.isatty():
            with _reading_each_key(), self.interruptible():
                while self._reader.drop_input(_QUIET_SECONDS):
                    pass

    def post(self, task: Task) -> None:
        """Run a task between lines, even while the player types nothing. Any thread may call this."""
        self._reader.post(task)

    @contextmanager
    def interruptible(self) -> Iterator[None]:
        """Let a signal raise Quit in this block, which must be safe to abandon."""
        was_waiting, self._is_waiting = self._is_waiting, True
        try:
            self._quit_if_signalled()
            yield
        finally:
            self._is_waiting = was_waiting

    @contextmanager
    def handling_signals(self) -> Iterator[None]:
        handlers: dict[int, Callable[[int, object], None]] = dict.fromkeys(_ENDINGS, self._end)
        if sys.platform != "win32":
            handlers[signal.SIGTSTP] = lambda *_: self.post(self._suspend)
        heeded = [number for number in handlers if signal.getsignal(number) != signal.SIG_IGN]  # as under nohup
        before = {number: signal.signal(number, handlers[number]) for number in heeded}
        try:
            yield
        finally:
            for number, handler in before.items():
                signal.signal(number, handler)

    def _end(self, number: int, _: object) -> None:
        self._ending = Quit(_SIGNALLED + number)
        if self._is_waiting:
            self._quit_if_signalled()

    def _quit_if_signalled(self) -> None:
        ending, self._ending = self._ending, None
        if ending:
            raise ending

    def _suspend(self) -> None:
        if self.suspend_refusal:
            self.say(self.suspend_refusal)
        elif sys.platform != "win32":
            self._on_suspend()
            handler = signal.signal(signal.SIGTSTP, signal.SIG_DFL)
            os.kill(os.getpid(), signal.SIGTSTP)
            signal.signal(signal.SIGTSTP, handler)
            self._on_resume()


@contextmanager
def _reading_each_key() -> Iterator[None]:
    """Have the terminal pass on keys without waiting for Enter. On Windows, an unfinished line goes with its reader."""
    with ExitStack() as restoring:
        if sys.platform != "win32":
            import termios
            import tty

            with suppress(termios.error):
                restoring.callback(_restore_terminal, termios.tcgetattr(sys.stdin))
                tty.setcbreak(sys.stdin)
        yield


def _restore_terminal(modes: list[Any]) -> None:
    if sys.platform != "win32":
        import termios

        with suppress(termios.error):  # it has closed
            termios.tcsetattr(sys.stdin, termios.TCSAFLUSH, modes)
