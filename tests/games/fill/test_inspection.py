from unittest.mock import patch

import pytest
from hypothesis import given

from tests.support.fill_oracle import EASY, oracle, puzzles
from wordtui.games.fill.inspection import (
    count_steps,
    explain_word,
    history_of,
    is_solved_by_bounding,
    slot_for,
    steps_of,
    trace_record,
)
from wordtui.games.fill.narration import narrate, removals
from wordtui.games.fill.round import FillRound
from wordtui.games.fill.solution import FillSolution
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Search, StepKind
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import run_to_end

LATTICE = Grid.of("b...d/.#.#./..a.e/.#.#./s...t")
OPEN = Grid.of("crush/...../...../...../.....")


@given(puzzles())
def test_the_traces_answers_are_the_fills_and_each_step_has_a_sentence(puzzle):
    network = Network(*puzzle)
    steps = list(Search(network))
    records = [trace_record(step, network) for step in steps]
    found = [(fields["grid"], fields["score"]) for fields in records if fields["step"] == "found"]
    assert sorted(found) == sorted(oracle(*puzzle).items())
    assert all(narrate(step, network).endswith(".") for step in steps)
    assert run_to_end(count_steps(network)) == len(steps)


@given(puzzles())
def test_the_trace_of_branch_and_bound_ends_on_the_best_and_each_step_has_a_sentence(puzzle):
    network = Network(*puzzle)
    steps = list(steps_of(network, wants_best=True))
    best, last = max(oracle(*puzzle).values(), default=None), trace_record(steps[-1], network)
    assert (last["step"], last["best"]) == ("proved", best)
    assert all(narrate(step, network).endswith(".") for step in steps)
    assert ("no fill exists" if best is None else f"could beat {best},") in narrate(steps[-1], network)


def test_branch_and_bound_says_what_it_tries_and_cuts_off():
    network = Network(Grid.of("..t/o##/.##"), Lexicon(["cat", "jet", "cut", "cow", "cot", "job", "jog", "tot", "toe"]))
    assert [narrate(step, network) for step in steps_of(network, wants_best=True)] == [
        "Matching the crossings rules out 0 words. With the rest, no fill can score over 20.",
        "Row 1, column 1 has 3 letters left and can earn 16 points. "
        "Trying J there rules out 8 words and forces 1 letter.",
        "Row 3, column 1 has 2 letters left and can earn 3 points. Trying B there rules out 1 word.",
        "This is the first fill, worth 20 points. Now only a better one is wanted.",
        "Without B at row 3, column 1, the words left score at most 19. That cannot beat 20, so the branch is cut off.",
        "Without J at row 1, column 1, the words left score at most 11. That cannot beat 20, so the branch is cut off.",
        "No branch is left that could beat 20, so this fill is proved to be the optimum.",
    ]


@pytest.mark.parametrize(
    ("level", "is_whole", "is_bounded"),
    [(Level.EASY, None, True), (Level.EASY, False, True), (Level.EASY, True, False), (None, None, False)],
)
def test_branch_and_bound_solves_a_dealt_grid_whose_fills_are_not_all_listed(bundled, level, is_whole, is_bounded):
    round = FillRound(LATTICE, bundled, level=level)
    round.solution = None if is_whole is None else FillSolution((), frozenset(), is_whole)
    assert is_solved_by_bounding(round) == is_bounded


def test_going_back_and_forward_gives_the_same_states_even_past_what_is_kept(bundled, monkeypatch):
    monkeypatch.setattr("wordtui.games.fill.inspection._MOST_KEPT", 10)
    history = history_of(Network(OPEN, bundled))
    seen = [None, *(history.frame.step for _ in history.seek(120))]
    for number in (115, 120, 40, 119):
        list(history.seek(number))
        assert history.frame.step == seen[number]


def test_sentences_say_what_happened(bundled):
    network = Network(Grid.of(EASY), bundled)
    sentences = [narrate(step, network) for step in Search(network)]
    assert sentences[2] == (
        "Row 5, column 3 has the fewest letters left (2), so the search tries A there, which rules out 2 words."
    )
    assert sentences[-1] == "Every letter for row 3, column 4 has been tried, so the search is over."


def test_a_dead_end_names_the_slot_that_ran_dry(bundled):
    network = Network(OPEN, bundled)
    step = next(step for step in Search(network) if step.kind is StepKind.DEAD_END)
    assert network.slots[step.conflict.slot].name in narrate(step, network)
    assert [removal.slot for removal in removals(step) if not removal.left] == [step.conflict.slot]


@pytest.mark.parametrize(
    ("word", "sentence"),
    [
        ("zest", "4 fills use ZEST as 1 Across. The best of them scores 52."),
        ("cat", "CAT has 3 letters, and 1 Across takes 4."),
        ("qqst", "QQST is not in the word list."),
        ("quiz", "QUIZ cannot be 1 Across: row 1, column 3 is a given S."),
        ("last", "With LAST as 1 Across, no word fits 2 Down (ANR.L)."),
    ],
)
def test_why(bundled, word, sentence):
    assert run_to_end(explain_word(word, 0, Grid.of(EASY), bundled)).sentence == sentence


@given(puzzles())
def test_why_counts_as_the_oracle_does(puzzle):
    grid, lexicon = puzzle
    fills, slot = oracle(*puzzle), grid.slots[0]
    for word in lexicon.of_length(len(slot.cells))[:6]:
        scores = [score for rows, score in fills.items() if Grid(rows).text(slot) == word]
        sentence, is_used = run_to_end(explain_word(word, 0, grid, lexicon))
        assert is_used == bool(scores)
        assert not scores or (sentence.startswith(f"{len(scores)} fill") and sentence.endswith(f" {max(scores)}."))


@given(puzzles())
def test_why_gives_the_oracles_best_score_when_the_count_is_cut_short(puzzle):
    grid, lexicon = puzzle
    fills, slot = oracle(*puzzle), grid.slots[0]
    for word in lexicon.of_length(len(slot.cells))[:6]:
        scores = [score for rows, score in fills.items() if Grid(rows).text(slot) == word]
        with patch("wordtui.games.fill.inspection._SECONDS_TO_COUNT", -1):
            sentence, is_used = run_to_end(explain_word(word, 0, grid, lexicon))
        assert is_used == bool(scores)
        assert not scores or (sentence.startswith("At least") and sentence.endswith(f"of all scores {max(scores)}."))


def test_why_does_not_pass_off_part_of_a_search_as_the_whole(bundled):
    grid = Grid.of("...#.../...#.../......./##...##/......./...#.../...#...")
    sentence, _ = run_to_end(explain_word("cat", 0, grid, bundled, seconds=0.1))
    assert sentence.startswith("At least")
    assert "best found so far" in sentence


def test_a_word_of_another_length_goes_to_the_slot_that_suits_it(bundled):
    network = Network(Grid.of(EASY), bundled)
    assert [network.slots[slot_for(word, 0, network)].short_name for word in ("tucks", "zips", "a")] == [
        "4D",
        "1A",
        "1A",
    ]
