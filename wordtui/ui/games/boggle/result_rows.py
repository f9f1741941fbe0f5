"""The rows of each list on Boggle's results screen."""

from itertools import groupby
from textwrap import wrap
from typing import NamedTuple

from wordtui.games.boggle.comparison import Comparison
from wordtui.games.boggle.results import PLANTED_GROUP, MissNote, ResultLists, ResultTab, ResultWord, Sorting
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.table import Scoring
from wordtui.games.boggle.tracing import typed_path
from wordtui.lexicon.lexicon import Tier
from wordtui.text.messages import counted, strip_controls
from wordtui.trainer.review import Review
from wordtui.ui.widgets.list_box import TextRow

_HEADINGS = {PLANTED_GROUP: "Planted for training", Tier.EVERYDAY: "Everyday", Tier.KNOWN: "Less common"}
_NO_WORDS = "This board has no words."
_WHEN_EMPTY = {
    ResultTab.MISSED: "You missed nothing.",
    ResultTab.FOUND: "You found no words this time.",
    ResultTab.REFUSED: "No word of yours was refused.",
}
_NAME_WIDTH = 16


class Fold(NamedTuple):
    """The row that shows or hides the rare words."""

    rare_words: int


Row = ResultWord | Fold | TextRow


def table_rows(comparison: Comparison, round: BoggleRound) -> list[Row]:
    """The players in order, and then the words by who found them."""
    rows: list[Row] = []
    for name, score, words, _ in comparison.standings:
        points = sum(map(round.rules.points, words)) if round.scoring is Scoring.TEAM else score  # a member's own part
        figures = f"{counted(points, 'point'):>11}{counted(len(words), 'word'):>11}"
        rows.append(TextRow(f"{strip_controls(name):{_NAME_WIDTH}.{_NAME_WIDTH}}{figures}", ""))
    for heading, words in comparison.sections.items():
        rows += [TextRow(), TextRow(f"{strip_controls(heading)} · {len(words)}")]
        rows += (ResultWord(word, round.rules.points(word), typed_path(round.board, word), None) for word in words)
    return rows


def review_rows(review: Review, lists: ResultLists, width: int, *, is_spaced: bool) -> list[Row]:
    """Any planted words that were missed, and then each family within reach under its reason."""
    missed = {item.word: item for item in lists.by_tab[ResultTab.MISSED]}
    planted = [item for item in missed.values() if item.group == PLANTED_GROUP]
    rows: list[Row] = [TextRow(f"{_HEADINGS[PLANTED_GROUP]} · {len(planted)}"), *planted] if planted else []
    for family in review.within_reach:
        rows += [TextRow()] if rows and is_spaced else []
        rows += map(TextRow, wrap(family.reason, width))
        rows += [missed[each.word]._replace(tag="", remark="") for each in family.words]
    return rows or [TextRow("You missed nothing within reach." if missed else _why_empty(ResultTab.MISSED, lists))]


def list_rows(lists: ResultLists, tab: ResultTab, sorting: Sorting, letters: str, *, shows_rare: bool) -> list[Row]:
    """The words of one list that hold the letters, under a heading for each tier."""
    rows: list[Row] = []
    for group, grouped in groupby(lists.items(tab, sorting, letters), lambda item: item.group):
        items = list(grouped)
        if group is Tier.RARE:
            rows += [Fold(len(items)), *(items if shows_rare else [])]
        elif group or rows:
            rows += [TextRow(f"{_HEADINGS.get(group or '', 'Others')} · {len(items)}"), *items]
        else:
            rows += items
    return rows or [TextRow(f"No word here has {lists.upper(letters)}." if letters else _why_empty(tab, lists))]


def _why_empty(tab: ResultTab, lists: ResultLists) -> str:
    has_words = lists.by_tab[ResultTab.MISSED] or lists.by_tab[ResultTab.FOUND]
    return _WHEN_EMPTY[tab] if has_words or tab is not ResultTab.MISSED else _NO_WORDS


def miss_notes(review: Review) -> dict[str, MissNote]:
    """Each miss is tagged with the found word that leads to it, or else with the first word of its family."""
    notes, upper = {}, review.round.lexicon.upper
    for family in review.families:
        for each in family.words:
            kin = "" if each is family.words[0] else f"with {upper(family.words[0].word)}"
            notes[each.word] = MissNote(f"had {upper(each.relative.found)}" if each.relative else kin, each.reason)
    return notes
