import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.boggle import all_paths, boards_and_lists, round_on, spelled
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.solver import solve_in_steps
from wordtui.games.boggle.tracing import find_path, typed_path, why_no_path
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import run_to_end

PUBLISHED = {
    "catdlinemaropets": (773, 2338),
    "abcdefghijklmnop": (16, 18),
    "sieeueooctrkxonn": (99, 138),
    "cnsreehmiortoiky": (86, 121),
    "tvbitnpueeotntre": (117, 190),
    "yfhasegionmodtae": (167, 212),
    "eenolaostiasvmel": (176, 272),
    "stnteentaeeocpob": (123, 211),
    "asyrphuviereeupo": (92, 138),
    "sqngtfyatbewrete": (76, 87),
    "streaedlp": (267, 545),
    "perslatgsineters": (1045, 3625),
    "ligdrmanesietildsracsepes": (2344, 10406),
}


@pytest.mark.parametrize("board", PUBLISHED)
def test_published_figures(enable, board):
    solution = round_on(enable, board, min_length=3).solution
    assert (len(solution.answers), solution.optimal) == PUBLISHED[board]


@given(boards_and_lists(), st.integers(1, 4))
def test_it_agrees_with_brute_force(board_and_list, min_length):
    board, lexicon = board_and_list
    words, paths = set(lexicon.words), {}
    for path in all_paths(board):
        if (word := spelled(board, path)) in words and len(word) >= min_length:
            paths.setdefault(word, []).append(path)
    answers = run_to_end(solve_in_steps(board, Rules(min_length), lexicon)).answers
    assert answers.keys() == paths.keys()
    for word, answer in answers.items():
        assert answer.path in paths[word]
        assert set(answer.starts) == {path[0] for path in paths[word]}


@given(boards_and_lists())
def test_a_typed_word_has_a_path_just_when_brute_force_finds_one(board_and_list):
    board, lexicon = board_and_list
    present = {spelled(board, path) for path in all_paths(board)}
    for word in lexicon.words:
        path = find_path(board, word)
        assert spelled(board, path) == word if word in present else path is None and why_no_path(board, word)


def test_points_by_length():
    assert [Rules().points("a" * length) for length in range(3, 12)] == [1, 1, 2, 3, 5, 11, 11, 11, 11]


def test_long_words_score_by_the_letter_only_on_six_by_six():
    points = [Rules.standard(parse_board("a" * side**2)).points("a" * 9) for side in (4, 5, 6, 7)]
    assert points == [11, 11, 18, 11]


def test_standard_rules_by_size():
    rules = [Rules.standard(parse_board("a" * side**2)) for side in (3, 4, 5, 6)]
    assert [(each.min_length, each.seconds) for each in rules] == [(3, 180), (3, 180), (4, 180), (4, 240)]


def test_a_word_can_be_longer_than_the_board_has_tiles():
    solution = round_on(Lexicon(["inconsequentially"]), "inco/qesn/enti/ylla").solution
    assert (list(solution.answers), solution.optimal, solution.par) == (["inconsequentially"], 11, None)


def test_par_leaves_out_rare_and_obscene_words(bundled):
    solution = round_on(bundled, "shit").solution
    assert {"shit", "hist", "this"} <= solution.answers.keys()
    assert solution.par == sum(word in solution.answers for word in ("this", "his", "hit", "hits", "its", "sit", "sis"))


def test_a_q_alone_lights_the_qu_tile():
    assert typed_path(parse_board("qi/te"), "q") == (0,)


@pytest.mark.parametrize(
    ("board", "word", "reason"),
    [
        ("catd/line/maro/pets", "cub", "there is no U"),
        ("catd/line/maro/pets", "cot", "no O touches the C"),
        ("catd/line/maro/pets", "cats", "no S touches the T of CAT"),
        ("catd/line/maro/pets", "nine", "it needs the same N twice"),
        ("qi/ta", "qat", "Q is only on the Qu tile, which must be used whole"),
        ("ir/qa", "iraq", "the Qu tile must be used whole"),
    ],
)
def test_why_a_word_has_no_path(board, word, reason):
    assert why_no_path(parse_board(board), word) == reason
