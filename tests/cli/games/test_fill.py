import json
from itertools import chain

import pytest

from tests.support.cli import run
from tests.support.fill_oracle import BEST, EASY, LATTICE, runs
from wordtui.cli.games import fill_solving

GRID = EASY.replace("/", "\n")
BLANK = "....\n" * 4
HOPELESS = ("." * 9 + "\n") * 9


def solve(*flags, grid=GRID):
    return run("solve", "fill", "-", *flags, stdin=grid)


def test_one_fill_all_of_them_their_count_and_the_best():
    every = solve("--all", "--json").objects
    assert solve("--count").lines == [str(len(every))] == ["30"]
    assert solve("--json").objects[0] in every
    [best] = solve("--best", "--json").objects
    assert (best["score"], best["proved"]) == (max(fill["score"] for fill in every), True)


def test_a_fill_as_text_is_a_grid_file():
    ran = solve(grid=BEST.replace("/", "\n").replace("z", ".").replace("pr", "p."))
    assert solve("--count", grid=ran.out).lines == ["1"]


def test_a_seed_repeats_a_fill():
    first, again, other = (solve("--seed", seed, grid=BLANK).out for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(("flags", "out"), [([], ""), (["--all"], ""), (["--best"], ""), (["--count"], "0\n")])
def test_no_fill_names_the_slot(flags, out):
    ran = solve(*flags, grid="qx..\n....")
    assert (ran.status, ran.out, ran.err) == (1, out, "wordtui: No fill exists: no word fits 1 Across (QX..).\n")


@pytest.mark.parametrize("flags", [[], ["--all"], ["--best"], ["--count"]])
def test_running_out_of_time_is_not_called_no_fill(flags):
    ran = solve("--timeout", 0.01, *flags, grid=HOPELESS)
    assert (ran.status, ran.out) == (1, "")
    assert "Ran out of time" in ran.err


@pytest.mark.parametrize("flags", [[], ["--all"], ["--best"], ["--count"]])
def test_a_script_can_give_a_timeout_a_status_of_its_own(flags):
    flags = "--timeout-status", 124, *flags
    assert solve("--timeout", 0.01, *flags, grid=HOPELESS).status == 124
    assert [solve("--timeout", 60, *flags, grid=grid).status for grid in ("qx..", GRID)] == [1, 0]


@pytest.mark.parametrize(
    ("flags", "least"),
    [
        ("--tier rare", 0),
        ("--tier known", 0.3),
        ("--tier everyday", 0.6),
        ("--min-score 65", 0.65),
        ("--min-score 10 --tier known", 0.3),
        ("--min-score 65 --tier known", 0.65),
    ],
)
def test_limits_keep_just_the_fills_whose_words_all_reach_them(bundled, flags, least):
    def limited(*more):
        return solve(*flags.split(), *more, grid="s.a.\n.###\nd###")

    every = solve("--all", "--json", grid="s.a.\n.###\nd###").objects
    wanted = [fill for fill in every if min(map(bundled.familiarity, runs(fill["grid"]))) >= least]
    assert sorted(map(str, limited("--all", "--json").objects)) == sorted(map(str, wanted))
    assert limited("--count").lines == [str(len(wanted))]
    assert limited("--json").objects[0] in wanted
    assert limited("--best", "--json").objects[0]["score"] == max(fill["score"] for fill in wanted)


@pytest.mark.parametrize(("least", "count"), [(-5, 4), (0, 3), (1, 2), (50, 2), (51, 1), (61, 0)])
def test_a_least_score_uses_a_lists_own_scores(tmp_path, least, count):
    (tmp_path / "list").write_text("cat;50\ncot;-5\ncut;60\ncab\n")
    assert solve("--words", tmp_path / "list", "--min-score", least, "--count", grid="c..").lines == [str(count)]


def test_an_entry_that_is_given_whole_need_not_reach_the_limit():
    assert solve("--tier", "everyday", grid="zax\n.##\n.##").lines[0] == "ZAX"


@pytest.mark.parametrize(
    ("words", "flag", "cause"),
    [
        ("cat\ncot", "--tier known", "list has no tiers."),
        ("cat;5\ncot;9", "--tier rare", "list has no tiers. Use --min-score."),
        ("cat\ncot", "--min-score 0", "list has no scores."),
    ],
)
def test_a_limit_needs_a_list_that_can_be_held_to_it(tmp_path, words, flag, cause):
    (tmp_path / "list").write_text(words)
    assert cause in solve("--words", tmp_path / "list", *flag.split(), grid="c..").refusal


@pytest.mark.parametrize("flags", [[], ["--all"], ["--best"], ["--count"]])
def test_a_limit_is_blamed_only_where_it_is_the_cause(flags):
    caused, hopeless = (solve("--tier", "everyday", *flags, grid=grid) for grid in (".wm", "qx."))
    assert (caused.status, hopeless.status) == (1, 1)
    assert "with --tier everyday: no word fits 1 Across (.WM). That limit is the cause" in caused.err
    assert "even without --tier everyday: no word fits 1 Across (QX.)." in hopeless.err


@pytest.mark.parametrize(("rows", "columns", "corner"), [(1, 1, "top left"), (-1, -1, "bottom right")])
def test_the_corner_that_a_limit_spoils_is_named(tmp_path, rows, columns, corner):
    # The good words fill the square only by using each of them twice.
    (tmp_path / "list").write_text("ab;60\nba;60\ncd;60\ndc;60\nef;60\nfe;60\nac;10\nbd;10\nxyz;60\nzyx;60\n")
    pattern = ["..#...", "..####", *["######"] * 3, "...###"]
    grid = "\n".join(row[::columns] for row in pattern[::rows])
    ran = solve("--words", tmp_path / "list", "--min-score", 50, grid=grid)
    assert f"with --min-score 50: every choice of letters leads to a dead end, most often in the {corner}" in ran.err
    assert "That limit is the cause" in ran.err


def test_a_best_fill_that_is_not_proved_says_so():
    ran = solve("--best", "--json", "--timeout", 0.5, grid="#...#\n" + ".....\n" * 3 + "#...#")
    assert ran.objects[0]["proved"] is False
    assert "best found so far" in ran.err


def test_a_long_run_shows_progress(monkeypatch):
    monkeypatch.setattr(fill_solving, "_QUIET_SECONDS", 0)
    assert solve("--count").err == "0 s, 1 step, no fill yet\n"


def test_ctrl_c_prints_the_best_so_far(monkeypatch):
    def interrupted():
        raise KeyboardInterrupt
        yield

    search = fill_solving.better_fills
    monkeypatch.setattr(fill_solving, "better_fills", lambda *given: chain(search(*given), interrupted()))
    ran = solve("--best")
    assert (ran.status, ran.lines[0]) == (130, "ZEST#")
    assert "best found so far" in ran.err


def test_the_traces_answers_are_exactly_the_solvers():
    steps = run("inspect", "fill", "-", "--trace", stdin=GRID).objects
    found = [{"grid": step["grid"], "score": step["score"]} for step in steps if step["step"] == "found"]
    assert found == solve("--all", "--json").objects
    assert steps[1] == {"step": "choose", "depth": 1, "cell": [2, 3], "letters": "cs", "letter": "c"}


def test_the_trace_of_branch_and_bound_ends_on_the_best_score():
    steps = run("inspect", "fill", "-", "--trace", "--best", stdin=GRID).objects
    [best] = solve("--best", "--json").objects
    assert [step["score"] for step in steps if step["step"] == "found"][-1] == best["score"]
    assert steps[-1] == {"step": "proved", "depth": 0, "best": best["score"], "bound": None, "cheap": 0}
    assert any(step.get("cut_off") for step in steps)


def test_a_dealt_grid_has_the_optimal_that_solve_finds():
    flags = "deal", "fill", "--size", 4, "--level", "hard", "--seed", 1, "--count", 2, "--json"
    dealt = run(*flags).objects
    assert dealt == run(*flags).objects
    for puzzle in dealt:
        best = json.loads(solve("--best", "--json", grid="\n".join(puzzle["grid"])).out)
        assert puzzle["par"] <= puzzle["optimal"] == best["score"]


def test_an_own_grid_gets_a_code():
    assert run("deal", "fill", "--grid", "-", stdin=GRID).lines[5] == "8 everyday fills, typical 38, par 52, optimal 52"


def test_a_deal_counts_its_everyday_fills_exactly_and_says_when_its_count_of_all_is_a_lower_bound(bundled):
    [few] = run("deal", "fill", "--grid", "-", "--json", stdin=GRID).objects
    assert (few["fills"], few["fills_capped"], few["everyday_fills"]) == (30, False, 8)
    [dealt] = run("deal", "fill", "--grid", "-", "--json", stdin=LATTICE.replace("/", "\n")).objects
    fills = solve("--all", "--tier", "everyday", "--json", grid="\n".join(dealt["grid"])).objects
    scores = [fill["score"] for fill in fills if not any(map(bundled.is_obscene, runs(fill["grid"])))]
    assert (dealt["everyday_fills"], dealt["par"]) == (len(scores), max(scores))
    assert dealt["typical"] == pytest.approx(sum(scores) / len(scores))
    assert (dealt["fills"] > 5000, dealt["fills_capped"]) == (True, True)


def test_a_mini_crossword_has_no_rival():
    assert "--rival is for a fill" in run("fill", "--clues", "--rival", "me", "--plain").refusal


def test_clues_deal_a_mini_crossword():
    [mini] = run("deal", "fill", "--clues", "--size", 4, "--seed", 1, "--json").objects
    assert (mini["code"][0], mini["grid"], len(mini["clues"])) == ("C", ["...."] * 4, 8)


@pytest.mark.parametrize(
    ("args", "grid", "cause"),
    [
        ("solve fill -", "...\n..\n...", "standard input: row 2, column 3 is missing"),
        ("solve fill - --all --best", GRID, "give only one"),
        ("solve fill - --tier common", GRID, "--tier"),
        ("solve fill - --min-score high", GRID, "--min-score"),
        ("solve fill - --timeout nan", GRID, "--timeout"),
        ("inspect fill - --trace", "a*", "row 1, column 2"),
        ("fill --grid -", "." * 26, "row 1, column 26"),
        ("fill --grid - --clues", GRID, "--clues is for a dealt puzzle"),
        ("fill --grid - --daily", GRID, "--daily is for a dealt puzzle"),
        ("fill --grid - --size 4", GRID, "The grid is 5×5"),
        ("fill --grid -", "cat", "full already"),
        ("deal fill --size 8", "", "--size"),
    ],
)
def test_bad_input_gets_one_line(args, grid, cause):
    assert cause in run(*args.split(), stdin=grid).refusal


def test_a_grid_that_cannot_be_filled_is_not_played():
    ran = run("fill", "--grid", "-", stdin="qx.")
    assert (ran.status, ran.err) == (1, "wordtui: No fill exists: no word fits 1 Across (QX.).\n")
