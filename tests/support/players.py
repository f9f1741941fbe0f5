"""Simulated Boggle players. None uses the model's formula, or the familiarity of words.

Each gives the words that it finds, in order, with the second at which it finds them.
"""

import zlib
from bisect import bisect_left
from dataclasses import dataclass, field
from random import Random

from wordtui.lexicon.lexicon import Tier

_SHARE_KNOWN = {Tier.EVERYDAY: 0.95, Tier.KNOWN: 0.35, Tier.RARE: 0.03, None: 0.9}
_RECALL = 0.6  # the chance that a drilled word is looked for, and found, when it is on the board


@dataclass
class SimulatedPlayer:
    skill: float = 1  # 0.4 is weak, and 3 is strong
    seed: int = 0
    drilled: set = field(default_factory=set)

    def __post_init__(self):
        self.rng = Random(self.seed)

    def knows(self, word, lexicon):
        luck = zlib.crc32(f"{self.seed} {word}".encode()) / 2**32
        return word in self.drilled or luck < _SHARE_KNOWN[lexicon.tier(word)] * min(self.skill + 0.5, 1.5)

    def play(self, round):
        known = [word for word in round.solution.answers if self.knows(word, round.lexicon)]
        finds = dict(self.search(round, known))
        seconds = round.rules.seconds or 600
        for word in known:
            if word in self.drilled and self.rng.random() < _RECALL:
                finds.setdefault(word, self.rng.uniform(0, seconds))
        return sorted(finds.items(), key=lambda find: find[1])

    def form(self):
        return self.skill * self.rng.uniform(0.8, 1.2)


class Walker(SimulatedPlayer):
    """Traces paths tile by tile against the clock, and drops a path that starts no word that it knows."""

    def search(self, round, known):
        board, words, found = round.board, round.lexicon.everyday.words, {}
        starts = {word[:end] for word in known for end in range(1, len(word) + 1)}
        now, last_find, pace, path = 0, 0, 0.22 / self.form(), ()
        while now < round.rules.seconds if round.rules.seconds else now < last_find + 60:
            tiles = board.next_tiles(path)
            path = (*path, self.rng.choice(tiles)) if tiles else ()
            letters, now = board.spell(path), now + pace
            if letters in known and letters not in found:
                found[letters] = last_find = now
                now += 0.4 * len(letters)
            at = bisect_left(words, letters)
            if letters not in starts and not (at < len(words) and words[at].startswith(letters)):
                path = path[:-1] if self.rng.random() < 0.8 else ()
        return [(word, at) for word, at in found.items() if not round.rules.seconds or at < round.rules.seconds]


class Typist(SimulatedPlayer):
    """Finds words at a steady pace, however rich the board is. Short ones come first, and a plural follows its word."""

    def search(self, round, known):
        left, finds, now, pace = list(known), [], 0, 12 / self.form()
        while left and (now := now + pace * self.rng.uniform(0.3, 1.7)) < (round.rules.seconds or 300):
            [word] = self.rng.choices(left, [len(word) ** -4 for word in left])
            for found in (word, word + "s"):
                if found in left:
                    left.remove(found)
                    finds.append((found, now))
        return finds


class Skimmer(SimulatedPlayer):
    """Finds a share of the words that it knows, so its score follows the board's richness."""

    def search(self, round, known):
        share = 0.3 * self.form() * (1 if round.rules.seconds else 1.3)
        seen = (word for word in known if self.rng.random() < min(share * 9 / len(word) ** 2, 0.9))
        return [(word, self.rng.uniform(0, round.rules.seconds or 300)) for word in seen]


KINDS = Walker, Typist, Skimmer
