from itertools import product
from random import Random

import pytest

from wordtui.lexicon.bundle import bundle
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity


def walks(rows):
    """Every straight walk from every cell, the plain way."""
    cells = {(y, x): face for y, row in enumerate(rows) for x, face in enumerate(row)}
    for (y, x), (dy, dx) in product(cells, set(product([-1, 0, 1], repeat=2)) - {(0, 0)}):
        text = ""
        while (y, x) in cells:
            text, y, x = text + cells[y, x], y + dy, x + dx
            yield text


def test_it_agrees_with_walking_every_line(bundled):
    rng = Random(0)
    grids = [["".join(rng.choices("astirpe#", k=rng.randint(1, 5))) for _ in range(4)] for _ in range(300)]
    expected = [not bundle().banned_in_lines.isdisjoint(walks(rows)) for rows in grids]
    assert [spells_obscenity(rows, bundled) for rows in grids] == expected
    assert 10 < sum(expected) < 290


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["tihs"], True),
        (["kike"], True),  # a slur that the list omits
        (["grape"], True),
        (["s..", ".e.", "..x"], True),
        ([["qu", "i", "m"]], True),
        ([["s", "", "e", "x"]], False),
        (["se#x"], False),
        (["tales", "those", "spoon"], False),
        ([], False),
    ],
)
def test_lines(bundled, rows, expected):
    assert spells_obscenity(rows, bundled) is expected


def test_only_an_english_list_has_obscenities():
    assert spells_obscenity(["slut"], Lexicon(["cat", "dog"]))
    assert not spells_obscenity(["slut"], Lexicon(["början", "slut", "kanske", "inte", "två"]))
