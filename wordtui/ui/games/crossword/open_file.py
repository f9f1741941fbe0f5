"""Opening the round for a crossword file: the one that was left off, or else a new one."""

from typing import TYPE_CHECKING

from wordtui.games.crossword.formats.builder import CrosswordFile
from wordtui.games.crossword.round import CrosswordRound
from wordtui.profile import Profile
from wordtui.store.rounds import StoredRound

if TYPE_CHECKING:
    from wordtui.ui.screens.base_app import BaseApp


def open_crossword(app: "BaseApp", file: CrosswordFile, *, restart: bool = False) -> None:
    profile = app.profile
    round = CrosswordRound.from_file(file.puzzle, file.progress, profile.lexicon)
    for warning in file.warnings:
        profile.tell(warning)
    earlier = None if restart else profile.store.rounds.latest_like(round)
    if earlier is None or (round.moves and _is_untouched(earlier, profile)):
        app.start(round)
        return
    if round.moves and not earlier.finished:
        profile.tell(
            "This goes on from where you left off here. To use the file's own progress, open it with --restart."
        )
    app.reopen(earlier)


def _is_untouched(stored: StoredRound, profile: Profile) -> bool:
    return not (stored.finished or profile.store.rounds.contents(stored.id).moves)
