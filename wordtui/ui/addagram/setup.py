"""The addagram's options in the menu."""

from wordtui.addagram.dealer import LENGTHS, deal_ladder
from wordtui.addagram.round import STANDARD_SECONDS, AddagramRound
from wordtui.player import Dealer
from wordtui.rounds.clock import time_allowed
from wordtui.ui.setup import Chosen, Option, Setup


def _dealer(chosen: Chosen) -> Dealer:
    return lambda lexicon, rng: AddagramRound(deal_ladder(chosen["length"], lexicon, rng), lexicon, chosen["seconds"])


SETUP = Setup(
    name="addagram",
    title="Addagram",
    blurb="Climb a ladder of clues. Each word is the letters of the last plus one, rearranged: lad, laid, ideal.",
    options=(
        Option("length", "Longest word", {length: f"{length} letters" for length in LENGTHS}, LENGTHS[0]),
        Option("seconds", "Time", {seconds: time_allowed(seconds) for seconds in (60, 180, 300, 0)}, STANDARD_SECONDS),
    ),
    dealer=_dealer,
    describe=lambda chosen: f"up to {chosen['length']} letters, {time_allowed(chosen['seconds'])}",
)
