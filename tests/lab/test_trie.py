from hypothesis import given
from hypothesis import strategies as st

from wordtui.lab.trie import ROOT, build_trie, first_child, is_word, next_letters
from wordtui.lab.vocabulary import Vocabulary


def words_in(nodes, alphabet, node_id=ROOT, prefix=""):
    node = int(nodes[node_id])
    found = {prefix: node_id} if is_word(node) else {}
    letters = [letter for number, letter in enumerate(alphabet) if next_letters(node) >> number & 1]
    for offset, letter in enumerate(letters):
        found |= words_in(nodes, alphabet, first_child(node) + offset, prefix + letter)
    return found


@given(st.lists(st.text("abzñ", min_size=1, max_size=6), max_size=20))
def test_the_trie_holds_just_its_words_and_says_where_each_ends(words):
    vocabulary = Vocabulary(words)
    nodes, ends = build_trie(vocabulary.pack(words))
    assert words_in(nodes, vocabulary.alphabet) == dict(zip(words, ends.tolist(), strict=True))


def test_nodes_lie_breadth_first():
    vocabulary = Vocabulary(["bab", "b", "aa", "ba", "a"])
    nodes, _ = build_trie(vocabulary.pack(vocabulary.words))
    assert words_in(nodes, "ab") == {"a": 1, "b": 2, "aa": 3, "ba": 4, "bab": 5}
