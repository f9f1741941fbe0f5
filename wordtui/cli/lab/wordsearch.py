"""The `solve wordsearch` command: list the words in a word search grid, and score it. It runs without Numba."""

from collections.abc import Collection

import click

from wordtui.cli.lab.options import chosen_letter, chosen_words, everyday_option, letter_option
from wordtui.cli.options import chosen_lexicon, json_option, words_option
from wordtui.cli.output import print_json
from wordtui.lab.wordsearch.grid import Grid, Path, empty_cells, find_words, read_grid, score
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.messages import counted

_ARROWS = {(0, 1): "→", (1, 1): "↘", (1, 0): "↓", (1, -1): "↙", (0, -1): "←", (-1, -1): "↖", (-1, 0): "↑", (-1, 1): "↗"}


@click.command("wordsearch")
@click.argument("path", metavar="FILE", type=click.Path(readable=False, allow_dash=True))
@letter_option
@everyday_option
@words_option
@json_option
def solve(path: str, letter: str | None, everyday: bool, as_json: bool) -> None:
    """List the words in a word search grid, and score it.

    FILE has one row per line: a letter, or "#" or "." for an empty cell. Words run straight in eight directions.
    Each distinct word scores its length, and each empty cell scores 1.
    """
    lexicon = chosen_lexicon()
    letter, grid = chosen_letter(letter, lexicon), read_grid(path, lexicon.fold)
    found = find_words(grid, chosen_words(lexicon, everyday, letter))
    longest_first = sorted(found, key=lambda word: (-len(word), word))
    if as_json:
        print_json(score=score(grid, found), words=[{"word": word, "path": found[word]} for word in longest_first])
        return
    print(grid_text(grid, lexicon), end="\n\n")
    for word in longest_first:
        print(f"{word:{len(longest_first[0])}}  {_place(found[word])}")
    print(totals(grid, found))


def grid_text(grid: Grid, lexicon: Lexicon) -> str:
    """The grid in capitals, with a space between cells."""
    return "\n".join(" ".join(lexicon.upper(row)) for row in grid)


def totals(grid: Grid, found: Collection[str]) -> str:
    """A summary such as "3 words, 2 empty cells, score 10"."""
    return f"{counted(len(found), 'word')}, {counted(empty_cells(grid), 'empty cell')}, score {score(grid, found)}"


def _place(path: Path) -> str:
    """The row and column where a word starts, and an arrow for its direction, as text."""
    (row, column), (next_row, next_column) = path[0], path[min(1, len(path) - 1)]
    arrow = _ARROWS.get((next_row - row, next_column - column), "")
    return f"row {row + 1:2}, column {column + 1:2} {arrow}".rstrip()
