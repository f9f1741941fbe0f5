from tests.support.files import ROOT
from wordtui.ui.ascii_fallback import ASCII_FALLBACK, ascii_for


def test_every_symbol_on_a_screen_has_a_stand_in():
    drawing = (
        path for path in (ROOT / "wordtui" / "ui").rglob("*.py") if path.name not in ("app.py", "big_letters.py")
    )
    symbols = {char for path in drawing for char in path.read_text(encoding="utf-8") if not char.isascii()}
    assert {symbol for symbol in symbols if ascii_for(symbol) == "?"} == set()


def test_text_keeps_its_width_and_whatever_the_terminal_can_show():
    assert "É×ñ中ß".encode("ascii", ASCII_FALLBACK) == b"Ex????"
    assert "É→ñ".encode("latin-1", ASCII_FALLBACK).decode("latin-1") == "É>ñ"
