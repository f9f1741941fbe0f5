"""A room in the full-screen app."""

import pytest

from tests.support.rooms import Bot, open_host, wait_for
from tests.support.ui import running
from wordtui.games.boggle.table import Scoring
from wordtui.rooms import addresses
from wordtui.rooms.guest import Guest
from wordtui.rooms.protocol import Start
from wordtui.rooms.qr import qr_lines
from wordtui.rooms.site import new_key
from wordtui.ui.rooms.lobby import LobbyScreen


async def test_joining_from_the_menu_and_playing_until_the_host_leaves(bundled):
    with open_host(bundled, players=2) as host, Bot(host.url, "[b]<img>") as bob:
        async with running(bundled) as driver:
            await driver.choose("Play together")
            await driver.choose("Join a room")
            driver.app.screen.query_one("Input").value = host.url
            await driver.press("enter")
            await driver.shows("type a word")
            await driver.enter("cat", "train")
            await driver.press("?")
            bob.play("cat", "line", "pets", finish=False)
            await driver.shows("[b]<img> 3")
            assert "TRAIN +2" in driver.text
            assert "Hint" not in driver.text
            await driver.press("escape")
            driver.clock.advance(100)
            await driver.press("enter")
            await driver.shows("1:20")
            host.close()
            await driver.shows("The host has closed the room.")
            assert "You tie with [b]<img>, on 2" in driver.text
            [stored] = driver.app.profile.store.rounds.history()
            assert (stored.finished, stored.result.score, stored.result.hints) == (True, 3, 0)
            await driver.press(*"cat")  # the round ended in mid-word
            assert "wordtui play" not in driver.text


async def test_a_late_player_waits_and_then_plays_for_the_team(bundled):
    with (
        open_host(bundled, scoring=Scoring.TEAM, leader="Bob") as host,
        Bot(host.url, None, token=host.own_token) as bob,
    ):
        bob.send("ready")
        bob.next("start")
        async with running(
            bundled, lambda app: app.show_only(LobbyScreen(Guest(app.profile, host.url, "Ann")))
        ) as driver:
            await driver.shows("You play from the next one.")
            bob.play("cat")
            bob.next("result")
            bob.send("ready")
            bob.next("start")
            bob.play("train", round=2)
            await driver.shows("TRAIN")
            await driver.enter("train", "miners")
            await driver.shows("The team has 5 points")
            await driver.press("ctrl+f")
            await driver.press("enter")
            await driver.shows("Totals Bob 6 Ann 5")
            await driver.press("n")
            await driver.shows("Ann 5 ✓")


async def test_a_slow_terminal_shows_a_round_whose_countdown_and_start_come_together(bundled):
    def open_lobby(app):
        guest = Guest(app.profile, host.url, "Ann")
        news = []
        wait_for(lambda: news.append(guest.client.next_event()) or isinstance(news[-1], Start))
        news = filter(None, news)
        guest.client.next_event = lambda: next(news, None)
        app.show_only(LobbyScreen(guest))

    with open_host(bundled, players=1) as host:
        async with running(bundled, open_lobby) as driver:
            await driver.shows("type a word")


async def test_the_hosting_player_is_told_how_to_go_on_from_the_results(words):
    with open_host(words, leader="Ann") as host:
        async with running(words, lambda app: app.show_only(LobbyScreen(Guest.hosting(app.profile, host)))) as driver:
            await driver.shows("Press Enter when everyone is in.")
            await driver.press("enter")
            await driver.shows("type a word")
            await driver.press("ctrl+f")
            await driver.press("enter")
            await driver.shows("Press n to start the next round.")
            await driver.press("n")
            await driver.shows("round 2")


async def test_the_qr_code_of_the_longest_local_address_fits_a_small_terminal(bundled):
    def open_lobby(app):
        guest = Guest(app.profile, host.url, "Ann")
        guest.url = url
        app.show_only(LobbyScreen(guest))

    url = f"http://192.168.100.100:65535/{new_key()}"  # only shown
    with open_host(bundled, players=2) as host:
        async with running(bundled, open_lobby) as driver:
            await driver.shows("Waiting for 1 more player.")
            assert [line[:41] for line in driver.lines[1:22]] == qr_lines(url)
            assert url in driver.text


async def test_hosting_from_the_menu_listens_only_while_the_room_is_open(bundled, monkeypatch):
    monkeypatch.setattr(addresses, "USUAL_PORT", 0)
    async with running(bundled) as driver:
        await driver.choose("Play together")
        await driver.choose("Host a room")
        await driver.shows("Listening on 127.0.0.1:")
        url = driver.prose.split("Join at ")[1].split()[0]
        with Bot(url, "Bob") as bob:
            await driver.shows("Bob")
            assert "█▀▀▀▀▀█" in driver.text
            await driver.press("enter")
            await driver.shows("Round 1 starts in 3.")
            await driver.press(*"car")  # a word, too soon
            assert (driver.notices, bool(driver.app.suspend_refusal)) == ([], True)
            await driver.press("escape")
            await driver.choose("Close the room")
            await driver.shows("Statistics")
            assert driver.app.suspend_refusal == ""
            assert "closed the room" in bob.next("closed")["reason"]
        with pytest.raises(ConnectionRefusedError):
            Bot(url, "Cy")
