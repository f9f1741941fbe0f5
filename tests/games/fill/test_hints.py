import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.support.fill_oracle import (
    EASY,
    LATTICE,
    PLAIN,
    oracle,
    round_with_too_many_fills,
    runs,
    search_now,
    solved_round,
    tiered_puzzles,
    words_changed,
    write,
)
from wordtui.games.fill.hints import FillHint, HintStage
from wordtui.games.fill.round import FillRound
from wordtui.games.fill.solution import FillSolution
from wordtui.grids.entries import UNDO
from wordtui.grids.grid import Grid
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.result import Aid
from wordtui.rounds.round import Move

ONE_ACROSS, SEVEN_ACROSS = 0, 2


@pytest.fixture
def round(bundled):
    return solved_round(EASY, bundled)


def ask(round, slot=ONE_ACROSS, times=1):
    for _ in range(times):
        round.apply(move := round.next_hint(slot).move)
    return FillHint.of(move)


def test_the_ladder(round):
    hints = [ask(round) for _ in range(5)]
    assert [hint.stage.name for hint in hints] == ["CHECK", "COUNT", "DEFINITION", "LETTER", "WORD"]
    assert hints[0].text == "The grid can still be finished, in 30 ways."
    assert hints[1].text == "58 words fit ..ST at 1 Across, and 8 of them lead to a full fill."
    assert hints[2].definition(round.lexicon) == round.lexicon.clue("zest")
    assert (hints[3].text, round.written.patterns[0]) == ("1 Across gets its Z.", "zest")
    assert ask(round).stage is HintStage.CHECK


def test_hints_keep_to_what_is_written(round):
    write(round, EASY.replace("pri..", "pris."))
    assert ask(round, SEVEN_ACROSS, times=3).word == "prise"


def test_the_entry_that_blocks_is_named_and_the_ladder_stays_on_it(round):
    write(round, EASY.replace("pri..", "print"))
    assert ask(round).text == "The grid cannot be finished: 7 Across (PRINT) blocks it."
    assert ask(round, times=2).slot == SEVEN_ACROSS


def test_a_new_wrong_letter_starts_the_ladder_again_but_a_right_one_does_not(round):
    ask(round, times=3)
    write(round, EASY.replace("..st", ".est"))
    assert round.next_hint(ONE_ACROSS).stage is HintStage.WORD
    write(round, EASY.replace("..st", "qest"))
    assert ask(round).text == "The grid cannot be finished: 1 Across (QEST) blocks it."


def test_a_hinted_word_scores_but_not_unaided(round):
    ask(round, times=4)
    write(round, PLAIN.replace("pest", "zest"))
    result = round.result()
    assert (result.score, result.unaided, result.hints) == (52, 52 - 11 - 10, 4)
    assert [round.aid_with(word) for word in ("zest", "zips", "input")] == [Aid.HINTED, Aid.HINTED, Aid.NONE]


def test_a_revealed_word_scores_nothing_even_if_it_is_undone_and_typed(round):
    ask(round, times=5)
    round.apply(Move(UNDO))
    write(round, PLAIN.replace("pest", "zest"))
    assert round.result().score == 52 - 11 - 1  # and its E is not the player's in ENROL either
    assert "zest" not in round.result().words


def test_after_a_fill_hints_lead_to_a_better_one_and_cost_the_first_nothing(round):
    write(round, PLAIN)
    assert ask(round).text == "A fill worth 52 changes 1 Across and 1 Down."
    assert ask(round).text == "It brings the letter Z into 1 Across."
    assert (round.written.patterns[0], round.hint.definition(round.lexicon)) == ("pest", "")
    assert ask(round).text == "1 Across can be ZEST."
    assert (round.written.patterns[0], round.result().unaided) == ("zest", 38)
    assert round.result().score == 38 - 3 + 10  # ZEST earns what PEST did, and ZIPS its own points


@pytest.mark.parametrize("solved", [solved_round, round_with_too_many_fills])
@given(tiered_puzzles(), st.randoms(use_true_random=True))
def test_hints_lead_to_the_improvement_that_changes_fewest_words_and_has_no_rare_one_if_it_can(solved, puzzle, rng):
    round, fills, everyday = solved(*puzzle), oracle(*puzzle), puzzle[1].everyday
    assume(fills and round.grid.empty_cells)
    write(round, "/".join(own := rng.choice(sorted(fills))))
    search_now(round)

    def distance(rows):
        is_rare = any(new != old and new not in everyday for new, old in zip(runs(rows), runs(own), strict=True))
        return is_rare, words_changed(rows, own), -fills[rows]

    better = [rows for rows in fills if fills[rows] > fills[own]]
    if hint := round.next_hint(ONE_ACROSS):
        least = min(map(distance, better))
        assert hint.text.startswith(f"A fill worth {-least[-1]} changes")
        assert hint.word in {Grid(rows).patterns[hint.slot] for rows in better if distance(rows) == least}
    assert bool(hint) == bool(better)


def test_where_the_fills_are_too_many_to_list_the_everyday_ones_are_counted(bundled):
    round = round_with_too_many_fills(EASY, bundled)
    assert ask(round).text == "The grid can still be finished, in 8 ways with everyday words."
    assert ask(round).text == "58 words fit ..ST at 1 Across, and 4 of them lead to an everyday fill."
    write(round, EASY.replace("..st", "hest"))
    search_now(round)
    assert ask(round).text == "The grid can still be finished, though not with everyday words alone."


def test_with_no_definitions_that_rung_is_skipped():
    round = solved_round("...", Lexicon(["abq"]))
    assert [ask(round).stage for _ in range(4)] == [HintStage.CHECK, HintStage.COUNT, HintStage.LETTER, HintStage.WORD]


def test_an_obscene_word_is_never_hinted(bundled):
    round = solved_round("fu.k", bundled.edited([], ["funk"]))
    ask(round, times=2)
    assert round.next_hint(ONE_ACROSS) is None


@pytest.mark.parametrize("solved", [solved_round, round_with_too_many_fills])
@given(tiered_puzzles(), st.randoms(use_true_random=True))
def test_the_check_is_true_and_hints_alone_finish_any_grid(solved, puzzle, rng):
    round, fills = solved(*puzzle), oracle(*puzzle)
    assume(fills)
    write(round, "".join(rng.choice("abq..") if char == "." else char for char in str(round.grid)))
    assume(round.grid.empty_cells and not round.best_attempt())
    search_now(round)
    hint = ask(round)
    assert hint.is_blocked != any(Grid(rows).extends(round.written) for rows in fills)
    for _ in range(100):
        if not round.best_attempt():
            search_now(round)
            hint = ask(round, hint.slot)
    assert round.written.rows in fills


def test_the_first_two_hints_need_no_search_and_the_rest_no_solver(bundled):
    round = FillRound(Grid.of("..../..../..../...."), bundled)
    write(round, "li../..../..../....")
    assert ask(round).text == "So far, every slot has words that agree with its crossings."
    assert ask(round).text.endswith("words fit LI.. at 1 Across.")
    assert (round.next_hint(ONE_ACROSS), round.needs_search) == (None, True)
    search_now(round)
    assert (ask(round).word[:2], round.solution) == ("li", None)


def test_letters_that_a_crossing_rules_out_are_told_with_no_search(bundled):
    round = FillRound(Grid.of("..../..../..../...."), bundled)
    write(round, "qx../..../..../....")
    assert ask(round).text == "The grid cannot be finished: 1 Across (QX..) blocks it."


def test_fills_found_before_the_solver_ends_are_added_to_its_own(bundled):
    round = FillRound(Grid.of("..../..../..../...."), bundled)
    write(round, "lion/..../..../....")
    search_now(round)
    round.solution = FillSolution()
    assert (round.needs_search, round.result().score) == (True, 0)
    search_now(round)
    assert (round.needs_search, round.result().score) == (False, 4)


def test_a_word_of_the_kept_fill_that_is_rubbed_out_is_given_back_at_no_cost(round):
    write(round, PLAIN)
    write(round, PLAIN.replace("pest", "zest").replace("#lest", "#l.st"))
    assert ask(round).text == "For a fill worth 52, put LEST back in 9 Across."
    write(round, PLAIN.replace("pest", "zest"))
    assert round.result().unaided == 52


def test_among_many_fills_the_hints_to_a_first_one_leave_par_to_be_found(bundled):
    round = solved_round(LATTICE, bundled)
    while not round.best_attempt():
        ask(round)
    assert round.best_attempt().fill.score < (round.solution.typical + round.solution.par.score) / 2
