"""Choosing a puzzle: a game's options, a code or a board that is typed, and one to inspect."""

from textual.binding import Binding

from wordtui.errors import InputError
from wordtui.games import GAMES, list_warning, round_from_code, setup_of
from wordtui.rounds.codes import looks_like_code
from wordtui.rounds.round import AnyRound
from wordtui.rounds.setup import GameSetup, OptionValues
from wordtui.ui.screens.base_app import has_inspector
from wordtui.ui.screens.choice import Choice, Choices, ChoiceScreen
from wordtui.ui.screens.options import OptionsScreen
from wordtui.ui.screens.prompt import PromptScreen


class GameOptionsScreen(OptionsScreen):
    EXPLANATION = "These options are kept for next time. A daily puzzle ignores them, so that it is the same for all."
    BINDINGS = [Binding("enter", "play", "Play")]

    def __init__(self, setup: GameSetup, chosen: OptionValues) -> None:
        super().__init__(setup.options, chosen)
        self.title_bar.heading = f"{setup.title}: options"
        self._setup = setup

    def save(self) -> None:
        self.profile.save_options(self._setup, self.chosen)

    def action_play(self) -> None:
        self.deal_round(self._setup.dealer(dict(self.chosen)))


class PuzzleEntryScreen(PromptScreen):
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
        lexicon = self.profile.lexicon
        code = text.removeprefix("wordtui play").replace("/", "").strip()  # a pasted line break becomes a slash
        if looks_like_code(code):
            round = round_from_code(code, lexicon)
            self.profile.tell(list_warning(code, lexicon))
        else:
            round = self._parse_puzzle(text)
        self.use(round)

    def _parse_puzzle(self, text: str) -> AnyRound:
        for setup in map(setup_of, GAMES):
            if round := setup.parse_puzzle(text, self.profile.options_for(setup), self.profile.lexicon):
                return round
        raise InputError("That is not a code, a board or a grid.")


class TypedPuzzleScreen(PuzzleEntryScreen):
    HEADING = "Inspector"

    def use(self, round: AnyRound) -> None:
        self.app.inspect(round)


class InspectorChooser(ChoiceScreen):
    HEADING = "Inspector"
    EXPLANATION = "The inspector shows the very search that scores your rounds. A results screen opens it with i."

    def choices(self) -> Choices:
        setups = map(setup_of, filter(has_inspector, GAMES))
        blurb = "Watch the solver work on a puzzle of your choosing."
        typed = self.link("Your own", TypedPuzzleScreen, "type a board, a grid or a code", blurb)
        return [*map(self._dealt, setups), typed]

    def _dealt(self, setup: GameSetup) -> Choice:
        def deal() -> None:
            self.deal(self.profile.prepare_deal(self.profile.dealer_for(setup)), self.app.inspect)

        return Choice(setup.title, deal, "deal one", "Watch the solver work on a new puzzle, one step at a time.")
