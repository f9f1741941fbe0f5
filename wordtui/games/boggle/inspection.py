"""The inspector's text for Boggle's search: a sentence for each step, and why a word was or was not found."""

from bisect import bisect_left
from typing import NamedTuple

from wordtui.games.boggle.board import Board, Path
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.solver import AFTER_EVERY_LETTER, Step, StepKind, search
from wordtui.games.boggle.tracing import find_path, typed_path, why_no_path
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.step_history import StepCategory, StepHistory
from wordtui.text.messages import counted

KEPT_STEPS = 200_000

_CATEGORIES = {
    StepKind.PRUNE: StepCategory.PRUNED,
    StepKind.BACK: StepCategory.BACKTRACK,
    StepKind.FOUND: StepCategory.ANSWER,
}


class Branch(NamedTuple):
    """An edge of the word list's trie: a face after a prefix, and how many words start with the two together."""

    face: str
    word_count: int
    is_offered: bool  # by a tile that the path can take


def history_of(round: BoggleRound) -> StepHistory[Step]:
    return StepHistory(
        lambda: search(round.board, round.lexicon, round.rules.min_length),
        lambda step: _CATEGORIES.get(step[0], StepCategory.ONWARD),
        KEPT_STEPS,
    )


def current_path(step: Step | None) -> Path:
    """The path from which the search goes on after this step."""
    if step is None:
        return ()
    kind, path, _ = step
    return path[:-1] if kind in (StepKind.PRUNE, StepKind.BACK) else path


def words_under(prefix: str, lexicon: Lexicon) -> int:
    return bisect_left(lexicon.words, prefix + AFTER_EVERY_LETTER) - bisect_left(lexicon.words, prefix)


def branches(board: Board, path: Path, lexicon: Lexicon) -> list[Branch]:
    """A prefix's branches: those that the board offers, in the order tried, and then the rest, largest first."""
    prefix = board.spell(path)
    offered = dict.fromkeys(board.faces[tile] for tile in board.next_tiles(path))
    faces = [*offered, *(letter for letter in _next_letters(prefix, lexicon) if letter not in offered)]
    found = [Branch(face, words_under(prefix + face, lexicon), face in offered) for face in faces]
    return sorted(found, key=lambda branch: (not branch.is_offered, 0 if branch.is_offered else -branch.word_count))


def _next_letters(prefix: str, lexicon: Lexicon) -> list[str]:
    words, letters = lexicon.words, []
    at = bisect_left(words, prefix + "\0")
    while at < len(words) and words[at].startswith(prefix):
        letters.append(words[at][len(prefix)])
        at = bisect_left(words, prefix + letters[-1] + AFTER_EVERY_LETTER, at)
    return letters


def narrate(step: Step, round: BoggleRound) -> str:
    kind, path, letters = step
    name, count = round.lexicon.upper(letters), words_under(letters, round.lexicon)
    match kind:
        case StepKind.PRUNE:
            return f"No word starts with {name}, so every path through here is skipped."
        case StepKind.FOUND:
            return f"{name} is a word, worth {counted(round.rules.points(letters), 'point')}."
        case StepKind.AGAIN:
            return f"{name} is a word, but another path has already spelled it."
        case StepKind.BACK:
            prefix = round.lexicon.upper(round.board.spell(path[:-1]))
            onward = f"backs up to {prefix}" if path[1:] else "is done with this tile"
            return f"Every way on from {name} has been tried, so the search {onward}."
    if letters in round.lexicon:
        return f"{name} is too short to count, but the search goes on to look for longer words."
    return (
        f"{counted(count, 'word')} {'starts' if count == 1 else 'start'} with {name}, so the search goes on from here."
    )


class Explanation(NamedTuple):
    """Why the search did or did not find one word."""

    path: Path  # the furthest that the search went toward the word; empty if it never set out
    sentence: str


def explain(word: str, round: BoggleRound) -> Explanation:
    path, name = _furthest_tried(word, round), round.lexicon.upper(word)
    reasons = _reasons(word, round)
    if not reasons:
        return Explanation(path, f"{name} was found here, for {counted(round.rules.points(word), 'point')}.")
    letters = round.board.spell(path)
    if words_under(letters, round.lexicon):
        ending = f" The search got as far as {round.lexicon.upper(letters)}." if path and letters != word else ""
    else:
        ending = f" No word starts with {round.lexicon.upper(letters)}, so the search gave up here."
    return Explanation(path, f"{name} {', and '.join(reasons)}.{ending}")


def _reasons(word: str, round: BoggleRound) -> list[str]:
    reasons = []
    if len(word) < round.rules.min_length:
        reasons.append(f"is too short: words need {round.rules.min_length} letters")
    elif word not in round.lexicon:
        reasons.append("is not in the list")
    if find_path(round.board, word) is None:
        reasons.append(f"is not on the board: {why_no_path(round.board, word, round.lexicon.upper)}")
    return reasons


def _furthest_tried(word: str, round: BoggleRound) -> Path:
    path = typed_path(round.board, word)
    starts = (path[:length] for length in range(1, len(path)))
    return next((start for start in starts if not words_under(round.board.spell(start), round.lexicon)), path)
