"""A room in the full-screen app."""

import pytest

from tests.support.rooms import Bot, open_host
from tests.support.ui import running
from wordtui.rooms import addresses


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
            await driver.press("escape")
            await driver.choose("Close the room")
            await driver.shows("Statistics")
            assert "closed the room" in bob.next("closed")["reason"]
        with pytest.raises(ConnectionRefusedError):
            Bot(url, "Cy")
