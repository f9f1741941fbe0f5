"""The trainer's menu."""

from functools import partial

from wordtui.text.messages import counted
from wordtui.trainer.courses import COURSES
from wordtui.trainer.deck import NEW_WORDS_A_DAY, Deck
from wordtui.trainer.drill_dealer import PRACTICE_DRILLS, deal_training_round, review_drills, warm_up
from wordtui.ui.screens.choice import Choice, Choices, ChoiceScreen
from wordtui.ui.trainer.cards import CardsScreen
from wordtui.ui.trainer.courses import CoursesScreen
from wordtui.ui.trainer.drill import open_drills, start_todays_practice


class TrainerScreen(ChoiceScreen):
    HEADING = "Train"
    EXPLANATION = f"""
        After a round of Boggle, the families of words that would raise your score most become cards, up to about
        {NEW_WORDS_A_DAY} words a day. Misses in the other games become cards of one word. On a results screen, t adds
        or drops any word. A card that you see quickly comes back much later, and one that needs hints comes back soon.
    """

    def choices(self) -> Choices:
        deck = Deck(self.profile)
        drills = [self._review(deck), self._warm_up()] if deck.due() else [self._warm_up()]
        rounds = [self._practice(), *([self._training_round(deck)] if deck.playable() else [])]
        return [*drills, self._courses(), *rounds, self._listing(deck)]

    def _practice(self) -> Choice:
        blurb = "Your due drills, then a round of Boggle, then its review. In the menu, p starts it."
        return Choice("Today's practice", partial(start_todays_practice, self), "about 10 minutes", blurb)

    def _courses(self) -> Choice:
        blurb = "The words that are worth most to any player, from three letters up. They need no history."
        return Choice("Courses", lambda: self.app.push_screen(CoursesScreen()), counted(len(COURSES), "course"), blurb)

    def _review(self, deck: Deck) -> Choice:
        drills = partial(review_drills, deck.sitting(), self.profile.lexicon, self.profile.rng)
        blurb = "A short drill for each card that is due."
        return Choice("Review", partial(open_drills, self, "Review", drills), deck.summary(), blurb)

    def _warm_up(self) -> Choice:
        drills = partial(warm_up, self.profile.lexicon, self.profile.rng)
        then = (
            "Those that you find hard become cards." if Deck(self.profile).has_room() else "The deck is full for today."
        )
        blurb = f"Words that often turn up on boards. {then}"
        return Choice("Warm up", partial(open_drills, self, "Warm-up", drills), f"{PRACTICE_DRILLS} drills", blurb)

    def _training_round(self, deck: Deck) -> Choice:
        dealer = partial(deal_training_round, [word for card in deck.due() or deck.playable() for word in card.words])
        blurb = "An ordinary timed board with some of your cards on it. Finding most of a due card is its review."
        return Choice("Training round", partial(self.deal_round, dealer), "Boggle 4×4", blurb)

    def _listing(self, deck: Deck) -> Choice:
        size = counted(len(deck.cards()), "card")
        return Choice("Your deck", lambda: self.app.push_screen(CardsScreen()), size, "Every card, and when it is due.")
