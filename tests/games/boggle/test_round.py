import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.boggle import boards, enter, round_on
from wordtui.games import round_from_code
from wordtui.games.boggle.dealer import BoggleOptions
from wordtui.games.boggle.hints import HintStage
from wordtui.games.boggle.results import ResultLists, ResultTab, Sorting
from wordtui.games.boggle.round import SHOW_COUNTS, BoggleRound, Verdict
from wordtui.games.boggle.rules import Rules
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.rounds.round import Move

FEW = Lexicon(["cat", "line", "miner", "miners", "train", "rain", "dog"])


def hint(round, times=1):
    for _ in range(times):
        round.apply(round.next_hint())
    return round.moves[-1].value


@pytest.mark.parametrize(
    ("word", "verdict", "reason"),
    [
        ("at", Verdict.TOO_SHORT, "too short: words need 3 letters"),
        ("cat", Verdict.REPEATED, "already found"),
        ("dog", Verdict.NO_PATH, "not on the board: there is no G"),
        ("catd", Verdict.NOT_A_WORD, "not a word in this list"),
    ],
)
def test_each_refusal_has_its_reason(word, verdict, reason):
    round = enter(round_on(FEW, solved=False), "cat")
    move = round.judge(word)
    assert (move.kind, round.why_not(move)) == (verdict, reason)


def test_finding_everything_scores_the_optimum_and_ends_the_round():
    round = enter(round_on(FEW), "cat", "line", "miner", "miners", "train")
    assert not round.is_complete
    result = enter(round, "rain").result()
    assert round.is_complete
    assert (result.score, result.optimal, result.rank) == (10, 10, "Perfect")


def test_words_earn_time_unless_they_were_revealed():
    round = enter(round_on(FEW, earns_time=True), "cat", "miners")
    round.apply(Move(HintStage.WORD, "train"))
    assert round.time_limit == 60 + 5 + 11


def test_each_hint_says_more_about_one_everyday_word(bundled):
    round = round_on(bundled)
    word = hint(round)
    assert bundled.is_everyday(word)
    assert round.hint.pattern(round.board, round.lexicon) == " ".join(word[0].upper().ljust(len(word), "_"))
    assert not round.hint.definition(bundled)
    assert hint(round) == word
    assert round.hint.definition(bundled)
    assert word not in round.hint.definition(bundled).lower()
    assert hint(round) == word
    assert 1 < len(round.hint.shown_path(round.board)) < len(word)
    assert hint(round) == word
    result = round.result()
    assert (result.score, result.words, result.hints) == (0, (), 4)
    assert hint(round) != word


def test_hinted_points_are_kept_apart(bundled):
    round = enter(round_on(bundled), "cat")
    word = hint(round)
    result = enter(round, word).result()
    assert (result.score, result.unaided) == (1 + round.rules.points(word), 1)


def test_hints_go_from_everyday_to_rare_and_skip_obscenities(bundled):
    round = round_on(bundled, "shit")
    while round.next_hint():
        hint(round)
    tiers = [list(Tier).index(bundled.tier(word)) for word in round.found]
    assert tiers == sorted(tiers)
    assert "shit" in round.solution.answers.keys() - round.found.keys()


def test_tile_counts_mark_the_round_as_assisted():
    round = enter(round_on(FEW), "miner")
    assert round.unfound_by_first_tile() == {0: 1, 4: 1, 8: 1, 10: 1, 14: 1}
    assert not round.result().assisted
    round.apply(Move(SHOW_COUNTS))
    assert round.result().assisted


@given(st.lists(st.sampled_from([*FEW.words, "?", "?", "at", "catd"]), max_size=25))
def test_replaying_the_moves_gives_the_same_round(tries):
    round = round_on(FEW)
    for word in tries:
        if move := round.next_hint() if word == "?" else round.judge(word):
            round.apply(move)
    again = BoggleRound.from_saved_puzzle(round.saved_puzzle, Lexicon(["other"]))
    again.solution = round.solution
    for move in round.moves:
        again.apply(move)
    result = again.result()
    assert (result, again.hint, again.refused) == (round.result(), round.hint, round.refused)
    assert result.unaided <= result.score <= result.optimal


@given(boards(["a", "z", "qu", "th", "#", "ñ", "ж"]), st.integers(1, 20), st.integers(0, 9999), st.booleans())
def test_a_code_spells_the_board_and_its_rules(board, min_length, seconds, earns_time):
    rules = Rules.standard(board, min_length, seconds, earns_time=earns_time)
    again = round_from_code(BoggleRound(board, rules, FEW).code, FEW)
    assert (again.board, again.rules) == (board, rules)


def test_missed_words_come_everyday_first(bundled):
    review = ResultLists(enter(round_on(bundled), "miner", "tone", "catd"))
    missed = review.items(ResultTab.MISSED, Sorting.POINTS)
    groups = [list(Tier).index(item.group) for item in missed]
    assert groups == sorted(groups)
    assert [item.word for item in review.items(ResultTab.REFUSED, Sorting.ALPHABET)] == ["catd"]
    assert "miner" not in [item.word for item in missed]


def test_a_board_of_ones_own_competes_apart_even_through_its_code():
    own = BoggleOptions().on_own_board(round_on(FEW).board, FEW)
    assert round_from_code(own.code, FEW).rule_set == "4×4, own board, 3:00, 3+ letters"
