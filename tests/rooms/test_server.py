"""A room on loopback, and what it refuses."""

import asyncio
import re
import secrets
import socket
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from websockets.asyncio.client import connect
from websockets.asyncio.server import serve
from websockets.exceptions import ConnectionClosed, InvalidStatus

from tests.support.proxy import Proxy
from tests.support.rooms import LOOPBACK, PATIENCE_SECONDS, Bot, open_host, open_socket
from wordtui.rooms import limits
from wordtui.rooms.addresses import socket_url
from wordtui.rooms.server import RoomServer, SocketLink


@pytest.fixture
def host(words):
    with open_host(words, players=2) as host:
        yield host


def get(host, path):
    parts = urlsplit(host.url)
    with closing(HTTPConnection(LOOPBACK, parts.port, PATIENCE_SECONDS)) as connection:
        connection.request("GET", path.replace("KEY", parts.path[1:]).replace("SHORT", parts.path[1:-1]))
        response = connection.getresponse()
        return response.status, dict(response.headers), response.read().decode()


def test_the_page_and_all_that_it_links_to_are_served_under_a_strict_policy(host):
    status, headers, page = get(host, "/KEY")
    policy = headers["Content-Security-Policy"]
    assert (status, policy.startswith("default-src 'none'"), "unsafe" in policy) == (200, True, False)
    assert [get(host, f"/{link}")[0] for link in re.findall(r'(?:href|src)="(.*?)"', page)] == [200] * 4
    assert 'src="./page.js"' in get(host, "/KEY/")[2]


def test_a_wrong_key_or_file_learns_nothing(host):
    paths = "/", "/SHORT", "/KEYx", "/SHORT/page.js", "/page.js", "/KEY/../site.py", "/KEY/%2e%2e/site.py", "/KEY/x"
    answers = [get(host, path) for path in paths]
    assert answers == [answers[0]] * len(paths)
    assert (answers[0][0], "wordtui" in str(answers[0]), "Server" in answers[0][1]) == (404, False, False)


@pytest.mark.parametrize("origin", ["http://example.test", "null", f"http://{LOOPBACK}:1", "http://["])
def test_another_sites_page_is_refused(host, origin):
    with pytest.raises(InvalidStatus, match="403"), open_socket(host.url, origin=origin):
        pass


def test_a_page_behind_a_proxy_is_taken_only_if_the_proxy_keeps_its_host(host):
    with Proxy(host.url, folder="/words") as proxy, open_socket(proxy.url, origin=proxy.origin):
        pass
    with (
        Proxy(host.url, keeps_host=False) as proxy,
        pytest.raises(InvalidStatus, match="403"),
        open_socket(proxy.url, origin=proxy.origin),
    ):
        pass


def test_keys_and_tokens_are_compared_in_constant_time(host, monkeypatch):
    compared, compare = [], secrets.compare_digest
    monkeypatch.setattr(secrets, "compare_digest", lambda *pair: compared.append(pair[1].decode()) or compare(*pair))
    with Bot(host.url, "Ann") as ann:
        token = ann.next("welcome")["token"]
        with Bot(host.url, "Bob", token="a guess") as bob:
            assert bob.next("welcome")["token"] != token
    assert set(compared) == {host.url.rpartition("/")[2], token}


def test_a_client_that_never_says_hello_is_dropped(host, monkeypatch):
    get(host, "/KEY")  # the server has started, with its usual patience for requests
    monkeypatch.setattr(limits, "GREETING_SECONDS", 0.01)
    with open_socket(host.url) as silent, pytest.raises(ConnectionClosed):
        silent.recv(PATIENCE_SECONDS)


def test_another_version_is_told_so(host):
    with Bot(host.url, "Ann", version=99) as ann:
        assert "you use version 99" in ann.next("closed")["reason"]


def send_junk(bot):
    bot.socket.send("{not json")
    assert "could not be understood" in bot.next("closed")["reason"]


def send_too_much(bot):
    bot.send("word", round=1, word="a" * limits.MAX_CLIENT_MESSAGE_BYTES)
    with pytest.raises(ConnectionClosed, match="1009"):
        bot.next("judged")


def send_too_many(bot):
    for _ in range(40):
        bot.send("ping")
    assert "Too many messages" in bot.next("closed")["reason"]


@pytest.mark.parametrize("misbehave", [send_junk, send_too_much, send_too_many])
def test_a_bad_client_is_dropped_and_the_round_goes_on(host, misbehave, monkeypatch):
    monkeypatch.setattr(limits, "MESSAGES_AT_ONCE", 39)
    monkeypatch.setattr(limits, "MESSAGES_A_SECOND", 0.001)
    with Bot(host.url, "Ann") as ann, Bot(host.url, "Eve") as eve:
        eve.next("start")
        misbehave(eve)
        ann.send("word", round=1, word="cat")
        assert ann.next("judged")["points"] == 1


def test_silent_connections_cannot_keep_a_player_out(host, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNSEATED", 3)
    with ExitStack() as stack:
        place = LOOPBACK, urlsplit(host.url).port
        idle = [stack.enter_context(socket.create_connection(place, PATIENCE_SECONDS)) for _ in range(3)]
        with Bot(host.url, "Ann") as ann:
            assert ann.next("welcome")["name"] == "Ann"
        idle[0].settimeout(0)
        assert idle[0].recv(1) == b""


async def test_a_client_that_answers_no_ping_is_dropped(words, monkeypatch):
    monkeypatch.setattr(limits, "PING_SECONDS", 0.05)
    with open_host(words) as host:
        async with connect(socket_url(host.url), proxy=None) as eve:
            eve.protocol.send_frame = lambda _: None
            await asyncio.wait_for(eve.wait_closed(), PATIENCE_SECONDS)
        assert eve.close_reason == "keepalive ping timeout"


async def test_a_client_that_does_not_read_is_dropped_without_being_waited_for():
    dropped = asyncio.Future()

    async def send_it_plenty(connection):
        link = SocketLink(connection)
        for _ in range(64):
            link.send("x" * 500_000)
        dropped.set_result(connection.transport.is_closing())

    async with serve(send_it_plenty, LOOPBACK, 0, compression=None) as server:
        await connect(f"ws://{LOOPBACK}:{server.sockets[0].getsockname()[1]}", proxy=None)
        assert await dropped


@pytest.mark.parametrize("has_started", [True, False])
def test_closing_stops_the_listening(words, monkeypatch, has_started):
    if not has_started:
        monkeypatch.setattr(RoomServer, "run", lambda _: asyncio.Event().wait())
    with open_host(words) as host:
        assert not has_started or get(host, "/KEY")[0] == 200
    with pytest.raises(ConnectionRefusedError):
        get(host, "/KEY")
