"""Playing a shared code, or a puzzle that is typed in."""

from pkgutil import resolve_name

from wordtui.errors import InputError
from wordtui.games import list_warning, round_from_code
from wordtui.rounds.codes import looks_like_code
from wordtui.rounds.round import AnyRound
from wordtui.ui.catalogue import GAME_SCREENS
from wordtui.ui.screens.prompt import PromptScreen
from wordtui.ui.setup import Setup


class GivenScreen(PromptScreen):
    HEADING = "Code or board"
    QUESTION = "Type or paste a code, a Boggle board (catd/line/maro/pets), or a grid to fill (c.t/.../.e.)."
    EXPLANATION = """
        A code, such as B-K9V2D-…, holds a puzzle and its rules. Press c on a results screen to get one.

        In a Boggle board, Q is the Qu tile and # is a blocker. If it has two-letter tiles, put spaces between all the
        tiles. In a grid to fill, a dot is an empty cell and # is a block. Each is played with that game's options.
    """

    def use(self, round: AnyRound) -> None:
        self.app.start(round)

    def answer(self, text: str) -> None:
        if not text:
            raise InputError("Type a code, a board or a grid first.")
        lexicon = self.player.lexicon
        code = text.removeprefix("wordtui play").replace("/", "").strip()  # a pasted line break becomes a slash
        if looks_like_code(code):
            round = round_from_code(code, lexicon)
            self.player.tell(list_warning(code, lexicon))
        else:
            setup: Setup = resolve_name(GAME_SCREENS["fill" if "." in text else "boggle"].setup)
            assert setup.typed is not None
            round = setup.typed(text, setup.last_chosen(self.player.store.settings), lexicon)
        self.use(round)
