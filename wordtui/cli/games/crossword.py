"""The commands for crosswords with clues."""

import re

import click

from wordtui.cli import options
from wordtui.cli.launch import launch
from wordtui.cli.output import print_json, warn
from wordtui.cli.store import printing_profile
from wordtui.controller.crossword_files import open_crossword
from wordtui.errors import InputError, NoAnswerError
from wordtui.games import list_warning, round_from_code
from wordtui.games.crossword.formats.builder import CrosswordFile
from wordtui.games.crossword.formats.files import read_crossword, write_crossword
from wordtui.games.crossword.puzzle import Progress
from wordtui.games.crossword.resuming import latest_round
from wordtui.games.crossword.round import CrosswordRound
from wordtui.profile import Profile

_CODE = re.compile(r"[A-Za-z](-[A-Za-z\d]{1,5}){3,}")


@click.command("open")
@click.argument("path", metavar="FILE", type=options.FILE)
@click.option("--restart", is_flag=True, help="Begin from the file as it is, not from where you left off.")
@options.words_option
def open_file(path: str, restart: bool) -> None:
    """Play a crossword file: .puz, .ipuz, .jpz, .xd or Across Lite text."""
    file = read_crossword(path)
    launch(lambda profile: lambda app: app.play(lambda: open_crossword(file, profile, restart=restart)))


@click.command()
@click.argument("path", metavar="FILE", type=options.FILE)
@click.option("--solution", is_flag=True, help="Print the answers too.")
@options.json_option
@options.words_option
def show(path: str, solution: bool, as_json: bool) -> None:
    """Print a crossword file: .puz, .ipuz, .jpz, .xd or Across Lite text."""
    from wordtui.cli.games.crossword_text import print_puzzle, puzzle_fields

    puzzle, progress, _ = _read_and_warn(path)
    if solution and not puzzle.answers:
        raise NoAnswerError("There is no solution to print.")
    if as_json:
        print_json(**puzzle_fields(puzzle, with_solution=solution))
    else:
        print_puzzle(puzzle, progress, with_solution=solution)


@click.command()
@click.argument("source", metavar="FILE|CODE", type=options.FILE)
@click.argument("target", metavar="NEW_FILE", type=options.FILE)
@click.option("--blank", is_flag=True, help="Leave the progress out.")
@options.words_option
def export(source: str, target: str, blank: bool) -> None:
    """Write a crossword and your progress to .puz, .ipuz or .jpz.

    The source is a crossword file, or the code of a mini crossword. NEW_FILE's extension names the format.
    """
    with printing_profile() as profile:
        round, progress = _source(source, profile)
        if stored := latest_round(round, profile.store.rounds):
            played = profile.rebuild(stored, profile.lexicon)
            assert isinstance(played, CrosswordRound)
            progress = played.attempt.progress(stored.elapsed) if played.moves or not progress.letters else progress
    warn(*write_crossword(target, round.puzzle, Progress() if blank else progress))


def print_mini(round: CrosswordRound, as_json: bool) -> None:
    """Print a dealt mini, for `deal`."""
    from wordtui.cli.games.crossword_text import print_puzzle, puzzle_fields

    if as_json:
        result, fields = round.result(), puzzle_fields(round.puzzle, with_solution=True, fold=round.attempt.fold)
        wanted = {key: fields[key] for key in ("grid", "clues", "solution")}
        print_json(code=round.code, optimal=result.optimal, par=result.par, **wanted)
    else:
        print_puzzle(round.puzzle, Progress(), with_solution=False)
        print(f"\nwordtui play {round.code}\n")


def _source(source: str, profile: Profile) -> tuple[CrosswordRound, Progress]:
    """The round and the progress that a file or a code names."""
    if not _CODE.fullmatch(source):
        puzzle, progress, _ = _read_and_warn(source)
        return CrosswordRound(puzzle, profile.lexicon), progress
    round = round_from_code(source, profile.lexicon)
    if not isinstance(round, CrosswordRound):
        raise InputError(f"That code is for {round.title}. Expected the code of a mini crossword, which starts with C.")
    warn(list_warning(source, profile.lexicon))
    return round, Progress()


def _read_and_warn(path: str) -> CrosswordFile:
    file = read_crossword(path)
    warn(*file.warnings)
    return file
