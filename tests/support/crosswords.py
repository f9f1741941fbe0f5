"""One small crossword, written in each format without the project's own writers."""

import io
import json
import zipfile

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


def across_text(rows=ROWS, rebus=None, across=None, down=None, notepad=None):
    """Across Lite's text format: version 2 if it has a rebus section."""
    sections = {
        "TITLE": ["Farmyard"],
        "AUTHOR": ["wordtui"],
        "COPYRIGHT": [""],
        "SIZE": [f"{len(rows[0])}x{len(rows)}"],
        "GRID": [row.replace("#", ".") for row in rows],
        "REBUS": rebus,
        "ACROSS": across or ACROSS.values(),
        "DOWN": down or DOWN.values(),
        "NOTEPAD": notepad,
    }
    body = (f"<{tag}>\n" + "".join(f"\t{line}\n" for line in lines) for tag, lines in sections.items() if lines)
    return f"<ACROSS PUZZLE{' V2' if rebus else ''}>\n{''.join(body)}"


JPZ = """\
<?xml version="1.0" encoding="UTF-8"?>
<crossword-compiler xmlns="http://crossword.info/xml/crossword-compiler">
<rectangular-puzzle xmlns="http://crossword.info/xml/rectangular-puzzle">
<metadata><title>Farmyard</title><creator>wordtui</creator></metadata>
<crossword><grid width="4" height="4">
<cell x="1" y="1" solution="C" number="1"/><cell x="2" y="1" solution="A" number="2"/>
<cell x="3" y="1" solution="B" number="3"/><cell x="4" y="1" type="block"/>
<cell x="1" y="2" solution="O" number="4"/><cell x="2" y="2" solution="R"/>
<cell x="3" y="2" solution="E"/><cell x="4" y="2" solution="S" number="5"/>
<cell x="1" y="3" solution="W" number="6"/><cell x="2" y="3" solution="E"/>
<cell x="3" y="3" solution="E"/><cell x="4" y="3" solution="P"/>
<cell x="1" y="4" type="block"/><cell x="2" y="4" solution="A" number="7"/>
<cell x="3" y="4" solution="F"/><cell x="4" y="4" solution="T"/>
</grid>
<word id="1" x="1-3" y="1"/><word id="2" x="1-4" y="2"/><word id="3" x="1-4" y="3"/><word id="4" x="2-4" y="4"/>
<word id="5" x="1" y="1-3"/><word id="6" x="2" y="1-4"/><word id="7" x="3" y="1-4"/><word id="8" x="4" y="2-4"/>
<clues><title><b>Across</b></title>
<clue word="1" number="1">Taxi</clue><clue word="2" number="4">Mined rocks</clue>
<clue word="3" number="6">Shed tears</clue><clue word="4" number="7">Toward the stern</clue></clues>
<clues><title><b>Down</b></title>
<clue word="5" number="1">Dairy animal</clue><clue word="6" number="2">Region</clue>
<clue word="7" number="3">Meat from 1 Down</clue><clue word="8" number="5">Sept., shorter still</clue></clues>
</crossword></rectangular-puzzle></crossword-compiler>
"""


def zipped(files, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method, compresslevel=1) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, method, 1)
    return data.getvalue()


def linked_ipuz():
    """1 Across goes on at 5 Down, as CABSPT, and 4 Across mentions two other clues."""
    first = {"number": 1, "clue": "Taxi, then Sept.", "continued": [{"direction": "Down", "number": 5}]}
    across = [first, [4, "See 6- and 7-Across"], *list(ACROSS.items())[2:]]
    return ipuz_bytes(clues={"Across": across, "Down": list(DOWN.items())[:3]})
