"""Lists in other languages: their letters, their casing, and their code pages."""

# ruff: noqa: RUF001

import sys
import unicodedata

import pytest

from wordtui.errors import InputError
from wordtui.lexicon.list_source import Accents, ListSource
from wordtui.lexicon.loading import as_dealt, load_lexicon

# Each list, with the code pages in which it is commonly saved.
KEPT = {
    "far får har här hår hör": "cp1252 macroman",
    "päivä yö käsi tyttö kissa": "cp1252",
    "blå sø æble hund kød": "cp1252",
    "þú maður hestur fjörður ís": "cp1252",
    "łąka żółw źle gęś kot śnieg": "cp1250 iso8859-2 cp852",
    "kočka řeka město dům žena být byt": "cp1250 iso8859-2",
    "kör kor kór tűz erdő szék": "cp1250",
    "ılık ilik kız şeker ağaç göz için": "cp1254",
    "ąžuolas šuo katė upė žmogus": "cp1257",
    "кот дом мой мои ёж": "cp1251 koi8-r cp866",
    "їжак ґанок кіт мій сонце є": "cp1251",
    "ъгъл къща път": "cp1251",
    "uppföras frisör snäckor sändarna": "cp1252",
    "ma má mà mả mã mạ nước": "",
    "año ano niño": "cp1252",
    "კატა ძაღლი": "",
}
FOLDED = {
    "élève été garçon cœur où": "eleve ete garcon coeur ou",
    "schön schon Bär Straße Tür": "schon bar strasse tur",
    "Bär Löwe Käfer Vogel": "bar lowe kafer vogel",
    "árbol canción pingüino papá": "arbol cancion pinguino papa",
    "coração pão você avó": "coracao pao voce avo",
    "élève cat dog": "eleve cat dog",
    "père mère frère très": "pere mere frere tres",
    "città perché più": "citta perche piu",
    "cat café naïve smörgåsbord piñata": "cat cafe naive smorgasbord piñata",
    "γάτα σκύλος θάλασσα ήλιος": "γατα σκυλοσ θαλασσα ηλιοσ",
}


def as_file(words):
    return "\n".join(words.split()) + "\n"


@pytest.mark.parametrize("words", KEPT)
def test_a_language_keeps_its_own_letters_in_any_case_and_either_unicode_form(read, words):
    lexicon = read(as_file(words))
    assert lexicon.words == sorted(words.split())
    assert read(as_file(lexicon.upper(words))).words == lexicon.words
    assert read(unicodedata.normalize("NFD", as_file(words))).words == lexicon.words
    assert lexicon.fold(lexicon.upper(words)) == words


@pytest.mark.parametrize(("words", "folded"), FOLDED.items())
def test_other_languages_fold_their_accents(read, words, folded):
    lexicon = read(as_file(words))
    assert lexicon.words == sorted(folded.split())
    assert all(lexicon.fold(word.upper()) in lexicon for word in words.split())


@pytest.mark.parametrize(
    ("words", "code_page"),
    [(words, page) for words, pages in KEPT.items() for page in pages.split()]
    + [(words, "cp1253" if "γ" in words else "cp1252") for words in FOLDED],
)
def test_a_code_page_is_told_from_the_words(read, words, code_page):
    assert read(as_file(words).encode(code_page)).words == read(as_file(words)).words


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_cyrillic_in_utf_16_needs_no_mark(read, encoding):
    assert read("кот\nсобака\n".encode(encoding)).words == ["кот", "собака"]


def test_symbols_in_meanings_do_not_unsettle_windows_1252(read):
    meanings = {"cat": "a “pet” – it’s £5, or €6…", "dog": "½ wolf—at 38°C", "owl": "flies 2 km² • quietly™"}
    lexicon = read("".join(f"{word}\t{meaning}\n" for word, meaning in meanings.items()).encode("cp1252"))
    assert {word: lexicon.gloss(word) for word in lexicon.words} == meanings


def test_a_doubtful_code_page_is_refused_with_both_readings(read):
    content = "kaup\nkaupverðs\n".encode("cp1252")
    with pytest.raises(InputError, match=r'line 2: this could be "kaupv.* or "kaupverðs" \(--encoding windows-1252\)'):
        read(content)
    assert read(content, encoding="windows-1252").words == ["kaup", "kaupverðs"]


@pytest.mark.parametrize(
    ("content", "encoding", "cause"),
    [
        ("cat\n猫\n犬\n言葉\n".encode("shift-jis"), None, "line 2: .*--encoding"),
        (b"cat\ncaf\xe9\n", "utf-8", "line 2: this is not valid utf-8"),
    ],
)
def test_an_encoding_that_does_not_fit_is_refused(read, content, encoding, cause):
    with pytest.raises(InputError, match=cause):
        read(content, encoding=encoding)


def test_one_polish_letter_is_not_taken_for_a_western_one(read):
    assert "żaba" in read("kot\npies\nżaba\n".encode("cp1250"))
    with pytest.raises(InputError, match=r'"ręka" \(--encoding windows-1250\)'):
        read("kot\npies\nręka\n".encode("cp1250"))


def test_a_byte_order_mark_outranks_the_flag(read):
    assert read("żółw\n".encode("utf-8-sig"), encoding="cp1250").words == ["żółw"]


@pytest.mark.parametrize(
    ("words", "accents", "expected"),
    [
        ("far får här", Accents.FOLD, "far har"),
        ("мой мои", Accents.FOLD, "мои"),
        ("þú maður", Accents.FOLD, "maður þu"),
        ("þú maður ís", Accents.A_TO_Z, "is"),
        ("côte côté ÉTÉ", Accents.KEEP, "côte côté été"),
        ("Maße Masse SCHÖN", Accents.KEEP, "masse maße schön"),
    ],
)
def test_the_flag_settles_accents(read, words, accents, expected):
    assert read(as_file(words), accents=accents).words == expected.split()


def test_capitals_follow_the_language_and_fill_one_tile_each(read):
    turkish, german = read("ılık\nilik\nşiş\n"), read("Maße\n", accents=Accents.KEEP)
    assert (turkish.upper("ılık ilik"), turkish.fold("ILIK İLİK")) == ("ILIK İLİK", "ılık ilik")
    assert (german.upper("maße"), german.fold("MAẞE")) == ("MAẞE", "maße")


def test_romanian_s_cedillas_and_commas_are_one_letter(read):
    lexicon = read("ţară\nşarpe\nmână\n".encode("cp1250"))
    assert lexicon.words == ["mână", "șarpe", "țară"]
    assert all(lexicon.fold(typed) in lexicon for typed in ("şarpe", "ȘARPE"))


def test_a_merge_is_never_silent(read):
    assert 'accents folded, which merges "côte" with "côté", and 1 more' in read("côte\ncôté\nou\noù\n").notes[0]


def test_words_of_another_script_are_skipped_and_counted(read):
    lexicon = read("кот\nдом\nwifi\nпʼять\nза\u0301мок\n")
    assert lexicon.words == ["дом", "замок", "кот"]
    assert "1 with letters of another alphabet" in lexicon.notes[0]


def test_a_source_reopens_as_it_was_read(read):
    name = "a&column=1" if sys.platform == "win32" else "a?column=1"  # Windows allows no ? in a file's name
    lexicon = read("a&b/c,Swedish\nx,får\ny,bär\n".encode("cp850"), name, column="Swedish", encoding="cp850")
    assert (load_lexicon(lexicon.source).words, lexicon.name) == (["bär", "får"], name)
    source = ListSource("/a b/c", "a&b/c=%", "cp850", Accents.KEEP)
    assert ListSource.parse(str(source)) == source


def test_a_puzzle_that_was_dealt_from_the_folded_list_gets_those_words(read):
    lexicon = read("far\nfår\nhar\nhär\nhår\nhör\n")
    folded_tag = read("far\nhar\nhor\n", "folded.txt").tag
    assert as_dealt(lexicon, folded_tag).words == ["far", "har", "hor"]
    assert all(as_dealt(lexicon, tag) is lexicon for tag in (0, lexicon.tag, folded_tag + 1))
