"""The trainer's menu."""

from functools import partial

from wordtui.text.messages import counted
from wordtui.trainer.deck import NEW_CARDS_A_DAY, Deck
from wordtui.trainer.drill_dealer import PRACTICE_DRILLS, review_drills, warm_up
from wordtui.trainer.training_round import deal_training_round
from wordtui.ui.screens.choice import Choice, ChoiceScreen
from wordtui.ui.trainer.cards import CardsScreen
from wordtui.ui.trainer.drill import open_drills
from wordtui.ui.widgets.list_box import TextRow


class TrainerScreen(ChoiceScreen):
    HEADING = "Train"
    EXPLANATION = f"""
        After each round, the few words most worth learning become cards: at most {NEW_CARDS_A_DAY} a day. On a results
        screen, t adds or drops any word. A card that you see quickly comes back much later, and one that you need
        hints for comes back soon.
    """

    def choices(self) -> list[Choice | TextRow]:
        deck = Deck(self.profile)
        if deck.due():
            return [self._review(deck), self._training_round(deck), self._warm_up(), self._listing(deck)]
        return [self._warm_up(), *([self._training_round(deck)] if deck.playable() else []), self._listing(deck)]

    def _review(self, deck: Deck) -> Choice:
        drills = partial(review_drills, deck.due(), self.profile.lexicon, self.profile.rng)
        blurb = "A short drill for each card that is due."
        return Choice("Review", partial(open_drills, self, "Review", drills), deck.summary(), blurb)

    def _warm_up(self) -> Choice:
        drills = partial(warm_up, self.profile.lexicon, self.profile.rng)
        then = "Those that you find hard become cards." if Deck(self.profile).room() else "The deck is full for today."
        blurb = f"Words that often turn up on boards. {then}"
        return Choice("Warm up", partial(open_drills, self, "Warm-up", drills), f"{PRACTICE_DRILLS} drills", blurb)

    def _training_round(self, deck: Deck) -> Choice:
        dealer = partial(deal_training_round, [card.word for card in deck.due() or deck.playable()])
        blurb = "An ordinary timed board with some of your cards on it. Finding one that is due counts as its review."
        return Choice("Training round", partial(self.app.deal, dealer), "Boggle 4×4", blurb)

    def _listing(self, deck: Deck) -> Choice:
        size = counted(len(deck.cards()), "card")
        return Choice("Your deck", lambda: self.app.push_screen(CardsScreen()), size, "Every card, and when it is due.")
