from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.crosswords import LETTERS, XD, linked_ipuz, read
from wordtui.errors import InputError
from wordtui.games.crossword.hints import SlotPattern, check, hint, reveal
from wordtui.games.crossword.interpreter import CrosswordInterpreter
from wordtui.games.crossword.puzzle import Progress
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.entries import PENCIL, UNDO, letters_move
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.result import Aid
from wordtui.rounds.round import Move

PUZZLE = read(XD).puzzle
WORDS = Lexicon(["cab", "cob", "cub", "crabby", "tab", "oboe"])
CAB = PUZZLE.clues[0].slot
OPTIMAL = 2 * 26  # each letter counts twice: C, B and P are 3, W and F are 4, and the other nine are 1


def round_with(word="", puzzle=PUZZLE):
    round = CrosswordRound(puzzle, WORDS)
    round.apply(letters_move(dict(zip(CAB.cells, word, strict=False))))
    return round


def take(round, offered):
    if offered.move:
        round.apply(offered.move)
    return offered.remark.headline


def view_of(round):
    return CrosswordInterpreter(round, lambda: 0).view()


def standing(round):
    result = round.result()
    return result.score, result.unaided, result.hints


def test_only_a_right_word_scores():
    assert [standing(round_with(word)) for word in ("ca", "cob", "cab")] == [(0, 0, 0), (0, 0, 0), (7, 7, 0)]


def test_the_full_solution_ends_the_round_with_the_optimal_score():
    round = round_with()
    round.apply(letters_move(LETTERS | {(3, 3): "x"}))
    assert not round.is_complete and [miss.word for miss in round.misses()] == ["aft", "spt"]
    round.apply(letters_move({(3, 3): "t"}, PENCIL))
    assert round.is_complete and (round.result().score, round.result().optimal) == (OPTIMAL, OPTIMAL)


def test_givens_score_nothing():
    round = round_with("cab", replace(PUZZLE, givens={(0, 0): "c"}))
    assert (round.result().score, round.result().optimal) == (4, OPTIMAL - 6)


@pytest.mark.parametrize(
    "answer, right, wrong",
    [("crab", "crab c", "cr b"), ("é", "e é", "a"), ("t/w", "t w tw t/w", "wt /"), ("/", "/", "a"), ("ñ", "ñ", "n")],
)
def test_what_a_cell_accepts(answer, right, wrong):
    puzzle = replace(PUZZLE, answers=LETTERS | {(0, 0): answer})
    assert [text for text in f"{right} {wrong} ".split(" ") if puzzle.accepts((0, 0), text)] == right.split()


def test_a_check_marks_letters_until_they_change_and_makes_the_word_hinted():
    round = round_with("cob")
    assert take(round, check(round.attempt, CAB.cells)) == "1 letter is wrong."
    assert list(map(round.attempt.verdict, CAB.cells)) == [True, False, True]
    assert check(round.attempt, CAB.cells).move is None
    round.apply(letters_move({(0, 1): "a"}))
    assert round.attempt.verdict((0, 1)) is None
    assert standing(round) == (7, 0, 1)


def test_a_revealed_letter_scores_nothing_and_cannot_be_undone():
    round = round_with("tab")
    take(round, reveal(round.attempt, CAB.cells))
    assert (standing(round), round.aid_with("cab")) == ((4, 0, 1), Aid.HINTED)
    round.apply(Move(UNDO))
    assert round.attempt.entries.text(CAB.cells) == "c.."


def test_a_revealed_grid_scores_nothing():
    round = round_with()
    take(round, reveal(round.attempt, PUZZLE.open_cells))
    assert round.is_complete and (round.result().score, round.result().words, len(round.misses())) == (0, (), 8)


def test_hints_say_what_is_wrong_and_then_give_letters_from_the_cursor_on():
    round, seen = round_with("t"), []
    for _ in range(5):
        seen.append((take(round, hint(round.attempt, CAB.cells, (0, 1)))[:15], round.attempt.entries.text(CAB.cells)))
    assert seen == [
        ("1 letter is wro", "t.."),
        ("1 letter reveal", "ta."),
        ("1 letter reveal", "tab"),
        ("1 letter reveal", "cab"),
        ("There is nothin", "cab"),
    ]


def test_fitting_words_pass_over_pencil_marks_and_count_as_a_hint():
    round = round_with("c")
    round.apply(letters_move({(0, 1): "u"}, PENCIL))
    slot_pattern = SlotPattern(CAB, round.attempt)
    assert slot_pattern.words(WORDS) == ["cab", "cob", "cub"]
    round.apply(slot_pattern.look_up(WORDS).move)
    round.apply(letters_move(slot_pattern.letters_for("cab")))
    assert standing(round) == (7, 0, 1)


def test_fitting_words_read_through_a_rebus_and_none_fits_a_sign():
    slot_pattern = SlotPattern(CAB, round_with(["crab"]).attempt)
    assert (slot_pattern.words(WORDS), slot_pattern.letters_for("crabby")) == (["crabby"], {(0, 1): "b", (0, 2): "y"})
    assert SlotPattern(CAB, round_with("*").attempt).words(WORDS) == []


def test_without_a_solution_nothing_scores_and_the_round_stays_open():
    round = round_with(puzzle=replace(PUZZLE, answers={}))
    round.apply(letters_move(LETTERS))
    assert (round.is_complete, round.result().score, round.result().optimal, round.misses()) == (False, 0, None, [])


def test_a_files_progress_is_carried_over_and_sets_no_record():
    progress = Progress({(0, 0): "c", (0, 1): "a", (0, 2): "t", (1, 0): "o"}, {(0, 1)}, {(1, 0)}, {(0, 2)}, 75)
    round = CrosswordRound.from_file(PUZZLE, progress, WORDS)
    assert (round.attempt.progress(round.moves[-1].at), round.result().assisted) == (progress, True)
    assert not round.attempt.entries.can_undo


def test_a_wrong_letter_that_a_file_calls_revealed_can_still_be_mended():
    round = CrosswordRound.from_file(PUZZLE, Progress({(0, 0): "x"}, revealed={(0, 0)}), WORDS)
    assert not round.attempt.entries.fixed


@given(st.lists(st.tuples(st.sampled_from(PUZZLE.clues), st.sampled_from(["right", "x", "", "undo", check, reveal]))))
def test_a_replay_of_any_moves_stands_the_same_and_within_the_optimal(steps):
    round = round_with()
    for clue, step in steps:
        if callable(step):
            take(round, step(round.attempt, clue.cells))
        else:
            letters = {cell: LETTERS[cell] if step == "right" else step for cell in clue.cells}
            round.apply(Move(UNDO) if step == "undo" else letters_move(letters))
    replayed = CrosswordRound.from_saved_puzzle(round.saved_puzzle, WORDS)
    for move in round.moves:
        replayed.apply(move)
    assert replayed.result() == round.result()
    assert round.result().unaided <= round.result().score <= OPTIMAL
    assert round.attempt.right == {
        cell for cell, text in round.attempt.entries.letters.items() if text == LETTERS[cell]
    }


def test_an_answer_in_parts_is_typed_and_scored_as_one_word():
    round = CrosswordRound(read(linked_ipuz()).puzzle, WORDS)
    head = round.puzzle.clues[0].slot
    round.apply(letters_move(view_of(round).letters_for(head, "CAB")))
    assert round.result().words == ()
    round.apply(letters_move(view_of(round).letters_for(head, "cab spt")))
    assert (round.result().words, round.result().score, round.result().optimal) == (("cabspt",), 12, 52)
    assert "spt" not in [miss.word for miss in round.misses()]


def test_a_typed_word_may_have_a_rebus_in_brackets_and_must_fit():
    round = CrosswordRound(PUZZLE, WORDS)
    assert list(view_of(round).letters_for(CAB, "[Crab]á b").values()) == ["crab", "a", "b"]
    with pytest.raises(InputError, match="1 Across has 3 cells, not 4"):
        view_of(round).letters_for(CAB, "crab")


def test_a_letter_that_the_puzzle_uses_is_written_as_typed():
    round = CrosswordRound(replace(PUZZLE, answers=LETTERS | {(0, 1): "å"}), WORDS)
    assert view_of(round).spell("ÅÉ") == "åe"


def test_a_files_timer_is_kept_even_with_no_letters():
    round = CrosswordRound.from_file(PUZZLE, Progress(seconds=75), WORDS)
    assert (round.moves[-1].at, round.result().assisted) == (75, False)


def test_with_no_solution_all_help_says_that_checking_is_off():
    attempt = round_with("c", puzzle=replace(PUZZLE, answers={})).attempt
    helps = check(attempt, CAB.cells), reveal(attempt, CAB.cells), hint(attempt, CAB.cells, (0, 0))
    assert {(offered.move, offered.remark.headline[:15]) for offered in helps} == {(None, "Checking is off")}
