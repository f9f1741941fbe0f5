from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.fill_oracle import oracle, puzzles
from wordtui.grids.autofill.branch_and_bound import BranchAndBound
from wordtui.grids.autofill.fills import every_fill
from wordtui.grids.autofill.network import Conflict, Network
from wordtui.grids.autofill.search import StepKind
from wordtui.grids.autofill.tables import WordTable
from wordtui.grids.autofill.upper_bounds import UpperBounds
from wordtui.grids.grid import Grid


def steps_of(network, to_beat=-1, search=BranchAndBound):
    return list(search(network, UpperBounds(network), to_beat, Random(0)))


def found(steps, network):
    return [(network.partial_grid(step.state).rows, step.scores.bound) for step in steps if step.kind is StepKind.FOUND]


@settings(max_examples=200)
@given(puzzles(), st.integers(-1, 60))
def test_each_fill_beats_the_last_and_the_final_one_is_the_oracles_best(puzzle, to_beat):
    network, expected = Network(*puzzle), oracle(*puzzle)
    steps = steps_of(network, to_beat)
    fills = found(steps, network)
    scores = [to_beat, *(score for _, score in fills)]
    assert set(fills) <= expected.items()
    assert scores == sorted(set(scores))
    assert scores[-1] == max([to_beat, *expected.values()]) == steps[-1].scores.to_beat
    assert [step.kind for step in steps].index(StepKind.PROVED) == len(steps) - 1
    assert not fills or network.partial_grid(steps[-1].state).rows == fills[-1][0]


@given(puzzles())
def test_a_bound_is_never_under_a_fill_of_its_state_and_a_cut_off_cannot_beat_the_best(puzzle):
    network, fills = Network(*puzzle), oracle(*puzzle)
    words = {rows: [*map(WordTable.only, network.tables, Grid(rows).patterns)] for rows in fills}
    for step in steps_of(network)[:-1]:
        within = [fills[rows] for rows in fills if all(map(int.__and__, words[rows], step.state.words))]
        assert max(within, default=0) <= step.scores.bound
        if step.conflict and step.conflict.is_cut_off:
            assert step.scores.bound <= step.scores.to_beat


@given(puzzles())
def test_every_letter_that_is_tried_is_later_excluded_in_the_order_of_a_stack(puzzle):
    stack = ()
    for step in steps_of(Network(*puzzle))[1:]:
        if step.kind in (StepKind.CHOOSE, StepKind.DEAD_END):
            assert step.choices[:-1] == stack
            assert step.conflict or step.state.letters[step.choices[-1].cell] == 1 << step.choices[-1].letter
        else:
            assert step.choices == stack
        stack = step.choices[:-1] if step.kind is StepKind.EXCLUDE else step.choices
    assert stack == ()


class WithOneQAtMost(BranchAndBound):
    def _assign(self, state, cell, letters):
        conflict = super()._assign(state, cell, letters)
        return conflict or (Conflict(0) if str(self.network.partial_grid(state)).count("q") > 1 else None)


@given(puzzles())
def test_a_subclass_can_add_a_constraint(puzzle):
    network, fills = Network(*puzzle), oracle(*puzzle)
    if len(fills) > 1:  # else the givens may leave nothing to assign
        best = max((score for rows, score in fills.items() if "".join(rows).count("q") <= 1), default=-1)
        assert steps_of(network, search=WithOneQAtMost)[-1].scores.to_beat == best


@pytest.mark.parametrize("rows", ["b...d/.#.#./..a.e/.#.#./s.a.t", "##.../#..../plant/....#/...##"])
def test_the_best_of_real_words_is_the_best_of_all_fills(bundled, rows):
    network = Network(Grid.of(rows), bundled.everyday)
    assert found(steps_of(network), network)[-1][1] == max(fill.score for fill in every_fill(network) if fill)
