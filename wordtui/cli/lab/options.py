"""What the lab's commands have in common."""

import os
import sys
from collections.abc import Callable
from importlib.util import find_spec
from typing import Any

import click

from wordtui.cli.options import chosen_lexicon, json_option, together, words_option
from wordtui.errors import InputError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.letters import fold
from wordtui.text.messages import quoted

MAX_JOBS = 256
MAX_SECONDS = 365 * 24 * 60 * 60


def _cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return min(len(usable(0)) if usable else os.cpu_count() or 1, MAX_JOBS)


def _checked_seconds(_context: click.Context, _option: click.Parameter, seconds: float) -> float:
    if not 0 < seconds <= MAX_SECONDS:  # FloatRange lets "nan" through
        raise click.BadParameter(f"{seconds:g} is not a time above 0 and up to a year.")
    return seconds


def _checked_letter(_context: click.Context, _option: click.Parameter, text: str | None) -> str | None:
    if text is not None and not (len(fold(text)) == 1 and fold(text).isalpha()):
        raise click.BadParameter(f"{quoted(text)} is not one letter.")
    return text and fold(text)


everyday_option = click.option("--everyday", is_flag=True, help="Use only the bundled list's everyday words.")
letter_option = click.option(
    "--letter", metavar="L", callback=_checked_letter, help="Count only the words that have this letter."
)
lab_options = together(
    click.option(
        "--jobs", type=click.IntRange(1, MAX_JOBS), default=_cores, metavar="N", help="Threads.  [default: all cores]"
    ),
    everyday_option,
    words_option,
    json_option,
)


def open_ended_options(seconds: int) -> Callable[[Any], Any]:
    return together(
        click.option(
            "--seconds",
            type=float,
            default=seconds,
            show_default=True,
            callback=_checked_seconds,
            metavar="S",
            help="How long to search. Ctrl+C stops sooner, with the best so far.",
        ),
        click.option("--seed", type=int, metavar="N", help="Where the random choices start."),
        lab_options,
    )


def require_extra() -> None:
    """Refuse, and say how to install it, unless the `lab` extra is installed."""
    if not all(map(find_spec, ("numba", "numpy"))):
        # Only this Python has wordtui already. Any other pip would look for the name on an index.
        raise InputError(f'The lab needs its extra. Run: "{sys.executable}" -m pip install "wordtui[lab]"')


def chosen_words(everyday: bool, letter: str | None = None, lexicon: Lexicon | None = None) -> list[str]:
    """The words that the flags choose, sorted."""
    lexicon = lexicon or chosen_lexicon()
    if everyday and not lexicon.has_tiers:
        raise InputError(f"--everyday needs the bundled list: {lexicon.name} does not say which words are everyday.")
    words = (lexicon.everyday() if everyday else lexicon).words
    return [word for word in words if letter in word] if letter else words
