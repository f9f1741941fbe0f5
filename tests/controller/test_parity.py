"""One script of intents for each game, and for drills, through the bare controller and through both front ends."""

import io
import sys
from contextlib import contextmanager

import pytest
from textual.events import Paste

from tests.support.boggle import BOARD
from tests.support.controllers import ROUNDS, catch_up, hint_at, slot_named, write
from tests.support.ui import make_profile, running
from wordtui.controller.drills import DrillController
from wordtui.controller.round import RoundController
from wordtui.games.boggle.board import Rack
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.view import BoggleView
from wordtui.games.crossword.hints import Check, Reveal
from wordtui.games.fill.view import FillView
from wordtui.grids.entries import Place, Undo, Write
from wordtui.plain.drills import DrillLoop
from wordtui.plain.round import RoundLoop
from wordtui.rounds.intents import AskHint, Finish, Next, Resume, TryWord
from wordtui.rounds.remarks import Kind
from wordtui.rounds.view import ScoredView
from wordtui.store.store import Store
from wordtui.trainer.drills import FindFamily, SpotIt, Unscramble
from wordtui.ui.trainer.drill import DrillScreen

WIDE = 200, 45  # so that no sentence is cut short


def tries(text):
    return [AskHint() if word == "?" else TryWord(word) for word in text.split()]


def crossword_script(round):
    first, down = slot_named("1A", round), slot_named("4D", round)
    return [
        write("1A", "shop", round),
        Check(first.cells, first),
        Undo(),
        write("5A", "home", round),
        hint_at("6A", round),
        Reveal(down.cells, down),
    ]


SCRIPTS = {
    "boggle": lambda _: tries("cat cat zoo tac train ? ? ? ? ? ?"),
    "fill": lambda round: [write("1A", "czat", round), Undo(), write("1A", "coat", round), *[hint_at("1D", round)] * 5],
    "crossword": crossword_script,
    "addagram": lambda _: tries("dial cat ? ? ? ?"),
}


def drills(lexicon):
    board = parse_board(BOARD)
    family = FindFamily(["cat", "train"], board, lexicon, word="cat", is_new=False)
    return [SpotIt("miner", board, lexicon), family, Unscramble("dog", Rack(tuple("god"), 3), lexicon)]


DRILL_SCRIPT = [*tries("train ? miner"), Next(), *tries("cat zzz ? train"), Next(), *tries("? dog"), Next()]


@contextmanager
def new_profile(folder, lexicon):
    with Store(folder) as store:
        yield make_profile(store, lexicon)


def transcript(controller, script):
    """Each intent, with the remarks and the view that the bare controller gave for it."""
    catch_up(controller)
    steps = []
    for intent in script:
        controller.act(Resume())
        controller.act(intent)
        steps.append((intent, catch_up(controller), controller.view()))
    kinds = {remark.kind for _, remarks, _ in steps for remark in remarks}
    assert {Kind.WRONG, Kind.HINT} <= kinds, "the script must bring verdicts and hints"
    return steps


@pytest.fixture
def bare_round(bundled, tmp_path):
    def bare_round(game):
        with new_profile(tmp_path / "bare", bundled) as profile:
            round = ROUNDS[game](bundled)
            return transcript(RoundController(profile.begin(round), profile), [*SCRIPTS[game](round), Finish()])

    return bare_round


@pytest.fixture
def bare_drills(bundled, tmp_path):
    with new_profile(tmp_path / "bare", bundled) as profile:
        return transcript(DrillController("Review", drills(bundled), profile), DRILL_SCRIPT)


# The full screen


async def press_for(intent, ui):
    slot = intent.at.slot if isinstance(getattr(intent, "at", None), Place) else getattr(intent, "slot", None)
    if slot:
        ui.app.screen.editor.select(slot)
    match intent:
        case TryWord(word):
            await ui.enter(word)
        case Write(letters):
            ui.app.post_message(Paste("".join(letters.get(cell, "x") for cell in slot.cells)))
            await ui.settle()
        case _:
            keys = {AskHint: "?", Undo: "ctrl+u", Next: "enter", Check: "ctrl+k w", Reveal: "ctrl+r w"}
            await ui.press(*keys.get(type(intent), "ctrl+f enter").split())


def shown_in(view):
    """What a screen must show of a view: the score, and as much of a hint as has been given."""
    puzzle = view.puzzle
    if view.results or isinstance(puzzle, ScoredView):
        result = view.results.play.result if view.results else puzzle.result
        is_ladder = not view.results and hasattr(puzzle, "rungs")
        yield f"{result.score} of {result.optimal} points" if is_ladder else f"{result.score} point"
    if isinstance(puzzle, BoggleView) and puzzle.hint and not view.results:
        letters = puzzle.board.spell(puzzle.hint.path).upper()
        yield f"Hint {' '.join(letters.ljust(puzzle.hint.length, '_'))}"
        yield " ".join(puzzle.hint.definition.split()[:3])
    if isinstance(puzzle, FillView) and puzzle.definition and not view.results:
        yield " ".join(puzzle.definition.text.split()[:3])


async def check_screen(steps, ui):
    for intent, remarks, view in steps:
        await press_for(intent, ui)
        last = [remark for remark in remarks if remark.kind is not Kind.NEWS][-1:]
        marks = {Kind.RIGHT: "✓ ", Kind.WRONG: "✗ "}
        said = [f"{marks.get(each.kind, '')}{each.headline} {each.more}" for each in last]
        for text in *said, *shown_in(view):
            assert " ".join(text.split()) in f"{ui.prose} {' '.join(ui.notices)}", (intent, ui.text)


@pytest.mark.parametrize("game", ROUNDS)
async def test_the_full_screen_shows_what_a_rounds_controller_gives(game, bare_round, bundled):
    steps = bare_round(game)
    async with running(bundled, ROUNDS[game](bundled), size=WIDE) as ui:
        await check_screen(steps, ui)
        assert ui.app.controller.play.result == steps[-1][2].results.play.result


async def test_the_full_screen_shows_what_the_drills_controller_gives(bare_drills, bundled):
    def opening(app):
        app.push_screen(DrillScreen(DrillController("Review", drills(bundled), app.profile), None))

    async with running(bundled, opening, size=WIDE) as ui:
        await check_screen(bare_drills, ui)


# Line mode


def line_for(intent, round=None):
    match intent:
        case TryWord(word):
            return word
        case AskHint(place):
            return f"{place.slot.short_name} ?" if place else "?"
        case Write(letters, slot):
            return f"{slot.short_name} {''.join(letters.get(cell) or round.grid[cell] for cell in slot.cells)}"
        case Check(_, slot) | Reveal(_, slot):
            return f"{slot.short_name} /{type(intent).__name__}"
    return "" if isinstance(intent, Next) else f"/{type(intent).__name__}"


def check_said(wanted, output):
    for text in filter(None, wanted):
        assert text in output
        output = output[output.index(text) + len(text) :]


@pytest.fixture
def typing(monkeypatch):
    return lambda lines: monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("\n".join(lines).encode())))


@pytest.mark.parametrize("game", ROUNDS)
def test_line_mode_says_what_a_rounds_controller_gives(game, bare_round, profile, typing, capsys):
    steps, round, wanted = bare_round(game), ROUNDS[game](profile.lexicon), []
    typing(f"{line_for(intent, round)}\n/words" for intent, _, _ in steps)
    RoundLoop(RoundController(profile.begin(round), profile), profile).run()
    for _, remarks, view in steps:
        wanted += [remark.line for remark in remarks]
        wanted += view.results.lines() if view.results else view.puzzle.progress_lines()
    check_said(wanted, capsys.readouterr().out)


def test_line_mode_says_what_the_drills_controller_gives(bare_drills, profile, typing, capsys):
    typing(line_for(intent) for intent in DRILL_SCRIPT)
    DrillLoop(DrillController("Review", drills(profile.lexicon), profile), profile).run()
    check_said([remark.line for _, remarks, _ in bare_drills for remark in remarks], capsys.readouterr().out)
