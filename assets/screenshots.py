"""Make the README's recording and the pictures in docs/ from the real app: python -m assets.screenshots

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
LETTER_MS, MOTION_MS, LAST_MS = 170, 80, 3000
KEY_MS = {"enter": 700, "down": 1100}
FONT_SIZE, CELL_WIDTH, CELL_HEIGHT = 20, 12, 24


class Shot(NamedTuple):
    """A round, and the keys that lead to the screen that is wanted."""

    name: str
    make_round: Callable[[Lexicon], AnyRound]
    keys: Sequence[str]
    is_inspected: bool = False
    size: tuple[int, int] = (80, 24)


class Frame(NamedTuple):
    lines: list[Strip]
    milliseconds: int


def boggle(lexicon: Lexicon) -> AnyRound:
    return BoggleRound(parse_board("ovht/tewa/tiga/srnu"), Rules(), lexicon)


def fill(lexicon: Lexicon) -> AnyRound:
    return FillRound(parse_grid("#..a#\na#.#.\npro..\n.#.#o\n#d..#"), lexicon).against(["regular"])


def open_grid(lexicon: Lexicon) -> AnyRound:
    return FillRound(parse_grid("#word\n.....\n.....\n.....\n....#"), lexicon)


def typed(text: str) -> list[str]:
    return ["enter" if char == " " else char for char in text]


WORDS = typed("vote wing ring wet what stew thaw whet grin sting ")
FILL_WORDS = ["pea", "proud", "den", "elope", "ape", "ado", "pea", "proud", "dew"]
RECORDING = Shot(
    "demo",
    boggle,
    [*typed("vote wing ring what thaw stew grin sting string "), "ctrl+f", "enter", "down", "down", "down"],
)
SHOTS = (
    Shot("results", boggle, [*WORDS, "ctrl+f", "enter"]),
    Shot("fill", fill, [*(key for word in FILL_WORDS for key in ("tab", *word))][1:]),
    Shot("inspector-boggle", boggle, ["w", *typed("weigh "), "right"], is_inspected=True, size=(120, 36)),
    Shot("inspector-fill", open_grid, ["right"] * 6, is_inspected=True, size=(120, 36)),
)


async def play(shot: Shot, store: Store, *, is_recorded: bool = False) -> list[Frame]:
    """What the screen shows at the end; or, for a recording, after each key and while anything moves."""
    seconds, frames = 0.0, []
    profile = Profile(store, load_lexicon(), now=lambda: seconds, rng=Random(0))
    round = shot.make_round(profile.lexicon)
    app = WordApp(profile, lambda app: app.inspect(round) if shot.is_inspected else app.start(round))
    async with app.run_test(size=shot.size) as pilot:
        for key in shot.keys:
            while app.workers:
                await pilot.pause(0.01)
            seconds += SECONDS_A_KEY
            await pilot.press(key)
            while app.screen.title_bar.is_moving:
                frames.append(Frame(app.screen._compositor.render_strips(), MOTION_MS))
                await asyncio.sleep(MOTION_MS / 1000)
            await pilot.pause(0.1)
            if key != "ctrl+f":  # the pause screen is passed through
                frames.append(Frame(app.screen._compositor.render_strips(), KEY_MS.get(key, LETTER_MS)))
        await pilot.pause(0.5)
        last = Frame(app.screen._compositor.render_strips(), LAST_MS)
    return [*frames, last] if is_recorded else [last]


def draw(lines: list[Strip]) -> Image.Image:
    fonts = [ImageFont.truetype(f"DejaVuSansMono{weight}.ttf", FONT_SIZE) for weight in ("", "-Bold")]
    picture = Image.new("RGB", (lines[0].cell_length * CELL_WIDTH, len(lines) * CELL_HEIGHT))
    canvas = ImageDraw.Draw(picture)
    for row, line in enumerate(lines):
        cells = ((char, segment.style) for segment in line for char in segment.text)
        for column, (char, style) in enumerate(cells):
            foreground, background = (color and color.get_truecolor().hex for color in (style.color, style.bgcolor))
            foreground, background = (background, foreground) if style.reverse else (foreground, background)
            x, y = column * CELL_WIDTH, row * CELL_HEIGHT
            canvas.rectangle((x, y, x + CELL_WIDTH - 1, y + CELL_HEIGHT - 1), background)
            canvas.text((x, y), char, foreground, fonts[bool(style.bold) and char.isascii()])
    return picture


def save(shot: Shot, *, is_recorded: bool = False) -> None:
    with TemporaryDirectory() as folder, Store(Path(folder)) as store:
        frames = asyncio.run(play(shot, store, is_recorded=is_recorded))
    path, pictures = Path(__file__).with_name(shot.name), [draw(frame.lines) for frame in frames]
    # One palette for all frames keeps a recording small, since only what changes is then stored.
    palette = pictures[-1].quantize(64 if is_recorded else 128)
    first, *rest = (picture.quantize(palette=palette, dither=Image.Dither.NONE) for picture in pictures)
    if is_recorded:
        durations = [frame.milliseconds for frame in frames]
        first.save(path.with_suffix(".gif"), save_all=True, append_images=rest, duration=durations, loop=0)
    else:
        first.save(path.with_suffix(".png"), optimize=True)


if __name__ == "__main__":
    save(RECORDING, is_recorded=True)
    for shot in SHOTS:
        save(shot)
