"""The base of every game's results: the score, the record, and the keys for what comes next."""

from typing import Generic

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size
from textual.widgets import Static

from wordtui.games import setup_of
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.play import Play, RoundT
from wordtui.rounds.sharing import share_lines
from wordtui.trainer.deck import Deck
from wordtui.trainer.records import record_text
from wordtui.ui.layout import NEW_LINE
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.themes import MUTED
from wordtui.ui.widgets.list_box import ListBox
from wordtui.ui.widgets.score import final_score
from wordtui.ui.widgets.text import DynamicText, MessageLine, TextPage

COPIED = "It is copied, if your terminal allows it."


class CodeScreen(BaseScreen):
    """A page that shows what has been copied: a code too long for one line, or a daily puzzle's result."""

    HEADING = "Share"
    EXPLANATION = (
        'A code spells out a puzzle and its rules. "Code or board", in the menu, takes it with its line breaks.'
    )

    def __init__(self, command: str) -> None:
        super().__init__()
        self._command = command

    def compose_body(self) -> ComposeResult:
        yield TextPage(Content.assemble(self._command, (f"\n\n{COPIED}", MUTED)))


QUIET_SECONDS = 1.2  # a round can end in mid-word, so typing is ignored until it has stopped for this long
_TYPING_KEYS = ("enter", "space", "backspace")


class ResultsScreen(BaseScreen, Generic[RoundT]):
    """The results of a round.

    A game supplies compose_answers and selected_word. As it is, it shows a round whose solver failed.
    """

    BINDINGS = [
        Binding("n", "new_round", "New", tooltip="A new round"),
        Binding("a", "again", "Again", tooltip="The same puzzle again"),
        Binding("c", "code", "Code", tooltip="Show and copy the code that shares this puzzle"),
        Binding("c", "share", "Share", tooltip="Show and copy a few lines for friends, with no answer in them"),
        Binding("i", "inspect", "Inspect", tooltip="Watch the solver find this word"),
        Binding("t", "train", "Train", tooltip="Add this word to your training deck, or drop it; ◆ marks a card"),
        Binding("plus", "rule(True)", "Allow", show=False, tooltip="Allow this word in future rounds"),
        Binding("minus", "rule(False)", "Ban", show=False, tooltip="Ban this word from future rounds"),
    ]
    DEFAULT_CSS = """
    ResultsScreen #score { height: 4; margin: 0 1; }
    ResultsScreen #unsolved { height: 1fr; content-align: center middle; color: $text-muted; }
    ResultsScreen MessageLine { height: 2; text-align: left; }
    ResultsScreen.-tall #score { margin: 1; }
    ResultsScreen.-tall MessageLine { height: 3; }
    """

    optimal_name = "optimal"
    deck_changes = ""  # what the trainer made of the round, if it has just ended
    is_fresh = False  # the round has just ended, and is not being looked at again

    def __init__(self, play: Play[RoundT]) -> None:
        super().__init__()
        self.play, self.round = play, play.round
        self.result = play.result
        self.title_bar.heading = f"{self.round.title}: results"
        daily = f"daily of {play.recorder.daily} · " if play.recorder.daily else ""
        self.title_bar.detail = Content.styled(daily + self.round.rule_set, MUTED)
        self.message = MessageLine()
        self._deck = Deck(self.profile)
        self._cards = {card.word for card in self._deck.cards()}
        self._record = ""
        self._last_typed: float | None = None

    def compose_body(self) -> ComposeResult:
        yield DynamicText(self._draw_score, id="score")
        yield from self.compose_answers()
        yield self.message

    def compose_answers(self) -> ComposeResult:
        yield Static("The solver failed, so there are no answers to show. Your words are kept.", id="unsolved")

    def selected_word(self) -> str | None:
        """The word that the keys for allowing, banning and training act on."""
        return None

    def card_mark(self, word: str) -> Content:
        return Content.styled("◆ " if word in self._cards else "", "$accent")

    def on_mount(self) -> None:
        self._record = self.record_text()
        if self.is_fresh:
            self.celebrate(self.achievement())
        if self.play.ended_by_itself:
            self._last_typed = self.profile.now()
            self.set_interval(0.1, self._accept_typing_once_quiet)

    def achievement(self) -> str:
        """A word or two of praise, if the round has earned any."""
        return "Complete" if self.round.is_complete and self.result.score > 0 else ""

    def draw_verdict(self, record: str, width: int) -> Content:
        """The three lines at the top."""
        return final_score(self.result, record, width, self.optimal_name)

    def _draw_score(self, size: Size) -> Content:
        changes = Content.styled(self.deck_changes, MUTED).truncate(size.width, ellipsis=True)
        return self.draw_verdict(self._record, size.width) + NEW_LINE + changes

    def record_text(self) -> str:
        return record_text(self.play.recorder.round_id, self.profile.store.rounds)

    # Letters still being typed

    def consume_key(self, key: events.Key) -> bool:
        self._accept_typing_once_quiet()
        if self._last_typed is not None and (key.is_printable or key.key in _TYPING_KEYS):
            self._last_typed = self.profile.now()
            return True
        self._accept_typing()
        return False

    def _accept_typing_once_quiet(self) -> None:
        if self._last_typed is not None and self.profile.now() - self._last_typed >= QUIET_SECONDS:
            self._accept_typing()

    def _accept_typing(self) -> None:
        if self._last_typed is not None:
            self._last_typed = None
            self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if self._last_typed is not None:
            return action in ("back", "help")
        if action == "inspect":
            return self.app.has_inspector(self.round.game)
        if action in ("code", "share"):
            return self.round.code is not None and (action == "share") == bool(self.play.recorder.daily)
        return True

    # What comes next

    @property
    def _lexicon(self) -> Lexicon:
        """The round's list, with any rulings since."""
        current = self.profile.lexicon
        return current if current.source == self.round.lexicon.source else self.round.lexicon

    def action_new_round(self) -> None:
        """Deal under this round's rules. A daily puzzle has the standard ones, so the player's own follow it."""
        setup = setup_of(self.round.game)
        rules = {} if self.play.recorder.daily else setup.options_of(self.round)
        self.app.deal(self.app.dealer or setup.dealer({**self.profile.options_for(setup), **rules}))

    def action_again(self) -> None:
        self.app.start(self.round.again(self._lexicon), self.app.dealer)

    def action_code(self) -> None:
        if code := self.round.code:
            self.app.copy_to_clipboard(code)
            command = f"wordtui play {code}"
            if len(command) <= self.message.size.width:
                self.message.say(command, COPIED)
            else:
                self.app.push_screen(CodeScreen(command))

    def action_share(self) -> None:
        self.app.copy_to_clipboard(text := "\n".join(share_lines(self.play)))
        self.app.push_screen(CodeScreen(text))

    def action_inspect(self) -> None:
        self.app.inspect(self.round, self.selected_word(), was_played=True)

    def action_train(self) -> None:
        if (word := self.selected_word()) is None:
            self.message.say("Move onto a word first.")
        elif word in self._cards:
            self._deck.drop(word)
            self._cards.remove(word)
            self.message.say(f"{self._lexicon.upper(word)} is dropped from your training deck.")
        elif self._deck.add(word, self._lexicon):
            self._cards.add(word)
            self.message.say(f"{self._lexicon.upper(word)} is in your training deck.", "Train, in the menu, drills it.")
        else:
            self.message.say(
                f"{self._lexicon.upper(word)} cannot be drilled.",
                "" if word in self._lexicon else "It is not in the list.",
            )
        self.query(ListBox).refresh()

    def action_rule(self, allowed: bool) -> None:
        if word := self.selected_word():
            self.profile.rule_on(word, self.round.lexicon, allowed=allowed)
            ruling, undo = ("is allowed in", "- bans it") if allowed else ("is banned from", "+ allows it again")
            self.message.say(f"{self._lexicon.upper(word)} {ruling} future rounds.", f"{undo}.")
