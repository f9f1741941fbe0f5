"""The games that there are. Each is imported only when it is played."""

from pkgutil import resolve_name
from typing import NamedTuple

from wordtui.errors import InputError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.text import quoted
from wordtui.rounds.codes import CodeReader
from wordtui.rounds.round import AnyRound


class Game(NamedTuple):
    name: str  # as stored, and as `history` prints it
    code_letter: str
    round_class: str


GAMES = (
    Game("boggle", "B", "wordtui.boggle.round:BoggleRound"),
    Game("fill", "F", "wordtui.crossword.fill.round:FillRound"),
    Game("crossword", "C", "wordtui.crossword.clued.round:CluedRound"),
    Game("addagram", "A", "wordtui.addagram.round:AddagramRound"),
    # A new game adds its line here, and one in wordtui.ui.catalogue.
)


def round_class(name: str) -> type[AnyRound]:
    game = next((game for game in GAMES if game.name == name), None)
    if game is None:
        raise InputError(f"This version of wordtui has no game called {quoted(name)}.")
    found: type[AnyRound] = resolve_name(game.round_class)
    return found


def round_from_code(code: str, lexicon: Lexicon) -> AnyRound:
    fields = CodeReader(code)
    game = next((game for game in GAMES if game.code_letter == fields.letter), None)
    if game is None:
        raise fields.fault("it is for a game that this version does not have")
    return round_class(game.name).from_code(fields, lexicon)


def list_warning(code: str | None, lexicon: Lexicon) -> str | None:
    """What to say when a puzzle was dealt from one list and is played with another."""
    tag = CodeReader(code).list_tag if code else lexicon.tag
    if tag == lexicon.tag:
        return None
    dealt_with = "another word list" if tag else "the bundled word list"
    return f"This puzzle was made with {dealt_with}. You are playing with {lexicon.name}, so its answers may differ."
