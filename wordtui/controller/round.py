"""The controller of one round of any game. It owns the order of things: solve, seat rivals, judge, finish, coach."""

from collections import Counter, deque
from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from wordtui.controller.face import Stage, Steps, View
from wordtui.controller.results import Results
from wordtui.games import interpreter_for
from wordtui.profile import Profile
from wordtui.rounds.intents import AskHint, Discard, Finish, Intent, Pause, Resume
from wordtui.rounds.interpreter import Job, Replies
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.remarks import Kind, Remark, news
from wordtui.rounds.view import PuzzleView
from wordtui.text.speech import listed

if TYPE_CHECKING:
    from wordtui.trainer.coaching import Coaching

_WORKING_OUT = Remark(Kind.NOTE, "The round is over.", "Working out the answers…")


class RoundController:
    """The `Controller` of a round that is played on this machine. Its clock starts at the first `Resume`."""

    why_unsolved = "The solver failed"

    def __init__(self, play: AnyPlay, profile: Profile) -> None:
        self.play, self.round, self.profile = play, play.round, profile
        self._interpreter = interpreter_for(play)
        self._remarks: list[Remark] = []
        self._puzzle: PuzzleView | None = None
        self._results: Results | None = None
        self._running: set[str] = set()  # the names of jobs
        self._done: deque[tuple[str, Callable[[], Replies]]] = deque()  # other threads add to it
        self._has_solver_failed = self._is_coach_ready = self._is_left = False
        self._second = int(play.elapsed)
        self._words_told = Counter[str]()  # how many of each teammate's have been news

    def act(self, intent: Intent) -> None:
        match intent:
            case Pause():
                self.play.pause()
            case Resume():
                self.play.resume()
            case Finish():
                self._end()
            case Discard():
                self._is_left = True
                self.profile.discard(self.play)
            case _:
                self._has_solver_failed &= not isinstance(intent, AskHint)  # so that it is tried again
                self._perform(self._interpreter.interpret(intent))

    def poll(self) -> list[Remark]:
        if not (self._is_left or self._results):
            self._use_finished_jobs()
            if not self.play.is_over:
                self._tick()
            else:
                self._end()
                self._results = self.finish() if self._can_finish else None
        remarks, self._remarks = self._remarks, []
        return remarks

    def view(self) -> View[Any]:
        self._puzzle = self._puzzle or self._interpreter.view()
        stage = Stage.FINISHED if self._results else Stage.WAITING if self.play.is_over else Stage.PLAYING
        return View(
            self.round.title,
            self._puzzle,
            stage,
            self.play.elapsed,
            self.round.time_limit,
            self._interpreter.table(),
            waiting=_WORKING_OUT if stage is Stage.WAITING else None,
            results=self._results,
        )

    def work(self, *, eager: bool = True) -> Steps | None:
        for name, start in self._jobs_due(eager or self.play.is_over).items():
            if name not in self._running:
                self._running.add(name)
                return self._run(name, start())
        return None

    def leave(self) -> None:
        self._is_left = True
        self.play.pause()
        self.profile.leave(self.play)

    def finish(self) -> Results:
        """Store the round as finished and update the deck, unless that was done when it was first played."""
        is_fresh, is_solved = not self.play.is_finished, self.round.solution is not None
        self.play.finish()
        changes = self._coaching.update_deck() if is_fresh and is_solved else None
        record, why_unsolved = self._coaching.record(), "" if is_solved else self.why_unsolved
        return Results(self.play, self._interpreter, self._coaching, record, is_fresh, changes, why_unsolved)

    def _perform(self, replies: Replies) -> None:
        for reply in replies:
            if isinstance(reply, Remark):
                self._remarks.append(reply)
            elif self.play.make(reply):
                self._puzzle = None
            else:
                return

    def _tick(self) -> None:
        """Once a second, save the round, so that a kill keeps its time, and tell of the words of any teammates."""
        if (second := int(self.play.elapsed)) != self._second:
            self._second = second
            self.play.save()
            for mate in table.others if (table := self._interpreter.table()) else ():
                if new := mate.words[self._words_told[mate.name] :]:
                    self._words_told[mate.name] += len(new)
                    self._remarks.append(news(listed(f"{mate.name} found", map(self.round.lexicon.upper, new))))

    def _end(self) -> None:
        self.play.end()

    @property
    def _can_finish(self) -> bool:
        return not self._jobs_due(True)

    # Jobs

    def _jobs_due(self, eager: bool) -> dict[str, Callable[[], Job]]:
        is_solved, is_open = self.round.solution is not None, not self.play.is_finished
        jobs = [
            ("solver", self._solve, not (is_solved or self._has_solver_failed)),
            ("coach", self._prepare_coach, is_open and is_solved and not self._is_coach_ready),
            ("search", self._interpreter.search, is_open and eager and self._interpreter.needs_search),
        ]
        return {name: start for name, start, is_due in jobs if is_due}

    def _run(self, name: str, job: Job) -> Steps:
        self._done.append((name, (yield from job)))

    def _use_finished_jobs(self) -> None:
        while self._done:
            name, use = self._done.popleft()
            self._running.remove(name)
            self._perform(use())
            self._puzzle = None
            self.play.save()

    def _solve(self) -> Job:
        try:
            return partial(self._use_solution, (yield from self.round.solve()))
        except Exception as error:
            return partial(self._give_up_solving, error)

    def _use_solution(self, solution: object) -> Replies:
        self.round.solution = solution
        return ()

    def _give_up_solving(self, error: Exception) -> Replies:
        """Name only the error's type, since its own words may hold an answer."""
        self._has_solver_failed = True
        yield Remark(Kind.FAULT, f"The solver failed ({type(error).__name__}). Your round is safe: play on.")

    @cached_property
    def _coaching(self) -> "Coaching[Any]":
        from wordtui.trainer.games import coaching_of  # only now, in a job, so that the first screen need not wait

        return coaching_of(self.round.game)(self.play, self.profile)

    def _prepare_coach(self) -> Job:
        try:
            yield from self._coaching.prepare()
        except Exception:  # the round can be played without it
            return partial(self._use_coach, None)
        return partial(self._use_coach, self._coaching)

    def _use_coach(self, coaching: "Coaching[Any] | None") -> Replies:
        self._is_coach_ready = True
        if coaching:
            self._interpreter.hint_priorities = coaching.hint_priorities
            for move in coaching.rival_moves():
                self.round.apply(move)  # even if the round is over by now
        return ()
