"""The top and bottom lines of every screen: its title, and the keys that work now."""

from collections.abc import Callable
from typing import Any

from textual.binding import Binding
from textual.content import Content
from textual.reactive import reactive
from textual.screen import Screen
from textual.style import Style
from textual.timer import Timer
from textual.widget import Widget

from wordtui.text.messages import strip_controls
from wordtui.ui.layout import ACCENT, BAD, MUTED, justify

_FRAMES, _FRAME_SECONDS = 18, 0.05
_SPARKS = "·  ·  ✧ · ✧ ✦ ✦"


class TitleBar(Widget):
    """The heading, with a detail at the right and a warning if nothing is being saved."""

    DEFAULT_CSS = """
    TitleBar { height: 1; padding: 0 1; }
    """

    heading = reactive("")
    detail = reactive[Content | str]("", always_update=True)  # at the right; a plain string is muted
    is_saving = reactive(True)
    is_dealing = reactive(False)

    def __init__(self, heading: str) -> None:
        super().__init__()
        self.heading = heading
        self._praise = ""
        self._frame = _FRAMES
        self._timer: Timer | None = None

    @property
    def is_moving(self) -> bool:
        return self._frame < _FRAMES

    def celebrate(self, praise: str, draw: Callable[[float], object], *, has_motion: bool) -> None:
        """Show the praise in place of any other; an empty one clears it."""

        def advance() -> None:
            self._frame += 1
            draw(min(self._frame / _FRAMES, 1))
            self.refresh()
            if self._timer and not self.is_moving:
                self._timer.stop()

        if self._timer:
            self._timer.stop()
        self._praise, self._frame = praise, 0 if has_motion and praise else _FRAMES
        self._timer = self.set_interval(_FRAME_SECONDS, advance) if self.is_moving else None
        self.refresh()

    def render(self) -> Content:
        warning = "" if self.is_saving else "! Not saving   "
        detail = (strip_controls(self.detail), MUTED) if isinstance(self.detail, str) else self.detail
        right = Content.assemble((warning, BAD), ("Dealing…", ACCENT) if self.is_dealing else detail)
        left = Content.styled(strip_controls(self.heading), "bold")
        if self._praise:
            left += Content.styled(
                self._with_sparks(self.size.width - left.cell_length - right.cell_length - 1), ACCENT
            )
        return justify(left, right, self.size.width)

    def _with_sparks(self, width: int) -> str:
        """The praise, centred, with a band of sparks flying out from each side."""
        praise = f"✦ {self._praise} ✦"
        side = max(width - len(praise), 0) // 2
        gap = (side + len(_SPARKS)) * self._frame // _FRAMES
        sparks = (" " * gap + _SPARKS)[len(_SPARKS) :][:side].ljust(side)
        return sparks[::-1] + praise + sparks if len(praise) < width else ""


_ALWAYS_LAST = ("escape", "f1")
_PLACES = {"enter": -2, "question_mark": -1, "ctrl+f": 1}  # the same on every screen; other keys stand between


class KeyBar(Widget):
    """The footer. When it is short of room it drops whole entries, but never the way out or help."""

    DEFAULT_CSS = """
    KeyBar { dock: bottom; height: 1; padding: 0 1; background: $surface; link-style: none; link-color: $text-muted; }
    """

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def render(self) -> Content:
        shown = [keys[0] for keys in bindings_by_action(self.screen) if keys[0].show]
        shown.sort(key=lambda binding: _PLACES.get(binding.key, 0))
        first = [self._entry(binding) for binding in shown if binding.key not in _ALWAYS_LAST]
        last = [self._entry(binding) for key in _ALWAYS_LAST for binding in shown if binding.key == key]
        for count in range(len(first), -1, -1):
            for gap in ("   ", "  "):
                line = Content(gap).join(first[:count] + last)
                if line.cell_length <= self.size.width:
                    return line
        return line

    def _entry(self, binding: Binding) -> Content:
        press = Style.from_meta({"@click": f"app.simulate_key({binding.key!r})"})
        name = Content.styled(binding.description, MUTED).stylize(press)
        return Content.assemble((self.app.get_key_display(binding), ACCENT), " ", name)


def bindings_by_action(screen: Screen[Any]) -> list[list[Binding]]:
    """The bindings that work now, with those that do the same thing together."""
    actions: dict[str, list[Binding]] = {}
    for active in screen.active_bindings.values():
        if active.enabled and active.binding.description:
            actions.setdefault(active.binding.action, []).append(active.binding)
    return list(actions.values())
