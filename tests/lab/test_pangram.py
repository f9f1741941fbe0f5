import re
from bisect import bisect_right
from collections import deque
from random import Random
from string import ascii_lowercase

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.support.lab import solutions_within
from wordtui.errors import NoAnswerError
from wordtui.lab.checkpoint import Checkpoint
from wordtui.lab.driver import Budget, Run
from wordtui.lab.pangram.bounds import find_bounds
from wordtui.lab.pangram.pairs import build_graph
from wordtui.lab.pangram.search import PangramSearch
from wordtui.lab.vocabulary import Vocabulary

LONGEST_TRIED = 11


def by_brute_force(words, alphabet):
    """The length of the shortest pangram, from every sequence of words in turn; None if it is not among them."""
    texts = [{""}]
    for length in range(1, LONGEST_TRIED + 1):
        texts.append({text + word for word in words if len(word) <= length for text in texts[length - len(word)]})
        if any(text == text[::-1] and set(alphabet) <= set(text) for text in texts[length]):
            return length
    return None


def proved_best(words, alphabet, jobs=1, **limits):
    run = Run(PangramSearch(sorted(words), alphabet, **limits), Budget(60, "seconds"), jobs=jobs)
    list(run.improvements(seed=1))
    text = "".join(run.best.answer)
    assert run.proved and set(run.best.answer) <= set(words)
    assert text == text[::-1] and set(alphabet) <= set(text)
    return run.best


@settings(max_examples=150)
@given(
    st.sets(st.text("abcñ", min_size=1, max_size=4), min_size=2, max_size=7),
    st.sampled_from(["a", "ab", "abc", "abcñ"]),
    st.sampled_from([1, 30, 10_000]),
)
@example({"ab", "ba", "cc"}, "abc", 1)
@example({"a", "b"}, "a", 1)
@example({"abcb", "a"}, "abc", 1)
@example({"ab", "cba", "ññ", "c"}, "abcñ", 1)
def test_what_is_proved_is_what_brute_force_finds_however_little_the_memory(words, alphabet, most_states):
    expected = by_brute_force(words, alphabet)
    try:
        length = proved_best(words, alphabet, most_states=most_states).score
    except NoAnswerError:
        assert expected is None
    else:
        assert length == expected or (expected is None and length > LONGEST_TRIED)


def repeats_by_search(graph, bits):
    """The fewest repeats for each pair and set of a group's letters, by a search back from the centres."""
    into = [[] for _ in graph.centres]
    for edge, target in enumerate(graph.targets):
        into[target].append((bisect_right(graph.starts, edge) - 1, bits[graph.letters[edge]]))
    fewest, queue = {}, deque()

    def reach(pair, bit, letters, repeats):
        if not letters & bit:
            queue.appendleft((pair, letters | bit, repeats))
        if bit:
            queue.append((pair, letters, repeats + 1))

    for pair, centres in enumerate(graph.centres.tolist()):
        for bit in (bit for letter, bit in enumerate(bits) if centres >> letter & 1):
            reach(pair, bit, 0, 0)
    while queue:
        pair, letters, repeats = queue.popleft()
        if (pair, letters) not in fewest:
            fewest[pair, letters] = repeats
            for source, bit in into[pair]:
                reach(source, bit, letters, repeats)
    return fewest


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("table_bytes", "groups"), [(10**9, 1), (1, 2)])
def test_every_entry_of_the_tables_is_what_a_plain_search_finds(seed, table_bytes, groups):
    rng = Random(seed)
    words = ["".join(rng.choices("aabcdefgh", k=rng.randint(2, 4))) for _ in range(30)]
    graph = build_graph(Vocabulary(sorted({*words, *(word[::-1] for word in words[:12]), "abcdefgh"})))
    bounds = find_bounds(graph, rng.sample(range(8), 8), table_bytes)
    assert len(bounds.planes) == groups and len(graph.centres) > 5
    sets = 1 << bounds.group_size
    for group, table in enumerate(bounds.planes.tolist()):
        fewest = repeats_by_search(graph, ((bounds.bit_of >> group * bounds.group_size) % sets).tolist())
        for repeats, plane in enumerate(table):
            marked = {(pair, s) for pair, row in enumerate(plane) for s in range(sets) if row[s // 64] >> s % 64 & 1}
            assert marked == {entry for entry, needed in fewest.items() if needed <= repeats}


@pytest.mark.parametrize("most_states", [1, 40])
def test_a_search_that_is_stopped_again_and_again_comes_to_the_same_proof(enable, tmp_path, most_states):
    words = [word for word in enable.words if len(word) <= 4 and set(word) <= set("aeibdgkpw")]
    search = PangramSearch(words, "bdgkpw", most_states, table_bytes=1)
    runs = []
    while not (runs and runs[-1].proved) and len(runs) < 200:
        runs.append(Run(search, Budget(150, "steps"), 1, Checkpoint(str(tmp_path / "saved"), "pangram", words)))
        list(runs[-1].improvements(seed=len(runs)))
    assert len(runs) > 2 and runs[-1].proved
    assert runs[-1].best.score == proved_best(words, "bdgkpw").score


def test_a_beam_of_one_state_backtracks_to_the_same_proof_as_a_wide_one(enable):
    words = [word for word in enable.words if len(word) <= 4 and set(word) <= set("aeibdgkpw")]
    lengths = [proved_best(words, "bdgkpw", jobs=2, most_states=most).score for most in (1, 10_000_000)]
    assert lengths[0] == lengths[1]


@pytest.mark.parametrize(
    ("words", "length"),
    [
        (list(ascii_lowercase), 51),
        ([way for pair in re.findall("..", ascii_lowercase) for way in (pair, pair[::-1])], 52),
        ([ascii_lowercase, ascii_lowercase[::-1]], 52),
        ([ascii_lowercase * 3, ascii_lowercase[-2::-1] + ascii_lowercase[::-1] * 2], 155),
    ],
)
def test_proofs_with_the_whole_alphabet(words, length):
    assert proved_best(words, ascii_lowercase).score == length


def test_a_search_that_is_cut_short_proves_nothing(enable):
    search = PangramSearch([word for word in enable.words if len(word) <= 4], ascii_lowercase)
    run = Run(search, Budget(1e-6, "seconds"), jobs=1)
    assert len(list(run.improvements(seed=1))) == 1
    assert not run.proved


def test_short_words_alone_beat_the_published_length(enable):
    search = PangramSearch([word for word in enable.words if len(word) <= 5], ascii_lowercase)
    assert min(solution.score for solution in solutions_within(search, batches=300)) <= 59


def test_the_largest_alphabet():
    swedish = ascii_lowercase + "åäö"
    assert proved_best([swedish, swedish[::-1]], swedish).score == 58


@pytest.mark.parametrize(
    ("words", "reason"),
    [(["aba"], "no word from this list has C"), (["aba", "abc"], "no palindrome from this list has C")],
)
def test_no_pangram_is_told_with_its_reason(words, reason):
    with pytest.raises(NoAnswerError, match=reason):
        PangramSearch(words, "abc")
