"""One small crossword, written in each format without the project's own writers."""

import json

import puz

from wordtui.games.crossword.formats.files import parse_crossword

ROWS = ["CAB#", "ORES", "WEEP", "#AFT"]
ACROSS = {1: "Taxi", 4: "Mined rocks", 6: "Shed tears", 7: "Toward the stern"}
DOWN = {1: "Dairy animal", 2: "Region", 3: "Meat from 1 Down", 5: "Sept., shorter still"}
NUMBERS = [[1, 2, 3, "#"], [4, 0, 0, 5], [6, 0, 0, 0], ["#", 7, 0, 0]]
LETTERS = {
    (row, column): char.lower() for row, text in enumerate(ROWS) for column, char in enumerate(text) if char != "#"
}


def puz_bytes(version="1.3", sections=None, **fields):
    """Texts are in Latin-1 below version 2, so "\x93" is that very byte."""
    target = puz.Puzzle(version)
    target.width = target.height = 4
    target.title, target.author = "Farmyard", "wordtui"
    target.solution = "".join(ROWS).replace("#", ".")
    target.fill = "".join("." if char == "." else "-" for char in target.solution)
    target.clues = [text for _, text in sorted([*ACROSS.items(), *DOWN.items()], key=lambda clue: clue[0])]
    target.extensions = sections or {}
    for name, value in fields.items():
        setattr(target, name, value)
    return bytes(target.tobytes())


def cell_bytes(values):
    """A section with a byte for each cell."""
    return bytes(values.get(divmod(index, 4), 0) for index in range(16))


REBUS_SECTIONS = {b"GRBS": cell_bytes({(0, 0): 8}), b"RTBL": b" 7:CRAB;"}


def ipuz_bytes(**fields):
    """A field of None is left out."""
    source = {
        "version": "http://ipuz.org/v2",
        "kind": ["http://ipuz.org/crossword#1"],
        "title": "Farmyard",
        "author": "wordtui",
        "dimensions": {"width": 4, "height": 4},
        "puzzle": NUMBERS,
        "solution": [list(row) for row in ROWS],
        "clues": {"Across": list(ACROSS.items()), "Down": list(DOWN.items())},
    }
    return json.dumps({key: value for key, value in (source | fields).items() if value is not None}).encode()


def with_cells(rows, changes):
    return [[changes.get((row, column), cell) for column, cell in enumerate(cells)] for row, cells in enumerate(rows)]


XD = """\
Title: Farmyard
Author: wordtui


CAB#
ORES
WEEP
#AFT


A1. Taxi ~ CAB
A4. Mined rocks ~ ORES
A6. Shed tears ~ WEEP
A7. Toward the stern ~ AFT

D1. Dairy animal ~ COW
D2. Region ~ AREA
D3. Meat from 1 Down ~ BEEF
D5. Sept., shorter still ~ SPT
"""


def open_grid(side):
    """An ipuz file of any size with no blocks."""
    return ipuz_bytes(
        dimensions={"width": side, "height": side},
        puzzle=[list(range(1, side + 1)), *([side + row, *[0] * (side - 1)] for row in range(1, side))],
        solution=[[chr(ord("A") + (row * 3 + column) % 26) for column in range(side)] for row in range(side)],
        clues={
            "Across": [[side + row if row else 1, f"Clue for row {row + 1}"] for row in range(side)],
            "Down": [[column + 1, f"Clue for column {column + 1}"] for column in range(side)],
        },
    )


def read(data):
    return parse_crossword(data.encode() if isinstance(data, str) else data, "farm")


def texts(puzzle):
    return {clue.name: clue.text for clue in puzzle.clues}
