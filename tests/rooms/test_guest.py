"""A terminal's client: its own copy of each round, a dropped connection, and a host that cannot be trusted."""

# ruff: noqa: RUF001

from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from threading import Thread

import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.server import serve

from tests.support.boggle import round_on
from tests.support.proxy import Proxy
from tests.support.rooms import LOOPBACK, Bot, open_host, wait_for
from tests.support.ui import make_profile
from wordtui.errors import InputError
from wordtui.games.boggle.round import Verdict
from wordtui.games.boggle.table import Scoring
from wordtui.lexicon.loading import load_lexicon
from wordtui.rooms import client, protocol
from wordtui.rooms.guest import Guest
from wordtui.rooms.host_list import summary_of
from wordtui.rooms.remote import RemoteController
from wordtui.rooms.wire import encode
from wordtui.rooms.wording import what_next
from wordtui.store.store import Store


def until(guest, is_so):
    wait_for(lambda: is_so() or (guest.next_event() and is_so()))


def play(guest, *words):
    until(guest, lambda: guest.in_play)
    for word in words:
        guest.try_word(word)
    until(guest, lambda: not guest.current.unjudged)


def test_a_dropped_connection_comes_back_and_loses_no_word(profile, words, monkeypatch):
    monkeypatch.setattr(client, "_RETRY_SECONDS", 0.01)
    with open_host(words, players=1) as host, Proxy(host.url) as proxy, Guest(profile, proxy.url, "Ann") as ann:
        play(ann, "cat")
        with proxy.cut_off():
            until(ann, lambda: not ann.is_connected)
            ann.try_word("train")
        play(ann)
        assert (ann.welcome.name, list(ann.current.round.found)) == ("Ann", ["cat", "train"])


def test_a_new_run_of_the_program_goes_on_with_the_same_round(profile, words):
    with open_host(words, players=2) as host, Bot(host.url, "Bob") as bob:
        with Guest(profile, host.url, "Ann") as ann:
            play(ann, "cat")
        while bob.next("state")["members"][-1]["status"] != "away":
            pass
        with Guest(profile, host.url, "Ann") as ann:
            play(ann, "train")
            with Store() as store, Guest(make_profile(store, profile.lexicon), host.url, "Ann") as another_copy:
                assert another_copy.welcome.name == "Ann 2"
    [stored] = profile.store.rounds.history()
    assert (stored.result.words, stored.is_repeat, profile.take_notices()) == (("cat", "train"), False, [])


def test_a_new_run_takes_back_a_seat_whose_connection_still_seems_alive(profile, words):
    with open_host(words, players=1) as host:
        first = Guest(profile, host.url, "Ann")
        play(first, "cat")
        first.current.leave()  # as if it had ended with its network down
        with closing(first.client), Guest(profile, host.url, "Ann") as ann:
            play(ann, "train")
            assert (ann.welcome.name, list(ann.current.round.found)) == ("Ann", ["cat", "train"])


def test_a_round_that_ended_while_the_player_was_away_is_stored_once(profile, words):
    with open_host(words, players=2) as host, Bot(host.url, "Bob") as bob:
        with Guest(profile, host.url, "Ann") as ann:
            play(ann, "cat")
        bob.play("line")
        bob.next("result")
        with Guest(profile, host.url, "Ann") as ann:
            until(ann, lambda: ann.current and ann.current.is_settled)
            assert [each.name for each in ann.current.round.opponents] == ["Bob"]
        while bob.next("state")["members"][-1]["status"] != "away":
            pass
        with Guest(profile, host.url, "Ann") as ann:
            wait_for(lambda: isinstance(ann.next_event(), protocol.Result))
    assert [(each.finished, each.result.words) for each in profile.store.rounds.history()] == [(True, ("cat",))]


def test_a_teammate_who_is_a_moment_behind_does_not_seem_to_have_been_first(profile, words, clock):
    with (
        open_host(words, clock=clock, players=2, scoring=Scoring.TEAM) as host,
        Bot(host.url, "Bob") as bob,
        Guest(profile, host.url, "Ann") as ann,
    ):
        play(ann)
        clock.advance(1.02)
        play(ann, "cat")
        clock.advance(0.01)
        bob.play("cat")
        ann.finish()
        until(ann, lambda: ann.current.is_settled)
    assert profile.store.rounds.history()[0].result.unaided == 1


def test_someone_late_for_the_last_round_is_promised_no_other(profile, words):
    with open_host(words, players=1, rounds=1) as host, Bot(host.url, "Bob") as bob:
        bob.next("start")
        with Guest(profile, host.url, "Ann") as ann:
            until(ann, lambda: ann.state.round)
            assert what_next(ann) == "The last round has begun."
            bob.play()
            until(ann, lambda: ann.state.phase is protocol.Phase.LOBBY)
            assert what_next(ann) == "No round is left to play."


def test_a_round_with_a_list_that_the_player_lacks_is_kept_and_coached(profile, tmp_path):
    (path := tmp_path / "türkçe.txt").write_text("kış\nkişi\nışık\nşık\niki\n", "utf-8")
    turkish = load_lexicon(str(path))
    round = round_on(turkish, solved=False)
    round.board = replace(round.board, faces=tuple("kışiik"), width=3)
    round.solve_now()
    with open_host(turkish, round, players=1) as host, Guest(profile, host.url, "Ann") as ann:
        play(ann)
        assert ann.current.round.lexicon.fold("KIŞ İKİ") == "kış iki"
        play(ann, "kış", "cat")
        ann.finish()
        until(ann, lambda: ann.current.is_settled)
    [stored] = profile.store.rounds.history()
    assert (stored.finished, stored.result.words, stored.result.optimal) == (True, ("kış",), round.solution.optimal)
    assert profile.store.ratings.of(stored.id)
    assert {word for word, _ in profile.reopen(stored).round.misses()} == set(round.solution.answers) - {"kış"}


@contextmanager
def fake_host(*messages, process_request=None):
    def talk(connection):
        with suppress(ConnectionClosed):
            connection.recv()
            for message in messages:
                connection.send(message if isinstance(message, str) else encode(message))
            connection.recv()

    with serve(talk, LOOPBACK, 0, process_request=process_request) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://{LOOPBACK}:{server.socket.getsockname()[1]}/key"


WELCOME = protocol.Welcome(1, "Ann", "t", False, "", Scoring.ALL, "", protocol.ListSummary("odd", 9, False, {}))


def start_on(code):
    return protocol.Start(1, code, [], 3, 180, 0, False, False, [], [])


@pytest.mark.parametrize("message", ["junk", start_on("B-NONSENSE")])
def test_a_host_that_makes_no_sense_ends_the_stay(profile, message):
    with fake_host(WELCOME, message) as url, Guest(profile, url, "Ann") as ann:
        until(ann, lambda: ann.ending)
    assert profile.store.rounds.history() == []


@pytest.mark.parametrize("found", [[], ["cat"]])
def test_what_the_board_shows_to_be_false_is_not_believed(profile, words, found):
    verdicts = [protocol.Judged(word, Verdict.FOUND, points=999) for word in [*found, "zebra", "", "=cmd()"]]
    answers = [protocol.BoardWord("zebra", 5, [99], None, False, "")]
    result = protocol.Result(1, [protocol.PlayerResult("Eve", 9, 9, {"zebra": 1}, 0)], answers, None, 5)
    messages = WELCOME, start_on(round_on(words).code), *verdicts, result, protocol.Closed("")
    with fake_host(*messages) as url, Guest(profile, url, "Ann") as ann:
        until(ann, lambda: ann.ending)
    [stored] = profile.store.rounds.history()
    assert (stored.finished, list(stored.result.words), stored.result.score) == (True, found, len(found))


def test_no_answers_are_made_up_for_a_list_that_went_with_its_host(profile, words):
    welcome = replace(WELCOME, word_list=replace(WELCOME.word_list, is_english=True))
    messages = welcome, start_on(round_on(words).code), protocol.Judged("cat", Verdict.FOUND), protocol.Closed("")
    with fake_host(*messages) as url, Guest(profile, url, "Ann") as ann:
        until(ann, lambda: ann.ending)
    [stored] = profile.store.rounds.history()
    assert (stored.finished, stored.result.words, stored.result.optimal) == (True, ("cat",), None)


def test_a_guest_who_misses_a_result_is_told_their_words_and_not_that_the_host_has_gone(profile, words):
    welcome = replace(WELCOME, word_list=replace(WELCOME.word_list, is_english=True))
    later = protocol.State(protocol.Phase.LOBBY, 2, None, None, None, None, [])
    with (
        fake_host(welcome, start_on(round_on(words).code), protocol.Judged("cat", Verdict.FOUND), later) as url,
        Guest(profile, url, "Ann") as ann,
    ):
        until(ann, lambda: ann.in_play)
        controller = RemoteController(ann)
        wait_for(lambda: controller.poll() is not None and controller.view().results)
        first, *progress = list(controller.view().results.lines())[:3]
    assert first.startswith("The host's results did not reach you") and progress == ["1 word: CAT.", "1 point."]


def test_a_teammates_word_is_not_the_players_own_even_if_no_result_comes(profile, bundled):
    welcome = replace(WELCOME, scoring=Scoring.TEAM, word_list=summary_of(bundled))
    words = protocol.Shared("Bob", "train", 1), protocol.Judged("train", Verdict.FOUND, at=2)
    with (
        fake_host(welcome, start_on(round_on(bundled).code), *words, protocol.Closed("")) as url,
        Guest(profile, url, "Ann") as ann,
    ):
        until(ann, lambda: ann.ending)
    [stored] = profile.store.rounds.history()
    assert (stored.result.score, stored.result.unaided) == (2, 0)


def test_a_redirect_is_not_followed(profile):
    def redirect(connection, _):
        response = connection.respond(302, "")
        response.headers["Location"] = room_url.replace("http", "ws")
        return response

    with (
        fake_host(WELCOME) as room_url,
        fake_host(process_request=redirect) as url,
        pytest.raises(InputError, match="not a wordtui room"),
    ):
        Guest(profile, url, "Ann")
