"""The addagram's options in the menu."""

from functools import partial

from wordtui.games.addagram.dealer import LENGTHS
from wordtui.games.addagram.round import STANDARD_SECONDS, AddagramRound
from wordtui.rounds.clock import time_allowed
from wordtui.rounds.setup import GameSetup, Option

SETUP = GameSetup(
    round_class=AddagramRound,
    title="Addagram",
    blurb="Climb a ladder of clues. Each word is the letters of the last plus one, rearranged: lad, laid, ideal.",
    options=(
        Option("length", "Longest word", {length: f"{length} letters" for length in LENGTHS}, LENGTHS[0]),
        Option("seconds", "Time", {seconds: time_allowed(seconds) for seconds in (60, 180, 300, 0)}, STANDARD_SECONDS),
    ),
    dealer=lambda chosen: partial(AddagramRound.deal, chosen["length"], chosen["seconds"]),
    options_of=lambda round: {"length": len(round.ladder[-1]), "seconds": round.seconds},
    describe=lambda chosen: f"up to {chosen['length']} letters, {time_allowed(chosen['seconds'])}",
)
