from itertools import count, islice, product
from math import exp, inf
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.fill_oracle import oracle, puzzles, runs
from wordtui.grids.autofill import quality
from wordtui.grids.autofill.beam import BeamSearch, Outcome
from wordtui.grids.autofill.costs import WordCosts
from wordtui.grids.autofill.network import Network
from wordtui.grids.autofill.quality import quality_fills
from wordtui.grids.grid import Grid
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.lexicon.user_list import UserList
from wordtui.rounds.round import run_to_end

CORNER = Grid.of("........#/........#/........./...#...../###...###")


def scored(scores):
    words = sorted(scores)
    return Lexicon(words, word_source=UserList(words, scores=scores))


def fills(grid, lexicon, seed=0):
    return [fill for fill in quality_fills(Network(grid, lexicon), Random(seed)) if fill]


@settings(max_examples=60)
@given(puzzles(), st.randoms(use_true_random=True))
def test_a_beam_with_room_for_all_finds_real_fills_and_keeps_to_its_bound(puzzle, rng):
    grid, lexicon = puzzle[0], scored({word: rng.choice([10, 50, 60]) for word in puzzle[1].words})
    network, expected = Network(grid, lexicon), [sorted(runs(rows)) for rows in oracle(grid, lexicon)]
    costs, state = WordCosts(network), network.initial_state()
    if network.make_consistent(state):
        assert not expected
        return
    bound = inf
    while (outcome := run_to_end(BeamSearch(network, costs, 1000, rng, bound).run(state.words))).stuck_at is None:
        cost = sum(costs.of(*entry) for entry in outcome.words.items())
        assert sorted(outcome.words.values()) in expected
        assert cost < bound
        bound = cost - 0.001


def test_the_last_fill_is_nearly_always_the_oracles_cheapest():
    grid, rng, cheapest = Grid.of("..../.#.#/b#.a"), Random(0), 0
    spellings = ["".join(letters) for length in (2, 3, 4) for letters in product("abq", repeat=length)]
    for _ in range(20):
        lexicon = scored({word: rng.randrange(100) for word in spellings if rng.random() < 0.8})
        costs = WordCosts(Network(grid, lexicon))
        every = [Grid(rows).patterns for rows in oracle(grid, lexicon)]
        found = [fill.words for fill in fills(grid, lexicon)]
        least = [min((sum(map(costs.of, count(), words)) for words in some), default=0) for some in (every, found)]
        cheapest += least[0] == pytest.approx(least[1])
    assert cheapest >= 18


@settings(max_examples=50)
@given(puzzles())
def test_backtracking_finds_the_fill_that_every_beam_misses(puzzle):
    def stuck(*_):
        yield None
        return Outcome({}, stuck_at=0)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(quality, "_PLAIN_STEPS_PER_SLOT", 0)
        patch.setattr(quality, "_NARROW", 1)
        patch.setattr(BeamSearch, "run", stuck)
        assert bool(fills(*puzzle)) == bool(oracle(*puzzle))


def test_a_weight_is_that_of_the_words_cost_and_its_letters_costs(bundled):
    network = Network(Grid.of("..../.#../...."), bundled)
    costs = WordCosts(network)
    weights, letter_costs = costs.weights(0)
    for word, weight in islice(zip(network.tables[0].words, weights, strict=True), 0, None, 20):
        total = costs.of(0, word) + sum(each[letter] for each, letter in zip(letter_costs, word, strict=True))
        assert weight == pytest.approx(exp(-total), rel=0.07, abs=0)
    assert letter_costs[0]["x"] > letter_costs[0]["s"]
    assert not any(letter_costs[1].values())  # no slot crosses there


def test_a_stack_is_filled_without_rare_words_and_a_seed_repeats_it(bundled):
    first, again, other = (fills(CORNER, bundled, seed) for seed in (1, 1, 2))
    assert first == again != other
    assert Tier.RARE not in map(bundled.tier, first[-1].words)


def test_each_fill_is_cheaper_than_the_one_before(bundled, monkeypatch):
    monkeypatch.setattr(quality, "_NARROW", 2)
    monkeypatch.setattr(quality, "_WIDE", 4)
    monkeypatch.setattr(quality, "_EASY_STEPS_PER_SLOT", 0)
    costs = WordCosts(Network(CORNER, bundled))
    totals = [sum(map(costs.of, count(), fill.words)) for fill in fills(CORNER, bundled)]
    assert len(totals) > 1
    assert totals == sorted(set(totals), reverse=True)


def test_an_obscene_word_is_taken_only_where_nothing_else_fits(bundled):
    words = bundled.subset(["shit", "shot", "tit", "zit"])
    assert fills(Grid.of("sh.t"), words)[-1].words == ("shot",)
    assert fills(Grid.of("s.../##.#/##.#"), bundled.subset(["ink", "shit", "shot"]))[-1].words == ("shit", "ink")
    assert fills(Grid.of(".it"), words)[-1].words == ("zit",)


def test_scores_may_be_on_any_scale_and_words_in_any_alphabet(monkeypatch):
    monkeypatch.setattr(quality, "_EASY_STEPS_PER_SLOT", 0)
    words = scored({"кот": 10**12, "кит": 10**9, "ком": 3, "кол": -40})
    assert set(fills(Grid.of(".../.##/.##"), words)[-1].words) == {"кот", "кит"}
