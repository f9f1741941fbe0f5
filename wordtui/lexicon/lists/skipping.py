"""Why entries of a user's list cannot be played, and a count of those that were skipped."""

import re
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field

from wordtui.lexicon.bundle import Tier, bundle
from wordtui.lexicon.user_list import UserList
from wordtui.text.alphabets import Alphabet
from wordtui.text.messages import counted, quoted

MAX_WORD_LENGTH = 100

_SOME, _MANY = 20, 200
_SEVERAL_WORDS = re.compile(r"[^\W\d_]+(?: *[,;|] *[^\W\d_]+)+")


@dataclass
class Skipped:
    """The number of entries skipped for each reason, with the first such entry as an example."""

    unit: str = "line"
    counts: Counter[str] = field(default_factory=Counter)
    examples: dict[str, str] = field(default_factory=dict)

    def add(self, reason: str, entry: str, number: int) -> None:
        self.counts[reason] += 1
        if reason not in self.examples:
            self.examples[reason] = f"{quoted(entry, 24)}, {self.unit} {number:,}"

    def summary(self) -> str:
        reasons = (f"{count:,} {reason} ({self.examples[reason]})" for reason, count in self.counts.most_common())
        return f"skipped {counted(self.counts.total(), 'entry', 'entries')}: {'; '.join(reasons)}"


def why_unplayable(word: str, alphabet: Alphabet) -> str:
    """Why a folded entry cannot be played, as a phrase to follow a count, such as "with an apostrophe"."""
    if alphabet.is_word(word):
        return f"over {MAX_WORD_LENGTH} letters long"
    if re.search("['’\u02bc]", word):
        return "with an apostrophe"
    if word.isalpha():
        return "with letters of another alphabet"
    if _SEVERAL_WORDS.fullmatch(word):
        return "with several words"
    return "with a space or hyphen" if re.sub(r"[\s-]", "", word).isalpha() else "with digits or symbols"


def names_among(capitalised: dict[str, str], lower: Collection[str]) -> list[str]:
    """The keys of `capitalised` (folded word to its spelling) that seem proper names. `lower` has the other words."""
    if len(lower) <= len(capitalised) or not capitalised:
        return []  # capitals are just how this list is written
    if UserList(sorted(lower)).is_english:
        return _english_names(capitalised)
    # German gives every noun a capital, so a style of capitals that is common in the list marks no names.
    styles = Counter(entry.isupper() for entry in capitalised.values())
    return [word for word, entry in capitalised.items() if styles[entry.isupper()] <= len(lower) / 10]


def _english_names(capitalised: dict[str, str]) -> list[str]:
    """The proper names among an English list's capitalised words. Many are judged as a group, and a few one by one."""
    unknown = {word for word in capitalised if word not in bundle()}
    if len(capitalised) >= _SOME and len(unknown) <= len(capitalised) / 10:
        return []
    if len(capitalised) >= _MANY:
        return list(capitalised)
    doubtful = (word for word, entry in capitalised.items() if word in unknown or not entry.isupper())
    return [word for word in doubtful if bundle().tier(word) is not Tier.EVERYDAY]
