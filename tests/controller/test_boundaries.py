"""What import-linter cannot see: that front ends leave the store alone, and that shared code names no game."""

import ast

from tests.support.files import ROOT
from wordtui.games import GAMES

PACKAGE = ROOT / "wordtui"


def nodes_in(*folders):
    for folder in folders:
        for path in (PACKAGE / folder).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                yield path.relative_to(PACKAGE), node


def test_front_ends_do_not_reach_the_store_through_the_profile():
    uses = [path for path, node in nodes_in("ui", "plain") if isinstance(node, ast.Attribute) and node.attr == "store"]
    assert uses == []


def names_a_game(node):
    """Whether a node is a game's name or the class of its rounds."""
    classes = {f"{game.title()}Round" for game in GAMES}
    return getattr(node, "value", None) in GAMES or getattr(node, "id", None) in classes


def test_only_a_games_own_modules_test_for_it():
    def is_a_test(node):
        return isinstance(node, ast.Compare | ast.MatchValue | ast.MatchClass) or (
            isinstance(node, ast.Call) and getattr(node.func, "id", "") == "isinstance"
        )

    testing = {
        str(path)
        for path, node in nodes_in(".")
        if is_a_test(node) and "games" not in path.parts and any(map(names_a_game, ast.walk(node)))
    }
    assert testing == set()
