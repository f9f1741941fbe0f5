"""A later Textual may lack a part that it never promised to keep. The game must still play, quit and save."""

import pytest

from tests.support.terminal import CTRL_C, history, patched

CHANGES = {
    "the driver has moved": """
import sys, textual.app
from textual.drivers.linux_driver import LinuxDriver
textual.app.App.get_driver_class = lambda _: LinuxDriver
sys.modules[LinuxDriver.__module__] = None
""",
    "its parts have other names": """
import inspect, re, textual.app, textual.drivers.linux_driver as driver
renamed = re.sub(r"\\b(_file|run_input_thread)\\b", r"\\1_renamed", inspect.getsource(driver))
exec(renamed, vars(driver))
del textual.app.App._fatal_error
""",
}


@pytest.mark.parametrize("change", CHANGES)
def test_it_plays_without_textuals_private_parts(play, change):
    terminal = play(program=patched(CHANGES[change]))
    terminal.find("cat")
    terminal.send(CTRL_C)
    assert terminal.ends() == 0
    assert terminal.is_restored
    assert history()[0]["words"] == ["cat"]
