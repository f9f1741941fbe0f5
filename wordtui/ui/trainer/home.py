"""The trainer's menu, and its menu of courses."""

from functools import partial

from wordtui.text.messages import counted
from wordtui.trainer.courses import COURSES, Course, Progress, continue_course, progress_in
from wordtui.trainer.deck import NEW_WORDS_A_DAY, Deck
from wordtui.trainer.drill_dealer import PRACTICE_DRILLS, deal_training_round, review_drills, warm_up
from wordtui.trainer.drills import Drill
from wordtui.ui.screens.choice import Choice, Choices, ChoiceScreen
from wordtui.ui.trainer.cards import CardsScreen
from wordtui.ui.trainer.drill import open_drills, start_todays_practice
from wordtui.ui.workers import in_one_step


class TrainerScreen(ChoiceScreen):
    HEADING = "Train"
    EXPLANATION = f"""
        After a round of Boggle, the families of words that would raise your score most become cards, up to about
        {NEW_WORDS_A_DAY} words a day. After a fill, so do words with costly letters that would raise it on other
        grids. Misses in the other games become cards of one word. On a results screen, t adds or drops any word. A card
        that you see quickly comes back much later, and one that needs hints comes back soon.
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
        return self.link("Courses", CoursesScreen, counted(len(COURSES), "course"), blurb)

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
        return self.link("Your deck", CardsScreen, size, "Every card, and when it is due.")


class CoursesScreen(ChoiceScreen):
    HEADING = "Courses"
    EXPLANATION = """
        A course is a run of cards, worked out from the word list and dealt puzzles, with the most valuable first. Each
        time that you choose one, its next few cards join your deck and are drilled, with any of its others that are
        due. A card counts as learned once you have found its words without much help.
    """

    def __init__(self, first: Course | None = None) -> None:
        """The first course, if one is given, is continued at once."""
        super().__init__(COURSES.index(first) if first else 0)
        self._first = first
        self._progress: dict[Course, Progress] = {}

    def choices(self) -> Choices:
        return [Choice(each.title, partial(self._continue, each), self._detail(each), each.blurb) for each in COURSES]

    def on_mount(self) -> None:
        if self._first:
            self._continue(self._first)

    def on_screen_resume(self) -> None:
        self.work("courses", in_one_step(self._measure), self._show_progress)

    def _measure(self) -> dict[Course, Progress]:
        return {course: progress_in(course, Deck(self.profile), self.profile.lexicon) for course in COURSES}

    def _show_progress(self, progress: dict[Course, Progress]) -> None:
        self._progress = progress
        self.show_choices()

    def _detail(self, course: Course) -> str:
        return str(self._progress.get(course, "…"))

    def _continue(self, course: Course) -> None:
        def deal() -> list[Drill]:
            cards = continue_course(course, Deck(self.profile), self.profile.lexicon)
            return review_drills(cards, self.profile.lexicon, self.profile.rng)

        open_drills(self, course.title, deal)
