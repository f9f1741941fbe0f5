"""Commands for rounds of any game."""

import csv
import sys
from datetime import datetime

import click

from wordtui.cli import options
from wordtui.cli.launch import Opening, launch
from wordtui.cli.output import print_json, tell
from wordtui.cli.store import changing_store, reading_store
from wordtui.errors import InputError
from wordtui.games import hides_score, list_warning, round_from_code
from wordtui.lexicon.loading import load_lexicon
from wordtui.profile import Profile
from wordtui.rounds.stored import StoredRound
from wordtui.text.messages import counted, quoted, strip_controls

_COLUMNS = "game code finished score optimal words hints par unaided assisted title rules played seconds id"
_LINE = "{when:16}  {title:20.20} {score:>11}  {state:10}  {id:9}  {code}"
_ID_LETTERS, _ID_LENGTH = "bcdfghjklmnpqrstvwxz", 9


@click.command()
@click.argument("code", nargs=-1, required=True, metavar="CODE")
@options.words_option
def play(code: tuple[str, ...]) -> None:
    """Play the puzzle that a code spells out."""

    def prepare(profile: Profile) -> Opening:
        round = round_from_code(" ".join(code), profile.lexicon)
        profile.tell(list_warning(" ".join(code), profile.lexicon))
        return lambda app: app.play(lambda: profile.begin(round))

    launch(prepare)


@click.command()
@click.option("--csv", "as_csv", is_flag=True, help="Print CSV, for a spreadsheet.")
@click.option("--delete", "doomed", metavar="ID", help="Remove the round with this id, for good.")
@options.json_option
@options.words_option
def history(as_csv: bool, doomed: str | None, as_json: bool) -> None:
    """List your rounds, newest first, or delete one."""
    if as_csv and as_json:
        raise InputError("--csv and --json are two formats: give only one of them.")
    if doomed is not None:
        rounds = [_delete(doomed)]
        tell("The round is deleted.")
    else:
        with reading_store() as store:
            rounds = store.rounds.history()
    if as_csv:
        _print_csv(rounds)
        return
    if rounds and not as_json and sys.stdout.isatty():  # a program that reads the lines expects only rounds
        print(_LINE.format(when="Played", title="Puzzle", score="Score", state="Found", id="Id", code="Code"))
    for stored in rounds:
        print_json(**_fields(stored)) if as_json else print(_line(stored))
    if not rounds and not as_json:
        tell("No rounds yet.")


def _delete(public_id: str) -> StoredRound:
    with changing_store() as store:
        stored = next((each for each in store.rounds.history() if _public_id(each) == public_id.lower()), None)
        if stored is None:
            raise InputError(f"No round has the id {quoted(public_id)}. `wordtui history` lists the ids.")
        Profile(store, load_lexicon()).delete(stored)
    return stored


def _public_id(stored: StoredRound) -> str:
    """A round's id in letters. The store's own has 19 digits, which spreadsheets and JSON readers would round."""
    base = len(_ID_LETTERS)
    return "".join(_ID_LETTERS[stored.id // base**place % base] for place in range(_ID_LENGTH))


def _fields(stored: StoredRound) -> dict[str, object]:
    result = stored.result
    played = datetime.fromtimestamp(stored.played).astimezone().isoformat(timespec="seconds")
    values = (
        *(stored.game, stored.code, stored.finished, result.score, result.optimal, result.words, result.hints),
        *(result.par, result.unaided, result.assisted, stored.title, stored.rule_set, played, round(stored.elapsed, 1)),
        _public_id(stored),
    )
    # Zero and not null, so that programs which add the scores up keep working.
    hidden: dict[str, object] = {"score": 0, "unaided": 0, "words": ()} if hides_score(stored) else {}
    return {**dict(zip(_COLUMNS.split(), values, strict=True)), **hidden}


def _line(stored: StoredRound) -> str:
    result = stored.result
    score = f"{'?' if hides_score(stored) else result.score} of {'?' if result.optimal is None else result.optimal}"
    state = counted(len(result.words), "word") if stored.finished else "unfinished"
    when = f"{datetime.fromtimestamp(stored.played):%Y-%m-%d %H:%M}"
    title, code = strip_controls(stored.title), stored.code or ""
    return _LINE.format(when=when, title=title, score=score, state=state, id=_public_id(stored), code=code).rstrip()


def _print_csv(rounds: list[StoredRound]) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(_COLUMNS.split())
    writer.writerows(map(_cell, _fields(stored).values()) for stored in rounds)


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, tuple):
        value = " ".join(value)
    if isinstance(value, str):
        text = strip_controls(value)
        return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text  # or it would run as a formula
    return value
