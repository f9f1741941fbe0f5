"""The list of games.

A game is a folder of rules here and a folder of screens in `wordtui.ui.games`, both named as it is in GAMES. It may
also have commands, in a module of that name in `wordtui.cli.games`. Nothing of a game is imported until it is needed.
"""

from pkgutil import resolve_name
from typing import TYPE_CHECKING

from wordtui.errors import InputError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import as_dealt
from wordtui.rounds.codes import CodeReader
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.round import AnyRound
from wordtui.rounds.setup import GameSetup
from wordtui.rounds.stored import StoredRound
from wordtui.text.messages import quoted

if TYPE_CHECKING:
    from wordtui.rounds.interpreter import AnyInterpreter

GAMES = ("boggle", "fill", "crossword", "addagram")  # in the order of the menu; rounds are stored under these names


def setup_of(game: str) -> GameSetup:
    if game not in GAMES:
        raise InputError(f"This version of wordtui has no game called {quoted(game)}.")
    setup: GameSetup = resolve_name(f"{__name__}.{game}.setup:SETUP")
    return setup


def interpreter_for(play: AnyPlay) -> "AnyInterpreter":
    game = play.round.game
    interpreter_class: type[AnyInterpreter] = resolve_name(f"{__name__}.{game}.interpreter:{game.title()}Interpreter")
    return interpreter_class(play.round, lambda: play.elapsed)


def hides_score(stored: StoredRound) -> bool:
    """Whether a stored round's score and words must not be shown yet, since they would give answers away."""
    return not stored.finished and stored.game in GAMES and setup_of(stored.game).round_class.hides_score


def round_from_code(code: str, lexicon: Lexicon) -> AnyRound:
    fields = CodeReader(code)
    for setup in map(setup_of, GAMES):
        if setup.round_class.code_letter == fields.letter:
            return setup.round_class.from_code(fields, as_dealt(lexicon, fields.list_tag))
    raise fields.error("it is for a game that this version does not have")


def list_warning(code: str | None, lexicon: Lexicon) -> str | None:
    """What to say when a puzzle was dealt from one list and is played with another."""
    tag = CodeReader(code).list_tag if code else lexicon.tag
    if tag == as_dealt(lexicon, tag).tag:
        return None
    dealt_with = "another word list" if tag else "the bundled word list"
    return f"This puzzle was made with {dealt_with}. You are playing with {lexicon.name}, so its answers may differ."
