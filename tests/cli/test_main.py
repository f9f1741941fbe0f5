import subprocess
import sys

import click
import pytest

from tests.support.cli import run
from wordtui import __version__
from wordtui.cli.main import wordtui


def commands(group=wordtui, names=()):
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        yield from commands(command, (*names, name)) if isinstance(command, click.Group) else [(*names, name)]


@pytest.mark.parametrize("command", list(commands()), ids=" ".join)
def test_every_command_takes_a_word_list(command):
    assert "--words FILE" in run(*command, "--help").out


def test_version():
    assert __version__ in run("--version").out


def test_shell_completion(monkeypatch):
    for name, value in ("_WORDTUI_COMPLETE", "bash_complete"), ("COMP_WORDS", "wordtui solve b"), ("COMP_CWORD", "2"):
        monkeypatch.setenv(name, value)
    completed = subprocess.run([sys.executable, "-m", "wordtui"], capture_output=True, text=True)
    assert completed.stdout.split() == ["plain,boggle"]


@pytest.mark.parametrize("arguments", [["solve", "boggle", "catd"], ["--help"]], ids=" ".join)
def test_a_command_imports_no_more_than_it_needs(arguments):
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "wordtui", *arguments], capture_output=True, text=True
    )
    imported = {line.split("|")[-1].strip() for line in ran.stderr.splitlines()}
    assert "click" in imported
    assert imported.isdisjoint({"textual", "numpy", "numba"})
