"""Opening the round for a crossword file: the one that was left off, or else a new one."""

from typing import TYPE_CHECKING

from wordtui.games.crossword.formats.builder import CrosswordFile
from wordtui.games.crossword.resuming import resumption
from wordtui.games.crossword.round import CrosswordRound

if TYPE_CHECKING:
    from wordtui.ui.screens.base_app import BaseApp


def open_crossword(app: "BaseApp", file: CrosswordFile, *, restart: bool = False) -> None:
    profile = app.profile
    round = CrosswordRound.from_file(file.puzzle, file.progress, profile.lexicon)
    for warning in file.warnings:
        profile.tell(warning)
    if not restart and (earlier := resumption(round, profile.store.rounds)):
        profile.tell(earlier.notice)
        app.reopen(earlier.stored)
    else:
        app.start(round)
