"""Make the picture of a room's page in docs/ from the real page: python -m assets.phone_screenshot

It needs Chromium.
"""

import io
from pathlib import Path

from PIL import Image

from tests.support.boggle import round_on
from tests.support.rooms import Bot, Phone, chromium, open_host
from wordtui.lexicon.loading import load_lexicon

BOARD = "ovht/tewa/tiga/srnu"
STRING = 12, 8, 13, 9, 14, 10  # its tiles
GAP = 48


def picture_of(phone: Phone, scheme: str) -> Image.Image:
    phone.page.emulate_media(color_scheme=scheme)
    return Image.open(io.BytesIO(phone.page.screenshot(animations="disabled")))


def play(phone: Phone, url: str) -> list[Image.Image]:
    """A word being dragged, the scores, and a missed word."""
    phone.join("Ann")
    phone.shows("Waiting")
    with Bot(url, "Bob") as bob, Bot(url, "Cy") as cy:
        for bot, words in (bob, "vote wing ring wet stew grin"), (cy, "what thaw sting wet"):
            bot.next("start")
            bot.play(*words.split())
        phone.page.get_by_label("Type a word").fill("vote whet wage grit sign sting ")
        phone.shows("STING +2")
        phone.page.get_by_label("Type a word").blur()
        phone.drag(*STRING, lift=False)
        pictures = [picture_of(phone, "light")]
        phone.lift()
        phone.page.locator("#finish").dblclick()
        phone.shows("You win")
        pictures.append(picture_of(phone, "dark"))
        phone.page.get_by_role("tab", name="Missed").tap()
        return [*pictures, picture_of(phone, "light")]


def side_by_side(pictures: list[Image.Image]) -> Image.Image:
    width, height = pictures[0].size
    sheet = Image.new("RGB", (len(pictures) * (width + GAP) + GAP, height + 2 * GAP), "#8a8d94")
    for number, picture in enumerate(pictures):
        sheet.paste(picture, (GAP + number * (width + GAP), GAP))
    return sheet


if __name__ == "__main__":
    lexicon = load_lexicon()
    with chromium() as browser, open_host(lexicon, round_on(lexicon, BOARD), players=3) as host:
        sheet = side_by_side(play(Phone(browser, host.url, device_scale_factor=1.5), host.url))
    sheet.quantize(128, dither=Image.Dither.NONE).save(Path(__file__).with_name("phone.png"), optimize=True)
