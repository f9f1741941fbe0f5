import pytest
from hypothesis import given

from tests.support.fill_oracle import EASY, oracle, puzzles
from wordtui.games.fill.inspection import (
    count_steps,
    explain_word,
    history_of,
    narrate,
    removals,
    slot_for,
    trace_record,
)
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.search import Search, StepKind
from wordtui.grids.grid import Grid
from wordtui.rounds.round import run_to_end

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


def test_why_does_not_pass_off_part_of_a_count_as_the_whole(bundled):
    sentence, _ = run_to_end(explain_word("cast", 0, Grid.of("..../..../..../...."), bundled, seconds=0.05))
    assert sentence.startswith("At least")
    assert "best found so far" in sentence


def test_a_word_of_another_length_goes_to_the_slot_that_suits_it(bundled):
    network = Network(Grid.of(EASY), bundled)
    assert [network.slots[slot_for(word, 0, network)].short_name for word in ("tucks", "zips", "a")] == [
        "4D",
        "1A",
        "1A",
    ]
