"""How each open-ended search shows its answers."""

from wordtui.cli.games.boggle import board_text
from wordtui.cli.lab.watching import Report
from wordtui.cli.lab.wordsearch import grid_text, totals
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.lab.driver import Find
from wordtui.lab.wordsearch.grid import Grid, find_words
from wordtui.lexicon.lexicon import Lexicon


def board_report(size: str, min_length: int | None, lexicon: Lexicon, *, everyday: bool) -> Report[Board]:
    def code(board: Board) -> str:
        return BoggleRound(board, Rules.standard(board, min_length), lexicon, is_own=True).code

    def caption(find: Find[Board], _proved: bool) -> str:
        return f"score {find.score}{' in everyday words' * everyday}\nwordtui play {code(find.answer)}"

    return Report(
        title=f"Best {size.replace('x', '×')} Boggle board",
        tries="boards",
        unit="points",
        picture=board_text,
        caption=caption,
        fields=lambda find, _proved: {"board": find.answer.rows, "score": find.score, "code": code(find.answer)},
    )


def grid_report(words: list[str], letter: str | None) -> Report[Grid]:
    """The caption is a comment, so that the output is itself a grid file."""
    return Report(
        title=f"Words Search for {letter.upper()}" if letter else "Words Search",
        tries="cells weighed",
        unit="points",
        picture=grid_text,
        caption=lambda find, _proved: f"# {totals(find.answer, find_words(find.answer, words))}",
        fields=lambda find, _proved: {"grid": find.answer, "score": find.score},
    )


PANGRAM_REPORT = Report[tuple[str, ...]](
    title="Shortest palindromic pangram",
    tries="states",
    unit="letters",
    picture=" ".join,
    caption=lambda find, proved: f"length {find.score}, {'proved the shortest' if proved else 'the shortest found'}",
    fields=lambda find, proved: {"words": find.answer, "length": find.score, "proved": proved},
)
