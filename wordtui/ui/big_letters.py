"""Letters five pixels square, drawn in half blocks, for the tiles of a large terminal."""

from functools import cache

from wordtui.ui.ascii_fallback import shows_unicode

_PIXELS = {
    "ABCDEFGHIJKLM": """
        .###. ####. .#### ####. ##### ##### .#### #...# .###. ..### #...# #.... #...#
        #...# #...# #.... #...# #.... #.... #.... #...# ..#.. ...#. #..#. #.... ##.##
        ##### ####. #.... #...# ####. ####. #..## ##### ..#.. ...#. ###.. #.... #.#.#
        #...# #...# #.... #...# #.... #.... #...# #...# ..#.. #..#. #..#. #.... #...#
        #...# ####. .#### ####. ##### #.... .###. #...# .###. .##.. #...# ##### #...#
    """,
    "NOPQRSTUVWXYZ": """
        #...# .###. ####. .###. ####. .#### ##### #...# #...# #...# #...# #...# #####
        ##..# #...# #...# #...# #...# #.... ..#.. #...# #...# #...# .#.#. .#.#. ...#.
        #.#.# #...# ####. #...# ####. .###. ..#.. #...# #...# #.#.# ..#.. ..#.. ..#..
        #..## #...# #.... #..#. #..#. ....# ..#.. #...# .#.#. ##.## .#.#. ..#.. .#...
        #...# .###. #.... .##.# #...# ####. ..#.. .###. ..#.. #...# #...# ..#.. #####
    """,
}
_HALF_BLOCKS = {"..": " ", "#.": "▀", ".#": "▄", "##": "█"}


def can_be_big(text: str) -> bool:
    return text.isascii() and shows_unicode()


def big_lines(text: str) -> list[str]:
    """Three lines that show the text, which must be in the letters A to Z."""
    glyphs = [_glyph(letter) for letter in text.upper()]
    return [" ".join(glyph[line] for glyph in glyphs) for line in range(3)]


def doubled(lines: list[str]) -> list[str]:
    """The three lines of big letters as five, twice as wide."""
    halves = ("".join("██" if char in inked else "  " for char in line) for line in lines for inked in ("▀█", "▄█"))
    return list(halves)[:5]


@cache
def _glyph(letter: str) -> list[str]:
    letters, sheet = next(item for item in _PIXELS.items() if letter in item[0])
    rows = [*sheet.split()[letters.index(letter) :: len(letters)], "....."]
    return [
        "".join(_HALF_BLOCKS[top + bottom] for top, bottom in zip(*rows[at : at + 2], strict=True)) for at in (0, 2, 4)
    ]
