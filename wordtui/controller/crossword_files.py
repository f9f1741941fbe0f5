"""Putting a crossword file in play."""

from wordtui.games.crossword.formats.builder import CrosswordFile
from wordtui.games.crossword.resuming import resumption
from wordtui.games.crossword.round import CrosswordRound
from wordtui.profile import Profile
from wordtui.rounds.play import AnyPlay


def open_crossword(file: CrosswordFile, profile: Profile, *, restart: bool = False) -> AnyPlay:
    """The stored round on a file's puzzle, reopened; or a new round, if there is none or `restart` asks for one."""
    round = CrosswordRound.from_file(file.puzzle, file.progress, profile.lexicon)
    for warning in file.warnings:
        profile.tell(warning)
    if restart or not (earlier := resumption(round, profile.store.rounds)):
        return profile.begin(round)
    profile.tell(earlier.notice)
    return profile.reopen(earlier.stored)
