"""Block patterns for small grids. Each has 180° rotational symmetry, and no slot under three letters."""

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
    """The built-in block patterns of size×size and their mirror images, as empty grids, without duplicates."""
    drawn = [Grid.of(text) for text in _PATTERNS[size]]
    mirrored = [Grid(tuple(row[::-1] for row in grid.rows)) for grid in drawn]
    return list(dict.fromkeys(drawn + mirrored))


def random_pattern(size: int, rng: Random) -> Grid:
    return rng.choice(patterns(size))
