from random import Random

import pytest

from wordtui.trainer.model.logistic import Belief, Observation, logistic, solve, weighted_sum


def test_solving_undoes_multiplying():
    rng = Random(0)
    factor = [[rng.gauss(0, 1) for _ in range(9)] for _ in range(6)]
    matrix = [[sum(a * b for a, b in zip(one, other, strict=True)) for other in factor] for one in factor]
    x = [rng.gauss(0, 1) for _ in range(6)]
    assert solve(matrix, [weighted_sum(row, list(enumerate(x))) for row in matrix]) == pytest.approx(x)


def test_batches_lead_to_the_true_weights_and_to_growing_certainty():
    rng, truth = Random(0), [-1, 2, -0.5]
    belief = Belief.independent([0, 0, 0], [2, 2, 2])
    for _ in range(30):
        swing = rng.gauss(0, 0.2)
        rows = ([(0, 1), (1, rng.gauss(0, 1)), (2, rng.random())] for _ in range(150))
        belief.learn(
            [Observation(row, 0, rng.random() < logistic(swing + weighted_sum(truth, row))) for row in rows], 0.2
        )
    assert belief.mean == pytest.approx(truth, abs=0.2)
    assert belief.deviation(1) < 0.1


def test_one_batch_however_large_leaves_the_doubt_that_it_was_a_good_day():
    belief = Belief.independent([0], [5])
    belief.learn([Observation([(0, 1)], 0, number % 2) for number in range(20_000)], 0.3)
    assert belief.deviation(0) == pytest.approx(0.3, abs=0.01)


def test_blurring_adds_to_the_variance():
    belief = Belief.independent([0, 0], [3, 1])
    belief.blur_intercept(4)
    assert (belief.deviation(0), belief.deviation(1)) == pytest.approx((5, 1))
