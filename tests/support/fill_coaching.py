"""Fill rounds played to their end, for the trainer to see."""

from tests.support.fill_oracle import write
from wordtui.games.fill.round import FillRound
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level
from wordtui.trainer.games.fill import FillCoaching


def finish_fill(profile, round, rows=None):
    """Store a round that ended with the grid like this. Gives its coaching."""
    round.solution = round.solution or round.solve_now()
    play = profile.begin(round)
    if rows:
        write(round, rows)
    play.finish()
    profile.leave(play)
    profile.wall_clock.advance(300)
    return FillCoaching(play, profile)


def row_round(pattern, lexicon, level=Level.EASY):
    """A round with one slot, so that each pattern is another puzzle."""
    return FillRound(Grid.of(pattern), lexicon, 120, level)


def finish_at_par(profile, pattern, **options):
    round = row_round(pattern, profile.lexicon, **options)
    return finish_fill(profile, round, round.solve_now().par.words[0])
