"""The worth of any card, in the terms of the game that it trains for."""

from typing import NamedTuple

from wordtui.store.cards import SLOT_RULE, Card
from wordtui.trainer.coach import Coach
from wordtui.trainer.slots.worth import worth_by_word


class CardWorth(NamedTuple):
    points: float
    puzzle: str  # what the points are counted on

    def __str__(self) -> str:
        return f"{self.points:.2f} a {self.puzzle}"


def card_worth(card: Card, coach: Coach) -> CardWorth:
    if card.rule == SLOT_RULE:
        return CardWorth(worth_by_word(coach.lexicon).get(card.word, 0), "grid")
    return CardWorth(coach.worth_of(card), "board")
