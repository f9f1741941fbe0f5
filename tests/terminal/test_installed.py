"""CI runs this again on the installed wheel, through WORDTUI_PROGRAM."""

from tests.support.terminal import CTRL_C, CTRL_F, history


def test_a_round_from_its_first_word_to_the_history(play):
    terminal = play()
    terminal.find("cat", "train")
    terminal.send("?")
    terminal.shows("marked tile")
    terminal.send(f"{CTRL_F}\r")
    terminal.shows("Missed")
    assert "3 points" in terminal.text
    terminal.send(CTRL_C)
    assert terminal.ends() == 0
    assert terminal.is_restored
    [played] = history()
    assert (played["finished"], played["score"], played["words"], played["hints"]) == (True, 3, ["cat", "train"], 1)


def test_enter_at_the_menu_starts_boggle(start):
    terminal = start()
    terminal.shows("Find as many words")
    terminal.send("\r")
    terminal.shows("Everyday")
    assert "Boggle 4×4" in terminal.text
