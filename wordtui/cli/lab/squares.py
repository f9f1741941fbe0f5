"""Run the search of `lab squares`, and print its results."""

import json
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice

from wordtui.cli.lab.progress import Progress, Status, seconds_left
from wordtui.cli.output import print_json, tell
from wordtui.errors import NoAnswerError
from wordtui.lab.squares.search import Square, Squares
from wordtui.text.messages import counted

_ROWS_SHOWN = 20


class SquaresCommand:
    """The `lab squares` command, with a method for each output: the squares, their count, or their statistics."""

    def __init__(self, words: list[str], size: int, jobs: int, *, reversible: bool, as_json: bool) -> None:
        self._prepare = partial(Squares, words, size, jobs, reversible=reversible)
        self._kind = f"{'reversible ' if reversible else ''}{size}×{size} word square"
        self._progress = Progress(f"{self._kind.capitalize()}s")
        self._as_json = as_json

    def print_squares(self, limit: int | None) -> None:
        with self._searching() as squares:
            for batch in islice(filter(None, squares.listing()), limit):
                with self._progress.hidden():
                    print("\n".join(map(self._text, batch[:limit])))
        self._require_some(squares)

    def print_count(self) -> None:
        with self._searching() as squares:
            squares.count_all()
        print(squares.count)
        self._require_some(squares)

    def print_statistics(self) -> None:
        with self._searching() as squares:
            rows, letters = squares.statistics()
        if self._as_json:
            print_json(count=squares.count, rows=rows, letters=letters)
        elif squares.count:
            print(counted(squares.count, self._kind))
            for heading, counts in (("Commonest rows", dict(islice(rows.items(), _ROWS_SHOWN))), ("Letters", letters)):
                print("", heading, *(f"  {name:7}{count:15,}" for name, count in counts.items()), sep="\n")
        self._require_some(squares)

    @contextmanager
    def _searching(self) -> Iterator[Squares]:
        squares = None
        try:
            with self._progress:
                squares, began = self._prepare(), time.monotonic()
                self._progress.status = lambda: self._status(squares, time.monotonic() - began)
                yield squares
        except KeyboardInterrupt:
            if squares:
                found = counted(squares.count, "square")
                tell(f"wordtui: stopped about {squares.share_done:.0%} of the way, with {found} so far.")
            raise

    def _status(self, squares: Squares, elapsed: float) -> Status:
        rate = f"{squares.count / max(elapsed, 1e-3):,.0f} squares a second"
        share = squares.share_done
        return Status(counted(squares.count, "square"), share, seconds_left(elapsed, share), rate)

    def _text(self, square: Square) -> str:
        return json.dumps({"grid": square}) if self._as_json else "\n".join(square) + "\n"

    def _require_some(self, squares: Squares) -> None:
        if not squares.count:
            raise NoAnswerError(f"This list makes no {self._kind}.")
