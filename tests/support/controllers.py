"""A round of each game with known answers, and a controller run with no front end."""

from tests.support.boggle import round_on
from wordtui.games.addagram.round import AddagramRound
from wordtui.games.crossword.round import CrosswordRound
from wordtui.games.fill.round import FillRound
from wordtui.grids.entries import Place, Write
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level
from wordtui.rounds.intents import AskHint

ROUNDS = {
    "boggle": lambda lexicon: round_on(lexicon, solved=False),
    "fill": lambda lexicon: FillRound(Grid.of("c..t/.##./.##./..xt"), lexicon, level=Level.EASY),
    "crossword": lambda lexicon: CrosswordRound.mini(Grid.of("ship/home/idea/near"), Level.MEDIUM, lexicon),
    "addagram": lambda lexicon: AddagramRound(("lad", "laid", "ideal"), lexicon),
}


def catch_up(controller):
    """Run every job that is due, and give the remarks."""
    remarks = controller.poll()
    while steps := controller.work():
        for _ in steps:
            pass
        remarks += controller.poll()
    return remarks


def slot_named(name, round):
    slots = round.grid.slots if isinstance(round, FillRound) else round.puzzle.clue_of
    return next(slot for slot in slots if slot.short_name == name)


def write(name, word, round):
    slot = slot_named(name, round)
    givens = round.grid.letters if isinstance(round, FillRound) else ()
    return Write({cell: letter for cell, letter in zip(slot.cells, word, strict=True) if cell not in givens}, slot)


def hint_at(name, round):
    slot = slot_named(name, round)
    return AskHint(Place(slot, slot.cells[0]))
