"""Run the lab's searches by batches and not by the clock, so that a test does the same on any machine."""

from random import Random

from wordtui.lab.driver import Budget, Run


def solutions_within(search, batches):
    """Every solution, each with its score checked by plain Python."""
    taken = 0
    run = Run(search, Budget(batches, "seconds"), jobs=1, now=lambda: taken)
    run.clock.start()
    for batch in search.explore(run, Random(1)):
        if solution := batch.solution:
            assert solution.score == search.plain_score(solution.answer)
            run.best = solution if not run.best or search.is_better(solution.score, run.best.score) else run.best
            yield solution
        if (taken := taken + 1) == batches:
            return


def best_within(search, batches):
    return max(solutions_within(search, batches), key=lambda solution: solution.score)
