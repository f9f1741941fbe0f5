"""Random puzzles, written in every format by hand and by the project's own writers, are read back the same."""

import json
from dataclasses import replace
from html import escape
from itertools import product
from random import Random

import puz
import pytest

from tests.support.crosswords import across_text, read, zipped
from wordtui.games.crossword.formats.files import WRITERS
from wordtui.games.crossword.puzzle import Clue, Progress, Puzzle
from wordtui.grids.grid import Direction, find_slots

PIECES = ["Taxi", "R&D", "café", "x < y", '"so"', "___", "50%", "<enter>", "cut&copy", "it's", "A1.", "#1"]


def random_puzzle(rng):
    """Its top row and left column are open, so that it has words in both directions."""
    height, width = rng.randint(2, 7), rng.randint(2, 7)
    cells = {cell for cell in product(range(height), range(width)) if 0 in cell or rng.random() < 0.8}
    slots = find_slots(cells)
    return Puzzle(
        height,
        width,
        frozenset(cells),
        tuple(Clue(str(number), way, run, " ".join(rng.sample(PIECES, 3))) for number, way, run in slots),
        numbers={slot.cells[0]: str(slot.number) for slot in slots},
        answers={cell: rng.choice([*"abcdefgh", "heart"]) for cell in sorted(cells)},
        circled=frozenset(rng.sample(sorted(cells), 1)),
        title="Farmyard",
        author="wordtui",
    )


def rows(puzzle, value, block):
    return [
        [value((row, column)) if (row, column) in puzzle.open_cells else block for column in range(puzzle.width)]
        for row in range(puzzle.height)
    ]


def marked_rows(puzzle):
    """Circled cells are in lower case, and Z stands for the rebus."""

    def char(cell):
        letter = puzzle.answers[cell].replace("heart", "z")
        return letter if cell in puzzle.circled else letter.upper()

    return ["".join(row) for row in rows(puzzle, char, "#")]


def clues_of(puzzle, direction):
    return [clue for clue in puzzle.clues if clue.direction is direction]


def as_across_text(puzzle, rng):
    across, down = ([clue.text for clue in clues_of(puzzle, way)] for way in Direction)
    text = across_text(marked_rows(puzzle), ["MARK;", "Z:HEART:H"], across, down)
    return text.replace("\n", rng.choice(["\n", "\r\n", "\r"])).encode(rng.choice(["utf-8", "utf-16", "cp1252"]))


def as_xd(puzzle, rng):
    clues = [f"{clue.direction[0].upper()}{clue.label}. {clue.text}" for clue in puzzle.clues]
    sections = [["Title: Farmyard", "Author: wordtui", "Rebus: Z=HEART z=HEART"], marked_rows(puzzle), clues]
    return rng.choice(["\n\n", "\n\n\n"]).join(map("\n".join, sections)).encode(rng.choice(["utf-8-sig", "utf-16"]))


def as_ipuz(puzzle, rng):
    numbering, origin = rng.choice(["cell", "mark", "none"]), rng.choice([0, 1, None])

    def labelled(cell):
        number = puzzle.numbers.get(cell)
        style = {"shapebg": "circle"} if cell in puzzle.circled else {}
        style |= {"mark": {"TL": number}} if number and numbering == "mark" else {}
        return {"cell": number if number and numbering == "cell" else 0, "style": style}

    def listed(clue):
        if origin is None:
            return [clue.label, escape(clue.text)]
        cells = [[column + origin, row + origin] for row, column in clue.cells]
        return {"number": int(clue.label), "clue": escape(clue.text), "cells": cells}

    shape = rng.choice([str, lambda text: [text], lambda text: {"value": text}])
    source = {"title": "Farmyard", "author": "wordtui", "puzzle": rows(puzzle, labelled, "#")}
    source["solution"] = rows(puzzle, lambda cell: shape(puzzle.answers[cell].upper()), rng.choice(["#", None]))
    source["clues"] = {way.title(): list(map(listed, clues_of(puzzle, way))) for way in Direction}
    return json.dumps(source, ensure_ascii=rng.random() < 0.5).encode()


@pytest.mark.parametrize("write", [as_across_text, as_xd, as_ipuz])
def test_a_puzzle_written_in_any_way_is_read_back(write):
    for seed in range(40):
        puzzle = random_puzzle(rng := Random(seed))
        data = write(puzzle, rng)
        assert read(zipped({"puzzle": data}) if seed % 4 == 0 else data) == (puzzle, Progress(), []), seed


@pytest.mark.parametrize("extension", WRITERS)
def test_an_export_keeps_the_puzzle_the_timer_and_the_marks(extension):
    for seed in range(40):
        puzzle = replace(random_puzzle(rng := Random(seed)), notes="One &amp; <b>two</b>\nthree")
        pencilled, revealed, wrong = ({cell} for cell in rng.sample(sorted(puzzle.open_cells), 3))
        letters = {cell: rng.choice(["q", "club"]) for cell in sorted(pencilled | revealed | wrong)}
        progress = Progress(letters, pencilled, revealed, wrong, rng.randrange(9999))
        data = WRITERS[extension].write(puzzle, progress)
        assert read(data) == (puzzle, progress, []), seed
        assert extension != ".puz" or puz.load(data).width == puzzle.width
