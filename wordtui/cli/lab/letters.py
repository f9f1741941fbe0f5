"""Run the search of `lab letters`, and print its results."""

import time

from wordtui.cli.lab.progress import Progress, Status, seconds_left
from wordtui.cli.output import print_json
from wordtui.lab.letters import LetterSets


def print_letter_sets(words: list[str], jobs: int, *, reuse: bool, as_json: bool) -> None:
    with Progress("Best letter sets") as progress:
        sets, began = LetterSets(words, reuse=reuse), time.monotonic()
        progress.status = lambda: _status(sets, time.monotonic() - began)
        found = sets.search(jobs)
    best = max(found, key=lambda letter_set: letter_set.words_per_letter)
    if as_json:
        for each in found:
            print_json(letters=each.letters, count=each.words, size=len(each.letters), most_per_letter=each is best)
    else:
        print("Size    Words  Per letter  Letters")
        for each in found:
            print(f"{len(each.letters):4} {each.words:8,} {each.words_per_letter:11,.1f}  {each.letters}")
        print(f"\nMost words per letter: size {len(best.letters)}, {best.letters}")


def _status(sets: LetterSets, elapsed: float) -> Status:
    share, rate = sets.tried / sets.total, f"{sets.tried / max(elapsed, 1e-3):,.0f} sets a second"
    return Status(f"the best of {sets.tried:,} sets", share, seconds_left(elapsed, share), rate)
