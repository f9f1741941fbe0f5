import pytest

from tests.support.terminal import BOARD, PROGRAM, Terminal


@pytest.fixture
def start(tmp_path):
    """Starts the program in a new terminal, away from the checkout."""
    terminals = []

    def start(*arguments, program=PROGRAM, **options):
        terminals.append(Terminal([*program, *arguments], cwd=tmp_path, **options))
        return terminals[-1]

    yield start
    for terminal in terminals:
        terminal.close()


@pytest.fixture
def play(start):
    """Starts a round of Boggle, and waits for its board."""

    def play(**options):
        terminal = start("boggle", "--board", BOARD, **options)
        terminal.shows("type a word")
        return terminal

    return play
