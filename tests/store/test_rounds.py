import pytest

from tests.support.boggle import play_out, round_on
from tests.support.ui import make_player
from wordtui.addagram.round import AddagramRound
from wordtui.boggle.round import SHOW_COUNTS
from wordtui.crossword.clued.round import CluedRound
from wordtui.crossword.fill.round import FillRound
from wordtui.crossword.grid import Grid
from wordtui.crossword.levels import Level
from wordtui.errors import InputError
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.rounds.round import Move
from wordtui.store.store import Store


def test_a_round_resumes_with_its_words_and_time(player, bundled, clock):
    play = player.begin(round_on(bundled))
    play.resume()
    clock.advance(46)
    play.make(play.round.judge("cat"))
    player.store.close()
    with Store() as store:
        later = make_player(store, bundled)
        resumed = later.reopen(later.resumable())
    assert (list(resumed.round.found), resumed.time_left) == (["cat"], 134)


def test_a_finished_round_outlives_its_lexicon(player, bundled):
    round = round_on(bundled)
    stored = play_out(player, round, ["cat", "miners"])
    reopened = make_player(player.store, bundled.edited([], ["cat", "miners", "train"])).reopen(stored)
    reopened.save()
    assert reopened.round.solution == round.solution
    assert player.store.rounds.get(stored.id) == stored
    assert reopened.round.result() == round.result()


def test_a_round_remembers_its_list(player, tmp_path):
    path = tmp_path / "mine.txt"
    path.write_text("catd\nline\n")
    stored = play_out(player, round_on(load_lexicon(str(path))), ["catd"], finish=False)
    assert player.reopen(stored).round.lexicon.words == ["catd", "line"]
    path.unlink()
    assert list(player.reopen(stored).round.found) == ["catd"]
    assert "word list cannot be read" in player.take_notices()[0]


def test_two_copies_do_not_play_one_round(player, bundled):
    play = player.begin(round_on(bundled))
    with Store() as store:
        other = make_player(store, bundled)
        assert other.resumable() is None
        with pytest.raises(InputError, match="another window"):
            other.reopen(store.rounds.history()[0])
        player.leave(play)
        assert other.resumable().id == play.recorder.round_id


def test_an_untouched_round_is_offered_only_until_the_next(player, bundled, clock):
    untouched = play_out(player, round_on(bundled), finish=False)
    assert player.resumable() == untouched
    clock.advance(1)
    play_out(player, round_on(bundled, "abcd"))
    assert player.resumable() is None


def test_records_leave_out_hints_aids_repeats_and_other_rules(player, bundled, clock):
    def played(board, words, *moves, **rules):
        clock.advance(1)
        round = round_on(bundled, board, **rules)
        for move in moves:
            round.apply(move)
        return play_out(player, round, words)

    played("catd/line/maro/pets", ["cat", "train"], Move("hint-start", "train"))
    played("catd/line/maro/pets", ["miners"])
    played("catd/line/maro/petz", ["miner"], Move(SHOW_COUNTS))
    played("catd/line/maro/petx", ["miner"], seconds=60)
    assert player.store.rounds.record_before(played("catd/line/maro/petj", [])) == 1


def test_the_inspector_is_kept_from_an_unfinished_round_however_its_board_is_turned(player, bundled):
    stored = play_out(player, round_on(bundled, "ab/cd"), finish=False)
    with pytest.raises(InputError, match="unfinished round"):
        player.check_not_in_play(round_on(bundled, "ca/db", min_length=2))
    player.reopen(stored).finish()
    player.check_not_in_play(round_on(bundled, "ca/db"))


def test_rulings_last_and_belong_to_one_list(player, bundled):
    player.rule_on("catd", bundled, allowed=True)
    player.rule_on("cat", bundled, allowed=False)
    later = make_player(player.store, bundled)
    assert ("catd" in later.lexicon, "cat" in later.lexicon) == (True, False)
    assert make_player(player.store, Lexicon(["cat"], "other")).lexicon.words == ["cat"]
    later.rule_on("cat", later.lexicon, allowed=True)
    assert "cat" in later.lexicon
    assert player.store.rulings.words("", allowed=True) == ["catd"]


def test_text_stays_text(player):
    name = "'); DROP TABLE rounds; --"
    assert play_out(player, round_on(Lexicon(["cat"], name)), ["cat"]).word_list == name


def test_damaged_contents_are_refused_in_words(player, bundled):
    stored = play_out(player, round_on(bundled))
    player.store.database.write("UPDATE puzzles SET puzzle = 'B-NONSENSE'")
    with pytest.raises(InputError, match="damaged"):
        player.reopen(stored)


def test_a_ruling_does_not_reach_back_into_a_round(player, bundled):
    player.rule_on("catd", bundled, allowed=True)
    stored = play_out(player, round_on(player.lexicon), ["cat", "catd"], finish=False)
    for word in ("cat", "catd"):
        player.rule_on(word, bundled, allowed=False)
    assert {"cat", "catd"} <= player.reopen(stored).round.solve_now().answers.keys()


@pytest.mark.parametrize("game", ["boggle", "fill", "mini", "addagram"])
def test_looking_at_a_finished_round_changes_nothing_though_its_list_is_gone(player, tmp_path, game):
    path = tmp_path / "mine.txt"
    path.write_text("\n".join(["cat", "abed", "lad", "laid"]))
    own, solved = load_lexicon(str(path)), Grid.of("abcd/efgh/ijkl/mnop")
    round = {
        "boggle": round_on(own),
        "fill": FillRound(Grid.of("c.t"), own),
        "mini": CluedRound.mini(solved, Level.EASY, own),
        "addagram": AddagramRound(("lad", "laid"), own),
    }[game]
    round.solve_now()
    stored = play_out(player, round)
    path.unlink()
    reopened = player.reopen(stored)
    reopened.pause()
    assert (reopened.result, player.store.rounds.get(stored.id)) == (stored.result, stored)


def test_a_board_is_a_repeat_under_any_rules_and_once_its_answers_have_been_shown(player, bundled):
    play_out(player, round_on(bundled, "ab/cd"), finish=False)  # only glanced at
    left = play_out(player, round_on(bundled, "ab/cd"), ["cab"], finish=False)
    assert not left.is_repeat
    assert play_out(player, round_on(bundled, "ba/dc", seconds=60)).is_repeat
    assert player.store.rounds.get(left.id).is_repeat


def test_the_daily_round_is_not_confused_with_others_on_its_board(player, bundled, clock):
    play_out(player, round_on(bundled), finish=False)
    daily = player.play_daily(round_on(bundled), player.today)
    daily.finish()
    clock.advance(1)
    play_out(player, round_on(bundled), finish=False)
    again = player.play_daily(round_on(bundled), player.today)
    assert (again.recorder.round_id, again.recorder.daily) == (daily.recorder.round_id, player.today)
