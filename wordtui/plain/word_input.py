"""Typed words as intents, for any game whose view is not a grid of slots."""

from collections.abc import Callable
from typing import Any

from wordtui.controller.face import Stage, View
from wordtui.plain.entry import HINT, Commands, words_in
from wordtui.rounds.intents import AskHint, Intent, TryWord
from wordtui.rounds.remarks import Remark
from wordtui.rounds.view import Part
from wordtui.text.messages import quoted
from wordtui.text.speech import Lines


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
