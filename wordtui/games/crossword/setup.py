"""Setting up a mini crossword: its options in the menu, and a round from them."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from random import Random

from wordtui.errors import InputError
from wordtui.games.crossword.dealer import deal_mini
from wordtui.games.crossword.freshness import YEAR
from wordtui.games.crossword.mini import Clues, Mini, choose_clues
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.options import GridOptions, menu_options, menu_values
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.codes import CodeReader
from wordtui.rounds.setup import DailyRandom, GameSetup, SeriesDealer


class MiniDealer(SeriesDealer):
    """The dealer of a series of minis. It avoids the answers and clues of those recently dealt or played."""

    game = CrosswordRound.game
    memory = YEAR

    def __init__(self, options: GridOptions) -> None:
        self._options = options
        self._recent: list[Clues] = []
        self._played: Sequence[str] = ()

    def follow(self, codes: Sequence[str]) -> None:
        self._played = codes

    def __call__(self, lexicon: Lexicon, rng: Random) -> CrosswordRound:
        from wordtui.games.crossword.daily import daily_grid

        size, level, seconds = self._options
        if self._played:
            self._recent, self._played = list(_clues_of(self._played, lexicon)), ()
        if isinstance(rng, DailyRandom) and (day := rng.take_day()):
            solved = daily_grid(size, level, lexicon, day)
        else:
            solved = deal_mini(size, level, lexicon, self._options.random_for("mini", rng), self._recent)
        self._recent = [choose_clues(solved, lexicon), *self._recent[:YEAR]]
        return CrosswordRound.mini(solved, level, lexicon, seconds)


def _clues_of(codes: Sequence[str], lexicon: Lexicon) -> Iterator[Clues]:
    for code in codes:
        with suppress(InputError):  # a damaged round must not stop the next from being dealt
            yield choose_clues(Mini.from_code(CodeReader(code)).solved, lexicon)


SETUP = GameSetup(
    round_class=CrosswordRound,
    title="Mini crossword",
    blurb="A small crossword of everyday words, with a clue for each. Check or reveal what you are not sure of.",
    options=menu_options(
        "Easy has shorter words, and ticks or crosses each as you finish it. Hard has longer words.",
        "4×4 has no blocks.",
    ),
    dealer=lambda chosen: MiniDealer(GridOptions.from_menu(chosen)),
    options_of=lambda round: menu_values(*round.dealt) if round.dealt else {},
    describe=lambda chosen: str(GridOptions.from_menu(chosen)),
)
