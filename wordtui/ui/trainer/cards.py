"""The deck, card by card."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content

from wordtui.text.messages import counted
from wordtui.trainer.card_worth import card_worth
from wordtui.trainer.coach import Coach
from wordtui.trainer.deck import Card, Deck, can_be_drilled
from wordtui.ui.layout import MUTED, justify
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.widgets.list_box import ListBox, TextRow


class CardsScreen(BaseScreen):
    HEADING = "Your deck"
    EXPLANATION = """
        Your cards, the soonest due first. A card's worth is the points that you lose on an average 4×4 by missing its
        words or, for a card from a fill, the points that its word adds to an average 5×5 grid. A card that you drop is
        not added again unless you ask.
    """
    BINDINGS = [Binding("t", "train", "Drop or keep", tooltip="Drop this card, or take it back")]
    DEFAULT_CSS = """
    CardsScreen ListBox { margin: 1 0; max-width: 100; }
    CardsScreen MessageLine { height: 2; text-align: left; }
    """

    def __init__(self) -> None:
        super().__init__()
        self._deck, self._lexicon = Deck(self.profile), self.profile.lexicon
        self._coach = Coach(self.profile, self._lexicon)
        self._dropped: set[str] = set()
        self._rows = ListBox[Card](self._draw_card, self._show_definition)

    def compose_body(self) -> ComposeResult:
        yield self._rows
        yield self.message

    def on_mount(self) -> None:
        self._rows.show(self._deck.cards() or [TextRow("No cards yet. Words that you miss in a round will come here.")])

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "train" or self._rows.selected is not None

    def action_train(self) -> None:
        if card := self._rows.selected:
            self._dropped ^= {card.word}
            self._deck.drop(card.word, card.word in self._dropped)
            self._rows.refresh()

    def _show_definition(self) -> None:
        if card := self._rows.selected:
            reviews = counted(card.reviews, "review") if card.reviews else "new"
            self.message.say(
                f"{self._lexicon.upper(', '.join(card.words))} ({reviews})", self._lexicon.gloss(card.word)
            )

    def _draw_card(self, card: Card, width: int) -> Content:
        state = f"due {self._deck.when(card)}" if can_be_drilled(card.word, self._lexicon) else "not in this list"
        state = "dropped" if card.word in self._dropped else state
        words = Content.assemble(self._lexicon.upper(card.word), " ", (self._lexicon.upper(card.relatives), MUTED))
        worth = str(card_worth(card, self._coach)).ljust(len("0.00 a board"))
        return justify(words, Content.assemble((worth, MUTED), f"{state:>17}"), width)
