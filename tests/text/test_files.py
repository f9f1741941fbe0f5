# ruff: noqa: RUF001

import codecs
import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wordtui.errors import InputError
from wordtui.text.files import decode, read_bytes, read_text

TEXT = "café\nit’s “naïve”\n"
LIMIT = 10_000


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "file"
        path.write_bytes(content)
        return str(path)

    return save


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_every_encoding_and_line_end_gives_the_same_text(saved, encoding, line_end, pack):
    assert read_text(saved(pack(TEXT.replace("\n", line_end).encode(encoding))), LIMIT) == TEXT


def test_files_pasted_together_may_differ_in_encoding():
    assert decode(TEXT.encode("utf-8-sig") + TEXT.encode("cp1252") + TEXT.encode("utf-8-sig"), "it") == TEXT * 3


@pytest.mark.parametrize(
    "text", ["créée", "áéíóú", "þýðing", "«été»", "········", "„Äpfel“", "—¡Sí!", "þú", "å ä ö ÅÄÖ", "l’«eau»", "–£5"]
)
def test_runs_of_western_accents_are_not_mistaken_for_another_script(text):
    assert decode(text.encode("cp1252") + b"\n", "it") == text + "\n"


@pytest.mark.parametrize(
    ("word", "code_page"),
    [("кот", "cp1251"), ("да", "cp1251"), ("дом", "koi8-r"), ("ναι", "cp1253"), ("żółw", "cp1250")]
    + [(word, "cp932") for word in ("ねこ", "ネコ", "日本語")],
)
def test_one_short_word_in_another_code_page_is_noticed(word, code_page):
    with pytest.raises(InputError, match="line 2: this is neither UTF-8 nor Windows-1252"):
        decode(f"Title: Pets\nA1. {word}, in English ~ CAT\n".encode(code_page), "it")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b" \n\n", "is empty"),
        (codecs.BOM_UTF8, "is empty"),
        (gzip.compress(b""), "is empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (b"word\n" * 1900 + b"\0", "damaged"),
        (gzip.compress(TEXT.encode() * 50)[:-12], "gzip file that is cut short"),
        (TEXT.encode("utf-16")[:-1], "not valid UTF-16"),
        ("cat\ncafé".encode()[:-1], "not valid UTF-8"),
        (
            "cat\n\u0434\u043e\u0440\u043e\u0433\u0430\n".encode("cp1251"),
            "line 2: this is neither UTF-8 nor Windows-1252",
        ),
        (b"a" * (LIMIT + 1), "the limit is 10,000 bytes"),
        (gzip.compress(b"a" * (LIMIT + 1)), "the limit is 10,000 bytes"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(saved, content, cause):
    with pytest.raises(InputError, match=cause):
        read_text(saved(content), LIMIT)


def test_a_file_of_exactly_the_limit_is_read(saved):
    assert len(read_bytes(saved(b"a" * LIMIT), LIMIT)) == LIMIT


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_memory_is_claimed_for_the_file_and_not_for_its_limit(saved, pack):
    content = bytes(range(250)) * 10_001
    assert read_bytes(saved(pack(content)), 2**60) == content


@pytest.mark.parametrize(("name", "cause"), [("", "is a folder"), ("absent", "does not exist"), ("a\0b", "not exist")])
def test_a_path_that_is_no_file_is_refused(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        read_bytes(str(tmp_path / name), LIMIT)


@given(st.sampled_from([b"", codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF32_BE]), st.binary())
def test_any_bytes_give_text_or_our_own_error(mark, content):
    try:
        assert "\0" not in decode(mark + content, "it")
    except InputError as error:
        assert str(error).isprintable()
