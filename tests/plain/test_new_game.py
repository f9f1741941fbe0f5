"""A game that no front end has heard of gets line mode from its round, its interpreter and its view."""

import io
import sys
from dataclasses import dataclass

from wordtui.controller import round as round_controller
from wordtui.plain.round import LineApp
from wordtui.rounds.intents import AskHint, TryWord
from wordtui.rounds.interpreter import Interpreter
from wordtui.rounds.remarks import Kind, Remark, refusal
from wordtui.rounds.result import Aid, Result
from wordtui.rounds.round import Move, Round
from wordtui.rounds.view import ScoredView, Spelling


class RiddleRound(Round):
    game, try_kinds = "riddle", ("right", "wrong")
    code, saved_puzzle, identity, title, rule_set = None, "echo", "echo", "Riddle", "untimed"
    from_code = None

    @property
    def is_complete(self):
        return any(move.kind == "right" for move in self.moves)

    def _advance(self, move):
        pass

    def solve(self):
        yield
        return {"answer": "echo"}

    def result(self):
        words = ("echo",) if self.is_complete else ()
        return Result(4 * len(words), 4 * len(words), 4, None, words, 0)

    def aid_with(self, word):
        return Aid.NONE

    def misses(self):
        return []


@dataclass(frozen=True)
class RiddleView(ScoredView):
    instructions = "Guess the word."

    def lines(self):
        return ["It answers in every language."]


class RiddleInterpreter(Interpreter):
    def interpret(self, intent):
        match intent:
            case TryWord("echo"):
                yield from (Move("right"), Remark(Kind.RIGHT, "That is it."))
            case TryWord(word):
                yield from (Move("wrong", word), refusal(self.upper(word), "no"))
            case AskHint():
                yield Remark(Kind.HINT, "It lives in caves.")

    def view(self):
        return RiddleView(Spelling.of(self.round.lexicon), self.round.result())

    def result_lines(self, result, record):
        return result.lines(record)


def test_a_new_game_is_played_and_stored_in_line_mode(profile, monkeypatch, capsys):
    monkeypatch.setattr(round_controller, "interpreter_for", lambda play: RiddleInterpreter(play.round, float))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"parrot ?\n/board /words\necho\n")))
    LineApp(profile).play(lambda: profile.begin(RiddleRound(profile.lexicon)))
    assert capsys.readouterr().out.splitlines()[:11] == [
        "Riddle. Untimed.",
        "Guess the word. /help says how to play.",
        "It answers in every language.",
        "PARROT: no.",
        "It lives in caves.",
        "It answers in every language.",
        "No words yet.",
        "0 points. Optimal 4.",
        "That is it.",
        "The round is over.",
        "Score: 4 points. Optimal 4.",
    ]
    assert [(stored.game, stored.finished, stored.result.score) for stored in profile.history()] == [
        ("riddle", True, 4)
    ]
