from itertools import count, repeat

import pytest

from wordtui.lab.driver import Run, Search, Solution, Step


class Scripted(Search):
    """An answer is a word, and scores its length."""

    def __init__(self, *steps):
        self.steps = steps

    def explore(self, run, rng):
        yield from self.steps
        yield from repeat(Step(0))

    def plain_score(self, answer):
        return len(answer)


def found(word):
    return Step(10, Solution(word, len(word)))


def run_of(*steps, seconds=1000):
    """Its clock gains a second each time that it is read."""
    return Run(Scripted(*steps), seconds, jobs=1, now=count().__next__)


def test_only_improvements_are_reported_until_the_time_is_up():
    run = run_of(found("ab"), found("a"), found("xy"), found("abc"))
    assert [solution.answer for solution in run.improvements(seed=1)] == ["ab", "abc"]
    assert (run.tried, run.share_done, run.proved) == (40, 1, False)
    assert [score for _, score in run.history] == [2, 3]


def test_a_proof_ends_the_search_early():
    run = run_of(found("a"), Step(0, proved=True), found("never"))
    assert [solution.answer for solution in run.improvements(seed=1)] == ["a"]
    assert run.proved and run.share_done < 1


def test_however_short_the_time_there_is_an_answer():
    run = run_of(Step(0), Step(0), found("late"), found("too late"), seconds=0.001)
    assert [solution.answer for solution in run.improvements(seed=1)] == ["late"]


def test_a_score_that_plain_python_does_not_confirm_is_never_reported():
    run = run_of(Step(1, Solution("ab", 3)))
    with pytest.raises(AssertionError, match="a kernel gives 3 and plain Python gives 2"):
        list(run.improvements(seed=1))
    assert run.best is None
