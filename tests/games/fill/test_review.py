import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.support.fill_oracle import (
    EASY,
    PLAIN,
    everyday_oracle,
    oracle,
    round_with_too_many_fills,
    search_now,
    solved_round,
    tiered_puzzles,
    words_changed,
    write,
)
from wordtui.games.fill.remarks import own_grid_text
from wordtui.grids.grid import Grid


def rows_and_scores(round):
    return [(step.fill.written_in(round.grid).rows, step.fill.score) for step in round.steps()]


@given(tiered_puzzles(), st.randoms(use_true_random=True))
def test_each_step_is_a_better_everyday_fill_that_changes_fewest_words_and_the_last_is_par(puzzle, rng):
    round, fills, everyday = round_with_too_many_fills(*puzzle), oracle(*puzzle), everyday_oracle(*puzzle)
    assume(everyday and round.grid.empty_cells)
    write(round, "/".join(own := rng.choice(sorted(fills))))
    search_now(round)
    score = fills[own]
    for rows, new_score in rows_and_scores(round):
        assert everyday[rows] == new_score > score
        better = [each for each in everyday if everyday[each] > score]
        assert (words_changed(rows, own), -new_score) == min(
            (words_changed(each, own), -fills[each]) for each in better
        )
        own, score = rows, new_score
    assert score >= max(everyday.values())


@given(tiered_puzzles(), st.randoms(use_true_random=True))
def test_with_no_fill_the_first_step_changes_fewest_letters(puzzle, rng):
    round, everyday = solved_round(*puzzle), everyday_oracle(*puzzle)
    write(round, "".join(rng.choice("abq..") if char == "." else char for char in str(round.grid)))
    assume(everyday and round.grid.empty_cells and not round.best_attempt())

    def letters_changed(rows):
        return len(round.written.letters.items() - Grid(rows).letters.items())

    steps = rows_and_scores(round)
    assert letters_changed(steps[0][0]) == min(map(letters_changed, everyday))
    assert steps[-1][1] == max(everyday.values())


def test_a_step_names_its_changes_and_its_gain(bundled):
    write(round := solved_round(EASY, bundled), PLAIN)
    assert [step.text(str.upper) for step in round.steps()] == ["PEST to ZEST, PIPS to ZIPS: +14"]


@pytest.mark.parametrize(
    ("rows", "text"),
    [
        (EASY, "You wrote no letter."),
        (EASY.replace("pri..", "price"), "Your letters could still be finished."),
        (EASY.replace("pri..", "print"), "PRINT at 7 Across blocked you."),
        (EASY.replace("..st", "hest"), "HEST at 1 Across left no everyday fill."),
        (PLAIN, "Your fill is 3rd of 8 everyday fills."),
    ],
)
def test_the_review_says_what_became_of_the_players_grid(bundled, rows, text):
    write(round := solved_round(EASY, bundled), rows)
    assert own_grid_text(round, round.steps()) == text


def test_a_fill_with_a_revealed_word_is_ranked_by_its_full_worth(bundled):
    write(round := solved_round(EASY, bundled), PLAIN.replace("pest", "..st"))
    for _ in range(5):
        round.apply(round.next_hint(0).move)
    assert own_grid_text(round, []) == "Your fill, worth 52 with no word revealed, is the best fill there is."
