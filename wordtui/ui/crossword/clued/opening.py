"""From a crossword file to its round: the one that was left off, or else a new one."""

from typing import TYPE_CHECKING

from wordtui.crossword.clued.round import CluedRound
from wordtui.crossword.formats.draft import Document
from wordtui.player import Player
from wordtui.store.rounds import StoredRound

if TYPE_CHECKING:
    from wordtui.ui.app import WordApp


def open_document(app: "WordApp", document: Document, *, restart: bool = False) -> None:
    player = app.player
    round = CluedRound.from_file(document.puzzle, document.progress, player.lexicon)
    for warning in document.warnings:
        player.tell(warning)
    earlier = None if restart else player.store.rounds.latest_like(round)
    if earlier is None or (round.moves and _is_untouched(earlier, player)):
        app.start(round)
        return
    if round.moves and not earlier.finished:
        player.tell(
            "This goes on from where you left off here. To use the file's own progress, open it with --restart."
        )
    app.reopen(earlier)


def _is_untouched(stored: StoredRound, player: Player) -> bool:
    return not (stored.finished or player.store.rounds.contents(stored.id).moves)
