"""The wordtui command: its table of subcommands, and its exit statuses."""

import errno
import os
import sys
from typing import NoReturn

import click

from wordtui import __version__
from wordtui.cli.lazy_group import LazyGroup, Loaders
from wordtui.cli.options import PLAIN_OPTION, words_option
from wordtui.cli.output import prepare_output, warn
from wordtui.errors import InputError, NoAnswerError
from wordtui.games import GAMES

NO_ANSWER, BAD_INPUT, INTERRUPTED = 1, 2, 130

_CLOSED_PIPE = (errno.EPIPE, errno.EINVAL) if sys.platform == "win32" else (errno.EPIPE,)


def _of_games(verb: str) -> Loaders:
    return {(game,): f"games.{game}:{verb}" for game in GAMES}


@click.group(
    cls=LazyGroup,
    loaders={
        **_of_games("play"),
        ("train", "review", "stats"): "trainer",
        ("play", "history"): "rounds",
        ("host", "join"): "rooms",
        ("open", "show", "export"): "games.crossword",
        ("words",): "word_lists",
        ("define", "match", "anagram"): "lookup",
        ("lab",): "lab.commands",
    },
    shared={PLAIN_OPTION: (*GAMES, "play", "open", "train", "host", "join")},
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, prog_name="wordtui")
@words_option
@click.pass_context
def wordtui(context: click.Context) -> None:
    """A word game and trainer. With no command, it opens the menu."""
    if context.invoked_subcommand is None:
        from wordtui.cli.launch import launch

        launch()


@wordtui.group(cls=LazyGroup, loaders={**_of_games("solve"), ("wordsearch",): "lab.wordsearch"})
@words_option
def solve() -> None:
    """Print the answers to a puzzle."""


@wordtui.group(cls=LazyGroup, loaders=_of_games("deal"))
@words_option
def deal() -> None:
    """Print new puzzles, with their codes."""


@wordtui.group(cls=LazyGroup, loaders=_of_games("inspect"))
@words_option
def inspect() -> None:
    """Watch a solver search, or print its steps."""


def main() -> NoReturn:
    prepare_output()
    try:
        status = _run()
        sys.stdout.flush()
    except OSError as error:
        if error.errno not in _CLOSED_PIPE:
            sys.exit(_fail(f"{error.filename or 'The output'}: {str(error.strerror).lower()}.", BAD_INPUT))
        # The reader has all that it wants. Python flushes again on the way out, so give it somewhere to write.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 0
    sys.exit(status)


def _run() -> int:
    try:
        # Not wordtui.main(), which turns a closed pipe into status 1: here that means "no solution".
        if "_WORDTUI_COMPLETE" in os.environ:
            wordtui.main(prog_name="wordtui")
        with wordtui.make_context("wordtui", sys.argv[1:]) as context:
            wordtui.invoke(context)
    except click.exceptions.Exit as stop:
        return stop.exit_code
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return BAD_INPUT
    except click.ClickException as error:
        return _fail(error.format_message(), BAD_INPUT)
    except InputError as error:
        return _fail(str(error), BAD_INPUT)
    except NoAnswerError as error:
        return _fail(str(error), NO_ANSWER)
    except KeyboardInterrupt:
        return INTERRUPTED
    return 0


def _fail(message: str, status: int) -> int:
    warn(message)
    return status
