"""Reading what the player typed: commands, words and requests for hints."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from wordtui.plain.console import Quit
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
