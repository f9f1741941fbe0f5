"""Run the lab's searches by steps and not by the clock, so that a test does the same on any machine."""

from random import Random

from wordtui.lab.driver import Run
from wordtui.lab.jit import seed_kernels


def solutions_within(search, steps):
    """Every solution, each with its score checked by plain Python."""
    taken = 0
    run = Run(search, seconds=steps, jobs=1, now=lambda: taken)
    run.clock.start()
    seed_kernels(1)
    for step in search.explore(run, Random(1)):
        if solution := step.solution:
            assert solution.score == search.plain_score(solution.answer)
            run.best = solution if not run.best or search.is_better(solution.score, run.best.score) else run.best
            yield solution
        if (taken := taken + 1) == steps:
            return


def best_within(search, steps):
    return max(solutions_within(search, steps), key=lambda solution: solution.score)
