"""Keys as different terminals send them, and the keys that lead from one round to another."""

import pytest

from tests.support.terminal import CTRL_F, ESCAPE, history, patched

BARE_SHIFT, SHIFT_ENTER, SHIFT_SPACE = "\x1b[57441;2u", "\x1b[13;2u", "\x1b[32;2;32u"


def shifted(word):
    return "".join(f"\x1b[{ord(letter)};2;{ord(letter.upper())}u" for letter in word)


def test_letter_keys_work_with_caps_lock_on(play):
    terminal = play()
    terminal.send(f"CAT\r{CTRL_F}\r")
    terminal.shows(": results")
    terminal.send("C")
    terminal.shows("wordtui play B-")
    terminal.send("A")
    terminal.shows("type a word")


def test_with_the_kitty_protocol_shift_is_no_key_and_does_not_stop_a_word(start):
    terminal = start("boggle", "--board", "cat/xxe")
    terminal.shows("type a word")
    terminal.send(BARE_SHIFT + shifted("cat") + SHIFT_ENTER)
    terminal.shows(" CAT +")
    terminal.send(shifted("ate") + SHIFT_SPACE)
    terminal.shows(" ATE +")


@pytest.mark.parametrize(
    ("code", "shown", "rules"),
    [
        ("B-K55P0-NZKZP-PSGMJ-EZT0", "type a word", "4×4, 1:30, 3+ letters"),
        ("C-KM0YW-2GGZJ-VEGAQ-JY277-CZQSR-8", "untimed", "4×4, medium, untimed"),
    ],
)
def test_the_round_after_a_code_has_the_code_s_rules(start, code, shown, rules):
    terminal = start("play", code)
    terminal.shows(shown)
    terminal.send(f"{CTRL_F}\r")
    terminal.shows(": results")
    terminal.send("n")
    terminal.wait_until(lambda: ": results" not in terminal.text and shown in terminal.text, "no new round")
    assert history()[0]["rules"] == rules


def test_a_round_is_discarded_only_once_that_is_confirmed(play):
    terminal = play()
    terminal.find("cat")
    for answer, then, rounds in ("\r", "Paused", 1), ("y", "Find as many", 0):
        terminal.send(ESCAPE if answer == "\r" else "")
        terminal.shows("Paused")
        terminal.send("d")
        terminal.shows("Discard this round?")
        terminal.send(answer)
        terminal.shows(then)
        assert len(history()) == rounds


def test_the_game_runs_without_its_own_driver(play):
    play(program=patched("import sys; sys.modules['wordtui.ui.terminal.driver'] = None")).find("cat")
