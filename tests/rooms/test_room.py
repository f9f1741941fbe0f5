"""The rules of a room, with no sockets and on a fake clock."""

from dataclasses import replace

import pytest

from tests.support.boggle import round_on
from tests.support.rooms import deal_of
from wordtui.games.boggle.round import Verdict
from wordtui.games.boggle.table import Player, Scoring
from wordtui.lexicon.lexicon import Tier
from wordtui.rooms import limits
from wordtui.rooms.protocol import (
    VERSION,
    Finish,
    Hello,
    Judged,
    Phase,
    Ready,
    Result,
    Shared,
    Start,
    State,
    Status,
    Stop,
    Welcome,
    Word,
)
from wordtui.rooms.room import ALL_PLAYED, HOST_LEFT, Room, RoomOptions
from wordtui.rooms.wire import ProtocolError, from_host


class Person:
    """A link that keeps what it is sent."""

    def __init__(self, room, name, token=None, takes_over=False):
        self.room, self.texts, self.closed_for = room, [], None
        self.seat = room.join(Hello(VERSION, name, token, takes_over), self)

    def send(self, text):
        self.texts.append(text)

    def close(self, reason):
        self.closed_for = reason

    def all(self, kind):
        return [message for message in map(from_host, self.texts) if isinstance(message, kind)]

    def last(self, kind):
        return self.all(kind)[-1]

    def does(self, message):
        self.room.receive(self.seat, message)
        self.room.tick()

    def tries(self, *words, round=1):
        for word in words:
            self.does(Word(round, word))
        return self.last(Judged)

    def drops(self, on_purpose=False):
        self.room.part(self.seat, self, on_purpose=on_purpose)
        self.room.tick()

    @property
    def scores(self):
        return {player.name: player.score for player in self.last(Result).players}


@pytest.fixture
def wait(clock):
    def wait(room, seconds):
        room.tick()
        clock.advance(seconds)
        room.tick()

    return wait


@pytest.fixture
def playing(words, clock, wait):
    """Makes a room in which Ann and Bob have just begun a round."""

    def playing(round=None, rivals=(), **options):
        room = Room(deal_of(round or round_on(words), rivals), RoomOptions(players=2, **options), clock)
        ann, bob = Person(room, "Ann"), Person(room, "Bob")
        wait(room, 3)
        assert room.phase is Phase.PLAYING
        return room, ann, bob

    return playing


@pytest.mark.parametrize(
    ("scoring", "ann_score", "bob_score"), [("cancel", 3, 1), ("double", 7, 3), ("all", 4, 2), ("team", 5, 5)]
)
def test_each_scoring_rule_and_its_running_totals(playing, wait, scoring, ann_score, bob_score):
    room, ann, bob = playing(scoring=Scoring(scoring), rounds=2)
    for number in 1, 2:
        ann.tries("cat", "miners", round=number)
        bob.tries("CAT", "line", "line", round=number)
        for seconds in 180, 10, 3:
            wait(room, seconds)
    assert ann.scores == bob.scores == {"Ann": ann_score, "Bob": bob_score}
    assert [member.total for member in bob.last(State).members] == [2 * ann_score, 2 * bob_score]
    assert (ann.closed_for, room.is_closed) == (ALL_PLAYED, True)


def test_house_rules_are_the_hosts_to_apply(playing, bundled, wait):
    round = round_on(bundled, solved=False)
    round.rules = replace(round.rules, rarest=Tier.EVERYDAY, penalty=True)
    round.solve_now()
    room, ann, _ = playing(round)
    assert ann.tries("train", "anil").verdict is Verdict.TOO_RARE
    assert [ann.tries("tnia").points for _ in range(2)] == [-1, 0]
    wait(room, 180)
    assert ann.scores == {"Ann": 1, "Bob": 0}


def test_no_answer_and_nobodys_word_is_sent_before_the_end(playing, wait):
    room, ann, bob = playing(rivals=[Player("Casual", {"train": 5, "pets": 100})])
    ann.tries("miners")
    wait(room, 50)
    assert {each.name: each.count for each in bob.last(State).members} == {"Ann": 1, "Bob": 0, "Casual": 1}
    assert not any(word in text for word in ("miner", "train", "pets") for text in bob.texts)
    assert ann.seat.token not in "".join(bob.texts)
    wait(room, 130)
    assert bob.scores == {"Ann": 3, "Bob": 0, "Casual": 3}
    assert len(bob.last(Result).answers) == 6


def test_a_non_word_is_said_to_cost_a_point_only_when_it_does(words):
    round = round_on(words)
    round.rules = replace(round.rules, penalty=True)
    room = Room(deal_of(round), RoomOptions(players=1, countdown_seconds=0), lambda: 0)
    ann = Person(room, "Ann")
    room.tick()
    room.tick()
    verdicts = [ann.tries("lmp") for _ in range(2)]
    assert [(each.points, "costs a point" in each.remark) for each in verdicts] == [(-1, True), (0, False)]


def test_a_team_sees_each_word_once_as_it_is_found(playing, wait):
    room, ann, bob = playing(scoring=Scoring.TEAM, rivals=[Player("Casual", {"train": 5, "pets": 100})])
    ann.tries("miners")
    assert bob.tries("miners").remark == "Ann found it first"
    wait(room, 50)
    assert bob.last(State).team_score == 5
    assert bob.all(Shared) == [Shared("Ann", "miners", 0), Shared("Casual", "train", 50)]


def test_words_count_only_from_the_start_to_the_end(words, clock, wait):
    room = Room(deal_of(round_on(words)), RoomOptions(leader="Ann"), clock)
    ann, bob = Person(room, None, room.leader.token), Person(room, "Bob")
    bob.does(Ready())
    assert room.phase is Phase.LOBBY
    ann.does(Ready())
    assert (bob.last(State).starts_in, bob.tries("cat").verdict, bob.all(Start)) == (3, None, [])
    wait(room, 3)
    assert bob.tries("pets", round=7).verdict is None
    clock.advance(179)
    assert bob.tries("line").verdict is Verdict.FOUND
    clock.advance(1)
    assert bob.tries("train").remark == "too late"
    assert bob.scores == {"Ann": 0, "Bob": 1}


def test_someone_late_waits_for_the_next_round(playing, wait):
    room, ann, _ = playing()
    late = Person(room, "Cy")
    assert (late.tries("cat").verdict, late.all(Start)) == (None, [])
    assert ann.last(State).members[-1].status is Status.LATE
    for seconds in 180, 10, 3:
        wait(room, seconds)
    assert ("Cy" not in ann.scores, late.last(Start).round) == (True, 2)


def test_a_dropped_player_comes_back_to_their_words_and_the_right_time(playing, wait):
    room, ann, bob = playing()
    ann.tries("cat", "zebra")
    ann.drops()
    bob.does(Finish(1))
    wait(room, 70)
    start = Person(room, None, ann.seat.token).last(Start)
    assert (start.elapsed, start.time_limit, [each.word for each in start.tries]) == (70, 180, ["cat", "zebra"])
    wait(room, 110)
    assert Person(room, None, ann.seat.token, takes_over=True).scores == {"Ann": 1, "Bob": 0}


def test_a_phone_that_slept_through_the_countdown_plays_the_round(playing, wait):
    room, ann, _ = playing()
    Person(room, "Cy")
    wait(room, 180)
    ann.drops()
    for seconds in 10, 3, 20:
        wait(room, seconds)
    assert Person(room, None, ann.seat.token).last(Start).elapsed == 20


def test_a_seat_is_had_only_by_its_token(playing):
    room, ann, _ = playing()
    assert Person(room, "Ann", ann.seat.token).last(Welcome).name == "Ann 2"
    Person(room, None, ann.seat.token, takes_over=True)
    assert "somewhere else" in ann.closed_for
    ann.drops()  # the old connection's end leaves the new one alone
    assert ann.seat.link
    with pytest.raises(ProtocolError):
        Person(room, None, "güess", takes_over=True)


def test_a_round_ends_early_only_when_nobody_is_left_to_wait_for(playing):
    room, ann, bob = playing()
    ann.drops(on_purpose=True)
    bob.does(Stop(1))  # only a hosting player may
    assert room.phase is Phase.PLAYING
    bob.tries("cat", "line", "miner", "miners", "pets", "train")
    assert bob.scores == {"Ann": 0, "Bob": 10}


def test_an_untimed_round_does_not_wait_for_ever_for_a_dropped_player(playing, words, wait):
    room, ann, bob = playing(round_on(words, seconds=0))
    wait(room, 5000)
    ann.drops()
    bob.does(Finish(1))
    wait(room, 59)
    assert room.phase is Phase.PLAYING
    wait(room, 1)
    assert room.phase is Phase.LOBBY


def test_each_player_earns_their_own_time(playing, words, wait):
    room, ann, bob = playing(round_on(words, earns_time=True))
    assert ann.tries("cat").time_limit == 65
    wait(room, 62)
    assert (ann.tries("line").verdict, bob.tries("line").verdict) == (Verdict.FOUND, None)


def test_the_break_is_skipped_when_everyone_is_ready(playing, wait):
    room, ann, bob = playing()
    wait(room, 180)
    ann.does(Ready())
    assert room.phase is Phase.LOBBY
    bob.does(Ready())
    assert room.phase is Phase.COUNTDOWN


def test_closing_scores_the_round_as_it_stands(playing, wait):
    room, ann, _ = playing(rivals=[Player("Casual", {"train": 5, "pets": 100})])
    ann.tries("cat")
    wait(room, 50)
    room.close()
    assert (ann.scores, ann.closed_for) == ({"Casual": 2, "Ann": 1, "Bob": 0}, HOST_LEFT)


@pytest.mark.parametrize(
    ("given", "shown"),
    [
        ("[b]", "[b]"),
        ("<img src=x>", "<img src=x>"),
        ("\x1b[2J\u202eEve\n", "\ufffd[2JEve"),
        (" \t", "Player"),
        ("x" * 500, "x" * 40),
        ("ann", "ann 2"),
        ("You", "You 2"),
        ("Casual", "Casual 2"),
    ],
)
def test_names_stay_text_and_are_all_different(playing, given, shown):
    room, _, _ = playing(rivals=[Player("Casual", {})])
    assert Person(room, given).seat.name == shown


def test_a_full_room_refuses_until_someone_who_is_not_playing_goes(playing):
    room, ann, _ = playing()
    others = [Person(room, "Cy") for _ in range(limits.MAX_PLAYERS - 2)]
    ann.drops()
    with pytest.raises(ProtocolError, match="full"):
        Person(room, "Di")
    others[-1].drops()
    assert Person(room, "Di").seat.name == "Di"


def test_the_tries_of_a_round_are_bounded(playing, monkeypatch):
    monkeypatch.setattr("wordtui.rooms.hosted_round.MAX_TRIES", 2)
    _, ann, _ = playing()
    assert "only letters" in ann.tries("<b>").remark
    assert "at most 2 tries" in ann.tries("aaa", "bbb", "cat").remark
