"""The base of every game's results: the score, the record, and the keys for what comes next."""

from typing import Generic

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size
from textual.widgets import Static

from wordtui.controller.results import Results, share_lines
from wordtui.games import setup_of
from wordtui.lexicon.lexicon import Lexicon
from wordtui.rounds.intents import Next
from wordtui.rounds.play import Play, RoundT
from wordtui.trainer.deck import Deck
from wordtui.ui.layout import MUTED, NEW_LINE
from wordtui.ui.screens.base import BaseScreen
from wordtui.ui.screens.base_app import has_inspector
from wordtui.ui.widgets.list_box import ListBox
from wordtui.ui.widgets.players import totals_line
from wordtui.ui.widgets.score import final_score
from wordtui.ui.widgets.text import DynamicText, TextPage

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
_ROOM_TICK_SECONDS = 0.2
_TYPING_KEYS = ("enter", "space", "backspace")


class ResultsScreen(BaseScreen, Generic[RoundT]):
    """The results of a round.

    A game supplies compose_answers and selected_word. As it is, it shows a round that has no answers.
    """

    BINDINGS = [
        Binding("n", "new_round", "New", tooltip="A new round"),
        Binding("n", "next", "Next round", tooltip="Start the next round; from a guest, say that you are ready for it"),
        Binding("a", "again", "Again", tooltip="The same puzzle again"),
        Binding("c", "code", "Code", tooltip="Show and copy the code that shares this puzzle"),
        Binding("c", "share", "Share", tooltip="Show and copy a few lines for friends, with no answer in them"),
        Binding("i", "inspect", "Inspect", tooltip="Watch the solver find this word"),
        Binding("t", "train", "Train", tooltip="Add this word to your training deck, or drop it; ◆ marks a card"),
        Binding("plus", "rule(True)", "Allow", show=False, tooltip="Allow this word in future rounds"),
        Binding("minus", "rule(False)", "Ban", show=False, tooltip="Ban this word from future rounds"),
        Binding("escape", "back", "Back"),
        Binding("escape", "lobby", "Lobby", tooltip="The players, their totals, and the room's URL"),
    ]
    DEFAULT_CSS = """
    ResultsScreen #score { height: 4; margin: 0 1; }
    ResultsScreen #unsolved { height: 1fr; content-align: center middle; color: $text-muted; }
    ResultsScreen #room-status { height: 1; padding: 0 1; }
    ResultsScreen MessageLine { height: 2; text-align: left; }
    ResultsScreen.-tall #score { margin: 1; }
    ResultsScreen.-tall MessageLine { height: 3; }
    """

    def __init__(self, results: Results) -> None:
        super().__init__()
        assert self.app.controller
        self._controller, self._room = self.app.controller, self.app.controller.view().room
        self.play: Play[RoundT] = results.play
        self.results, self.round, self.result = results, self.play.round, self.play.result
        self.upper, self.gloss = self.round.lexicon.upper, self.round.lexicon.gloss
        self.title_bar.heading = f"{self._room.round_name if self._room else self.round.title}: results"
        daily = f"daily of {self.play.recorder.daily} · " if self.play.recorder.daily else ""
        self.title_bar.detail = daily + self.round.rule_set
        self._deck = Deck(self.profile)
        self._cards = {card.word for card in self._deck.cards()}
        self._room_status = DynamicText(self._draw_room_status, id="room-status")
        self._last_typed: float | None = None

    def compose_body(self) -> ComposeResult:
        yield DynamicText(self._draw_score, id="score")
        yield from self.compose_answers()
        yield self.message
        if self._room:
            yield self._room_status

    def compose_answers(self) -> ComposeResult:
        yield Static(
            f"{self.results.why_unsolved}, so there are no answers to show. Your words are kept.", id="unsolved"
        )

    def selected_word(self) -> str | None:
        """The word that the keys for allowing, banning and training act on."""
        return None

    def card_mark(self, word: str) -> Content:
        return Content.styled("◆ " if word in self._cards else "", "$accent")

    def on_mount(self) -> None:
        if self._room:
            self.set_interval(_ROOM_TICK_SECONDS, self._follow_room)
        if self.results.is_fresh:
            self.celebrate(self.achievement())
        if self.results.is_fresh and self.play.ended_by_itself:
            self._last_typed = self.profile.now()
            self.set_interval(0.1, self._accept_typing_once_quiet)

    def achievement(self) -> str:
        """A word or two of praise, if the round has earned any."""
        return "Complete" if self.round.is_complete and self.result.score > 0 else ""

    def draw_verdict(self, width: int) -> Content:
        """The three lines at the top."""
        return final_score(self.result, self.results.record, width)

    def _draw_score(self, size: Size) -> Content:
        changes = str(self.results.deck_changes or "") if self.results.is_fresh else ""
        return (
            self.draw_verdict(size.width)
            + NEW_LINE
            + Content.styled(changes, MUTED).truncate(size.width, ellipsis=True)
        )

    def _draw_room_status(self, size: Size) -> Content:
        return totals_line(self._room, size.width) if self._room else Content()

    def _follow_room(self) -> None:
        if (room := self._controller.view().room) != self._room:
            self._room = room
            self._room_status.refresh()
            self.refresh_bindings()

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
            return action in ("lobby" if self._room else "back", "help")
        if action in ("new_round", "again", "back"):
            return not self._room
        if action in ("next", "lobby"):
            return self._room is not None and (self._room.is_open or action == "lobby")
        if action == "inspect":
            return has_inspector(self.round.game)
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
        self.deal_round(self.app.dealer or setup.dealer({**self.profile.options_for(setup), **rules}))

    def action_next(self) -> None:
        self._controller.act(Next())

    action_lobby = BaseScreen.action_back  # the same action, under another name in the footer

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
            self.message.say(f"{self.upper(word)} is dropped from your training deck.")
        elif self._deck.add(word, self._lexicon, self.results.coaching.card_rule):
            self._cards.add(word)
            self.message.say(f"{self.upper(word)} is in your training deck.", "Train, in the menu, drills it.")
        else:
            why = "" if word in self._lexicon else "It is not in the list."
            self.message.say(f"{self.upper(word)} cannot be drilled.", why)
        self.query(ListBox).refresh()

    def action_rule(self, allowed: bool) -> None:
        if word := self.selected_word():
            self.profile.rule_on(word, self.round.lexicon, allowed=allowed)
            ruling, undo = ("is allowed in", "- bans it") if allowed else ("is banned from", "+ allows it again")
            self.message.say(f"{self.upper(word)} {ruling} future rounds.", f"{undo}.")
