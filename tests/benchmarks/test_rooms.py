"""A full room on loopback: how soon each word is answered, and whether the host's memory grows."""

import asyncio
import json
import re
import time
from collections import Counter, deque
from functools import lru_cache
from pathlib import Path
from random import Random
from statistics import quantiles

from websockets.asyncio.client import connect

from tests.support.rooms import headless_host
from tests.support.terminal import PROGRAM
from wordtui.games.boggle.round import BoggleRound
from wordtui.lexicon.loading import load_lexicon
from wordtui.rooms.addresses import socket_url
from wordtui.rooms.protocol import VERSION
from wordtui.rounds.codes import CodeReader

PLAYERS, WORDS_A_SECOND, ROUNDS, SECONDS_A_ROUND = 50, 2, 100, 1
WARM_ROUNDS = 10  # memory is compared with what it is after so many
PATIENCE_SECONDS = 300


@lru_cache(maxsize=1)
def tries_for(code):
    """The board's words, and a non-word for every three of them."""
    words = list(BoggleRound.from_code(CodeReader(code), load_lexicon()).solve_now().answers)
    return words + [f"{word}x" for word in words[::3]]


class Player:
    """A client that sends words at a steady pace, from the start of each round until its result comes."""

    def __init__(self, number):
        self.name, self.rng = f"Player {number}", Random(number)
        self.sent, self.waits, self.verdicts = deque(), [], Counter()
        self.start = None

    async def play(self, url):
        async with connect(socket_url(url), proxy=None, compression=None) as socket:
            await socket.send(json.dumps({"type": "hello", "version": VERSION, "name": self.name}))
            sender = asyncio.create_task(self.send_words(socket))
            async for text in socket:
                # Fifty players share this one process, so it parses only what it needs.
                if text.startswith('{"type":"judged"'):
                    self.waits.append(time.perf_counter() - self.sent.popleft())
                    self.verdicts[json.loads(text)["verdict"]] += 1
                elif text.startswith('{"type":"result"'):
                    self.start = None
                elif text.startswith('{"type":"start"'):
                    self.start = json.loads(text)
                    if self.start["round"] > ROUNDS:
                        break
            sender.cancel()

    async def send_words(self, socket):
        due = time.perf_counter() + self.rng.random() / WORDS_A_SECOND
        while True:
            await asyncio.sleep(due - time.perf_counter())
            due += 1 / WORDS_A_SECOND
            if self.start:
                word = self.rng.choice(tries_for(self.start["code"]))
                self.sent.append(time.perf_counter())
                await socket.send(json.dumps({"type": "word", "round": self.start["round"], "word": word}))


def megabytes_after_each_round(host):
    status = Path(f"/proc/{host.process.pid}/status")
    return [
        host.event("result") and int(re.search(r"VmRSS:\s*(\d+)", status.read_text())[1]) / 1000 for _ in range(ROUNDS)
    ]


async def test_fifty_players_for_a_hundred_rounds():
    flags = "--players", PLAYERS, "--time", SECONDS_A_ROUND, "--break", 0, "--countdown", 0, "--seed", 1
    players = [Player(number) for number in range(PLAYERS)]
    with headless_host(*flags, program=PROGRAM) as host:
        url = host.event("open")["url"]
        async with asyncio.timeout(PATIENCE_SECONDS):
            watching = asyncio.to_thread(megabytes_after_each_round, host)
            memory, *_ = await asyncio.gather(watching, *(player.play(url) for player in players))
    waits = [wait * 1000 for player in players for wait in player.waits]
    percentiles, verdicts = quantiles(waits, n=100), sum((player.verdicts for player in players), Counter())
    print(f"\n{len(waits):,} words, {dict(verdicts)}")
    print(f"median {percentiles[49]:.1f} ms, 95th percentile {percentiles[94]:.1f} ms, slowest {max(waits):.0f} ms")
    print("MB after every tenth round:", *(f"{megabytes:.1f}" for megabytes in memory[9::10]))
    assert verdicts.total() - verdicts[None] > 0.9 * PLAYERS * WORDS_A_SECOND * ROUNDS * SECONDS_A_ROUND
    assert percentiles[94] < 50
    assert memory[-1] < 1.05 * memory[WARM_ROUNDS - 1]
