"""Print the figures that measure the bundled lexicon, and draw the random samples that need a judge."""

import argparse
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from random import Random
from typing import Any

from assets.lexicon import curated
from assets.lexicon.mini_figures import mini_figures
from wordtui.games import setup_of
from wordtui.lexicon.bundle import DATA
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.lexicon.loading import load_lexicon
from wordtui.lexicon.obscenity import Rows, spells_obscenity

_YEAR = 365
_LONG = range(8, 13)
_SAMPLE_SIZE = 200


def main(boards: int, puzzles: int, seed: int, samples: Path | None, known: Path | None) -> None:
    lexicon, rng = load_lexicon(), Random(seed)
    rounds = _deal("boggle", lexicon, [rng] * boards)
    met = Counter(word for round in rounds for word in round.solve_now().answers)
    print(*list_figures(lexicon), *board_figures(met, boards, lexicon), sep="\n")
    if known:
        print(known_words_figure(known.read_text(encoding="utf-8").lower().split(), lexicon))
    if samples:
        write_samples(samples, met, lexicon, rng)
    print(_obscenity_figure("boards", [round.board.rows for round in rounds], lexicon))
    if puzzles:
        print(*puzzle_figures(puzzles, lexicon, rng), *mini_figures(puzzles, lexicon, seed), sep="\n")


def list_figures(lexicon: Lexicon) -> Iterator[str]:
    size = sum(path.stat().st_size for path in DATA.iterdir())
    yield f"words: {len(lexicon.words):,}, in {size / 1e6:.1f} MB; with a clue: {len(lexicon.clued.words):,}"
    for tier in Tier:
        words = [word for word in lexicon.words if lexicon.tier(word) is tier]
        yield f"{tier}: {len(words):,} words, {_defined_share(Counter(words), lexicon):.1%} defined"


def board_figures(met: Counter[str], boards: int, lexicon: Lexicon) -> Iterator[str]:
    """Each word counts as often as it was met."""
    everyday = sum(times for word, times in met.items() if lexicon.is_everyday(word))
    yield f"met on {boards:,} boards: {met.total():,} words, {_defined_share(met, lexicon):.1%} defined"
    yield f"words on a board: {met.total() / boards:.0f}, of which everyday: {everyday / boards:.0f}"


def known_words_figure(words: list[str], lexicon: Lexicon) -> str:
    missing = [word for word in words if lexicon.tier(word) is not Tier.EVERYDAY]
    return f"of {len(words):,} known words, everyday: {1 - len(missing) / len(words):.1%}; not: {' '.join(missing)}"


def puzzle_figures(count: int, lexicon: Lexicon, rng: Random) -> Iterator[str]:
    fills = [(round.grid, round.solve_now()) for round in _deal("fill", lexicon, [rng] * count)]
    shown = [fill.written_in(grid).rows for grid, solution in fills for fill in (solution.par, solution.best)]
    yield _obscenity_figure("par and best fills", shown, lexicon)
    yield _obscenity_figure("ladders", [round.ladder for round in _deal("addagram", lexicon, [rng] * count)], lexicon)


def write_samples(folder: Path, met: Counter[str], lexicon: Lexicon, rng: Random) -> None:
    """A file for each question that a judge has to answer, with a line for each word."""
    rare = [f"{word}\t{glosses[0].gloss}" for word, glosses in curated.glosses("glosses-rare.txt").items()]
    long = [word for word in lexicon.everyday.words if len(word) in _LONG]
    everyday = Counter({word: times for word, times in met.items() if lexicon.is_everyday(word)})
    populations = {
        "rare-glosses.txt": rare,
        "long-definitions.txt": [f"{word}\t{lexicon.gloss(word)}" for word in long],
        "long-clues.txt": [f"{word}\t{clue}" for word in long if (clue := lexicon.clue(word))],
        "everyday-on-boards.txt": list(everyday.elements()),
    }
    folder.mkdir(parents=True, exist_ok=True)
    for name, lines in populations.items():
        (folder / name).write_text("\n".join(rng.sample(lines, min(_SAMPLE_SIZE, len(lines)))) + "\n", encoding="utf-8")


def _deal(game: str, lexicon: Lexicon, sources: Iterable[Random]) -> list[Any]:
    """A round with the standard options from each random source."""
    setup = setup_of(game)
    dealer = setup.dealer(setup.defaults)
    return [dealer(lexicon, source) for source in sources]


def _defined_share(words: Counter[str], lexicon: Lexicon) -> float:
    return sum(times for word, times in words.items() if lexicon.gloss(word)) / words.total()


def _obscenity_figure(name: str, grids: list[Rows], lexicon: Lexicon) -> str:
    offending = sum(spells_obscenity(rows, lexicon) for rows in grids)
    return f"{name} with an offensive word in a straight line: {offending} of {len(grids):,}"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--boards", type=int, default=2000, help="how many 4×4 boards to deal")
    parser.add_argument("--puzzles", type=int, default=_YEAR, help="how many fills, ladders and minis; 0 skips them")
    parser.add_argument("--seed", type=int, default=1, help="another seed gives fresh deals and fresh samples")
    parser.add_argument("--samples", type=Path, help="a folder in which to write the samples")
    parser.add_argument("--known", type=Path, help="a file of words that any adult knows, to see which are everyday")
    main(**vars(parser.parse_args()))
