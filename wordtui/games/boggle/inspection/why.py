"""Why the search found a word, or did not."""

from typing import NamedTuple

from wordtui.games.boggle.board import Path
from wordtui.games.boggle.inspection.steps import words_under
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.tracing import find_path, trace, why_no_path
from wordtui.text.messages import counted


class Why(NamedTuple):
    path: Path  # the furthest that the search went toward the word; empty if it never set out
    sentence: str


def explain(word: str, round: BoggleRound) -> Why:
    path, name = _furthest_tried(word, round), word.upper()
    faults = _faults(word, round)
    if not faults:
        return Why(path, f"{name} was found here, for {counted(round.rules.points(word), 'point')}.")
    letters = round.board.spell(path)
    if words_under(letters, round.lexicon):
        ending = f" The search got as far as {letters.upper()}." if path and letters != word else ""
    else:
        ending = f" No word starts with {letters.upper()}, so the search gave up here."
    return Why(path, f"{name} {', and '.join(faults)}.{ending}")


def _faults(word: str, round: BoggleRound) -> list[str]:
    faults = []
    if len(word) < round.rules.min_length:
        faults.append(f"is too short: words need {round.rules.min_length} letters")
    elif word not in round.lexicon:
        faults.append("is not in the list")
    if find_path(round.board, word) is None:
        faults.append(f"is not on the board: {why_no_path(round.board, word)}")
    return faults


def _furthest_tried(word: str, round: BoggleRound) -> Path:
    path = trace(round.board, word)
    starts = (path[:length] for length in range(1, len(path)))
    return next((start for start in starts if not words_under(round.board.spell(start), round.lexicon)), path)
