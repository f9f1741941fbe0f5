"""Run the lab's searches by steps and not by the clock, so that a test does the same on any machine."""

from random import Random

from wordtui.lab.driver import Run
from wordtui.lab.jit import seed_kernels


def finds_within(search, steps):
    """Every find, each with its score checked by plain Python."""
    taken = 0
    run = Run(search, seconds=steps, jobs=1, now=lambda: taken)
    run.clock.start()
    seed_kernels(1)
    for step in search.explore(run, Random(1)):
        if find := step.find:
            assert find.score == search.plain_score(find.answer)
            run.best = find if not run.best or search.is_better(find.score, run.best.score) else run.best
            yield find
        if (taken := taken + 1) == steps:
            return


def best_within(search, steps):
    return max(finds_within(search, steps), key=lambda find: find.score)
