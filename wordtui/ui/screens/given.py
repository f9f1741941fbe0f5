"""Playing a shared code, or a Boggle board that is typed in."""

from wordtui.boggle.notation import parse_board
from wordtui.errors import InputError
from wordtui.games import list_warning, round_from_code
from wordtui.rounds.codes import looks_like_code
from wordtui.ui.boggle.setup import SETUP, round_on
from wordtui.ui.screens.prompt import PromptScreen


class GivenScreen(PromptScreen):
    HEADING = "Code or board"
    QUESTION = "Type or paste a puzzle's code, or a Boggle board row by row, as in catd/line/maro/pets."
    EXPLANATION = """
        A code, such as B-K9V2D-…, holds a puzzle and its rules. Press c on a results screen to get one.

        A board is played with your Boggle options. Q is the Qu tile and # is a blocker. If it has two-letter tiles,
        put spaces between all the tiles.
    """

    def answer(self, text: str) -> None:
        if not text:
            raise InputError("Type a code or a board first.")
        lexicon = self.player.lexicon
        code = text.removeprefix("wordtui play").strip()
        if looks_like_code(code):
            round = round_from_code(code, lexicon)
            self.player.tell(list_warning(code, lexicon))
        else:
            round = round_on(parse_board(text), SETUP.last_chosen(self.player.store.settings), lexicon)
        self.app.start(round)
