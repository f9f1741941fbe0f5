"""Terminals that are small, plain or old."""

import re

import pytest

from tests.support.cli import run
from tests.support.terminal import BOARD, PROGRAM, history


@pytest.mark.parametrize("env", [{"LANG": "C"}, {"LC_ALL": "POSIX"}], ids=str)
def test_the_c_locale_is_sent_only_ascii(play, env):
    terminal = play(env=env, size=(140, 45))
    terminal.find("cat")
    assert terminal.output.isascii()
    assert "Boggle 4x4" in terminal.text
    assert re.search(r"\| +C +\| +\| +A +\|", terminal.text)


def test_a_machine_that_names_no_locale_is_sent_unicode(play):
    assert "Boggle 4×4" in play(env={"LANG": ""}).text


@pytest.mark.parametrize("env", [{"NO_COLOR": "1"}, {"TERM": "xterm"}], ids=str)
def test_few_colours_hide_nothing(play, env):
    terminal = play(env=env)
    terminal.find("cat")
    terminal.send("tra")
    terminal.shows("┃  R  ┃")
    cells = [cell for row in terminal.screen.buffer.values() for cell in row.values() if cell.data.strip()]
    assert all(cell.fg != cell.bg for cell in cells)


def test_history_has_headings_on_a_terminal_but_not_in_a_pipe(play, start):
    play().find("cat")
    terminal = start("history", size=(140, 45))
    assert terminal.ends() == 0
    headings, row = terminal.text.splitlines()[:2]
    assert headings.split() == ["Played", "Puzzle", "Score", "Found", "Id", "Code"]
    assert row[headings.index("Id") :].startswith(history()[0]["id"])
    assert run("history").lines == [row.rstrip()]


def test_a_small_terminal_pauses_and_says_what_it_needs(play):
    terminal = play()
    terminal.resize(50, 12)
    terminal.shows("needs 80×24")
    terminal.resize(100, 30)
    terminal.wait_until(lambda: "needs" not in terminal.text and "type a word" in terminal.text, "it stayed paused")
    terminal.find("cat")


def test_a_key_that_is_not_utf8_is_passed_over(play):
    terminal = play()
    terminal.send(b"\xe9\xff")
    terminal.wait_until(lambda: not re.search("3:00|2:59", terminal.text), "the clock stopped")
    terminal.find("cat")


def test_the_screen_does_not_follow_standard_error_into_a_log(start, tmp_path):
    terminal = start("boggle", "--board", BOARD, program=["sh", "-c", 'exec "$@" 2>log', "sh", *PROGRAM])
    terminal.shows("type a word")
    assert (tmp_path / "log").read_text() == ""
