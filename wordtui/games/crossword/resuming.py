"""Finding the stored round that a crossword file goes on from."""

from typing import NamedTuple

from wordtui.games.crossword.markup import guess_html, unstyled
from wordtui.games.crossword.puzzle import Puzzle
from wordtui.games.crossword.round import CrosswordRound
from wordtui.games.crossword.serialization import VERSION, load_puzzle, version_of
from wordtui.rounds.stored import StoredRound
from wordtui.store.rounds import Rounds
from wordtui.text.letters import fold

_OWN_PROGRESS = "This goes on from where you left off here. To use the file's own progress, open it with --restart."


class Resumption(NamedTuple):
    """The stored round to reopen, and what to tell the player of that, if anything."""

    stored: StoredRound
    notice: str | None


def resumption(round: CrosswordRound, rounds: Rounds) -> Resumption | None:
    """The round to reopen in place of one that was just read from a file, or None to begin that one.

    Progress in the file wins only over a stored round in which nothing was done.
    """
    stored = latest_round(round, rounds)
    if stored is None or (round.moves and not (stored.finished or rounds.contents(stored.id).moves)):
        return None
    return Resumption(stored, _OWN_PROGRESS if round.moves and not stored.finished else None)


def latest_round(round: CrosswordRound, rounds: Rounds) -> StoredRound | None:
    """The latest stored round on this puzzle, even if an earlier release read its file differently."""
    if (stored := rounds.latest_like(round)) or round.dealt:
        return stored
    title = _letters(round.title)
    alike = (each for each in rounds.history() if (each.game, each.rule_set) == (round.game, round.rule_set))
    named = (each for each in alike if _letters(each.title) == title)
    return next((each for each in named if _is_earlier_reading(each, round.puzzle, rounds)), None)


def _is_earlier_reading(stored: StoredRound, puzzle: Puzzle, rounds: Rounds) -> bool:
    """Whether an earlier release stored the same grid and answers, with mostly the same clues."""
    try:
        text = rounds.contents(stored.id).puzzle
        version, earlier = version_of(text), load_puzzle(text)
    except (ValueError, LookupError, TypeError):
        return False
    if version == VERSION or earlier.open_cells != puzzle.open_cells:
        return False
    answers_agree = not puzzle.answers or all(puzzle.accepts(*answer) for answer in earlier.answers.items())
    texts = {_letters(clue.text) for clue in puzzle.clues}
    return answers_agree and 2 * sum(_letters(clue.text) in texts for clue in earlier.clues) >= len(earlier.clues)


def _letters(text: str) -> str:
    """The letters and digits of a text, which stay the same however its markup is read."""
    return "".join(filter(str.isalnum, fold(unstyled(guess_html(text)))))
