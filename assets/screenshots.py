"""Make the pictures in the README and docs/ from the real app: python assets/screenshots.py

It needs the font DejaVu Sans Mono. The pictures are PNG, since viewers of SVG disagree on the widths of characters.
"""

import asyncio
from collections.abc import Callable, Sequence
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont
from textual.strip import Strip

from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.games.fill.round import FillRound
from wordtui.grids.grid_file import parse_grid
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.profile import Profile
from wordtui.rounds.round import AnyRound
from wordtui.store.store import Store
from wordtui.ui.app import WordApp

SECONDS_A_KEY = 0.9
FONT_SIZE, CELL_WIDTH, CELL_HEIGHT = 20, 12, 24


class Shot(NamedTuple):
    name: str
    make_round: Callable[[Lexicon], AnyRound]
    keys: Sequence[str]
    is_inspected: bool = False
    size: tuple[int, int] = (80, 24)


def boggle(lexicon: Lexicon) -> AnyRound:
    return BoggleRound(parse_board("ovht/tewa/tiga/srnu"), Rules(), lexicon)


def fill(lexicon: Lexicon) -> AnyRound:
    return FillRound(parse_grid(".ea##\niri.#\npa..a\n#.lo.\n##.we"), lexicon)


def open_grid(lexicon: Lexicon) -> AnyRound:
    return FillRound(parse_grid("#word\n.....\n.....\n.....\n....#"), lexicon)


def typed(text: str) -> list[str]:
    return ["enter" if char == " " else char for char in text]


WORDS = typed("vote wing ring wet what stew thaw whet grin sting ")
SHOTS = (
    Shot("boggle", boggle, [*WORDS, *"strin"]),
    Shot("results", boggle, [*WORDS, "ctrl+f", "enter", "s", "s"]),
    Shot("fill", fill, "s"),
    Shot("inspector-boggle", boggle, ["w", *typed("weigh "), "right"], is_inspected=True, size=(120, 36)),
    Shot("inspector-fill", open_grid, ["right"] * 6, is_inspected=True, size=(120, 36)),
)


async def take(shot: Shot, store: Store) -> list[Strip]:
    seconds = 0.0
    profile = Profile(store, load_lexicon(), now=lambda: seconds, rng=Random(0))
    round = shot.make_round(profile.lexicon)
    app = WordApp(profile, lambda app: app.inspect(round) if shot.is_inspected else app.start(round))
    async with app.run_test(size=shot.size) as pilot:
        for key in shot.keys:
            while app.workers:
                await pilot.pause(0.01)
            seconds += SECONDS_A_KEY
            await pilot.press(key)
        await pilot.pause(0.5)
        return app.screen._compositor.render_strips()


def draw(lines: list[Strip]) -> Image.Image:
    fonts = [ImageFont.truetype(f"DejaVuSansMono{weight}.ttf", FONT_SIZE) for weight in ("", "-Bold")]
    picture = Image.new("RGB", (lines[0].cell_length * CELL_WIDTH, len(lines) * CELL_HEIGHT))
    pen = ImageDraw.Draw(picture)
    for row, line in enumerate(lines):
        cells = ((char, segment.style) for segment in line for char in segment.text)
        for column, (char, style) in enumerate(cells):
            ink, ground = (color and color.get_truecolor().hex for color in (style.color, style.bgcolor))
            ink, ground = (ground, ink) if style.reverse else (ink, ground)
            x, y = column * CELL_WIDTH, row * CELL_HEIGHT
            pen.rectangle((x, y, x + CELL_WIDTH - 1, y + CELL_HEIGHT - 1), ground)
            pen.text((x, y), char, ink, fonts[bool(style.bold) and char.isascii()])
    return picture


if __name__ == "__main__":
    for shot in SHOTS:
        with TemporaryDirectory() as folder, Store(Path(folder)) as store:
            picture = draw(asyncio.run(take(shot, store)))
        picture.quantize(128).save(Path(__file__).with_name(f"{shot.name}.png"), optimize=True)
