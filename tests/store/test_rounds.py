import pytest

from tests.support.boggle import play_out, round_on
from tests.support.fill_coaching import finish_at_par
from tests.support.ui import make_profile
from wordtui.errors import InputError
from wordtui.games.addagram.round import AddagramRound
from wordtui.games.boggle.round import SHOW_COUNTS
from wordtui.games.crossword.round import CrosswordRound
from wordtui.games.fill.round import FillRound
from wordtui.grids.grid import Grid
from wordtui.grids.options import Level
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.rounds.round import Move
from wordtui.store.store import Store
from wordtui.trainer.coach import Coach


def test_a_round_resumes_with_its_words_and_time(profile, bundled, clock):
    play = profile.begin(round_on(bundled))
    play.resume()
    clock.advance(46)
    play.make(play.round.judge("cat"))
    profile.store.close()
    with Store() as store:
        later = make_profile(store, bundled)
        resumed = later.reopen(later.resumable())
    assert (list(resumed.round.found), resumed.time_left) == (["cat"], 134)


def test_a_finished_round_outlives_its_lexicon(profile, bundled):
    round = round_on(bundled)
    stored = play_out(profile, round, ["cat", "miners"])
    reopened = make_profile(profile.store, bundled.edited([], ["cat", "miners", "train"])).reopen(stored)
    reopened.save()
    assert reopened.round.solution == round.solution
    assert profile.store.rounds.get(stored.id) == stored
    assert reopened.round.result() == round.result()


def test_a_round_remembers_its_list(profile, tmp_path):
    path = tmp_path / "mine.txt"
    path.write_text("catd\nline\n")
    stored = play_out(profile, round_on(load_lexicon(str(path))), ["catd"], finish=False)
    assert profile.reopen(stored).round.lexicon.words == ["catd", "line"]
    path.unlink()
    assert list(profile.reopen(stored).round.found) == ["catd"]
    assert "word list cannot be read" in profile.take_notices()[0]


def test_two_copies_do_not_play_one_round(profile, bundled):
    play = profile.begin(round_on(bundled))
    with Store() as store:
        other = make_profile(store, bundled)
        assert other.resumable() is None
        with pytest.raises(InputError, match="another window"):
            other.reopen(store.rounds.history()[0])
        profile.leave(play)
        assert other.resumable().id == play.recorder.round_id


def test_an_untouched_round_is_offered_only_until_the_next(profile, bundled, clock):
    untouched = play_out(profile, round_on(bundled), finish=False)
    assert profile.resumable() == untouched
    clock.advance(1)
    play_out(profile, round_on(bundled, "abcd"))
    assert profile.resumable() is None


def test_records_leave_out_hints_aids_repeats_and_other_rules(profile, bundled, clock):
    def played(board, words, *moves, **rules):
        clock.advance(1)
        round = round_on(bundled, board, **rules)
        for move in moves:
            round.apply(move)
        return play_out(profile, round, words)

    played("catd/line/maro/pets", ["cat", "train"], Move("hint-start", "train"))
    played("catd/line/maro/pets", ["miners"])
    played("catd/line/maro/petz", ["miner"], Move(SHOW_COUNTS))
    played("catd/line/maro/petx", ["miner"], seconds=60)
    assert profile.store.rounds.record_before(played("catd/line/maro/petj", [])) == 1


def test_the_inspector_is_kept_from_an_unfinished_round_however_its_board_is_turned(profile, bundled):
    stored = play_out(profile, round_on(bundled, "ab/cd"), finish=False)
    with pytest.raises(InputError, match="unfinished round"):
        profile.check_not_in_play(round_on(bundled, "ca/db", min_length=2))
    profile.reopen(stored).finish()
    profile.check_not_in_play(round_on(bundled, "ca/db"))


def test_rulings_last_and_belong_to_one_list(profile, bundled):
    profile.rule_on("catd", bundled, allowed=True)
    profile.rule_on("cat", bundled, allowed=False)
    later = make_profile(profile.store, bundled)
    assert ("catd" in later.lexicon, "cat" in later.lexicon) == (True, False)
    assert make_profile(profile.store, Lexicon(["cat"], "other")).lexicon.words == ["cat"]
    later.rule_on("cat", later.lexicon, allowed=True)
    assert "cat" in later.lexicon
    assert profile.store.rulings.words("", allowed=True) == ["catd"]


def test_text_stays_text(profile):
    name = "'); DROP TABLE rounds; --"
    assert play_out(profile, round_on(Lexicon(["cat"], name)), ["cat"]).word_list == name


def test_damaged_contents_are_refused_in_words(profile, bundled):
    stored = play_out(profile, round_on(bundled))
    profile.store.database.write("UPDATE puzzles SET puzzle = 'B-NONSENSE'")
    with pytest.raises(InputError, match="damaged"):
        profile.reopen(stored)


def test_a_ruling_does_not_reach_back_into_a_round(profile, bundled):
    profile.rule_on("catd", bundled, allowed=True)
    stored = play_out(profile, round_on(profile.lexicon), ["cat", "catd"], finish=False)
    for word in ("cat", "catd"):
        profile.rule_on(word, bundled, allowed=False)
    assert {"cat", "catd"} <= profile.reopen(stored).round.solve_now().answers.keys()


@pytest.mark.parametrize("game", ["boggle", "fill", "mini", "addagram"])
def test_looking_at_a_finished_round_changes_nothing_though_its_list_is_gone(profile, tmp_path, game):
    path = tmp_path / "mine.txt"
    path.write_text("\n".join(["cat", "abed", "lad", "laid"]))
    own, solved = load_lexicon(str(path)), Grid.of("abcd/efgh/ijkl/mnop")
    round = {
        "boggle": round_on(own),
        "fill": FillRound(Grid.of("c.t"), own),
        "mini": CrosswordRound.mini(solved, Level.EASY, own),
        "addagram": AddagramRound(("lad", "laid"), own),
    }[game]
    round.solve_now()
    stored = play_out(profile, round)
    path.unlink()
    reopened = profile.reopen(stored)
    reopened.pause()
    assert (reopened.result, profile.store.rounds.get(stored.id)) == (stored.result, stored)


def test_a_board_is_a_repeat_under_any_rules_and_once_its_answers_have_been_shown(profile, bundled):
    play_out(profile, round_on(bundled, "ab/cd"), finish=False)  # only glanced at
    left = play_out(profile, round_on(bundled, "ab/cd"), ["cab"], finish=False)
    assert not left.is_repeat
    assert play_out(profile, round_on(bundled, "ba/dc", seconds=60)).is_repeat
    assert profile.store.rounds.get(left.id).is_repeat


def test_the_daily_round_is_not_confused_with_others_on_its_board(profile, bundled, clock):
    play_out(profile, round_on(bundled), finish=False)
    daily = profile.begin(round_on(bundled), profile.today)
    daily.finish()
    clock.advance(1)
    play_out(profile, round_on(bundled), finish=False)
    again = profile.begin(round_on(bundled), profile.today)
    assert (again.recorder.round_id, again.recorder.daily) == (daily.recorder.round_id, profile.today)


@pytest.mark.parametrize(("words", "is_seen"), [([], False), (["cab"], True)])
def test_a_deleted_rounds_puzzle_stays_seen_unless_it_was_only_glanced_at(profile, bundled, words, is_seen):
    profile.delete(play_out(profile, round_on(bundled, "ab/cd"), words, finish=False))
    assert profile.store.rounds.history() == []
    assert play_out(profile, round_on(bundled, "ab/cd")).is_repeat == is_seen


def test_a_discarded_round_is_not_saved_again(profile, bundled):
    play = profile.begin(round_on(bundled, "ab/cd"))
    profile.discard(play)
    play.pause()
    assert not play.make(play.round.judge("cab"))
    assert profile.store.rounds.history() == []


def test_the_coach_forgets_a_deleted_round(profile, bundled):
    stored = play_out(profile, round := round_on(bundled, "ca/tr"), ["cat"])
    Coach(profile, bundled).rate(round, stored.id)
    assert profile.store.ratings.model("")
    profile.delete(stored)
    assert (profile.store.ratings.model(""), profile.store.ratings.of(stored.id)) == (None, None)


def test_a_fill_s_typical_score_is_kept_and_is_deleted_with_its_round(profile):
    typical = finish_at_par(profile, ".a.").round.result().typical
    [stored] = profile.history()
    assert typical and stored.result.typical == profile.reopen(stored).result.typical == typical
    profile.delete(stored)
    assert profile.store.database.read("SELECT * FROM typical_scores") == []
