"""The commands that read the store, or change it."""

import csv
from datetime import datetime

import pytest

from tests.support.boggle import play_out, round_on
from tests.support.cli import run
from wordtui.trainer.deck import Deck


def test_history_is_newest_first_with_unfinished_rounds(profile, bundled, clock):
    round = round_on(bundled)
    play_out(profile, round, ["cat", "miners"])
    clock.advance(60)
    play_out(profile, round_on(bundled, "abcd", solved=False), finish=False)
    newer, older = run("history", "--json").objects
    assert (newer["finished"], newer["optimal"]) == (False, None)
    expected = {
        "game": "boggle",
        "code": round.code,
        "finished": True,
        "score": 4,
        "words": ["cat", "miners"],
        "hints": 0,
    }
    assert older.items() >= (expected | {"optimal": round.solution.optimal}).items()
    assert "unfinished" in run("history").lines[0]


@pytest.mark.parametrize("title", ["=1+1", "+A1", "-2", "@SUM(A1)", "\t=1"])
def test_csv_holds_no_formula(profile, bundled, title):
    play_out(profile, round_on(bundled), ["cat", "miners"])
    profile.store.database.write("UPDATE rounds SET title = ?", (title,))
    [row] = csv.DictReader(run("history", "--csv").lines)
    assert (row["words"], row["finished"], row["title"][0]) == ("cat miners", "true", "'")


def test_an_empty_history_and_deck_say_so():
    assert [(ran.out, ran.err[:8]) for ran in (run("history"), run("train", "--list"))] == [
        ("", "No round"),
        ("", "No cards"),
    ]


def test_the_deck(profile, bundled, clock):
    Deck(profile).add("miner", bundled)
    [card] = run("train", "--list", "--json").objects
    assert (card["word"], datetime.fromisoformat(card["due"]).timestamp()) == ("miner", clock())


def test_a_default_list_is_used_until_it_is_given_up(tmp_path):
    def score():
        return run("solve", "boggle", "ca/tx", "--scores")

    (tmp_path / "mine.txt").write_text("cat\n")
    usual = score().out
    run("words", "--default", tmp_path / "mine.txt")
    assert score().out == "1\n" != usual
    (tmp_path / "mine.txt").unlink()
    assert "wordtui words --bundled" in score().refusal
    run("words", "--bundled")
    assert score().out == usual


def test_rulings_are_listed():
    run("words", "--allow", "Catd", "--ban", "cat")
    assert run("words").lines[1:] == ["allowed: catd", "banned: cat"]


def test_a_running_round_cannot_be_traced(profile, bundled):
    play = profile.begin(round_on(bundled, "ab/cd"))
    assert "unfinished round" in run("inspect", "boggle", "abcd", "--trace").refusal
    profile.leave(play)
    assert run("inspect", "boggle", "abcd", "--trace").objects


def test_a_newer_store_is_refused(store):
    store.database.read("PRAGMA user_version = 999")
    assert "newer wordtui" in run("history").refusal


def test_a_round_is_deleted_by_the_id_that_every_format_gives(profile, bundled):
    other = play_out(profile, round_on(bundled, "ca/tx"), ["cat"])
    play_out(profile, round_on(bundled, "do/gx"), ["dog"])
    doomed = run("history", "--json").objects[0]["id"]
    assert doomed in run("history").lines[0].split()
    assert doomed == next(csv.DictReader(run("history", "--csv").lines))["id"]
    assert run("history", "--delete", doomed.upper()).status == 0
    assert profile.store.rounds.history() == [other]
    assert profile.store.database.read("PRAGMA foreign_key_check") == []
    assert "No round has the id" in run("history", "--delete", doomed).refusal
