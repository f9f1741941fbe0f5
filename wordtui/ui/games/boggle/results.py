"""The results of a round of Boggle: the words missed, found and refused, each on its path."""

from itertools import groupby
from typing import NamedTuple

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.geometry import Size

from wordtui.games.boggle.results import PLANTED_GROUP, ResultLists, ResultTab, ResultWord, Sorting
from wordtui.games.boggle.round import BoggleRound
from wordtui.lexicon.lexicon import Tier
from wordtui.rounds.play import Play
from wordtui.text.messages import counted
from wordtui.ui.games.boggle.board_renderer import Overlay, TileStyle
from wordtui.ui.games.boggle.board_view import BoardView
from wordtui.ui.layout import justify
from wordtui.ui.screens.results import ResultsScreen
from wordtui.ui.themes import ACCENT, MUTED
from wordtui.ui.widgets.list_box import ListBox, TextRow
from wordtui.ui.widgets.tabs import Tabs
from wordtui.ui.widgets.text import DynamicText

_HEADINGS = {PLANTED_GROUP: "Planted for training", Tier.EVERYDAY: "Everyday", Tier.KNOWN: "Less common"}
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
        Move through the words to see each one's path and meaning. Everyday words come first, and rare ones are folded
        away. "had MINER" marks a near miss: a longer or shorter form of a word that you found, or its anagram.

        Par is the score of the everyday words, and optimal that of all words. Your rank goes by your share of par.
        Records count only points that had no hint.
    """
    BINDINGS = [
        Binding("tab", "tab(1)", "Lists", tooltip="Missed, found or refused words"),
        Binding("right", "tab(1)"),
        Binding("shift+tab,left", "tab(-1)"),
        Binding("s", "sort", "Sort", show=False, tooltip="Sort by points, from A to Z, or near misses first"),
        Binding("slash", "filter", "Filter", show=False, tooltip="Show only the words with some letters"),
        Binding("enter", "unfold", "Unfold", show=False, tooltip="Show or fold away the rare words"),
    ]
    DEFAULT_CSS = """
    BoggleResults #findings { width: 100%; height: 1fr; }
    BoggleResults #lists { width: 40; padding-right: 1; }
    BoggleResults.-wide #lists { width: 48; }
    BoggleResults #arrangement { height: 1; padding: 0 1 0 2; }
    BoggleResults Tabs { padding-left: 1; }
    """

    def __init__(self, play: Play[BoggleRound]) -> None:
        super().__init__(play)
        self._lists = ResultLists(self.round)
        self._board = BoardView(self.round.board)
        self._tabs = Tabs([f"{tab} {len(items)}" for tab, items in self._lists.by_tab.items()], self._show_list)
        self._rows = ListBox[ResultWord | _Fold](self._draw_row, self._show_selected, self.action_unfold)
        self._arrangement = DynamicText(self._draw_arrangement, id="arrangement")
        self._sorting = Sorting.POINTS
        self._filter = ""
        self._is_filtering = self._shows_rare = False

    def compose_answers(self) -> ComposeResult:
        yield Horizontal(self._board, Vertical(self._tabs, self._arrangement, self._rows, id="lists"), id="findings")

    def on_mount(self) -> None:
        self._show_list()

    def selected_word(self) -> str | None:
        return self._rows.selected.word if isinstance(self._rows.selected, ResultWord) else None

    def action_tab(self, by: int) -> None:
        self._tabs.step(by)

    def action_sort(self) -> None:
        sortings = list(Sorting)
        self._sorting = sortings[(sortings.index(self._sorting) + 1) % len(sortings)]
        self._show_list()

    def action_unfold(self) -> None:
        if isinstance(self._rows.selected, _Fold):
            self._shows_rare = not self._shows_rare
            self._show_list(keep_place=True)

    def action_filter(self) -> None:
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

    def _show_list(self, *, keep_place: bool = False) -> None:
        tab = list(ResultTab)[self._tabs.index]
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
            why_empty = "This board has no words."
        self._rows.show(rows or [TextRow(why_empty)], keep_place=keep_place)
        self._arrangement.refresh()

    def _show_selected(self) -> None:
        item = self._rows.selected
        if not isinstance(item, ResultWord):
            self._board.show(Overlay())
            self.message.say(more="Rare words score like any other, but par leaves them out." if item else "")
            return
        is_whole = self.round.board.spell(item.path) == item.word
        self._board.show(Overlay(item.path, {} if is_whole else dict.fromkeys(item.path, TileStyle.BROKEN)))
        gloss = self.round.lexicon.gloss(item.word) or ("" if item.points is None else "(no definition)")
        self.message.say(item.remark or item.word.upper(), gloss)

    def _draw_arrangement(self, size: Size) -> Content:
        sorting = Content.assemble(("s", ACCENT), (f" by {self._sorting}", MUTED))
        letters = (self._filter.upper(), "bold") if self._filter or self._is_filtering else ("filter", MUTED)
        return justify(
            sorting, Content.assemble(("/ ", ACCENT), letters, ("▌" * self._is_filtering, ACCENT)), size.width
        )

    def _draw_row(self, row: ResultWord | _Fold, width: int) -> Content:
        if isinstance(row, _Fold):
            verb = "folds" if self._shows_rare else "shows"
            return Content.styled(f"{counted(row.rare_words, 'rare word')} · Enter {verb} them", MUTED)
        word = Content.assemble(row.word.upper().ljust(11), " ", self.card_mark(row.word), (row.tag, MUTED))
        return justify(word, Content("" if row.points is None else str(row.points)), width)
