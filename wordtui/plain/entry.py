"""Reading what the player typed: commands, words and requests for hints."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from wordtui.controller.face import Stage, View
from wordtui.plain.console import Quit
from wordtui.rounds.intents import AskHint, Intent, TryWord
from wordtui.rounds.remarks import Remark
from wordtui.rounds.view import Part
from wordtui.text.letters import INVISIBLE
from wordtui.text.messages import quoted
from wordtui.text.speech import Lines

Commands = Mapping[str, Callable[[], Lines]]

HINT = "?"

_MAX_LETTERS = 100


def split_commands(line: str, subject: str = "") -> list[str]:
    """A line's commands, and the text between them: "cat dog /finish" has two parts.

    A subject goes before the hint or command that it follows, so that "? 1a" means "1a ?".
    """
    line = line.translate(INVISIBLE).strip()
    if subject and (aimed := re.fullmatch(rf"(?i)(\?+\s*|/\w+\s+)({subject})", line)):
        line = f"{aimed[2]} {aimed[1]}"
    parts = re.split(r"(?<!\S)(/\S*)", line)
    return [part.strip() for part in parts if part.strip()]


def run_command(text: str, commands: Commands) -> Lines:
    name = command_named(text, commands)
    return commands[name]() if name else [f"There is no command {quoted(text)}. /help lists them."]


def command_named(text: str, names: Iterable[str]) -> str | None:
    """The command that a text such as "/fin" names. Any beginning of a name will do, if no other shares it."""
    fitting = [name for name in names if name.startswith(text[1:].lower())]
    return fitting[0] if len(fitting) == 1 else None


def words_in(text: str, fold: Callable[[str], str]) -> Iterator[str]:
    """Each word of a text, as it would stand on tiles, and HINT for each question mark."""
    for word in re.findall(r"\?|[^\s,;.?]+", text):
        yield fold(word[:_MAX_LETTERS])


def quit_command() -> Lines:
    raise Quit(0)


class WordInput:
    """A reader of lines of words, question marks and names of a puzzle's parts. `act` gives an intent's remarks."""

    subject = r"\d+"  # a pattern for the name of a part, at which a hint can be aimed

    def __init__(self, view: Callable[[], View[Any]], act: Callable[[Intent], list[Remark]]) -> None:
        self._view, self._act = view, act
        self._named = ""

    def commands(self) -> Commands:
        return {}

    def take(self, text: str) -> Lines:
        for word in words_in(text, self._view().puzzle.spelling.fold):
            if self._view().stage is not Stage.PLAYING:
                return
            if word == HINT or word.isalpha():
                yield from self._play(AskHint(self._named) if word == HINT else TryWord(word))
            elif part := self._parts().get(word):
                self._named = word
                yield part.line
            else:
                yield f"{quoted(word)}: a word has only letters."

    def _play(self, intent: Intent) -> Lines:
        """The remarks on an intent, and the next open part if the intent has answered one."""
        was_open = len(self._open_parts())
        yield from (remark.line for remark in self._act(intent))
        if 0 < len(parts := self._open_parts()) < was_open:
            yield f"Next, {parts.get(self._named, next(iter(parts.values()))).line}"

    def _parts(self) -> dict[str, Part]:
        return dict(self._view().puzzle.parts())

    def _open_parts(self) -> dict[str, Part]:
        return {name: part for name, part in self._parts().items() if part.is_open}
