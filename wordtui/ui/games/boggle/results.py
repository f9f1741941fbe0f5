"""The results of a round of Boggle: the words missed, found and refused, each on its path."""

from itertools import groupby
from textwrap import wrap
from typing import NamedTuple

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.geometry import Size

from wordtui.games.boggle.results import PLANTED_GROUP, MissNote, ResultLists, ResultTab, ResultWord, Sorting
from wordtui.games.boggle.round import BoggleRound
from wordtui.lexicon.lexicon import Tier
from wordtui.rounds.play import Play
from wordtui.text.messages import counted
from wordtui.trainer.review import Review, review_round
from wordtui.ui.games.boggle.board_renderer import Overlay, TileStyle
from wordtui.ui.games.boggle.board_view import BoardView
from wordtui.ui.games.boggle.verdict import draw_verdict
from wordtui.ui.layout import justify
from wordtui.ui.screens.results import ResultsScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.list_box import ListBox, TextRow
from wordtui.ui.widgets.tabs import Tabs
from wordtui.ui.widgets.text import DynamicText

_HEADINGS = {PLANTED_GROUP: "Planted for training", Tier.EVERYDAY: "Everyday", Tier.KNOWN: "Less common"}
_NO_WORDS = "This board has no words."
_REASON_WIDTHS = 40, 55  # in a narrow terminal, and in a wide one
_WHEN_EMPTY = {
    ResultTab.MISSED: "You missed nothing.",
    ResultTab.FOUND: "You found no words this time.",
    ResultTab.REFUSED: "No word of yours was refused.",
}


class _Fold(NamedTuple):
    """The row that shows or hides the rare words."""

    rare_words: int


class BoggleResults(ResultsScreen[BoggleRound]):
    EXPLANATION = """
        Expected is what the coach thought that you would score on this board, judging by your earlier rounds. Your
        rating is what it now expects of you on an average board under these rules, and your rank goes by that. Par is
        the score of the everyday words, and optimal that of all words. The line of dots shows when you found words.

        Review has the misses that were most within your reach, and why. Missed has them all, by family, with the rare
        ones folded away. Move through the words to see each one's path and meaning.
    """
    BINDINGS = [
        Binding("tab", "tab(1)", "Lists", tooltip="The review, or the missed, found or refused words"),
        Binding("right", "tab(1)"),
        Binding("shift+tab,left", "tab(-1)"),
        Binding("s", "sort", "Sort", show=False, tooltip="Sort by family, by points, or from A to Z"),
        Binding("slash", "filter", "Filter", show=False, tooltip="Show only the words with some letters"),
        Binding("enter", "unfold", "Unfold", show=False, tooltip="Show or fold away the rare words"),
    ]
    DEFAULT_CSS = """
    BoggleResults #findings { width: 100%; height: 1fr; }
    BoggleResults #lists { width: 45; padding-right: 1; }
    BoggleResults.-wide #lists { width: 60; }
    BoggleResults #arrangement { height: 1; padding: 0 1 0 2; }
    BoggleResults Tabs { padding-left: 1; }
    """

    def __init__(self, play: Play[BoggleRound]) -> None:
        super().__init__(play)
        self._review = review_round(self.round, play.recorder.round_id, self.profile)
        self._lists = ResultLists(self.round, _notes(self._review))
        self._board = BoardView(self.round.board)
        labels = [f"{tab} {len(items)}" for tab, items in self._lists.by_tab.items()]
        self._tabs = Tabs([ResultTab.REVIEW, *labels], self._show_list)
        self._rows = ListBox[ResultWord | _Fold](self._draw_row, self._show_selected, self.action_unfold)
        self._arrangement = DynamicText(self._draw_arrangement, id="arrangement")
        self._sorting = Sorting.FAMILY
        self._filter = ""
        self._is_filtering = self._shows_rare = False

    def compose_answers(self) -> ComposeResult:
        yield Horizontal(self._board, Vertical(self._tabs, self._arrangement, self._rows, id="lists"), id="findings")

    def on_mount(self) -> None:
        self._show_list()

    def draw_verdict(self, record: str, width: int) -> Content:
        return draw_verdict(self._review, record, width)

    @property
    def _tab(self) -> ResultTab:
        return list(ResultTab)[self._tabs.index]

    def selected_word(self) -> str | None:
        return self._rows.selected.word if isinstance(self._rows.selected, ResultWord) else None

    def action_tab(self, by: int) -> None:
        self._tabs.step(by)

    def action_sort(self) -> None:
        self._leave_review()
        sortings = list(Sorting)
        self._sorting = sortings[(sortings.index(self._sorting) + 1) % len(sortings)]
        self._show_list()

    def action_unfold(self) -> None:
        if isinstance(self._rows.selected, _Fold):
            self._shows_rare = not self._shows_rare
            self._show_list(keep_place=True)

    def action_filter(self) -> None:
        self._leave_review()
        self._set_filter(self._filter, is_filtering=True)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action in ("back", "help", "tab") if self._is_filtering else super().check_action(action, parameters)

    def consume_key(self, key: events.Key) -> bool:
        if key.key == "escape" and (self._filter or self._is_filtering):
            self._set_filter("", is_filtering=False)
        elif not self._is_filtering:
            return super().consume_key(key)
        elif key.key in ("enter", "backspace"):
            self._set_filter(self._filter if key.key == "enter" else self._filter[:-1], is_filtering=key.key != "enter")
        elif (letters := self.round.lexicon.fold(key.character or "")).isalpha():
            self._set_filter(self._filter + letters, is_filtering=True)
        else:
            return False
        return True

    def _set_filter(self, letters: str, *, is_filtering: bool) -> None:
        keep_place = letters == self._filter
        self._filter, self._is_filtering = letters, is_filtering
        self._show_list(keep_place=keep_place)
        self.refresh_bindings()

    def _leave_review(self) -> None:
        """Go to the list of all misses, since the review is too short to sort or filter."""
        if self._tab is ResultTab.REVIEW:
            self._tabs.step(1)

    def _show_list(self, *, keep_place: bool = False) -> None:
        self._rows.show(
            self._review_rows() if self._tab is ResultTab.REVIEW else self._list_rows(), keep_place=keep_place
        )
        self._arrangement.refresh()

    def _review_rows(self) -> list[ResultWord | _Fold | TextRow]:
        """Any planted words that were missed, and then each family within reach under its reason."""
        missed = {item.word: item for item in self._lists.by_tab[ResultTab.MISSED]}
        planted = [item for item in missed.values() if item.group == PLANTED_GROUP]
        rows: list[ResultWord | _Fold | TextRow] = []
        if planted:
            rows += [TextRow(f"{_HEADINGS[PLANTED_GROUP]} · {len(planted)}"), *planted]
        for family in self._review.within_reach:
            rows += [TextRow()] * (bool(rows) and self.has_class("-tall"))
            rows += map(TextRow, wrap(family.reason, _REASON_WIDTHS[self.has_class("-wide")]))
            rows += [missed[each.word]._replace(tag="", remark="") for each in family.words]
        return rows or [TextRow("You missed nothing within reach." if self.result.optimal else _NO_WORDS)]

    def _list_rows(self) -> list[ResultWord | _Fold | TextRow]:
        tab = self._tab
        rows: list[ResultWord | _Fold | TextRow] = []
        for group, grouped in groupby(self._lists.items(tab, self._sorting, self._filter), lambda item: item.group):
            items = list(grouped)
            if group is Tier.RARE:
                rows += [_Fold(len(items)), *(items if self._shows_rare else [])]
            elif group or rows:
                rows += [TextRow(f"{_HEADINGS.get(group or '', 'Others')} · {len(items)}"), *items]
            else:
                rows += items
        why_empty = f"No word here has {self._filter.upper()}." if self._filter else _WHEN_EMPTY[tab]
        if not self.result.optimal and tab is ResultTab.MISSED:
            why_empty = _NO_WORDS
        return rows or [TextRow(why_empty)]

    def _show_selected(self) -> None:
        item = self._rows.selected
        if not isinstance(item, ResultWord):
            self._board.show(Overlay())
            self.message.say(more="Rare words score like any other, but par leaves them out." if item else "")
            return
        is_whole = self.round.board.spell(item.path) == item.word
        self._board.show(Overlay(item.path, {} if is_whole else dict.fromkeys(item.path, TileStyle.BROKEN)))
        gloss = self.round.lexicon.gloss(item.word) or ("" if item.points is None else "(no definition)")
        self.message.say(item.remark or self.round.lexicon.upper(item.word), gloss)

    def _draw_arrangement(self, size: Size) -> Content:
        if self._tab is ResultTab.REVIEW:
            return Content.styled("Most within reach", "bold")
        sorting = Content.assemble(("s", ACCENT), (f" by {self._sorting}", MUTED))
        letters = (self._filter.upper(), "bold") if self._filter or self._is_filtering else ("filter", MUTED)
        return justify(
            sorting, Content.assemble(("/ ", ACCENT), letters, ("▌" * self._is_filtering, ACCENT)), size.width
        )

    def _draw_row(self, row: ResultWord | _Fold, width: int) -> Content:
        if isinstance(row, _Fold):
            verb = "folds" if self._shows_rare else "shows"
            return Content.styled(f"{counted(row.rare_words, 'rare word')} · Enter {verb} them", MUTED)
        word = Content.assemble(
            self.round.lexicon.upper(row.word).ljust(11), " ", self.card_mark(row.word), (row.tag, MUTED)
        )
        return justify(word, Content("" if row.points is None else str(row.points)), width)


def _notes(review: Review) -> dict[str, MissNote]:
    """Each miss is tagged with the found word that leads to it, or else with the first word of its family."""
    notes, upper = {}, review.round.lexicon.upper
    for family in review.families:
        for each in family.words:
            kin = "" if each is family.words[0] else f"with {upper(family.words[0].word)}"
            notes[each.word] = MissNote(f"had {upper(each.link.found)}" if each.link else kin, each.reason)
    return notes
