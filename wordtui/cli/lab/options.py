"""The options that the lab's commands share, and their checks."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from importlib.util import find_spec
from typing import Any

import click
from click.core import ParameterSource

from wordtui.cli.options import MAX_JOBS, combine_options, json_option, usable_cores, words_option
from wordtui.errors import InputError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.text.messages import quoted

MAX_STEPS = 10**15
MAX_SECONDS = 365 * 24 * 60 * 60


def _checked_seconds(_context: click.Context, _option: click.Parameter, seconds: float) -> float:
    if not 0 < seconds <= MAX_SECONDS:  # FloatRange lets "nan" through
        raise click.BadParameter(f"{seconds:g} is not a time above 0 and up to a year.")
    return seconds


def chosen_letter(text: str | None, lexicon: Lexicon) -> str | None:
    """The --letter value, folded to the word list's spelling, or None if absent. Anything but one letter is refused."""
    letter = None if text is None else lexicon.fold(text)
    if letter is not None and not (len(letter) == 1 and letter.isalpha()):
        raise click.BadParameter(f"{quoted(text or '')} is not one letter.", param_hint="'--letter'")
    return letter


everyday_option = click.option("--everyday", is_flag=True, help="Use only the bundled list's everyday words.")
letter_option = click.option("--letter", metavar="L", help="Count only the words that have this letter.")
lab_options = combine_options(
    click.option(
        "--jobs",
        type=click.IntRange(1, MAX_JOBS),
        default=usable_cores,
        metavar="N",
        help="Threads.  [default: all cores]",
    ),
    everyday_option,
    words_option,
    json_option,
)


@dataclass(frozen=True)
class RunOptions:
    """The values of the flags that all open-ended searches share."""

    seconds: float
    steps: int | None
    checkpoint: str | None
    seed: int | None
    jobs: int
    as_json: bool

    def __post_init__(self) -> None:
        if self.steps and click.get_current_context().get_parameter_source("seconds") is not ParameterSource.DEFAULT:
            raise InputError("--seconds and --steps each say how long to search: give only one of them.")


def open_ended_options(seconds: int, steps: str) -> Callable[[Any], Any]:
    """A decorator that adds the flags of RunOptions. `seconds` is the default time; `steps` is a noun for the help."""
    return combine_options(
        click.option(
            "--seconds",
            type=float,
            default=seconds,
            show_default=True,
            callback=_checked_seconds,
            metavar="S",
            help="How long to search. Ctrl+C stops sooner, with the best so far.",
        ),
        click.option(
            "--steps",
            type=click.IntRange(1, MAX_STEPS),
            metavar="N",
            help=f"Try so many {steps}, in place of --seconds. The same --seed and --jobs then give the same answer.",
        ),
        click.option(
            "--checkpoint",
            metavar="FILE",
            type=click.Path(readable=False),
            help="Save the search here as it goes, and go on from the file if it exists.",
        ),
        click.option("--seed", type=int, metavar="N", help="Where the random choices start."),
        lab_options,
    )


def require_extra() -> None:
    """Raise InputError, with the command to install it, if the `lab` extra (Numba and NumPy) is missing."""
    if not all(map(find_spec, ("numba", "numpy"))):
        # Only this Python has wordtui already. Any other pip would look for the name on an index.
        raise InputError(f'The lab needs its extra. Run: "{sys.executable}" -m pip install "wordtui[lab]"')


def chosen_words(lexicon: Lexicon, everyday: bool, letter: str | None = None) -> list[str]:
    """The lexicon's words, sorted: only the everyday words if asked, and only words that contain `letter`, if given."""
    if everyday and not lexicon.has_tiers:
        raise InputError(f"--everyday needs the bundled list: {lexicon.name} does not say which words are everyday.")
    words = (lexicon.everyday if everyday else lexicon).words
    return [word for word in words if letter in word] if letter else words
