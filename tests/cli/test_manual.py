"""The manual names every JSON key of the commands that report on a player."""

import pytest

from tests.support.boggle import BOARD, round_on
from tests.support.cli import run
from tests.support.files import ROOT
from wordtui.trainer.deck import Deck


def keys_in(value):
    for key, each in value.items() if isinstance(value, dict) else ():
        yield key
        yield from keys_in(each[0] if isinstance(each, list) and each else None)


@pytest.mark.parametrize("command", ["history", "review", "train --list", "train --courses"])
def test_every_key_is_in_its_commands_row(command, profile, bundled, clock):
    round = round_on(bundled, BOARD)
    play = profile.begin(round)
    play.resume()
    clock.advance(100)  # a dry spell
    play.make(round.judge("cat"))
    play.finish()
    Deck(profile).add("miner", bundled)
    lines = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8").splitlines()
    row = next(line for line in lines if line.startswith(f"| `{command}"))
    keys = list(keys_in(run(*command.split(), "--json").objects[0]))
    assert keys and [key for key in keys if f"`{key}`" not in row] == []
