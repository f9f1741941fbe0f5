"""A round of Boggle: judging the player's words, giving hints, and keeping the score."""

import re
from collections import Counter
from collections.abc import Generator, Mapping
from dataclasses import replace
from enum import StrEnum
from typing import Any, Self

from wordtui.errors import InputError
from wordtui.games.boggle.board import BLOCKER, QU, Board, Tile
from wordtui.games.boggle.hints import BoggleHint, HintStage, first_hint
from wordtui.games.boggle.rules import MAX_MIN_LENGTH, Rules
from wordtui.games.boggle.solver import Answer, BoggleSolution, solve_in_steps
from wordtui.games.boggle.table import Player, Scoring
from wordtui.games.boggle.tracing import find_path, why_no_path
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.rounds.clock import MAX_SECONDS
from wordtui.rounds.codes import CodeReader, write_code
from wordtui.rounds.result import Aid, Miss, Result
from wordtui.rounds.rivals import OPPONENT, RIVAL, YOU
from wordtui.rounds.round import Move, Round

MAX_PLAYABLE_SIDE = 10
SHOW_COUNTS, HIDE_COUNTS = "show-counts", "hide-counts"
PLANTED = "planted"  # a training round starts with such a move for each word that its board was built around

SCORING = "scoring"  # the kind of move that sets the rule for a round with opponents

_EARNS_TIME, _IS_OWN, _PENALTY = 1, 2, 4  # a code's flags
_HINT_KINDS = frozenset(HintStage)
_TIER_FLAGS = {Tier.EVERYDAY: 8, Tier.KNOWN: 16}


class Verdict(StrEnum):
    """The outcome of trying a word. Each value is also the `kind` of the `Move` that records it."""

    FOUND = "found"
    TOO_SHORT = "too-short"
    REPEATED = "repeated"
    NO_PATH = "no-path"
    NOT_A_WORD = "not-a-word"
    TOO_RARE = "too-rare"


class BoggleRound(Round[BoggleSolution]):
    game = "boggle"
    code_letter = "B"
    try_kinds = frozenset(Verdict)

    def __init__(self, board: Board, rules: Rules, lexicon: Lexicon, *, is_own: bool = False) -> None:
        super().__init__(lexicon)
        self.board = board
        self.rules = rules
        self.is_own = is_own  # the player gave the board, so its records are kept apart from dealt boards'
        self.found: dict[str, Aid] = {}  # in the order found, revealed words too
        self.refused: dict[str, Verdict] = {}
        self.hint: BoggleHint | None = None  # the one still open
        self.shows_counts = False
        self.scoring = Scoring.CANCEL
        self.rival_levels: list[str] = []
        self.opponents: list[Player] = []
        self._found_at: dict[str, float] = {}

    # The puzzle and its rules

    @classmethod
    def from_code(cls, fields: CodeReader, lexicon: Lexicon) -> Self:
        width, faces = fields.number(), [face.replace("+", "") for face in re.findall(r".(?:\+.)?", fields.text())]
        min_length, seconds, flags = fields.number(), fields.number(), fields.number()
        is_rectangle = width and faces and not len(faces) % width
        is_board = is_rectangle and all(face.isalpha() or face == BLOCKER for face in faces)
        if not is_board or not 0 < min_length <= MAX_MIN_LENGTH or seconds > MAX_SECONDS:
            raise fields.error("it spells no Boggle round")
        board = playable(Board.of(faces, width))
        rules = Rules.standard(board, min_length, seconds, earns_time=bool(flags & _EARNS_TIME))
        rarest = next((tier for tier, flag in _TIER_FLAGS.items() if flags & flag), None)
        rules = replace(rules, rarest=rarest, penalty=bool(flags & _PENALTY))
        return cls(board, rules, lexicon, is_own=bool(flags & _IS_OWN))

    @property
    def code(self) -> str:
        faces = "".join("q" if face == QU else "+".join(face) for face in self.board.faces)
        rules = self.rules
        is_set = {_EARNS_TIME: rules.earns_time, _IS_OWN: self.is_own, _PENALTY: rules.penalty}
        flags = sum(filter(is_set.get, is_set))
        flags |= _TIER_FLAGS.get(rules.rarest or Tier.RARE, 0)
        fields = self.board.width, faces, rules.min_length, rules.seconds, flags
        return write_code(self.code_letter, self.lexicon.tag, *fields)

    @property
    def title(self) -> str:
        return f"Boggle {self.board.dimensions}"

    @property
    def rule_set(self) -> str:
        return self.rule_sets[self.is_own]

    @property
    def rule_sets(self) -> tuple[str, str]:
        """The rule set's name on a dealt board, and on the player's own. They share a rating, but not records."""
        return f"{self.board.dimensions}, {self.rules}", f"{self.board.dimensions}, own board, {self.rules}"

    def again(self, lexicon: Lexicon) -> Self:
        round = super().again(lexicon)
        for move in self.moves if self.rival_levels else ():
            if move.kind in (SCORING, RIVAL):
                round.apply(move)
        return round

    @property
    def time_limit(self) -> float | None:
        if not self.rules.earns_time:
            return self.rules.seconds or None
        earned = sum(self.rules.seconds_earned(word) for word, aid in self.found.items() if aid is not Aid.REVEALED)
        return self.rules.seconds + earned

    @property
    def identity(self) -> str:
        return min(map(str, self.board.turned_and_mirrored()))

    # Moves

    def judge(self, word: str) -> Move:
        """The move for a tried word, with its verdict. It needs no solution, so play can start at once."""
        if len(word) < self.rules.min_length:
            return Move(Verdict.TOO_SHORT, word)
        if word in self.found:
            return Move(Verdict.REPEATED, word)
        is_word = word in self.lexicon
        # Under the penalty, a non-word costs its point whether or not it is on the board.
        if find_path(self.board, word) is None and (is_word or not self.rules.penalty):
            return Move(Verdict.NO_PATH, word)
        if not is_word:
            return Move(Verdict.NOT_A_WORD, word)
        return Move(Verdict.FOUND if self.rules.allows(self.lexicon.tier(word)) else Verdict.TOO_RARE, word)

    def why_not(self, refusal: Move) -> str:
        """The reason for a refusal, in words."""
        match refusal.kind:
            case Verdict.TOO_SHORT:
                return f"too short: words need {self.rules.min_length} letters"
            case Verdict.REPEATED:
                return "already revealed" if self.found[refusal.value] is Aid.REVEALED else "already found"
            case Verdict.NO_PATH:
                return f"not on the board: {why_no_path(self.board, refusal.value, self.lexicon.upper)}"
            case Verdict.TOO_RARE:
                return f"a word, but rarer than the {self.rules.rarest} words that this round accepts"
        return "not a word in this list" + (", which costs a point" if self.rules.penalty else "")

    def next_hint(self, priorities: Mapping[str, float] | None = None) -> Move | None:
        """The next stage of the open hint, or else a hint at the unfound word of highest priority."""
        hint = self.hint.further(self.lexicon) if self.hint else first_hint(self.unfound(), priorities or {})
        return Move(hint.stage, hint.word) if hint else None

    def _advance(self, move: Move) -> None:
        word = move.value
        match move.kind:
            case Verdict.FOUND:
                self._take(word, Aid.HINTED if self.hint and self.hint.word == word else Aid.NONE)
                self._found_at[word] = move.at
                self._mark_words_from_teammates()
            case HintStage.WORD:
                self._take(word, Aid.REVEALED)
            case Verdict.NO_PATH | Verdict.NOT_A_WORD | Verdict.TOO_RARE:
                self.refused[word] = Verdict(move.kind)
            case HintStage.START | HintStage.DEFINITION | HintStage.PATH:
                self.hint = BoggleHint(word, HintStage(move.kind))
            case kind if kind in (SHOW_COUNTS, HIDE_COUNTS):
                self.shows_counts = kind == SHOW_COUNTS
            case _:
                self._set_table(move)

    def _set_table(self, move: Move) -> None:
        if move.kind == SCORING:
            self.scoring = Scoring(move.value)
        elif move.kind == RIVAL:
            self.rival_levels.append(move.value)
        elif move.kind == OPPONENT:
            self.opponents.append(Player.load(move.value))
            self._mark_words_from_teammates()

    def _mark_words_from_teammates(self) -> None:
        """Mark as hinted the words that a teammate found first, since a team sees each word as it is found."""
        for teammate in self.opponents if self.scoring is Scoring.TEAM else ():
            for word, at in self._found_at.items():
                if teammate.finds.get(word, at) < at:
                    self.found[word] = Aid.HINTED

    def _take(self, word: str, aid: Aid) -> None:
        self.found[word] = aid
        if aid is not Aid.NONE:
            self.hint = None

    # The solution

    def solve(self) -> Generator[object, None, BoggleSolution]:
        return solve_in_steps(self.board, self.rules, self.lexicon)

    def dump_solution(self, solution: BoggleSolution) -> Any:
        return {"has_tiers": solution.has_tiers, "answers": list(solution.answers.values())}

    def load_solution(self, dumped: Any) -> BoggleSolution:
        answers = {
            word: Answer(word, points, tuple(path), tuple(starts), tier and Tier(tier), is_obscene)
            for word, points, path, starts, tier, is_obscene in dumped["answers"]
        }
        return BoggleSolution(answers, dumped["has_tiers"])

    # How the round stands

    def points(self, word: str) -> int:
        return self.found[word].worth(self.rules.points(word))

    @property
    def penalty(self) -> int:
        return list(self.refused.values()).count(Verdict.NOT_A_WORD) if self.rules.penalty else 0

    @property
    def own_player(self) -> Player:
        """The player's own finds and penalty as a `Player`, to be scored with the opponents'."""
        return Player(YOU, self._found_at, self.penalty)

    @property
    def planted(self) -> list[str]:
        return [move.value for move in self.moves if move.kind == PLANTED]

    def unfound(self) -> list[Answer]:
        answers = self.solution.answers.values() if self.solution else ()
        return [answer for answer in answers if answer.word not in self.found]

    def unfound_by_first_tile(self) -> Counter[Tile]:
        return Counter(tile for answer in self.unfound() for tile in answer.starts)

    @property
    def is_complete(self) -> bool:
        return self.solution is not None and self.solution.answers.keys() <= self.found.keys()

    def result(self) -> Result:
        return Result(
            score=sum(map(self.points, self.found)) - self.penalty,
            unaided=sum(self.points(word) for word, aid in self.found.items() if aid is Aid.NONE) - self.penalty,
            optimal=self.solution.optimal if self.solution else None,
            par=self.solution.par if self.solution else None,
            words=tuple(word for word, aid in self.found.items() if aid is not Aid.REVEALED),
            hints=sum(move.kind in _HINT_KINDS for move in self.moves),
            assisted=any(move.kind == SHOW_COUNTS for move in self.moves),
        )

    def aid_with(self, word: str) -> Aid:
        return self.found[word]

    def misses(self) -> list[Miss]:
        answers = self.solution.answers.values() if self.solution else ()
        seen = self.result().words
        return [Miss(answer.word, answer.points) for answer in answers if answer.word not in seen]


def playable(board: Board) -> Board:
    """The board, if it fits on a screen. Raises InputError if it does not."""
    if max(board.height, board.width) > MAX_PLAYABLE_SIDE:
        limit = f"{MAX_PLAYABLE_SIDE}×{MAX_PLAYABLE_SIDE}"
        raise InputError(f"The board is {board.dimensions}, too large for the screen. Expected at most {limit}.")
    return board
