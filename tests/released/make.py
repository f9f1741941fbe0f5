"""Write this release's store, for later releases to open: python -m tests.released.make"""

import json
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.support.boggle import round_on
from tests.support.ui import FakeClock, make_profile
from tests.support.walk import CROSSWORD
from wordtui import __version__
from wordtui.games.addagram.round import AddagramRound
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.round import SCORING, BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.games.boggle.table import Player, Scoring
from wordtui.games.crossword.formats.files import parse_crossword
from wordtui.games.crossword.hints import check, reveal
from wordtui.games.crossword.round import CrosswordRound
from wordtui.games.fill.rivals import FillRival
from wordtui.games.fill.round import FillRound
from wordtui.grids.entries import PENCIL, UNDO, letters_move
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level
from wordtui.home import STORE_FILE
from wordtui.lexicon.lexicon import Tier
from wordtui.lexicon.loading import load_lexicon
from wordtui.rounds.rivals import OPPONENT, RIVAL
from wordtui.rounds.round import Move
from wordtui.store.cards import SLOT_RULE
from wordtui.store.store import Store
from wordtui.trainer.coach import Coach
from wordtui.trainer.deck import Deck, Grade
from wordtui.trainer.review import review_round


def boggle(lexicon):
    yield (round := round_on(lexicon, "cat/lin/mar", seconds=90))
    yield from map(round.judge, ["cat", "train", "cat", "zoo", "tac"])
    yield from (round.next_hint() for _ in range(5))


def boggle_with_a_rival(lexicon):
    rules = Rules(seconds=30, rarest=Tier.KNOWN, penalty=True)
    yield (round := BoggleRound(parse_board("stre/aedl/pino/gmat"), rules, lexicon))
    yield from (Move(SCORING, Scoring.DOUBLE), Move(RIVAL, "casual"))
    yield Move(OPPONENT, Player("Casual", {"tea": 4.0, "pin": 9.5}).dump())
    yield from map(round.judge, ["tea", "seat", "nod", "ted", "eds", "ane", "stre"])


def fill(lexicon):
    yield (round := FillRound(Grid.of("c.t/.#./bed"), lexicon, 120, Level.EASY))
    yield from (letters_move({(0, 1): "u"}), Move(UNDO), letters_move({(0, 1): "a", (1, 0): "u"}))
    yield from (round.next_hint(3).move for _ in range(2))


def open_fill(lexicon):
    yield FillRound(Grid.of(".a./u#./ted"), lexicon, 120, Level.EASY)
    yield letters_move({(0, 0): "c", (0, 2): "p", (1, 2): "o"})


def fill_with_a_rival(lexicon):
    yield (round := FillRound(Grid.of("#..a#/a#l#./pro../.#p#o/#de.#"), lexicon, 120).against(["casual"]))
    yield Move(OPPONENT, FillRival("Casual", [(9.5, 4), (61.0, 21)]).dump())
    yield letters_move(Grid.of("#pea#/a#l#a/proud/e#p#o/#den#").letters)
    yield from (round.next_hint(0).move for _ in range(3))


def mini(lexicon):
    yield (round := CrosswordRound.mini(Grid.of("ship/home/idea/near"), Level.MEDIUM, lexicon, 0))
    yield letters_move({(0, column): letter for column, letter in enumerate("ship")})
    yield letters_move({(1, 0): "x"}, PENCIL)
    yield check(round.attempt, [(1, 0)]).move
    yield reveal(round.attempt, [(2, 0)]).move


def crossword_file(lexicon):
    puzzle, progress, _ = parse_crossword(json.dumps(CROSSWORD | {"title": "Small"}).encode(), "small.ipuz")
    yield CrosswordRound.from_file(puzzle, progress, lexicon)
    yield letters_move({(0, 0): "a", (0, 1): "t"})


def addagram(lexicon):
    yield (round := AddagramRound(("lad", "laid", "ideal", "mailed", "mislead"), lexicon))
    yield from map(round.judge, ["lad", "dial", "idle"])
    yield round.next_hint(round.rungs[2])


def play_each_game(profile, clock, *, finish):
    """Each game above gives its round, and then its moves."""
    for game in (boggle, boggle_with_a_rival, fill_with_a_rival, fill, open_fill, mini, crossword_file, addagram):
        script = game(profile.lexicon)
        play = profile.begin(next(script), date(2026, 3, 2) if finish and game is boggle else None)
        play.round.solve_now()
        play.resume()
        for move in script:
            clock.advance(2)
            assert play.make(move)
        play.finish() if finish else play.pause()
        if finish and isinstance(play.round, BoggleRound):
            review_round(play.round, play.recorder.round_id, Coach(profile, play.round.lexicon))


def make(path):
    with TemporaryDirectory() as folder, Store(Path(folder)) as store:
        clock = FakeClock()
        profile = make_profile(store, load_lexicon(), clock)
        profile.rule_on("tac", profile.lexicon, allowed=True)
        profile.rule_on("tin", profile.lexicon, allowed=False)
        play_each_game(profile, clock, finish=True)
        play_each_game(profile, clock, finish=False)
        deck = Deck(profile)
        for word in ("miner", "quiet", "stone"):
            deck.add(word, profile.lexicon)
        deck.review(deck.cards()[0], Grade.GOOD)
        deck.drop("stone")
        deck.add_family(["tea", "eat", "ate"])
        deck.add("jab", profile.lexicon, SLOT_RULE)
        store.settings.set("theme", "light")
        store.settings.set("options.boggle", {"size": 5})
        store.database.read("VACUUM INTO ?", (str(path),))  # it refuses to overwrite


if __name__ == "__main__":
    make(Path(__file__).with_name(f"{__version__}-{STORE_FILE}"))
