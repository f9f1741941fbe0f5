"""Block patterns for small grids. Each looks the same after a half turn, and has no word under three letters."""

from random import Random

from wordtui.grids.grid import Grid

_PATTERNS = {
    4: ("..../..../..../....",),
    5: (
        "#..../...../...../...../....#",
        "#...#/...../...../...../#...#",
        "##.../#..../...../....#/...##",
        "##.../...../...../...../...##",
    ),
    6: (
        "##..../#...../....../....../.....#/....##",
        "###.../##..../#...../.....#/....##/...###",
        "###.../#...../....../....../.....#/...###",
        "###.../##..../....../....../....##/...###",
    ),
    7: (
        "##...##/#.....#/......./...#.../......./#.....#/##...##",
        "...#.../...#.../......./##...##/......./...#.../...#...",
        "...####/....###/.....##/#.....#/##...../###..../####...",
        "#...###/.....##/......#/...#.../#....../##...../###...#",
        "....###/.....##/......./...#.../......./##...../###....",
    ),
}
SIZES = tuple(_PATTERNS)
STANDARD_SIZE = 5


def patterns(size: int) -> list[Grid]:
    """The empty grids of one size, with their mirror images."""
    drawn = [Grid.of(text) for text in _PATTERNS[size]]
    mirrored = [Grid(tuple(row[::-1] for row in grid.rows)) for grid in drawn]
    return list(dict.fromkeys(drawn + mirrored))


def random_pattern(size: int, rng: Random) -> Grid:
    return rng.choice(patterns(size))
