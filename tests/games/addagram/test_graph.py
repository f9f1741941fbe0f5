from collections import Counter

from hypothesis import given
from hypothesis import strategies as st

from wordtui.games.addagram.graph import Graph
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.letters import alphagram

lists = st.lists(st.text("abc", min_size=1, max_size=5), min_size=10, max_size=40)


def all_chains(words):
    keys = {alphagram(word) for word in words}
    chains = [(key,) for key in keys]
    for chain in chains:
        chains += [
            (*chain, key) for key in keys if len(key) == len(chain[-1]) + 1 and Counter(chain[-1]) < Counter(key)
        ]
    return chains


def test_published_figures(enable):
    graph = Graph(enable)
    assert sum(len(graph.classes(length)) for length in range(30)) == 157_077
    assert (graph.count_chains("as", 5), graph.count_chains("as", 9)) == (3_499, 1_342_726)
    assert len(set(graph.chains("as", 5, lambda key: (key,)))) == 3_499
    assert len(graph.longest_chain()) == 15


@given(lists, st.integers(0, 4))
def test_chains_agree_with_brute_force(words, added):
    graph, start = Graph(Lexicon(words)), alphagram(min(words, key=len))
    expected = [chain for chain in all_chains(words) if chain[0] == start and len(chain) == added + 1]
    assert sorted(graph.chains(start, len(start) + added, lambda key: (key,))) == sorted(expected)
    assert graph.count_chains(start, len(start) + added) == len(expected)


@given(lists)
def test_the_longest_chain_agrees_with_brute_force(words):
    graph, start, chains = Graph(Lexicon(words)), alphagram(words[0]), all_chains(words)
    for longest, among in (
        (graph.longest_chain(), chains),
        (graph.longest_chain(start), [c for c in chains if c[0] == start]),
    ):
        assert longest in among
        assert len(longest) == max(map(len, among))
