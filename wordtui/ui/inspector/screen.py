"""The base of every inspector: keys to play and step, a timeline, a sentence for each step, and "Why?"."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import count
from typing import Generic

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, Horizontal, Vertical
from textual.content import Content

from wordtui.rounds.step_history import StepCategory, StepHistory, StepT
from wordtui.rounds.view import Spelling
from wordtui.ui.inspector.controls import Playback, Timeline
from wordtui.ui.layout import ACCENT, MUTED
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.widgets.tabs import Tabs
from wordtui.ui.widgets.text import TextPanel
from wordtui.ui.widgets.word_entry import WordEntry


class InspectorScreen(BaseScreen, Generic[StepT]):
    """A screen that plays the steps of a search.

    A game supplies compose_puzzle, show_frame, narrate and why. Its panels are tabs in a small terminal. In a large one
    they all show, in a grid that the game's styles lay out.
    """

    BINDINGS = [
        Binding("space", "play", "Play", tooltip="Play or pause"),
        Binding("right", "step(1)", "Step", key_display="←→", tooltip="One step forward or back"),
        Binding("left", "step(-1)"),
        Binding("greater_than_sign", "speed(1)", "Speed", key_display="-+", tooltip="Slower or faster"),
        Binding("full_stop,plus", "speed(+1)"),
        Binding("less_than_sign,comma,minus", "speed(-1)"),
        Binding("enter", "next_answer", "Answer", tooltip="On to the next answer"),
        Binding("backspace", "previous_answer", "Previous", show=False, tooltip="Back to the answer before"),
        Binding("home", "start", "Start", show=False, tooltip="To the start"),
        Binding("end", "end", "End", show=False, tooltip="To the end"),
        Binding("w,question_mark", "ask", "Why?", tooltip="Ask why a word was found, or was not"),
        Binding("tab", "tab(1)", "Panels", show=False, tooltip="The next panel"),
        Binding("shift+tab", "tab(-1)"),
    ]
    DEFAULT_CSS = """
    InspectorScreen #body { height: 1fr; }
    InspectorScreen #puzzle, InspectorScreen #side { width: 1fr; }
    InspectorScreen #side { padding-right: 1; }
    InspectorScreen.-wide #side { padding: 0 1; }
    InspectorScreen .panel { display: none; height: 1fr; }
    InspectorScreen .panel.-open { display: block; }
    InspectorScreen MessageLine { height: 2; text-align: left; }
    InspectorScreen WordEntry { display: none; height: 2; padding: 0 1; text-align: left; }
    InspectorScreen.-asking MessageLine { display: none; }
    InspectorScreen.-asking WordEntry { display: block; }
    InspectorScreen.-wide.-tall Tabs { display: none; }
    InspectorScreen.-wide.-tall #body { margin: 1 0; }
    InspectorScreen.-wide.-tall #panels { layout: grid; grid-size: 2; grid-gutter: 1 2; }
    InspectorScreen.-wide.-tall .panel {
        display: block; border-top: solid $border-blurred; border-title-color: $foreground; border-title-style: bold;
    }
    """

    WHY_PROMPT = "type a word, then Enter"

    def __init__(self, heading: str, history: StepHistory[StepT], panels: dict[str, TextPanel]) -> None:
        super().__init__()
        self.title_bar.heading = heading
        self.history = history
        self._panels = panels
        self._tabs = Tabs(list(panels), self._show_panel)
        self._timeline = Timeline(history, lambda number: self.seek(history.seek(number)))
        self._question = WordEntry(Spelling.of(self.profile.lexicon), lambda: None, self._answer, self.WHY_PROMPT)
        self._redraws = count()
        self._explanation: tuple[int, str] | None = None  # an answer to "Why?", and the step that it is about

    @cached_property
    def playback(self) -> Playback:
        return Playback(self, self.history, self.profile.now, self.redraw, self.app.tell_failure)

    def compose_body(self) -> ComposeResult:
        for title, panel in self._panels.items():
            panel.add_class("panel").border_title = title
        yield self._timeline
        with Horizontal(id="body"):
            with Vertical(id="puzzle"):
                yield from self.compose_puzzle()
            yield Vertical(self._tabs, Container(*self._panels.values(), id="panels"), id="side")
        yield self.message
        yield self._question

    def compose_puzzle(self) -> ComposeResult:
        raise NotImplementedError

    def show_frame(self) -> None:
        """Draw the puzzle as it is in the current frame."""
        raise NotImplementedError

    def narrate(self) -> str:
        """One plain sentence about the current frame."""
        raise NotImplementedError

    def why(self, word: str) -> None:
        """Answer through show_explanation, perhaps after a seek."""
        raise NotImplementedError

    def seek(self, steps: Iterator[None], then: Callable[[], object] = lambda: None) -> None:
        self._explanation = None
        self.playback.seek(steps, then)

    def show_explanation(self, sentence: str) -> None:
        """Show the answer to "Why?" in place of the step's sentence, until the search moves."""
        self._explanation = self.history.frame.number, sentence
        self.redraw()

    def on_mount(self) -> None:
        self._show_panel()
        self.redraw()

    def on_screen_suspend(self) -> None:
        self.playback.stop()

    def on_screen_resume(self) -> None:
        self.redraw()

    def redraw(self) -> None:
        for draw in self._parts_to_redraw():
            draw()
        self._timeline.refresh()
        self.title_bar.detail = self._state()
        if self._explanation and self._explanation[0] == self.history.frame.number:
            self.message.say(self._explanation[1])
        else:
            self.message.say(self.narrate(), "That was the last step." if self.history.is_at_end else "")

    def _parts_to_redraw(self) -> list[Callable[[], None]]:
        """The puzzle and each panel; or while steps go by too fast to read, one in turn, so that keys need not wait."""
        if not self.playback.is_fast:
            return [self.show_frame, *(panel.redraw for panel in self._panels.values())]
        turns = [draw for panel in self._panels.values() if panel.display for draw in (self.show_frame, panel.redraw)]
        return [turns[next(self._redraws) % len(turns)]] if turns else []

    def _state(self) -> Content:
        playback = self.playback
        speed = "full speed" if playback.speed is None else f"{playback.speed:,} a second"
        state = "▶ playing" if playback.is_playing else "» seeking" if playback.is_seeking else "paused"
        return Content.assemble((state, MUTED if state == "paused" else ACCENT), (f" · {speed}", MUTED))

    def _show_panel(self) -> None:
        for index, panel in enumerate(self._panels.values()):
            panel.set_class(index == self._tabs.index, "-open")

    def action_play(self) -> None:
        if self.playback.is_playing or self.playback.is_seeking:
            self.playback.stop()
        else:
            self.playback.play()
        self.redraw()

    def action_step(self, by: int) -> None:
        self.seek(self.history.seek(max(self.history.frame.number + by, 0)))

    def action_speed(self, by: int) -> None:
        self.playback.change_speed(by)
        self.title_bar.detail = self._state()

    def action_next_answer(self) -> None:
        self.seek(self.history.seek_next(lambda frame: frame.category is StepCategory.ANSWER))

    def action_previous_answer(self) -> None:
        self.seek(self.history.seek_previous_answer())

    def action_start(self) -> None:
        self.seek(self.history.seek(0))

    def action_end(self) -> None:
        self.seek(self.history.seek_next(lambda _: False))

    def action_ask(self) -> None:
        self.playback.stop()
        self.redraw()
        self._set_asking(True)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return self.entry is None or action in ("back", "help")

    def consume_key(self, key: events.Key) -> bool:
        self.playback.yield_to_keys()
        if self.entry and key.key == "escape":
            self._set_asking(False)
            return True
        return super().consume_key(key)

    def consume_paste(self, text: str) -> bool:
        return super().consume_paste(next(iter(text.split()), ""))

    def _set_asking(self, is_asking: bool) -> None:
        self._question.set("")
        self.entry = self._question if is_asking else None
        self.set_class(is_asking, "-asking")
        self.refresh_bindings()

    def _answer(self, word: str) -> None:
        self._set_asking(False)
        self.why(word)
