import pytest
from hypothesis import given
from hypothesis import strategies as st

from wordtui.text.letters import fold
from wordtui.text.messages import counted, quoted, strip_controls


@pytest.mark.parametrize(
    ("text", "folded"),
    [("Café", "cafe"), ("STRAẞE", "strasse"), ("Œuvre", "oeuvre"), ("AÑO", "año"), ("an\u0303o", "año"), ("ﬁn", "fin")],
)
def test_folding(text, folded):
    assert fold(text) == folded


@given(st.text(st.characters(max_codepoint=0x218F) | st.characters(min_codepoint=0xE0000)))
def test_harmless_text_is_one_printable_line(text):
    assert strip_controls(text).isprintable()


def test_escapes_show_but_invisible_marks_do_not():
    assert strip_controls("a\x1b[2J\tb\xadc\u202e") == "a\ufffd[2J bc"


@pytest.mark.parametrize(
    "emoji",
    [
        "👨\u200d👩\u200d👧",
        "🏳\ufe0f\u200d🌈",
        "👩🏽\u200d⚕\ufe0f",
        "🙂\u200d↔\ufe0f",
        "🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f",
        "\U0001fae8",
    ],
)
def test_an_emoji_stays_whole(emoji):
    assert strip_controls(f"a\u200db {emoji}\u200d\x1b\U000e0067") == f"ab {emoji}\ufffd"


def test_a_quotation_is_cut_short():
    assert (quoted("abc", 3), quoted("abcd", 3)) == ('"abc"', '"abc…"')


def test_counts_agree_with_their_nouns():
    assert [counted(1, "word"), counted(1200, "word"), counted(0, "try", "tries")] == [
        "1 word",
        "1,200 words",
        "0 tries",
    ]
