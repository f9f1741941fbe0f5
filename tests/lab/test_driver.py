from itertools import count, repeat

import pytest

from wordtui.lab.checkpoint import Checkpoint
from wordtui.lab.driver import Batch, Budget, Run, ScoredAnswer, Search


class Scripted(Search):
    """An answer is a word, and scores its length."""

    def __init__(self, *batches):
        self.batches, self.loaded = batches, None

    def explore(self, run, rng):
        yield from self.batches
        yield from repeat(Batch(0))

    def plain_score(self, answer):
        return len(answer)

    def dump(self):
        return {"learned": [1, 2]}

    def load(self, state):
        self.loaded = state

    def load_answer(self, dumped):
        return dumped


def found(word):
    return Batch(10, ScoredAnswer(word, len(word)))


def run_of(*batches, seconds=1000, steps=None, path=None):
    """Its clock gains a second each time that it is read."""
    budget = Budget(steps, "steps") if steps else Budget(seconds, "seconds")
    return Run(Scripted(*batches), budget, 1, path and Checkpoint(str(path), "longest", ["a"]), now=count().__next__)


def test_only_improvements_are_reported_until_the_time_is_up():
    run = run_of(found("ab"), found("a"), found("xy"), found("abc"))
    assert [solution.answer for solution in run.improvements(seed=1)] == ["ab", "abc"]
    assert (run.steps, run.share_done, run.proved) == (40, 1, False)
    assert [score for _, score in run.history] == [2, 3]


def test_a_proof_ends_the_search_early():
    run = run_of(found("a"), Batch(0, proved=True), found("never"))
    assert [solution.answer for solution in run.improvements(seed=1)] == ["a"]
    assert run.proved and run.share_done < 1


def test_however_short_the_time_there_is_an_answer():
    run = run_of(Batch(0), Batch(0), found("late"), found("too late"), seconds=0.001)
    assert [solution.answer for solution in run.improvements(seed=1)] == ["late"]


def test_a_score_that_plain_python_does_not_confirm_is_never_reported():
    run = run_of(Batch(1, ScoredAnswer("ab", 3)))
    with pytest.raises(AssertionError, match="a kernel gives 3 and plain Python gives 2"):
        list(run.improvements(seed=1))
    assert run.best is None


def test_a_budget_of_steps_ends_with_the_batch_that_spends_it():
    run = run_of(*(found("a" * length) for length in range(1, 9)), steps=25)
    assert [solution.score for solution in run.improvements(seed=1)] == [1, 2, 3]


def test_a_run_saves_as_it_goes_so_that_a_kill_loses_little(tmp_path):
    run = run_of(found("ab"), *[Batch(1)] * 20, found("abc"), path=tmp_path / "saved")
    improvements = run.improvements(seed=1)
    assert (next(improvements).answer, next(improvements).answer) == ("ab", "abc")
    assert run.clock.elapsed < 90
    resumed = run_of(path=tmp_path / "saved")
    assert (resumed.best, resumed.search.loaded) == (ScoredAnswer("ab", 2), {"learned": [1, 2]})


@pytest.mark.parametrize(("steps", "spent"), [(100, 80), (50, 50)])
def test_an_interrupted_run_goes_on_with_the_rest_of_the_same_budget_or_all_of_a_new_one(tmp_path, steps, spent):
    improvements = run_of(found("a"), found("ab"), steps=100, path=tmp_path / "saved").improvements(seed=1)
    next(improvements), next(improvements), improvements.close()
    resumed = run_of(*[found("a")] * 20, steps=steps, path=tmp_path / "saved")
    assert resumed.share_done == pytest.approx(0.2)
    assert [solution.answer for solution in resumed.improvements(seed=1)] == ["ab"]
    assert (resumed.steps, resumed.share_done) == (spent, 1)


def test_a_finished_run_gets_a_whole_new_budget_unless_it_was_proved(tmp_path):
    list(run_of(found("a"), steps=10, path=tmp_path / "saved").improvements(seed=1))
    again = run_of(found("ab"), Batch(0, proved=True), steps=100, path=tmp_path / "saved")
    assert again.share_done == 0
    assert [solution.answer for solution in again.improvements(seed=1)] == ["a", "ab"]
    proved = run_of(found("never"), path=tmp_path / "saved")
    assert [solution.answer for solution in proved.improvements(seed=1)] == ["ab"] and proved.proved
