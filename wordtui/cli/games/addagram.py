"""The addagram commands."""

import json
import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from random import Random

import click

from wordtui.cli import options
from wordtui.cli.output import print_json
from wordtui.errors import InputError, NoAnswerError
from wordtui.games.addagram.dealer import LENGTHS
from wordtui.games.addagram.graph import Graph
from wordtui.games.addagram.round import STANDARD_SECONDS, AddagramRound
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.text.messages import strip_controls

_LINES_PER_WRITE = 2000

_round_options = options.combine_options(
    click.option("--length", type=click.Choice(LENGTHS), default=LENGTHS[0], help="Letters in the longest word."),
    options.time_option,
    options.seed_option,
    options.daily_option,
    options.words_option,
)


def _dealer(length: int, seconds: int | None) -> Callable[[Lexicon, Random], AddagramRound]:
    return partial(AddagramRound.deal, length, STANDARD_SECONDS if seconds is None else seconds)


@click.command("addagram")
@_round_options
def play(length: int, seconds: int | None, seed: int | None, daily: bool) -> None:
    """Climb a ladder of words, each one letter longer."""
    from wordtui.cli.launch import play_dealt

    play_dealt(_dealer(length, seconds), seed, daily)


@click.command("addagram")
@_round_options
@options.count_option
@options.json_option
def deal(length: int, seconds: int | None, seed: int | None, daily: bool, count: int, as_json: bool) -> None:
    """Deal addagram ladders, with clues and answers."""
    for round in options.dealt_rounds(_dealer(length, seconds), seed, daily, count):
        clues, result = [round.clue(rung) for rung in round.rungs], round.result()
        if as_json:
            chain = [[word, *others] for word, others in round.solve_now().items()]
            print_json(code=round.code, optimal=result.optimal, par=result.par, chain=chain, clues=clues)
            continue
        for word, clue in zip(round.ladder, clues, strict=True):
            print(f"{round.lexicon.upper(word):{length}}  {strip_controls(clue)}")
        print(f"wordtui play {round.code}\n")


@click.command("addagram")
@click.argument("word", required=False)
@click.option("--length", type=click.IntRange(min=1), metavar="N", help="Letters in each chain's last word.")
@click.option("--count", is_flag=True, help="Print only how many chains there are.")
@click.option("--longest", is_flag=True, help="Print one longest chain: from WORD, or else in the whole list.")
@options.tier_option
@options.json_option
@options.words_option
def solve(word: str | None, length: int | None, count: bool, longest: bool, tier: str | None, as_json: bool) -> None:
    """List the chains from a word, each step one letter longer."""
    if (length is not None or count) if longest else (word is None or length is None):
        raise InputError("Expected WORD --length N, perhaps with --count; or --longest, perhaps with WORD.")
    lexicon = options.chosen_lexicon()
    graph = Graph(lexicon, _no_rarer_than(Tier(tier), lexicon) if tier else None)
    start = None if word is None else graph.start_at(word, length)
    link = partial(_link, graph, as_json)
    if start is None or length is None:
        total = _print_chains(filter(None, ["".join(map(link, graph.longest_chain(start)))]), as_json)
    elif count:
        print(total := graph.count_chains(start, length))
    else:
        total = _print_chains(graph.chains(start, length, link), as_json)
    if not total:
        raise NoAnswerError("There is no such chain.")


def _no_rarer_than(rarest: Tier, lexicon: Lexicon) -> Callable[[str], bool]:
    if not lexicon.has_tiers:
        raise InputError(f"--tier needs the bundled list: {lexicon.name} has no tiers.")
    tiers = list(Tier)[: list(Tier).index(rarest) + 1]
    return lexicon.is_everyday if rarest is Tier.EVERYDAY else lambda word: lexicon.tier(word) in tiers


def _link(graph: Graph, as_json: bool, key: str) -> str:
    """A class as it is printed, after a separator."""
    return f",{json.dumps(graph.words(key))}" if as_json else f" {'/'.join(graph.words(key))}"


def _print_chains(chains: Iterator[str], as_json: bool) -> int:
    """Print the chains, in batches since there may be millions, and give their number."""
    before, after = ('{"chain": [', "]}\n") if as_json else ("", "\n")
    total = 0
    while batch := [f"{before}{chain[1:]}{after}" for chain in islice(chains, _LINES_PER_WRITE)]:
        sys.stdout.write("".join(batch))
        total += len(batch)
    return total
