from collections import Counter

import pytest
from hypothesis import given

from tests.support.boggle import all_paths, boards, boards_and_lists, round_on, spelled
from wordtui.games.boggle.inspection import branches, explain, history_of, narrate
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.search_statistics import count_paths, gather_statistics
from wordtui.games.boggle.solver import StepKind, search
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import run_to_end
from wordtui.rounds.step_history import StepCategory

FEW = Lexicon(["at", "cat", "cab", "can", "cats", "cot", "nine"])


def test_the_answers_in_the_history_are_the_solvers(bundled):
    round = round_on(bundled)
    history, answers = history_of(round), []
    while history.forward():
        if history.frame.category is StepCategory.ANSWER:
            answers.append(history.frame.step[2])
    assert answers == list(round.solution.answers)
    assert history.frame.answers == len(answers)


def test_a_four_by_four_has_its_published_number_of_paths():
    counts = run_to_end(count_paths(parse_board("a" * 16)))
    assert (sum(counts.by_length.values()), counts.is_whole) == (12_029_640, True)


def test_paths_too_many_to_count_are_not_guessed():
    counts = run_to_end(count_paths(parse_board("a" * 100)))
    assert (counts.by_length[2], counts.is_whole) == (684, False)


@given(boards())
def test_path_counts_agree_with_brute_force(board):
    assert run_to_end(count_paths(board)).by_length == Counter(map(len, all_paths(board)))


@given(boards_and_lists())
def test_heat_agrees_with_brute_force(board_and_list):
    board, lexicon = board_and_list
    statistics = run_to_end(gather_statistics(search(board, lexicon, 1)))
    paths = [(spelled(board, path), path) for path in all_paths(board) if spelled(board, path) in lexicon]
    for starts_only in (True, False):
        pairs = {(word, tile) for word, path in paths for tile in (path[:1] if starts_only else path)}
        assert statistics.heat(starts_only=starts_only) == Counter(tile for _, tile in pairs)


@given(boards_and_lists())
def test_why_points_at_a_step_that_the_search_takes(board_and_list):
    board, lexicon = board_and_list
    round = BoggleRound(board, Rules(2), lexicon)
    first_kinds = {path: kind for kind, path, _ in reversed(list(search(board, lexicon, 2)))}
    for word in [*lexicon.words, "abuth", "thu"]:
        path, sentence = explain(word, round)
        assert not path or path in first_kinds
        assert ("was found here" in sentence) == (spelled(board, path) == word and first_kinds[path] is StepKind.FOUND)


@pytest.mark.parametrize(
    ("word", "sentence"),
    [
        ("cat", "CAT was found here, for 1 point."),
        ("at", "AT is too short: words need 3 letters."),
        ("cab", "CAB is not on the board: there is no B. The search got as far as CA."),
        ("cot", "COT is not on the board: no O touches the C. The search got as far as C."),
        ("nine", "NINE is not on the board: it needs the same N twice. The search got as far as NI."),
        ("calm", "CALM is not in the list. No word starts with CAL, so the search gave up here."),
    ],
)
def test_why(word, sentence):
    assert explain(word, round_on(FEW)).sentence == sentence


def test_each_step_has_a_sentence():
    round = round_on(FEW, "ca/xt")
    assert [narrate(step, round) for step in search(round.board, FEW, 3)][:6] == [
        "5 words start with C, so the search goes on from here.",
        "4 words start with CA, so the search goes on from here.",
        "No word starts with CAX, so every path through here is skipped.",
        "CAT is a word, worth 1 point.",
        "No word starts with CATX, so every path through here is skipped.",
        "Every way on from CAT has been tried, so the search backs up to CA.",
    ]


def test_branches_say_which_the_board_offers():
    assert branches(parse_board("ca/xt"), (0, 1), FEW) == [
        ("x", 0, True),
        ("t", 2, True),
        ("b", 1, False),
        ("n", 1, False),
    ]
