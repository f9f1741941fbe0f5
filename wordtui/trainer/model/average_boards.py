"""Six representative boards, from lean to rich. A rating is the player's mean expected score on them."""

from collections.abc import Iterator
from functools import lru_cache
from random import Random
from statistics import fmean
from typing import NamedTuple

from wordtui.errors import NoAnswerError
from wordtui.games.boggle.board import Board
from wordtui.games.boggle.dealer import BoggleOptions, deal_board
from wordtui.games.boggle.dice import SIZES
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules, standard_min_length
from wordtui.games.boggle.solver import score_of, solve_in_steps
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.round import run_to_end
from wordtui.trainer.model.features import BoardWords, describe_board

# By size: what `representative_boards` gives for hundreds of deals with the bundled list, which is too slow for play.
STANDARD_BOARDS = {
    4: """vtno/ekre/jche/eame olhs/tvdy/aieg/nfgb swue/iima/drso/eihc
          llpe/ieih/lroo/smad leao/aozr/teek/snvg sall/tega/rbiu/anit""",
    5: """otiei/petim/anhof/naayr/onexn ersab/ghnto/oaher/onhls/puiro ssrer/nloti/atpey/aejdc/nylus
          saeoh/ithrd/ptren/enlij/ruiug srtep/cadsr/ugtzt/ytroa/anier speft/ldvrh/teett/ibars/omnto""",
    6: """i,t,b,o,l,n/e,f,n,i,m,e/s,a,f,c,d,i/d,h,in,#,u,h/c,s,a,p,i,l/o,k,o,a,n,e
          a,p,a,l,s,t/p,n,th,k,e,n/m,h,u,c,a,#/t,e,k,d,f,e/s,t,o,c,a,i/a,w,y,e,m,t
          e,l,l,f,d,a/t,u,f,n,t,l/a,s,e,t,he,m/u,h,s,t,n,t/o,h,a,g,a,a/b,i,r,#,n,w
          p,h,i,h,e,e/r,o,n,n,w,b/r,n,a,i,t,u/o,e,t,e,o,e/i,u,h,d,s,a/r,th,t,s,t,f
          ysteaq/lehiia/ietrsi/bnewpm/ur#nti/rnmsdz
          o,l,z,o,a,n/m,e,t,t,e,i/n,s,e,#,g,d/h,o,r,in,e,a/l,b,e,q,i,i/v,e,t,s,e,t""",
}

_BANDS = 6
_TILES_TO_DEAL = 500
_SMALL_LIST = 10_000  # with fewer everyday words, good boards are slow to deal


class AverageBoard(NamedTuple):
    words: BoardWords
    par: int  # or the optimal score, where the list has no tiers


def average_boards(round: BoggleRound) -> Iterator[AverageBoard]:
    """The representative boards for the round's rules, or the round's own board if none can be dealt."""
    size = min(SIZES, key=lambda side: abs(side**2 - len(round.board.faces)))
    lexicon = round.lexicon.unedited
    for board in _boards_for(size, round.rules.min_length, lexicon) or [round.board]:
        yield _describe(board, round.rules, lexicon)


@lru_cache(maxsize=8)
def _boards_for(size: int, min_length: int, lexicon: Lexicon) -> list[Board]:
    standard, is_small = standard_min_length(size**2), len(lexicon.everyday.words) < _SMALL_LIST
    if min_length <= standard and lexicon.is_english and not is_small:
        return [parse_board(text) for text in STANDARD_BOARDS[size].split()]
    # Boards for a much higher minimum length are slow to deal.
    options = BoggleOptions(size, min_length=min(min_length, standard + 1))
    try:
        return representative_boards(options, _BANDS if is_small else _TILES_TO_DEAL // size**2, lexicon)
    except NoAnswerError:
        return []


def representative_boards(options: BoggleOptions, count: int, lexicon: Lexicon) -> list[Board]:
    """Deal `count` boards, split them into equal bands by par, and return the board nearest each band's mean."""
    rng = Random(0)
    boards = [deal_board(options, lexicon, rng) for _ in range(count)]
    pars = {board: score_of(board, options.rules_for(board), lexicon.everyday) for board in boards}
    boards.sort(key=pars.__getitem__)

    def nearest_the_mean(band: list[Board]) -> Board:
        mean = fmean(pars[board] for board in band)
        return min(band, key=lambda board: abs(pars[board] - mean))

    return [nearest_the_mean(boards[band * count // _BANDS : (band + 1) * count // _BANDS]) for band in range(_BANDS)]


@lru_cache(maxsize=4 * _BANDS)
def _describe(board: Board, rules: Rules, lexicon: Lexicon) -> AverageBoard:
    solution = run_to_end(solve_in_steps(board, rules, lexicon))
    return AverageBoard(describe_board(board, solution.answers, rules, lexicon), solution.par or solution.optimal)
