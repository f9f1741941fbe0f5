"""The results of a round of Boggle: the words missed, found and refused, each on its path."""

from typing import cast

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.geometry import Size

from wordtui.controller.results import Results
from wordtui.games.boggle.comparison import compare
from wordtui.games.boggle.results import ResultLists, ResultTab, ResultWord, Sorting
from wordtui.games.boggle.round import BoggleRound
from wordtui.text.messages import counted, strip_controls
from wordtui.trainer.review import Review
from wordtui.ui.games.boggle.board_renderer import Overlay, TileStyle
from wordtui.ui.games.boggle.board_view import BoardView
from wordtui.ui.games.boggle.result_rows import Fold, list_rows, miss_notes, review_rows, table_rows
from wordtui.ui.games.boggle.verdict import draw_verdict
from wordtui.ui.layout import ACCENT, MUTED, justify
from wordtui.ui.screens.results import ResultsScreen
from wordtui.ui.widgets.list_box import ListBox
from wordtui.ui.widgets.tabs import Tabs, tab_keys
from wordtui.ui.widgets.text import DynamicText

_REASON_WIDTHS = 40, 55  # in a narrow terminal, and in a wide one


class BoggleResults(ResultsScreen[BoggleRound]):
    EXPLANATION = """
        Expected is what the coach thought that you would score on this board, judging by your earlier rounds. Your
        rating is what it now expects of you on an average board under these rules, and your rank goes by that. Par is
        the score of the everyday words, and optimal that of all words. The line of dots shows when you found words.

        Review has the misses that were most within your reach, and why. Missed has them all, by family, with the rare
        ones folded away. Move through the words to see each one's path and meaning.
    """
    BINDINGS = [
        *tab_keys("Lists", "The review, or the missed, found or refused words"),
        Binding("s", "sort", "Sort", show=False, tooltip="Sort by family, by points, or from A to Z"),
        Binding("slash", "filter", "Filter", show=False, tooltip="Show only the words with some letters"),
        Binding("enter", "unfold", "Unfold", show=False, tooltip="Show or fold away the rare words"),
    ]
    DEFAULT_CSS = """
    BoggleResults #findings { width: 100%; height: 1fr; }
    BoggleResults #lists { width: 44; }
    BoggleResults.-wide #lists { width: 60; }
    BoggleResults #arrangement { height: 1; padding: 0 1 0 2; }
    BoggleResults Tabs { padding: 0 1; }
    """

    def __init__(self, results: Results) -> None:
        super().__init__(results)
        self._review = cast(Review, results.coaching.review())
        self._lists = ResultLists(self.round, miss_notes(self._review))
        self._board = BoardView(self.round.board, self.upper)
        self._comparison = compare(self.round) if self.round.opponents else None
        self._tab_order = [tab for tab in ResultTab if tab is not ResultTab.TABLE or self._comparison]
        counts = {} if self._comparison else self._lists.by_tab  # five tabs leave no room for them
        labels = [f"{tab} {len(counts[tab])}" if tab in counts else tab for tab in self._tab_order]
        self._tabs = Tabs(labels, self._show_list)
        self._rows = ListBox[ResultWord | Fold](self._draw_row, self._show_selected, self.action_unfold)
        self._arrangement = DynamicText(self._draw_arrangement, id="arrangement")
        self._sorting = Sorting.FAMILY
        self._filter = ""
        self._is_filtering = self._shows_rare = False

    def compose_answers(self) -> ComposeResult:
        yield Horizontal(self._board, Vertical(self._tabs, self._arrangement, self._rows, id="lists"), id="findings")

    def on_mount(self) -> None:
        self._show_list()

    def achievement(self) -> str:
        review = self._review
        has_beaten = review.is_rated and self.result.unaided > round(review.rating.expected)
        return super().achievement() or ("Above expected" if has_beaten else "")

    def draw_verdict(self, width: int) -> Content:
        return draw_verdict(self._review, self.results.record, width)

    @property
    def _tab(self) -> ResultTab:
        return self._tab_order[self._tabs.index]

    def selected_word(self) -> str | None:
        return self._rows.selected.word if isinstance(self._rows.selected, ResultWord) else None

    def action_sort(self) -> None:
        self._leave_review()
        sortings = list(Sorting)
        self._sorting = sortings[(sortings.index(self._sorting) + 1) % len(sortings)]
        self._show_list()

    def action_unfold(self) -> None:
        if isinstance(self._rows.selected, Fold):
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
        """Go to the list of all misses, if the tab in view cannot be sorted or filtered."""
        if self._tab not in self._lists.by_tab:
            self._tabs.open(self._tab_order.index(ResultTab.MISSED))

    def _show_list(self, *, keep_place: bool = False) -> None:
        if self._comparison and self._tab is ResultTab.TABLE:
            rows = table_rows(self._comparison, self.round)
        elif self._tab is ResultTab.REVIEW:
            width = _REASON_WIDTHS[self.has_class("-wide")]
            rows = review_rows(self._review, self._lists, width, is_spaced=self.has_class("-tall"))
        else:
            rows = list_rows(self._lists, self._tab, self._sorting, self._filter, shows_rare=self._shows_rare)
        self._rows.show(rows, keep_place=keep_place)
        self._arrangement.refresh()

    def _show_selected(self) -> None:
        item = self._rows.selected
        if not isinstance(item, ResultWord):
            self._board.show(Overlay())
            self.message.say(more="Rare words score like any other, but par leaves them out." if item else "")
            return
        is_whole = self.round.board.spell(item.path) == item.word
        self._board.show(Overlay(item.path, {} if is_whole else dict.fromkeys(item.path, TileStyle.BROKEN)))
        gloss = self.gloss(item.word) or ("" if item.points is None else "(no definition)")
        self.message.say(item.remark or self.upper(item.word), gloss)

    def _draw_arrangement(self, size: Size) -> Content:
        if self._comparison and self._tab is ResultTab.TABLE:
            return Content.styled(strip_controls(self._comparison.headline), ACCENT)
        if self._tab is ResultTab.REVIEW:
            return Content.styled("Most within reach", "bold")
        sorting = Content.assemble(("s", ACCENT), (f" by {self._sorting}", MUTED))
        letters = (self.upper(self._filter), "bold") if self._filter or self._is_filtering else ("filter", MUTED)
        return justify(
            sorting, Content.assemble(("/ ", ACCENT), letters, ("▌" if self._is_filtering else "", ACCENT)), size.width
        )

    def _draw_row(self, row: ResultWord | Fold, width: int) -> Content:
        if isinstance(row, Fold):
            verb = "folds" if self._shows_rare else "shows"
            return Content.styled(f"{counted(row.rare_words, 'rare word')} · Enter {verb} them", MUTED)
        word = Content.assemble(
            "  " if self._tab is ResultTab.REVIEW else "",
            self.upper(row.word).ljust(11),
            " ",
            self.card_mark(row.word),
            (row.tag, MUTED),
        )
        return justify(word, Content("" if row.points is None else str(row.points)), width)
