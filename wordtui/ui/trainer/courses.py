"""The list of courses."""

from functools import partial

from wordtui.trainer.courses import COURSES, Course, Progress, continue_course, progress_in
from wordtui.trainer.deck import Deck
from wordtui.trainer.drill_dealer import review_drills
from wordtui.trainer.drills import Drill
from wordtui.ui.screens.choice import Choice, Choices, ChoiceScreen
from wordtui.ui.trainer.drill import open_drills
from wordtui.ui.workers import in_one_step


class CoursesScreen(ChoiceScreen):
    HEADING = "Courses"
    EXPLANATION = """
        A course is a run of cards, worked out from the word list and the dice, with the most valuable first. Each time
        that you choose one, its next few cards join your deck and are drilled, with any of its others that are due.
        A card counts as learned once you have found its words without much help.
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
