"""Boggle in line mode, with its lines piped in."""

import pytest

from tests.support.boggle import BOARD, round_on
from tests.support.cli import run


def play(lines, *flags, board=BOARD):
    ran = run("boggle", "--board", board, "--plain", *flags, stdin=lines)
    assert (ran.status, ran.err) == (0, "")
    return ran


def kept():
    return [(round["words"], round["finished"]) for round in run("history", "--json").objects]


def test_the_board_is_said_row_by_row():
    lines = play("", board="qa/#t").lines
    assert lines[0] == "Boggle 2 by 2. 3 minutes left."
    assert lines[2:4] == ["Row 1: Qu, A.", "Row 2: block, T."]


def test_each_word_gets_a_short_answer():
    assert play("Cat, miners\ncat at c4t\r\ncatd").lines[6:-1] == [
        "CAT: 1 point.",
        "MINERS: 3 points.",
        "CAT: already found.",
        "AT: too short: words need 3 letters.",
        '"c4t": a word has only letters.',
        "CATD: not a word in this list.",
    ]


def test_finishing_stores_the_round_and_ignores_what_follows(bundled):
    play("cat miners /finish train\nline\n")
    [stored] = run("history", "--json").objects
    assert (stored["words"], stored["finished"], stored["score"]) == (["cat", "miners"], True, 4)
    assert stored["optimal"] == round_on(bundled).solution.optimal
    assert run("train", "--list").lines


def test_the_results_are_the_start_of_the_review():
    lines = play("cat miners /finish").lines
    results = lines[lines.index("The round is over.") + 1 : -3]
    review = [line for line in run("review").lines if line]
    assert results[0].startswith("You scored 4 points") and results == review[5 : 5 + len(results)]


def test_a_rival_takes_its_seat_and_is_compared():
    lines = play("/finish", "--rival", "expert", board="cat/lin").lines
    assert lines[4].startswith("Also playing: Expert.")
    assert lines[6].startswith("Expert wins") and lines[7].startswith("Only Expert found")


def test_finding_every_word_ends_the_round(bundled):
    words = list(round_on(bundled, "cat/lin").solution.answers)
    assert "The round is over." in play(" ".join([*words, "zzz"]), board="cat/lin").lines
    assert kept() == [(words, True)]


@pytest.mark.parametrize("ending", ["", "/quit\nline\n"])
def test_a_round_is_saved_and_resumed(ending):
    assert play(f"cat\n{ending}").lines[-1] == "Saved. To resume the round, run: wordtui --plain"
    resumed = run("--plain", stdin="train\n/finish\n")
    assert "resumed" in resumed.lines[0] and "1 word: CAT." in resumed.lines
    assert kept() == [(["cat", "train"], True)]


def test_with_nothing_to_resume_a_round_is_dealt():
    assert run("--plain", stdin="/finish").lines[0].startswith("Boggle 4 by 4.")
    assert kept() == [([], True)]


def test_hints_say_where_a_word_starts_and_then_reveal_it(store):
    first, *_, last = play("?\n? ?\n?\n").lines[6:-1]
    [stored] = store.rounds.history()
    word = store.rounds.contents(stored.id).moves[0].value
    assert f"{len(word)} letters" in first and f"{word[0].upper()} at row" in first and word.upper() not in first
    assert word.upper() in last
    assert (stored.result.hints, stored.result.score) == (4, 0)


def test_commands_say_things_again():
    lines = play("cat\n/B\n/time\n/words\n/help\n/nonsense\n/\n", "--time", "0").lines
    assert lines[7:11] == lines[2:6]
    assert lines[11:13] == ["Untimed. 0 seconds played.", "1 word: CAT."]
    assert sum("There is no command" in line for line in lines) == 2


def test_hostile_input_is_no_crash_and_no_escape():
    ran = play(b"\xef\xbb\xbfcat \xff\xfe\x00 \x1b[2J\n" + b"a" * 3_000_000 + b"\ntrain")
    assert "\x1b" not in ran.out and max(map(len, ran.lines)) < 250
    assert kept() == [(["cat", "train"], False)]


def test_the_option_counts_wherever_it_stands(bundled):
    code = round_on(bundled).code
    assert run("--plain", "play", code).out == run("play", code, "--plain").out != ""


def test_a_finished_daily_puzzle_gives_its_results_again():
    run("boggle", "--daily", "--plain", stdin="/finish")
    assert run("boggle", "--daily", "--plain").lines[0].endswith("You have finished this puzzle.")
    assert len(kept()) == 1


def test_what_needs_the_full_screen_says_so():
    assert "no line mode" in run("--plain", "inspect", "boggle", BOARD).refusal
    assert "--plain" in run("boggle").refusal
