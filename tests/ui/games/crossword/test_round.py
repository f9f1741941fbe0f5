from dataclasses import replace

import pytest

from tests.support.crosswords import ACROSS, DOWN, LETTERS, XD, linked_ipuz, open_grid, puz_bytes, read
from tests.support.ui import running
from wordtui.games.crossword.formats.files import read_crossword
from wordtui.games.crossword.round import CrosswordRound
from wordtui.grids.grid import Grid
from wordtui.grids.habits import Habits, WordEnd, load_habits
from wordtui.grids.options import Level
from wordtui.lexicon.lexicon import Lexicon
from wordtui.ui.games.crossword.clues import ClueList

WORDS = Lexicon(["cab", "cob", "cub", "tab"])
PUZZLE = read(XD).puzzle
ALL_BUT_THE_LAST_WORD = (*"cab", "tab", *"ores", "tab", *"weep", "tab")


def playing(puzzle=PUZZLE, **options):
    return running(WORDS, CrosswordRound(puzzle, WORDS), **options)


def mini(level, bundled):
    return running(bundled, CrosswordRound.mini(Grid.of("debt/okra/veal/edge"), level, bundled, 60))


async def test_solving_counts_the_time_up_and_ends_in_the_results():
    async with playing() as ui:
        assert "Farmyard · wordtui" in ui.text and "1 Across Taxi 1 Down Dairy animal" in ui.prose
        await ui.wait(65)
        assert "1:05" in ui.lines[0]
        await ui.press(*ALL_BUT_THE_LAST_WORD, *"afx")
        assert "full, but something is wrong" in ui.text
        await ui.press("t")
        assert "52 points Perfect solved in 1:05" in ui.prose


async def test_a_15_by_15_fits_the_smallest_terminal_with_both_clues():
    puzzle = read(open_grid(15)).puzzle
    async with playing(puzzle) as ui:
        await ui.press("ctrl+r", "w", "tab", "down", "end", "space", "end", "z", "end")
        assert "A* B* C* D* E* F* G* H* I* J* K* L* M* N* O*" in ui.lines[2] and " Z " in ui.lines[16]
        assert "29 Across Clue for row 15 15 Down Clue for column 15" in ui.prose


async def test_a_larger_terminal_has_numbered_cells_and_every_clue():
    puzzle = read(open_grid(15)).puzzle
    async with playing(puzzle, size=(109, 35)) as ui:
        assert "├29─┼" in ui.text
    async with playing(puzzle, size=(140, 45)) as ui:
        assert all(f"{clue.label} {clue.text} " in ui.text for clue in puzzle.clues)


async def test_a_larger_grid_scrolls_with_the_cursor():
    async with playing(read(open_grid(40)).puzzle) as ui:
        await ui.press("q", "end", "down", "end", "z", "end")
        assert " Z " in ui.text and " Q " not in ui.text and "Clue for row 40" in ui.text


async def test_a_click_on_a_clue_goes_to_its_word():
    async with playing() as ui:
        await ui.pilot.click(ui.app.screen.query(ClueList).last(), (8, 2))
        await ui.settle()
        assert "2 Down Region 1 Across Taxi" in ui.prose


@pytest.mark.parametrize("scope, wrong, revealed", [("l", 1, 1), ("w", 2, 3), ("g", 5, 14)])
async def test_check_and_reveal_take_a_letter_a_word_or_the_grid(scope, wrong, revealed):
    async with playing() as ui:
        await ui.press(*"xxx", "tab", *"xx", "left", "ctrl+k")
        assert "Check what?" in ui.text
        await ui.press(scope)
        assert ui.text.count("X✗") == wrong
    async with playing() as ui:
        attempt = ui.app.controller.round.attempt
        await ui.press("ctrl+r", scope)
        assert len(attempt.revealed) == revealed


async def test_any_other_key_cancels_a_question():
    async with playing() as ui:
        await ui.press("ctrl+r", "escape", "ctrl+r", "x", "ctrl+k", "tab")
        assert ui.app.controller.round.moves == [] and "4 Across Mined rocks" in ui.prose and "what?" not in ui.text


async def test_after_a_hinted_letter_typing_goes_on_past_it():
    async with playing() as ui:
        await ui.press("?", *"ab")
        assert "C*" in ui.text and ui.app.controller.round.result().score == 4


async def test_pencil_marks_rebuses_and_signs():
    async with playing(replace(PUZZLE, answers=LETTERS | {(0, 0): "crab", (0, 2): "$"})) as ui:
        await ui.press("insert", *"crabs", "backspace", "enter", "ctrl+p", "a", "ctrl+p", "%", "$")
        assert "CRAB ┃ ┃ a ┃ ┃ $" in ui.prose and ui.app.controller.round.result().words == ("craba$",)
        assert "Taxi → CRABA$" in ui.text
        await ui.press("ctrl+e", "x", "escape")
        assert len(ui.app.controller.round.moves) == 3


async def test_a_word_that_fits_can_be_written_in():
    async with playing() as ui:
        await ui.press("c", "ctrl+w")
        assert "Words that fit C . ." in ui.text and "3 words" in ui.text and "TAB" not in ui.text
        await ui.press("down", "enter")
        assert "C ┃ ┃ O ┃ ┃ B" in ui.prose
        await ui.press("tab", "ctrl+w")
        assert "No word in" in ui.text


async def test_without_a_solution_checking_is_off_and_the_round_still_ends():
    async with playing(replace(PUZZLE, answers={})) as ui:
        assert "Checking is off" in ui.text
        await ui.press("ctrl+r", *ALL_BUT_THE_LAST_WORD, *"aft")
        assert "no solution to check it by" in ui.text
        await ui.press("ctrl+f", "enter")
        assert "no solution to score by" in ui.text and "WEEP" in ui.text


async def test_the_pause_does_not_tell_what_is_right():
    async with playing() as ui:
        await ui.press(*"cab", "escape")
        assert "3 of 14 cells filled" in ui.text and "point" not in ui.text and "Taxi" not in ui.text


async def test_markup_in_a_file_stays_text_on_every_screen():
    nasty = "[/b][red]x"
    clues = [nasty] * (len(ACROSS) + len(DOWN))
    async with playing(read(puz_bytes(title=nasty, author=nasty, notes=nasty, clues=clues)).puzzle) as ui:
        for keys in [(), ("ctrl+o",), ("escape", "ctrl+w"), ("escape", "ctrl+f"), ("enter",)]:
            await ui.press(*keys)
            assert nasty in ui.text, keys


async def test_results_mark_what_was_missed():
    async with playing() as ui:
        await ui.press(*"cab", "tab", *"ox", "ctrl+f", "enter")
        assert "✓ 1 CAB" in ui.text and "✗ 4 ORES" in ui.text and "O ┃ ┃ [R] ┃ ┃ e ┃ ┃ s" in ui.prose
        assert "4 Across: Mined rocks You had OX..." in ui.prose


async def test_an_easy_mini_marks_finished_words_and_a_hard_one_does_not(bundled):
    for level, marks in [(Level.EASY, 1), (Level.HARD, 0)]:
        async with mini(level, bundled) as ui:
            await ui.press(*"debt", "tab", *"oxen")
            assert (ui.text.count("✓"), ui.text.count("✗")) == (marks, marks)


async def test_a_mini_runs_out_of_time_and_exports(bundled, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with mini(Level.HARD, bundled) as ui:
        await ui.press(*"debt")
        await ui.wait(60)
        await ui.wait(5)
        assert "7 points" in ui.text
        for _ in range(2):
            await ui.press("ctrl+s")
            await ui.press("enter")
    for name in ("mini-crossword-4x4.puz", "mini-crossword-4x4-2.puz"):
        puzzle, progress, _ = read_crossword(name)
        assert (puzzle.clues[0].text, "".join(progress.letters.values())) == (bundled.clue("debt"), "debt")


async def test_the_menu_deals_a_mini(bundled):
    async with running(bundled) as ui:
        await ui.choose("Mini crossword")
        assert "Mini crossword 5×5" in ui.lines[0] and "1 Across" in ui.text


def style_at(ui, text):
    y = next(number for number, line in enumerate(ui.lines) if text in line)
    return ui.app.screen.get_style_at(ui.lines[y].index(text), y)


async def test_a_clues_styles_are_shown_and_not_spelled_out():
    async with playing(read(XD.replace("Taxi", "{/Hack/} {-or-} 10{^2^}")).puzzle) as ui:
        assert ui.text.count("Hack or 10²") == 2
        assert style_at(ui, "Hack").italic and style_at(ui, "or 10").strike and not style_at(ui, "10²").italic


async def test_typing_runs_on_through_the_parts_of_an_answer():
    async with playing(read(linked_ipuz()).puzzle) as ui:
        assert len(ui.app.screen.grid_input.model.highlighted) == 6
        await ui.press(*"cabspt")
        assert ui.app.controller.round.result().words == ("cabspt",) and "5 Down See 1 Across" in ui.prose
        await ui.press("ctrl+f", "enter")
        assert "✓ 1 CABSPT" in ui.text and "See 1 Across" not in ui.text


async def test_mentioned_clues_are_marked_and_one_key_goes_round_them():
    async with playing(read(linked_ipuz()).puzzle) as ui:
        await ui.press("tab")
        assert "→ 6 Shed tears" in ui.text and "→ 7 Toward" in ui.text and "┄" in ui.text and "^l" in ui.text
        visited = []
        for _ in range(3):
            await ui.press("ctrl+l")
            visited.append(ui.app.screen.editor.slot.short_name)
        assert visited == ["6A", "7A", "4A"]
        await ui.press("tab", "ctrl+l")
        assert "mentions no other" in ui.text and "┄" not in ui.text and "→ 7" not in ui.text


async def test_typing_habits_are_chosen_on_the_spot_and_kept():
    async with playing() as ui:
        await ui.press("ctrl+n")
        await ui.press("right", "down", "right")
        assert "[next clue]" in ui.text and "[skip them]" in ui.text
        await ui.press("escape")
        await ui.press(*"cabore")
        assert ui.app.screen.editor.entries.text(PUZZLE.clues[1].cells) == "ore."
        assert load_habits(ui.app.profile.store.settings) == Habits(WordEnd.NEXT_CLUE, skips_filled=True)


@pytest.mark.parametrize("size, least_lines", [((140, 45), 36), ((220, 60), 40)])
async def test_a_small_grid_fills_a_large_terminal_with_large_letters(size, least_lines):
    async with playing(size=size) as ui:
        await ui.press("c")
        assert sum(any(char in line for char in "│┃╭╰┏┗") for line in ui.lines) >= least_lines - 2
        assert "\u2571" * 8 in ui.text and " C " not in ui.text
