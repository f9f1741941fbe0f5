import pytest
from hypothesis import given
from hypothesis import strategies as st

from wordtui.errors import InputError
from wordtui.games import GAMES, list_warning, round_from_code, setup_of
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.codes import CodeReader, looks_like_code, write_code

CODE = write_code("B", 0, 4, "catdlinemaropets", 3, 180, 0)
numbers = st.integers(0, 2**40)
texts = st.text(st.characters(categories=["L", "N", "P"]), max_size=30)


@given(numbers, st.lists(numbers | texts, max_size=6))
def test_fields_read_back_in_any_case_and_with_look_alikes(tag, fields):
    code = write_code("B", tag, *fields)
    reader = CodeReader(code.lower().replace("-", " ").replace("0", "o").replace("1", "l"))
    assert reader.list_tag == tag
    assert [reader.text() if isinstance(field, str) else reader.number() for field in fields] == fields
    assert looks_like_code(code)


def test_any_one_wrong_or_missing_character_is_caught():
    plain = CODE.replace("-", "")
    for at, char in enumerate(plain):
        for other in {*"0123456789ABCDEFGHJKMNPQRSTVWXYZ", ""} - {char}:
            with pytest.raises(InputError, match=r"not a puzzle code: .* Expected a letter"):
                CodeReader(plain[:at] + other + plain[at + 1 :])


@pytest.mark.parametrize("game", GAMES)
@given(st.lists(st.integers(0, 40) | st.text("abcq#./+", max_size=12), max_size=7))
def test_a_well_formed_code_gives_a_round_or_our_own_error(game, fields):
    try:
        round = round_from_code(write_code(setup_of(game).round_class.code_letter, 0, *fields), Lexicon(["abc"]))
    except InputError as error:
        assert "\n" not in str(error)
    else:
        assert round.game == game


def test_a_code_for_an_unknown_game(bundled):
    with pytest.raises(InputError, match="a game that this version does not have"):
        round_from_code(write_code("Z", 0, 1, 2), bundled)


def test_a_code_says_when_its_list_differs(bundled):
    own = Lexicon(["cat"], "pets.txt")
    assert list_warning(CODE, bundled) is None
    assert "made with the bundled word list" in list_warning(CODE, own)
    assert "made with another word list" in list_warning(write_code("B", own.tag, 1), bundled)
