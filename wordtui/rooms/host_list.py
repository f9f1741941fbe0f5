"""The host's word list as a client has it: the same list if it can, and otherwise what the host has told of it."""

import unicodedata
from collections.abc import Sequence

from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.lexicon.user_list import UserList
from wordtui.rooms.protocol import BoardWord, ListSummary
from wordtui.text.files import STANDARD_INPUT
from wordtui.text.letters import fold


def summary_of(lexicon: Lexicon) -> ListSummary:
    capitals = {letter: lexicon.upper(letter) for letter in lexicon.letter_frequencies}
    return ListSummary(lexicon.name, lexicon.tag, lexicon.is_english, capitals)


def has_list(summary: ListSummary, own: Lexicon) -> bool:
    """Whether the host's list is the player's own, or the bundled one."""
    return summary.tag in (0, own.tag)


def lexicon_for(summary: ListSummary, own: Lexicon, answers: Sequence[BoardWord] = ()) -> Lexicon:
    """The list for a player's own copy of a round. It has the answers, once they are known."""
    if not has_list(summary, own):
        return Lexicon(None, STANDARD_INPUT, word_source=_PartialList(summary, answers))
    lexicon = own if summary.tag == own.tag else load_lexicon()
    lacking = [answer.word for answer in answers if answer.word not in lexicon]
    return lexicon.edited(lacking, ()) if lacking else lexicon


class _PartialList(UserList):
    """A list that the player lacks. Like one from standard input, it cannot be read again.

    For an English one, the bundled words stand in for the rest, so that the coach can rate the round.
    """

    def __init__(self, summary: ListSummary, answers: Sequence[BoardWord]) -> None:
        words = {answer.word for answer in answers}.union(load_lexicon().words if summary.is_english else ())
        meanings = {answer.word: [answer.definition] for answer in answers if answer.definition}
        super().__init__(sorted(words), STANDARD_INPUT, meanings=meanings)
        self._summary = summary
        self._smalls = {capital: small for small, capital in summary.capitals.items()}
        self.tag, self.is_english = abs(summary.tag), summary.is_english

    @property
    def name(self) -> str:
        return self._summary.name

    def fold(self, text: str) -> str:
        letters = unicodedata.normalize("NFC", text)
        return "".join(
            each if each in self._summary.capitals else self._smalls.get(each) or fold(each) for each in letters
        )

    def upper(self, text: str) -> str:
        return "".join(self._summary.capitals.get(letter) or letter.upper() for letter in text)
