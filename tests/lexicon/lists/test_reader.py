import gzip
import json
from pathlib import Path
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wordtui.errors import InputError
from wordtui.lexicon.list_source import Accents
from wordtui.lexicon.lists import reader as reading
from wordtui.lexicon.loading import load_lexicon

WORDS = ["cat", "dog", "owl"]
MEANINGS = ["a feline, often a pet", "a loyal animal", "the bird of night"]


def system_list(name):
    path = Path("/usr/share/dict") / name
    if not path.exists():
        pytest.skip(f"{path} is not installed")
    return load_lexicon(str(path))


@pytest.mark.parametrize(
    "content",
    [
        "cat\ndog\nowl",
        "owl\ncat\ndog\ncat\n",
        "CAT\nDOG\nOWL\n",
        "Cat\nDog\nOwl\n",
        "cat\nDOG\nowl\n",
        "  cat \n\n\tdog\xa0\n \nowl\t\n",
        "# animals\ncat  # a pet\n  # more\ndog\nowl\n",
        "Animals\n=======\ncat\ndog\nowl\n",
        '"cat"\n"dog"\n"owl"\n',
        "cat,,\ndog,,\n,,\nowl,,\n",
        "cat, dog, owl\n",
        "1. cat\n2. dog\n3. owl\n",
        "- cat\n- dog\n- owl\n",
        "cat\ndog\no\xadwl\n",
        json.dumps(WORDS, indent=1),
        gzip.compress("cat\r\ndog\r\nowl\r\n".encode("utf-16")),
    ],
    ids=range(16),
)
def test_every_form_of_a_plain_list_gives_the_same_words(read, content):
    lexicon = read(content)
    assert (lexicon.words, lexicon.notes, lexicon.score(WORDS[0])) == (WORDS, [], None)


@pytest.mark.parametrize(
    ("content", "decision"),
    [
        ("11111\tcat\n11112\tdog\n11113\towl\n", "no header; words from column 2."),
        ("id,text\n1,cat\n2,dog\n3,owl\n", 'line 1 is the header; words from column 2 ("text").'),
        ("cât\ndo\u0308g\nowl\n", "accents folded."),
    ],
)
def test_a_plain_list_that_takes_a_decision_says_so(read, content, decision):
    lexicon = read(content)
    assert (lexicon.words, lexicon.score(WORDS[0])) == (WORDS, None)
    assert lexicon.notes[0].endswith(f"; {decision}")


@pytest.mark.parametrize(
    "content",
    [
        "CAT;50\nDOG;25\nOWL;1000\n",
        "CAT;50\nCAT;10\nDOG ; 25 # dull\nOWL;1000;\n",
        "cat,50\ndog,25\nowl,1000\n",
        "cat\t5.0E+01\ndog\t25.0\nowl\t1,000\n",
        "cat;50\ndog;25\nowl;1.000\n",
        "cat;50\ndog;25\nowl;1 000\n",
        "cat 50\ndog 25\nowl 1000\n",
        "word;score\ncat;50\ndog;25\nowl;1000\n",
        "name,stars\ncat,50\ndog,25\nowl,1000\n",
        "My list,,\nRank,Score,Word\n1,50,cat\n2,25,dog\n3,1000,owl\n",
        json.dumps({"cat": 50, "dog": 25, "owl": 1000}),
    ],
)
def test_every_form_of_a_scored_list_gives_the_same_scores(read, content):
    lexicon = read(content)
    assert {word: lexicon.score(word) for word in lexicon.words} == {"cat": 50, "dog": 25, "owl": 1000}


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("", "{}\t{}"),
        ("", "{1}\t{0}"),
        ("", "{} {}"),
        ("", "{}: {}"),
        ("", "{} - {}"),
        ("", "{},{}"),
        ("", '"{}","{}",'),
        ("", '{},noun,"{}"'),
        ("", "{};50;{}"),
        ("Animal words (2nd edition), with definitions.\n\n", "{}\t{}"),
        ("Word,Definition\n", '{},"{}"'),
        ("meaning|word\n", "{1}|{0}"),
    ],
)
def test_a_list_s_own_definitions_are_used(read, header, row):
    lexicon = read(header + "\n".join(map(row.format, WORDS, MEANINGS)))
    assert (lexicon.words, [lexicon.gloss(word) for word in WORDS]) == (WORDS, MEANINGS)


def test_a_quoted_definition_may_span_lines(read):
    assert read('word,clue\ncat,"a\nfeline"\ndog,a pet\n').definitions("cat") == ["a feline"]


def test_an_odd_line_of_a_plain_list_may_have_a_score_or_a_meaning(read):
    lexicon = read("ant\nbee\ncat;50\ndog\tmy pet\nowl\n")
    assert (len(lexicon.words), lexicon.score("cat"), lexicon.gloss("dog")) == (5, 50, "my pet")


@pytest.mark.parametrize(
    ("name", "content", "is_title"),
    [
        ("list.txt", "word\ncat\ndog\n", False),
        ("list.csv", "word\ncat\ndog\n", True),
        ("list.txt", "Word\ncat\ndog\n", True),
        ("list.txt", "word\nant\nbee\ncat\ndog\neel\nfox\ngnu\n", True),
        ("list.txt", "word\nwork\nworm\nwren\nyak\nyam\nyew\nzoo\n", False),
        ("list.csv", "word;50\ncat;40\n", False),
    ],
)
def test_word_is_a_title_only_where_it_cannot_be_data(read, name, content, is_title):
    lexicon = read(content, name)
    assert ("word" not in lexicon, any("title" in note for note in lexicon.notes)) == (is_title, is_title)


def test_the_note_counts_what_was_skipped_and_says_why(read):
    lexicon = read("cat\ncat's\ndog\ndog’s\nice cream\nowl\nr2d2\nParis\nλέξη\n" + "a" * 101)
    assert lexicon.words == WORDS
    assert lexicon.notes[0].partition("utf-8; ")[2] == (
        'skipped 7 entries: 2 with an apostrophe ("cat\'s", line 2); 1 with a space or hyphen ("ice cream", line 5); '
        '1 with digits or symbols ("r2d2", line 7); 1 with letters of another alphabet ("λέξη", line 9); '
        f'1 over 100 letters long ("{"a" * 24}…", line 10); 1 capitalised, as names are ("Paris", line 8).'
    )


def test_careless_capitals_are_not_taken_for_names(read, bundled):
    words = bundled.words[100::500]
    assert read("\n".join(word if index % 4 else word.title() for index, word in enumerate(words))).words == words


def test_accents_fold_but_enye_stays(read):
    assert read("AÑO\nano\nnin\u0303o\nŒuf\nStraße\nélève\n").words == [
        "ano",
        "año",
        "eleve",
        "niño",
        "oeuf",
        "strasse",
    ]


def test_a_list_is_taken_as_it_is(read):
    assert read("cs\nwetback\nzzyzx\n").words == ["cs", "wetback", "zzyzx"]


def test_escapes_in_a_definition_are_made_harmless(read):
    assert read("cat\t[b]a[/b] \x1b[31mpet\n").gloss("cat") == "[b]a[/b] \ufffd[31mpet"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("# only a comment\n", "holds no words"),
        ("word,score,definition\n", "column titles, but no words"),
        ("言葉\n猫\n", "2 with letters of another alphabet"),
        ("# pets\ncat dog\nowl hen\n", 'line 2: "cat dog" could be several words'),
        ("cat,dog,owl\nhen,fox,emu\n", "line 1: .* could be several words"),
        ('["a",' * 5000, "nested too deeply"),
    ],
    ids=range(6),
)
def test_a_list_that_cannot_be_used_is_refused_with_its_cause(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


@pytest.mark.parametrize("row", ["{}\n", "{};50\n", "{}\n\n", "{},"])
def test_the_limit_on_words_is_exact(read, monkeypatch, bundled, row):
    monkeypatch.setattr(reading, "MAX_WORDS", 50)
    assert len(read("".join(map(row.format, bundled.words[:50]))).words) == 50
    with pytest.raises(InputError, match="the limit is 50 words"):
        read("".join(map(row.format, bundled.words[:51])))


def test_the_american_system_list_loses_its_possessives_and_names():
    lexicon = system_list("american-english")
    assert [word in lexicon for word in ("cat", "eclair", "bill", "aaron", "london")] == [True] * 3 + [False] * 2
    assert lexicon.is_english
    assert "with an apostrophe" in lexicon.notes[0]


@pytest.mark.parametrize(
    ("name", "present", "absent"),
    [("french", "eleve", "élève"), ("ngerman", "strasse", "adac"), ("spanish", "niño", "nino")],
)
def test_the_system_lists_of_other_languages(name, present, absent):
    lexicon = system_list(name)
    assert (present in lexicon, absent in lexicon, lexicon.is_english) == (True, False, False)


_PIECES = [*"\n\n\n\t ,;:|#\"'-=[]{}\r\x1b", "cat", "DOG", "Word", "score", "50", "1e99", "ñ", "é", "İ", "a pet", "---"]
_PIECES += [
    "#separator:tab\n",
    "#guid column:1\n",
    "<b>",
    "&nbsp;",
    "/SM",
    '{"words":',
    '["',
    '"]',
    "total",
    "ж",
    "|-|",
]

_KEYS = st.sampled_from(["words", "word", "score", "cat", "a pet", ""])
_JSON = st.recursive(
    _KEYS | st.integers() | st.none(), lambda inner: st.lists(inner) | st.dictionaries(_KEYS, inner), max_leaves=8
)


@settings(max_examples=300)
@given(
    content=st.binary()
    | st.text().map(str.encode)
    | st.lists(st.sampled_from(_PIECES), min_size=3).map("".join)
    | _JSON.map(json.dumps),
    column=st.none() | st.sampled_from(["1", "2", "word", "all", "line"]),
    accents=st.none() | st.sampled_from(Accents),
)
def test_any_content_gives_playable_words_or_our_own_error(read, content, column, accents):
    assert_playable_or_refused(read, content, column=column, accents=accents)


def assert_playable_or_refused(read, content, **choices):
    try:
        lexicon = read(content, **choices)
    except InputError as error:
        assert str(error).isprintable()
    else:
        assert lexicon.words == sorted(set(lexicon.words)) != []
        assert all(word.isalpha() and lexicon.fold(lexicon.upper(word)) == word for word in lexicon.words)
        assert all(text.isprintable() for text in [*lexicon.notes, *map(lexicon.gloss, lexicon.words)])


@given(
    words=st.lists(
        st.text("abcxyz", min_size=1, max_size=8) | st.sampled_from(["año", "niño", "señal"]), min_size=2, unique=True
    ),
    row=st.sampled_from(["{}", " {} ", "{};50", "{},7", '"{}"\t3', "{}\tthe meaning of it", "{}\n", "{}\n# note"]),
    case=st.sampled_from([str.lower, str.upper, str.title]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_any_mix_of_forms_gives_the_words_that_were_saved(read, words, row, case, line_end, encoding):
    text = "".join(row.format(case(word)) + "\n" for word in words)
    assert read(text.replace("\n", line_end).encode(encoding)).words == sorted(words)


_TITLE_LIKE = ["word", "answer", "entry", "total", "score", "meaning", "front", "count", "name", "notes"]
_WRITERS = {
    "header": lambda rows: "Word,Score,Definition\n" + "".join(f'{w},{s},"{m}"\n' for w, s, m in rows),
    "reordered": lambda rows: "Clue\tPoints\tAnswer\n" + "".join(f"{m}\t{s}\t{w.upper()}\n" for w, s, m in rows),
    "bare": lambda rows: "".join(f"{w};{s};{m}\n" for w, s, m in rows),
    "totalled": lambda rows: "".join(f"{w}|{s}|{m}\n" for w, s, m in rows) + f"Total|{sum(row[1] for row in rows)}\n",
    "anki": lambda rows: "#html:true\n#guid column:1\n" + "".join(f"ab\t<b>{w}</b>\t{s}\t{m}\n" for w, s, m in rows),
    "rows": lambda rows: json.dumps({"list": rows}),
    "keyed": lambda rows: json.dumps({w: {"score": s, "clue": m} for w, s, m in rows}),
    "lines": lambda rows: "".join(json.dumps({"score": s, "word": w, "hint": m}) + "\n" for w, s, m in rows),
}


@pytest.mark.parametrize("form", _WRITERS)
def test_a_known_list_written_in_any_format_is_read_back(read, bundled, form):
    rng = Random(form)
    for _ in range(25):
        words = [*{*rng.sample(bundled.clued.words, rng.randint(2, 12)), *rng.sample(_TITLE_LIKE, 2)}]
        rows = [(word, rng.randint(40, 60), bundled.clue(word)) for word in rng.sample(sorted(words), len(words))]
        rows = [(word, score, clue.replace('"', "")) for word, score, clue in rows]
        lexicon = read(_WRITERS[form](rows).encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"])))
        assert [(word, lexicon.score(word), lexicon.gloss(word)) for word in lexicon.words] == sorted(rows)


def test_a_damaged_list_of_any_format_gives_playable_words_or_our_own_error(read):
    rng, rows = Random(1), list(zip(WORDS, (50, 25, 10), MEANINGS, strict=True))
    samples = [write(rows).encode() for write in _WRITERS.values()]
    samples += [
        b"3\ncat/SM\ndog\nowl/S\n",
        b"the cat\nthe dog\nowl\n",
        b"|a|b|\n|-|-|\n|cat|a pet|\n",
        b'""',
        b"\xb3\xb9ka\n",
    ]
    for _ in range(600):
        content, donor = bytearray(rng.choice(samples)), rng.choice(samples)
        at, start = rng.randrange(len(content)), rng.randrange(len(donor))
        content[at : at + rng.randrange(8)] = donor[start : start + rng.randrange(8)]
        assert_playable_or_refused(read, bytes(content), column=rng.choice([None, None, "1", "2", "word", "all"]))
