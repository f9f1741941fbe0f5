"""Headers, totals, columns, and the formats that other programs write."""

import json

import pytest

from wordtui.errors import InputError

WORDS = ["cat", "dog", "owl"]
MEANINGS = ["a small feline", "a canine", "a night bird"]
ROWS = list(zip(WORDS, MEANINGS, strict=True))


def lines(row):
    return "".join(f"{row.format(*cells)}\n" for cells in ROWS)


def glosses(lexicon):
    return [(word, lexicon.gloss(word)) for word in lexicon.words]


@pytest.mark.parametrize("separator", [": ", " - ", " = ", "\t", ",", ";", " "])
@pytest.mark.parametrize("place", range(4))
@pytest.mark.parametrize("entry", [("answer", "a reply"), ("word", "a unit of speech"), ("front", "the near side")])
def test_an_entry_that_is_also_a_title_stays_an_entry(read, separator, place, entry):
    rows = [*ROWS[:place], entry, *ROWS[place:]]
    assert glosses(read("\n".join(map(separator.join, rows)))) == sorted(rows)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("cat: a small feline\ndog: a canine\nanswer: reply\nowl: a night bird\n", "answer cat dog owl"),
        ("answer: reply\n" + lines("{}: {}"), "answer cat dog owl"),
        ("cat,feline\nword,term\ndog,canine\n", "cat dog word"),
        ("entry,noun,doorway\ncat,noun,feline\ndog,noun,canine\n", "cat dog entry"),
        ("big,large\n" + lines("{},{}"), "big cat dog owl"),
        ("ant,n/a\ncat,50\ndog,40\n", "ant cat dog"),
        ("Cat,feline\ndog,canine\nowl,bird\n", "cat dog owl"),
        ("cat;50\ndog;50\ntotal;50\n", "cat dog total"),
        ("total;900\ncat;500\nsum;70\ndog;40\ncount;3\n", "cat count dog sum total"),
        ("cat;92\ntotal;96\n", "cat total"),
        ("1,cat,50\n2,dog,42\n3,total,1\n", "cat dog total"),
        ("survive,stay alive\n", "survive"),
        ("answer a reply\n", "answer"),
        ("CAT;50\nDOG;25\nTOTAL;40\n", "cat dog total"),
        ("clue,hint\nbig,large\nfast,quick\n", "big clue fast"),
        ("text,written words\n" + lines("{},{}"), "cat dog owl text"),
        ("level,flat\n" + lines("{},{}"), "cat dog level owl"),
        ("CAT,theme\nDOG,canine\n", "cat dog"),
        ("all;50\ncat;20\ndog;30\n", "all cat dog"),
        ("1 cat\n2 dog\n3 total\n", "cat dog total"),
        ("a the first letter\nan an article\nand a conjunction\n", "a an and"),
        ('{"name": 5, "words": 4}', "name words"),
        ('{"name": "a label", "words": "units of speech"}', "name words"),
        ('{"word": "term", "answer": "reply", "cat": "feline"}', "answer cat word"),
        ('{"data": ["facts"], "cat": ["feline"], "dog": ["canine"]}', "cat data dog"),
        ('{"cat": "feline", "dog": ["canine", "hound"], "owl": "bird"}', "cat dog owl"),
        ('{"word": "cat", "score": 5}', "cat"),
        ("cat: a feline\ntotal: the sum of 2 or more numbers\n", "cat total"),
    ],
)
def test_entries_are_not_taken_for_headers_or_totals(read, content, words):
    assert read(content).words == words.split()


@pytest.mark.parametrize(
    "content",
    [
        "Spelling,Notes\n" + lines("{},{}"),
        "spelling,notes\n" + lines("{},{}"),
        "Animal,What it is\n" + lines("{},{}"),
        "animal,description\n" + lines("{},{}"),
        "ANIMAL\tKIND\n" + lines("{}\t{}"),
        "Word: Definition\n" + lines("{}: {}"),
        "Word Definition\n" + lines("{} {}"),
        "Clue;Answer\n" + lines("{1};{0}"),
        "Front\tBack\n" + lines("{1}\t{0}"),
        "id,Target word,Part of speech,Short definition\n" + lines("7,{},noun,{}"),
        "Author,Sam\n\nWord,Definition\n" + lines("{},{}"),
        "Week three\nWord,Definition\n" + lines("{},{}") + "Word,Definition\n",
        "Animal,About it\nword,definition\n" + lines("{},{}"),
        "sep=;\nWord;Definition\n" + lines("{};{}"),
        "Animals\n\n" + lines("{}: {}"),
        "Animal words\n\n" + lines("{} {}"),
        "Pets\ncat\ta small feline\ndog\ta canine\nBirds\nowl\ta night bird\n",
        lines("{}: {}") + "Total: 3 words\n",
        lines("{},{}") + "total,3\n",
        "keyword,explanation\n" + lines("{},{}"),
        "category,item,notes\n" + lines("pet,{},{}"),
        lines("- **{}**: {}"),
        lines("{}—{}"),
        lines("{} -> {}"),
        lines("{} (n.)\t{}"),
        "#separator:tab\n#html:true\nFront\tBack\n" + lines("{}<br>/ka/\t{}"),
        "#separator:tab\n#html:true\n" + lines("<!--x--><center>{}</center><style>p {{top: 0}}</style>\t{}"),
        lines("noun,{},{}"),
        lines("k9Xq,{},{}"),
        lines("{:8}{}"),
        "# Pets\n\n| Word | Meaning |\n|:--|---|\n" + lines("| **{}** | {} |") + "\nGood luck\n",
        lines("<b>{}</b>\t{}<br>"),
        "#separator:tab\n#html:true\n#guid column:1\naB3x\t<b>cat</b>\ta small feline\n"
        "kPqz\t<div>dog</div>\ta canine\nmNwe\towl&nbsp;\ta night bird\n",
        "#separator:Comma\n#notetype column:1\n#deck column:2\n#tags column:5\n" + lines("Basic,Pets,{},{},easy"),
        "#separator:semicolon\n#html:true\n#columns:Back;Front\n" + lines('"<div class=""a;b"">{1}\n</div>";{0}'),
        "#separator:tab\n#html:false\n#guid column:1\n" + lines('"#x"\t{{{{c1::{}::hint}}}}[sound:a.mp3]\t{}'),
        json.dumps(dict(ROWS)),
        json.dumps({"version": 2, "words": dict(ROWS)}),
        json.dumps({word: [meaning] for word, meaning in ROWS}),
        json.dumps({word: {"pos": "noun", "definition": meaning} for word, meaning in ROWS}),
        json.dumps([{"id": "a1", "definition": meaning, "term": word} for word, meaning in ROWS]),
        json.dumps([{"word": word, "senses": [{"definition": meaning}]} for word, meaning in ROWS]),
        json.dumps([{word: meaning} for word, meaning in ROWS]),
        json.dumps([["word", "meaning"], *ROWS]),
        json.dumps(ROWS),
        json.dumps({"word": WORDS, "meaning": MEANINGS}),
        "\n".join(json.dumps({"clue": meaning, "answer": word}) for word, meaning in ROWS),
    ],
    ids=lambda content: content[:30],
)
def test_every_form_of_a_glossary_gives_the_same_words_and_meanings(read, content):
    assert glosses(read(content)) == ROWS


@pytest.mark.parametrize(
    "content",
    [
        "word,count\ncat,50\ndog,25\nowl,10\ntotal,85\n",
        "cat;50\ndog;25\nowl;10\n;;\nTotal;999\nAverage;28\n",
        "CAT;50\nDOG;25\nSUBTOTAL;75\nOWL;10\nTOTAL;85\n",
        "word\tfreq\ntotal\t85\ncat\t50\ndog\t25\nowl\t10\n",
        "Wort;Anzahl\ncat;50\ndog;25\nowl;10\nSumme;85\n",
        "animal,legs\ncat,50\ndog,25\nowl,10\n",
        "cat 50\nice cream 40\ndog 25\nowl 10\n",
        "cat;50\nice cream;9\nhot dog;9\nsea lion;9\nbarn owl;9\ndog;25\nowl;10\n",
        json.dumps([{"word": "cat", "score": 50}, {"word": "dog", "score": 25}, {"word": "owl", "score": 10}]),
        json.dumps({"cat": {"score": 50}, "dog": {"score": 25}, "owl": {"score": 10}}),
        json.dumps({"data": {"count": 3, "items": [["cat", 50], ["dog", 25], ["owl", 10]]}}),
        json.dumps({"word": dict(enumerate(WORDS)), "score": dict(enumerate([50, 25, 10]))}),
        json.dumps({"name": "pets", "scores": {"cat": 50, "dog": 25, "owl": 10}}),
        json.dumps({"meta": {"name": "pets"}, "cat": 50, "dog": 25, "owl": 10}),
        "word,count\ncat,50\ndog,25\nowl,10\nAll,85\n",
        '{"cat": 50}\n{"dog": 25}\n{"owl": 10}\n',
    ],
    ids=lambda content: content[:30],
)
def test_every_form_of_a_scored_table_gives_the_same_scores(read, content):
    lexicon = read(content)
    assert {word: lexicon.score(word) for word in lexicon.words} == {"cat": 50, "dog": 25, "owl": 10}


@pytest.mark.parametrize(
    "content",
    [
        '{"words": ["cat", "dog", "owl"]}',
        '{"name": "pets", "tags": ["easy"], "words": ["cat", "dog", "owl"]}',
        '{"title": "pets", "animals": ["cat", "dog", "owl"]}',
        '[{"name": "pets", "words": ["cat", "dog", "owl"]}]',
        '{"3": ["cat", "dog"], "4": ["owl"]}',
        '[\n "cat",\n "dog",\n "owl",\n]\n',
        '[{"id": 1, "text": "cat"}, {"id": 2, "text": "dog"}, {"id": 3, "text": "owl"}]',
        '{"word": "cat"}\n{"word": "dog"}\n\n{"word": "owl"}\n',
        '{"words": "cat dog owl"}',
        '// pets\n["cat", "dog", "owl"]',
        '```json\n["cat", "dog", "owl"]\n```\n',
        '{"words": ["cat", "dog", "owl", "ice cream", "hot dog", "sea lion", "barn owl"]}',
        '{"lists": [{"name": "pets", "words": ["cat", "dog"]}, {"name": "birds", "words": ["owl"]}]}',
        '[{"language": "en", "value": "cat"}, {"language": "en", "value": "dog"}, {"value": "owl"}]',
        '{"cat": ["feline"], "dog": ["canine", "hound"], "owl": ["bird"]}',
        "['cat', 'dog', 'owl']",
        "'cat',\n'dog',\n'owl'\n",
        "cat,\ndog,\nowl\n",
        "a) cat\n(2) dog\n3.owl\n",
        "- [x] cat\n\uf0b7 dog\n◦ owl (a bird)\n",
        "1. cat     3. owl\n2. dog\n",
        "the cat\nthe dog\nan owl\n",
        '"","x"\n"1","cat"\n"2","dog"\n"3","owl"\n',
        "beast,cefr\ncat,A1\ndog,A1\nowl,B1\n",
        "tags:animals\ncat\tfeline\ndog\tcanine\nowl\tbird\n",
        "ANIMALS\ncat\ndog\nowl\n",
        "word,share\ncat,0.5\ndog,0.25\nowl,0.25\ntotal,1.0\n",
        "Word,Share\nCat,50%\nDog,25%\nOwl,25%\nTotal,100%\n",
        "   5 cat\n   4 dog\n   3 owl\n  12 total\n",
        "3\ncat/SM\ndog/SM\nowl\n",
        "900\n\tA notice\ncat/12,7\t3\ndog po:noun\n*dgo\nowl/S. po:noun\n",
        "cat/SM\ndog/S\nowl\n",
        "Spelling\ncat\ndog\nowl\n",
        "English\ncat\ndog\nowl\n",
        "Animals\n\ncat\ndog\nowl\n",
        "Pets\ncat\ndog\n\nBirds\nowl\n",
        "cat\ndog\nowl\nTotal\t3\n",
        "cat, dog, ice cream, owl.",
        "small, and furry\tcat\na canine\tdog\na night bird\towl\n",
        "English,Swedish\ncat,katt\ndog,hund\nowl,uggla\n",
        "cat\nice cream\ndog\nowl\nhot dog\n",
    ],
    ids=lambda content: content[:30],
)
def test_every_wrapping_of_a_plain_list_gives_the_same_words(read, content):
    assert read(content).words == WORDS


def test_a_hunspell_dictionary_follows_its_affix_file_and_says_what_it_leaves_out(read):
    read("SET ISO8859-2\nFLAG long\nFORBIDDENWORD !!\nx\nx\nx\nx\nx\nx\nx\n", "pl.aff", column="line")
    lexicon = read("3\nżółw/AaBb\nrzółw/Aa!!\nkot/A!!b\n".encode("iso8859-2"), "pl.dic")
    assert lexicon.words == ["kot", "żółw"]
    assert "affixes are not expanded; 1 stem left out" in lexicon.notes[0]


@pytest.mark.parametrize(
    ("content", "doubt", "readings"),
    [
        (
            "answer,reply\n" + lines("{},{}"),
            'line 1: "answer,reply" could be a header, or an entry. Give --column "answer"',
            {"answer": "cat dog owl", "1": "answer cat dog owl"},
        ),
        ("word,oath\ncat,feline\n", "could be a header", {"word": "cat", "1": "cat word"}),
        ("cat,dog\nowl\nhen,fox\n", 'line 1: "cat,dog" .* --column all', {"all": "cat dog fox hen owl"}),
        ("cat\ndog;owl\nhen\n", 'line 2: "dog;owl" .* --column 1', {"all": "cat dog hen owl", "1": "cat dog hen"}),
        ("cat\ndog\towl\nhen\n", "line 2: .* could be several words", {"all": "cat dog hen owl"}),
        ("cat, dog, ant,\nowl, hen\n", "line 1: .* could be several words", {"all": "ant cat dog hen owl"}),
        ("cat\nice cream\nbill of sale\n", "line 2: .* --column line", {"line": "cat", "1": "bill cat ice"}),
        (
            "pets,cat\npets,dog\npets,rat\nbirds,owl\nbirds,hen\n",
            "line 1: .* Give --column 1 or --column 2",
            {"1": "birds pets", "2": "cat dog hen owl rat"},
        ),
        (
            '{"pets": ["cat", "dog"], "birds": ["owl"]}',
            '"pets" could be a word with its meanings, or the name of a group',
            {"1": "birds pets", "all": "cat dog owl", "pets": "cat dog"},
        ),
        ("animal,sound\ncat,meow\ndog,woof\n", "could be a header", {"animal": "cat dog", "1": "animal cat dog"}),
        ("The cat sat\nIt was the day\nThen a dog\n", "line 1: .* could be several words", {"1": "it the then"}),
        ('{"version": 1, "easy": ["cat"], "hard": ["owl"]}', '"easy" could be', {"all": "cat owl", "hard": "owl"}),
    ],
    ids=range(12),
)
def test_a_list_with_two_readings_is_refused_with_the_flag_that_settles_it(read, content, doubt, readings):
    with pytest.raises(InputError, match=doubt):
        read(content)
    assert {column: " ".join(read(content, column=column).words) for column in readings} == readings


def test_a_usual_title_atop_one_column_is_never_taken_in_silence(read):
    with pytest.raises(InputError, match='line 1: "term" could be a header'):
        read("term\ncat\ndog\n", "list.csv")
    assert '(--column "answer" makes it a header)' in read("answer\ncat\ndog\n", "list.csv").notes[0]
    assert '(--column "word" makes it a header)' in read("word\ncat\ndog\n").notes[0]
    assert read("word\ncat\ndog\n", column="word").words == ["cat", "dog"]


def test_a_chosen_column_may_be_absent_from_some_lines(read):
    assert read("the cat\nthe dog\nowl\n", column="2").words == ["cat", "dog"]


def test_a_dic_file_needs_no_count(read):
    assert read("cat/ab\ndog/b\nowl\n", "pets.dic").words == WORDS


@pytest.mark.parametrize("column", ["2", "Swedish", "swedish"])
def test_a_column_is_chosen_by_number_or_title(read, column):
    lexicon = read("English,Swedish\nsheep,får\nfather,far\n", column=column)
    assert glosses(lexicon) == [("far", "father"), ("får", "sheep")]


@pytest.mark.parametrize(
    ("content", "column", "cause"),
    [
        ("word,score\ncat,5\n", "clue", 'no column "clue". Its columns are "word", "score".'),
        ("cat,5\ndog,6\n", "3", 'no column "3". It has 2 columns, and no header.'),
        ("cat\ndog\n", "0", "It has 1 column"),
        ('{"words": ["cat",\n"dog"', None, "line 2: this JSON is damaged"),
        ('#separator:tab\ncat\ta pet\ndog\t"a\n', None, "line 3: a quoted field is not closed"),
        ("#separator:tab\n#guid column:1\nab,cat,a pet\n", None, "line 3: this note does not have the columns"),
        ('""', "all", "holds no words"),
        ("<?xml version='1.0'?>\n<words>\ncat\n</words>", None, "formatted document or XML"),
        (b"PK\x03\x04\0\0", None, "Save it as CSV"),
    ],
)
def test_a_wrong_column_or_a_damaged_file_is_named(read, content, column, cause):
    with pytest.raises(InputError, match=cause):
        read(content, column=column)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (
            "Spelling,Notes\n" + lines("{},{}"),
            '3 words, read as CSV in utf-8; line 1 is the header; words from column 1 ("Spelling"), '
            'meanings from column 2 ("Notes").',
        ),
        (
            "Farm\ncat\ndog\n",
            "3 words, read as a list of words in utf-8; "
            'line 1 is taken for an entry (--column "Farm" makes it a header).',
        ),
        (
            "cat;5\ndog;6\ntotal;11\n",
            '2 words, read as CSV in utf-8; skipped 1 entry: 1 taken for a total ("total;11", line 3).',
        ),
    ],
    ids=range(3),
)
def test_one_line_says_what_was_decided(read, content, said):
    assert [note.partition("list.txt: ")[2] for note in read(content).notes] == [said]
