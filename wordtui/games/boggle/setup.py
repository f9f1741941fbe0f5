"""Boggle's options in the menu."""

from wordtui.games.boggle.board import Board
from wordtui.games.boggle.dealer import BoggleOptions, Richness
from wordtui.games.boggle.dice import SIZES
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.round import BoggleRound
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.clock import minutes_and_seconds
from wordtui.rounds.setup import GameSetup, Option, OptionValues

_TIMES: dict[int | None, str] = {
    None: "standard",
    **{seconds: minutes_and_seconds(seconds) for seconds in (60, 120, 180, 240, 300, 600)},
}


def _options(chosen: OptionValues) -> BoggleOptions:
    seconds = 0 if chosen["mode"] == "untimed" else chosen["seconds"]
    is_classic, earns_time = chosen["dice"] == "classic", chosen["mode"] == "earn"
    return BoggleOptions(
        chosen["size"], is_classic, Richness(chosen["richness"]), chosen["min_length"], seconds, earns_time
    )


def _describe(chosen: OptionValues) -> str:
    blank = Board(("",) * chosen["size"] ** 2, chosen["size"])
    richness = "" if chosen["richness"] == Richness.NORMAL else f", {chosen['richness']}"
    return f"{blank.dimensions}, {_options(chosen).rules_for(blank)}{richness}"


def _parse_puzzle(text: str, chosen: OptionValues, lexicon: Lexicon) -> BoggleRound | None:
    """The round on a typed board. A dot marks an empty cell, so a text that has one is a grid to fill."""
    return None if "." in text else _options(chosen).on_own_board(parse_board(text), lexicon)


SETUP = GameSetup(
    round_class=BoggleRound,
    title="Boggle",
    blurb="Find as many words as you can in tiles that touch, sideways or at the corners. Longer words score more.",
    options=(
        Option("size", "Size", {size: f"{size}×{size}" for size in SIZES}, 4, "6×6 has two-letter tiles and blockers."),
        Option(
            "mode",
            "Mode",
            {"timed": "timed", "untimed": "untimed", "earn": "words earn time"},
            "timed",
            "Untimed ends when all is found. When words earn time, each adds 2 seconds, and 3 more for each point.",
        ),
        Option(
            "seconds",
            "Time",
            _TIMES,
            None,
            "Standard is 3:00, 4:00 on 6×6, and 1:00 to start with when words earn time.",
            lambda chosen: chosen["mode"] != "untimed",
        ),
        Option(
            "min_length",
            "Shortest word",
            {None: "standard", **{length: str(length) for length in (3, 4, 5, 6)}},
            None,
            "Standard is 3 letters on 4×4, and 4 on larger boards.",
        ),
        Option(
            "richness",
            "Board",
            {richness.value: richness.value for richness in Richness},
            Richness.NORMAL.value,
            "A lean board has few everyday words, and a rich one has many.",
        ),
        Option(
            "dice",
            "Dice",
            {"new": "new", "classic": "classic"},
            "new",
            "The dice sold since 1987, or the ones before.",
            lambda chosen: chosen["size"] == 4,
        ),
    ),
    dealer=lambda chosen: _options(chosen).deal,
    describe=_describe,
    parse_puzzle=_parse_puzzle,
)
