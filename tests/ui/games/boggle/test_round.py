from threading import Event

import pytest
from textual.events import MouseMove, Paste

from tests.support.boggle import round_on
from tests.support.ui import running
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.loading import load_lexicon
from wordtui.ui.games.boggle.board_view import BoardView

SIX = "s t a r e d/th i n g # s/a l e r t o/m qu i t e n/p a s t e r/d o n e l y"


def centre(ui, tile):
    view = ui.app.screen.query_one(BoardView)
    x, y = view.renderer.region(tile).translate(view.region.offset).center
    return int(x), int(y)


async def test_a_word_scores_and_is_defined(bundled):
    round = round_on(bundled, solved=False)
    async with running(bundled, round) as ui:
        assert f"par {round.solution.par:,} · optimal {round.solution.optimal:,}" in ui.text
        await ui.press(*"MINERS", "space")
        assert "✓ MINERS +3  plural of MINER" in ui.text
        assert "3 points" in ui.text


@pytest.mark.parametrize(
    ("word", "answer"),
    [
        ("at", "too short"),
        ("cat", "already found"),
        ("cot", "not on the board: no O touches the C"),
        ("catd", "not a word"),
    ],
)
async def test_each_try_is_answered(bundled, word, answer):
    async with running(bundled, round_on(bundled)) as ui:
        await ui.enter("cat", word)
        assert f"✗ {word.upper()}  {answer}" in ui.text


async def test_typing_lights_the_path_and_shows_when_there_is_none(bundled):
    async with running(bundled, round_on(bundled)) as ui:
        await ui.press(*"cate")
        assert "┃  C  ┃─→┃  A  ┃─→┃  T  ┃" in ui.text
        assert "↘" in ui.text
        await ui.press("z")
        assert "╏  C  ╏" in ui.text
        await ui.press("ctrl+u")
        assert "│  C  │" in ui.text


async def test_found_of_total_by_length():
    lexicon = Lexicon(["cat", "mar", "line", "miners", "impersonated", "impersonate"])
    async with running(lexicon, round_on(lexicon)) as ui:
        await ui.enter("cat", "impersonate")
        assert "Letters 3 4 5 6 7 8+" in ui.prose
        assert "All 1/2 0/1 - 0/1 - 1/2" in ui.prose


async def test_tab_turns_the_board(bundled):
    async with running(bundled, round_on(bundled)) as ui:
        await ui.press("tab")
        assert "│  P  │  │  M  │  │  L  │  │  C  │" in ui.text


async def test_the_mouse_clicks_or_drags_out_a_word(bundled):
    round = round_on(bundled)
    async with running(bundled, round) as ui:
        for tile in (0, 1, 2, 2):
            await ui.pilot.click(offset=centre(ui, tile))
        await ui.pilot.mouse_down(offset=centre(ui, 4))
        for tile in (5, 6, 7):
            await ui.pilot._post_mouse_events([MouseMove], offset=centre(ui, tile), button=1)
        await ui.pilot.mouse_up(offset=centre(ui, 7))
        await ui.settle()
        assert list(round.found) == ["cat", "line"]


async def test_a_paste_is_taken_as_typing(bundled):
    round = round_on(bundled)
    async with running(bundled, round) as ui:
        ui.app.post_message(Paste("Cat, line\n[/b] mar"))
        await ui.settle()
        assert list(round.found) == ["cat", "line"]
        assert "> MAR▌" in ui.text


async def test_a_pause_hides_the_board_and_stops_the_clock(bundled):
    async with running(bundled, round_on(bundled)) as ui:
        await ui.wait(46)
        await ui.press("escape")
        await ui.wait(600)
        assert "Paused" in ui.text
        assert "│  C  │" not in ui.text
        await ui.press("escape")
        assert ui.lines[0].split()[-1] == "2:14"


async def test_help_and_a_small_terminal_stop_the_clock_too(bundled):
    async with running(bundled, round_on(bundled)) as ui:
        await ui.press("f1")
        await ui.wait(600)
        assert "Turn the board" in ui.text
        await ui.press("escape")
        await ui.pilot.resize_terminal(60, 20)
        await ui.wait(600)
        assert "needs 80×24" in ui.text
        await ui.pilot.resize_terminal(80, 24)
        await ui.wait(1)
        assert ui.lines[0].split()[-1] == "2:59"


async def test_hints_climb_to_the_word(bundled):
    round = round_on(bundled)
    async with running(bundled, round) as ui:
        await ui.press("?")
        word = round.hint.word
        assert f"║  {word[0].upper()}  ║" in ui.text
        await ui.press("?", "?", "?")
        assert f"It was {word.upper()}." in ui.text
        assert "0 points" in ui.text


@pytest.mark.parametrize(
    ("word", "board", "patterns"),
    [
        ("atone", "catd/line/maro/pets", ["A _ _ _ _", "A _ _ _ _", "A T O _ _"]),
        ("quiet", "qi/te", ["Q U _ _ _", "Q U _ _ _", "Q U I _ _"]),
        ("işık", "iş/kı", ["İ _ _ _", "İ _ _ _", "İ Ş _ _"]),  # noqa: RUF001
    ],
)
async def test_each_hint_shows_its_letters(tmp_path, word, board, patterns):
    (path := tmp_path / "words.txt").write_text(f"{word}\tsomething\n", "utf-8")
    lexicon = load_lexicon(str(path))
    async with running(lexicon, BoggleRound(parse_board(board, lexicon.fold), Rules(), lexicon)) as ui:
        for pattern in patterns:
            await ui.press("?")
            assert f"Hint  {pattern}  ({len(word)})" in ui.text


async def test_play_starts_before_the_solver_ends(bundled, monkeypatch):
    may_end, solve = Event(), BoggleRound.solve

    def slow_solve(round):
        while not may_end.wait(0.001):
            yield
        return (yield from solve(round))

    monkeypatch.setattr(BoggleRound, "solve", slow_solve)
    async with running(bundled) as ui:
        ui.app.start(round_on(bundled, solved=False))
        await ui.pilot.press(*"cat", "enter", "?")
        assert all(text in ui.text for text in ("1 point", "solving…", "still at work"))
        may_end.set()
        await ui.settle()
        assert "optimal" in ui.text


async def test_an_untimed_round_ends_when_all_is_found():
    lexicon = Lexicon(["cat", "line"])
    async with running(lexicon, round_on(lexicon, seconds=0)) as ui:
        await ui.wait(9999)
        assert " par " not in ui.text
        await ui.enter("cat", "line")
        assert all(text in ui.text for text in ("Perfect", "optimal 2", "You missed nothing."))


@pytest.mark.parametrize("board", ["catd/line/maro/pets", "ligdrmanesietildsracsepes", SIX, "abcdefghij" * 10])
async def test_every_tile_fits_a_small_terminal(bundled, board):
    round = round_on(bundled, board)
    async with running(bundled, round) as ui:
        for tile in round.board.tiles:
            x, y = centre(ui, tile)
            assert round.board.faces[tile].capitalize() in ui.lines[y][x - 2 : x + 2]


async def test_a_definition_from_a_file_stays_text(tmp_path):
    (tmp_path / "[b].txt").write_text("cat\t[/b] a [red]pet \x1b[2J\nline\ta row\n")
    lexicon = load_lexicon(str(tmp_path / "[b].txt"))
    async with running(lexicon, round_on(lexicon)) as ui:
        await ui.enter("cat")
        assert "[/b] a [red]pet" in ui.text
        assert "\x1b" not in ui.text
