"""The phone's page in a real browser, with touch. CI runs this again on the installed wheel."""

import re

import pytest

from tests.support.boggle import BOARD
from tests.support.cli import run
from tests.support.proxy import Proxy
from tests.support.rooms import Phone, Program, chromium, headless_host, open_host
from tests.support.ui import FakeClock

NAME = "<img src=x onerror=alert(1)>"


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


def test_a_host_a_terminal_and_a_phone_play_a_round_and_agree(browser, tmp_path, bundled):
    flags = "--players", 2, "--rounds", 1, "--countdown", 1, "--board", BOARD, "--time", 600
    with headless_host(*flags, home=tmp_path / "host") as host:
        url = host.event("open")["url"]
        phone = Phone(browser, url, reduced_motion="reduce")
        page = phone.page
        phone.join(NAME)
        phone.shows("Waiting for 1 more player")
        with Program("join", url, "--plain", "--name", "[b]") as terminal:
            host.event("start")
            terminal.type("cat line /finish")
            phone.shows("Drag across 3")
            phone.drag(0, 1, 2)
            phone.drag(14, 10, 9, 5, 6, slip=-0.25)  # a diagonal that is well off its line
            phone.shows("TRAIN +2")

            page.reload()
            phone.shows("TRAIN")
            for label in "P, row 4, column 1", "E, row 4, column 2", *["T, row 4, column 3"] * 2:
                page.get_by_label(label).tap()
            page.get_by_label("Type a word").fill("miners")
            page.keyboard.press("Enter")
            phone.shows("MINERS +3")
            assert (page.inner_text("#score"), phone.fits) == ("7", True)
            page.locator("#finish").dblclick()

            scores = {player["name"]: player["score"] for player in host.event("result")["players"]}
            assert scores == {NAME: 6, "[b]": 1}
            terminal.says(f"{NAME} wins, 6 to your 1")
            phone.shows("You win, 6 to 1")
            assert page.locator("#panel bdi").all_inner_texts() == [NAME, "[b]"]
            assert page.locator("#panel strong").all_inner_texts() == ["6", "1"]
            assert (host.ends(), terminal.ends()) == (0, 0)

        phone.shows("The room has closed.")
        page.get_by_role("tab", name="Missed").tap()
        page.locator("[aria-label='person, 3 points']").tap()
        assert page.locator("#small-board .lit").count() == len("person")
        assert page.inner_text("#definition") == bundled.gloss("person") != ""
        assert (page.locator("img").count(), phone.errors, phone.fits) == (0, [], True)
        assert all(request.startswith(url) for request in phone.requests)
    assert [played["words"] for played in run("history", "--json").objects] == [["cat", "line"]]


def test_a_phone_behind_a_proxy_comes_back_to_its_words_and_the_right_time(browser, words):
    clock = FakeClock()
    with open_host(words, clock=clock, players=1) as host, Proxy(host.url, folder="/words") as proxy:
        phone = Phone(browser, proxy.url, reduced_motion="reduce")
        phone.join("Ann")
        phone.shows("Drag across 3")
        phone.drag(0, 1, 2)
        phone.shows("CAT +1")
        with proxy.cut_off():
            phone.shows("Reconnecting")
            phone.drag(4, 5, 6, 7)
            clock.advance(60)
            phone.page.evaluate("const now = Date.now; Date.now = () => now() - 600_000")  # its clock is set back
        phone.shows("LINE +1")
        phone.shows(re.compile(r"^(2:00|1:\d\d)$"))

        scanned_again = phone.page.context.new_page()
        scanned_again.goto(proxy.url)
        scanned_again.get_by_role("button", name="Join").tap()
        scanned_again.get_by_text("LINE", exact=True).wait_for()
        phone.shows("from somewhere else")
        assert (scanned_again.inner_text("#score"), phone.errors) == ("2", [])
