"""Bayesian logistic regression that learns one batch of observations at a time.

The belief about the weights is a Gaussian, kept as its mean and its precision (the inverse of its covariance). Each
batch moves the mean to the most probable weights by Newton's method, and adds the curvature there to the precision.
That is the Laplace approximation.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import exp, sqrt
from operator import mul
from typing import NamedTuple

Vector = list[float]
Matrix = list[Vector]
Inputs = Sequence[tuple[int, float]]  # the index and the value of each input that is not zero, in order of index

_MOST_STEPS = 20
_LONGEST_STEP = 1.0  # Newton's method overshoots when it starts far away
_SETTLED_STEP = 0.15
_NEGLIGIBLE_CURVATURE = 0.002


class Observation(NamedTuple):
    inputs: Inputs
    offset: float  # added to the log odds, and not learned here
    happened: bool


def logistic(log_odds: float) -> float:
    return 1 / (1 + exp(-max(log_odds, -50)))


def weighted_sum(weights: Vector, inputs: Inputs) -> float:
    return sum([weights[index] * value for index, value in inputs])


@dataclass
class Belief:
    """A Gaussian over the weights. Weight 0 is the intercept."""

    mean: Vector
    precision: Matrix

    @classmethod
    def independent(cls, means: Sequence[float], deviations: Sequence[float]) -> "Belief":
        indexes = range(len(means))
        return cls(list(means), [[(row == column) / deviations[row] ** 2 for column in indexes] for row in indexes])

    def deviation(self, index: int) -> float:
        """The standard deviation of one weight."""
        return sqrt(solve(self.precision, [float(other == index) for other in range(len(self.mean))])[index])

    def blur_intercept(self, deviation: float) -> None:
        """Add noise with this standard deviation to the intercept, to allow for its drift."""
        self.precision = _with_noisy_intercept(self.precision, deviation)[0]

    def forget(self, prior: "Belief", share: float) -> None:
        """Discount a share of the evidence so far, so that new evidence can outweigh it."""
        self.precision = [
            [learned + share * (first - learned) for learned, first in zip(row, first_row, strict=True)]
            for row, first_row in zip(self.precision, prior.precision, strict=True)
        ]

    def learn(self, batch: Sequence[Observation], batch_deviation: float) -> Vector:
        """Update the belief from a batch. Its log odds share one random offset, of deviation `batch_deviation`.

        Returns the weights that fit this batch best: the new mean, with that offset added to the intercept.
        """
        start, (blurred, gains) = self.mean, _with_noisy_intercept(self.precision, batch_deviation)
        fitted, curvature = _most_probable(Belief(start, blurred), batch)
        amount = sum(gain * (new - old) for gain, new, old in zip(gains, fitted, start, strict=True))
        self.mean = [fitted[0] - amount, *fitted[1:]]
        self.precision = _sum(self.precision, _with_noisy_intercept(curvature, batch_deviation)[0])
        return fitted


def _most_probable(prior: Belief, batch: Sequence[Observation]) -> tuple[Vector, Matrix]:
    """The most probable weights after the batch, and the curvature of the batch's log likelihood there."""
    weights = prior.mean
    for _ in range(_MOST_STEPS):
        slope, curvature = _slope_and_curvature(weights, batch)
        moved = [weight - mean for weight, mean in zip(weights, prior.mean, strict=True)]
        slope = [value - sum(map(mul, row, moved)) for value, row in zip(slope, prior.precision, strict=True)]
        step = solve(_sum(prior.precision, curvature), slope)
        length = max(map(abs, step))
        weights = [weight + by / max(length / _LONGEST_STEP, 1) for weight, by in zip(weights, step, strict=True)]
        if length < _SETTLED_STEP:
            break
    return weights, curvature


def _slope_and_curvature(weights: Vector, batch: Sequence[Observation]) -> tuple[Vector, Matrix]:
    size = len(weights)
    slope, upper = [0.0] * size, [[0.0] * size for _ in range(size)]
    for inputs, offset, happened in batch:
        chance = logistic(offset + weighted_sum(weights, inputs))
        variance = chance * (1 - chance)
        for place, (index, value) in enumerate(inputs):
            slope[index] += (happened - chance) * value
            if variance > _NEGLIGIBLE_CURVATURE:
                row, scaled = upper[index], variance * value
                for other, other_value in inputs[place:]:
                    row[other] += scaled * other_value
    return slope, [[upper[column][row] for column in range(row)] + upper[row][row:] for row in range(size)]


def _with_noisy_intercept(precision: Matrix, deviation: float) -> tuple[Matrix, Vector]:
    """The precision once noise is added to the intercept (the Sherman-Morrison formula), and the Kalman gains."""
    first = precision[0]
    gains = [value / (deviation**-2 + first[0]) for value in first]
    rows = zip(precision, gains, strict=True)
    return [[value - gain * top for value, top in zip(row, first, strict=True)] for row, gain in rows], gains


def _sum(one: Matrix, other: Matrix) -> Matrix:
    return [[a + b for a, b in zip(*rows, strict=True)] for rows in zip(one, other, strict=True)]


def solve(matrix: Matrix, vector: Vector) -> Vector:
    """The x for which matrix · x = vector, by Cholesky's method. The matrix is symmetric and positive definite."""
    lower: Matrix = []
    for source in matrix:
        row: Vector = []
        for above, value in zip(lower, source, strict=False):
            row.append((value - sum(map(mul, row, above))) / above[-1])
        lower.append([*row, sqrt(source[len(row)] - sum(map(mul, row, row)))])
    x: Vector = []
    for row, value in zip(lower, vector, strict=True):
        x.append((value - sum(map(mul, row, x))) / row[-1])
    for index in reversed(range(len(x))):
        x[index] /= lower[index][index]
        for earlier in range(index):
            x[earlier] -= lower[index][earlier] * x[index]
    return x
