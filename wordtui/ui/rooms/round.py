"""A round in a room. It is Boggle's screen, with the host as its judge and the other players beside the board."""

from textual.binding import Binding
from textual.content import Content
from textual.geometry import Size

from wordtui.games.boggle.round import Verdict
from wordtui.rooms import wording
from wordtui.rooms.guest import Guest
from wordtui.rooms.guest_round import GuestRound
from wordtui.rooms.protocol import Judged
from wordtui.text.messages import counted
from wordtui.ui.games.boggle.panel import found_words
from wordtui.ui.games.boggle.round import BoggleScreen
from wordtui.ui.layout import NEW_LINE, flow, justify
from wordtui.ui.rooms.leaving import LeavingScreen
from wordtui.ui.rooms.players import player_lines
from wordtui.ui.themes import ACCENT, MUTED

_TEAM_LINES = 3


class RoomRoundScreen(BoggleScreen):
    EXPLANATION = """
        Spell words through tiles that touch, at a side or a corner, using a tile once in a word. Type a word, or drag
        across its tiles. Up to 4 letters score 1, then 5 score 2, 6 score 3, 7 score 5, and 8 or more score 11.

        Everyone has the same board and clock, so there is no pause and no hint, and the clock is running now. The
        points shown are before the room's scoring rule, which is applied at the end.
    """
    BINDINGS = [
        Binding("ctrl+f", "leave(True)", "Finish", tooltip="Finish, and wait for the others"),
        Binding("escape", "leave", "Leave", tooltip="Finish the round, or leave the room"),
    ]

    def __init__(self, guest: Guest, current: GuestRound) -> None:
        super().__init__(current.play)
        self._guest, self._current = guest, current
        self.title_bar.heading = f"{self.round.title}: {wording.round_name(guest.state, current.number).lower()}"
        self._shown_news: object = None
        self._was_connected = True

    def show_verdict(self, judged: Judged) -> None:
        if judged.verdict is Verdict.FOUND and judged.word in self.round.found:
            self.show_found(judged.word, judged.remark)
        else:
            self.message.bad(self.round.lexicon.upper(judged.word), judged.remark)
        self.show_round()

    def tick(self) -> None:
        guest = self._guest
        if (news := (guest.state, len(self._current.shared), len(self.round.moves))) != self._shown_news:
            self._shown_news = news
            self.show_round()
        if guest.is_connected != self._was_connected:
            self._was_connected = guest.is_connected
            self.message.say(wording.RECONNECTED if guest.is_connected else wording.RECONNECTING)
        super().tick()

    def finish(self) -> None:
        """Take no more words. The lobby shows the results when they come."""
        self._guest.finish()
        if self.entry:
            self.refresh_bindings()
        self._board_input.entry.set("")
        self.entry, self._board_input.entry.visible = None, False
        waiting = wording.still_playing(self._guest) if self._guest.is_connected else wording.RECONNECTING
        if self._current.is_settled:
            self.message.say("The round is over.", "Working out the results…")
        else:
            self.message.say("Time is up." if self.play.time_left == 0 else "You have finished.", waiting)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "submit" or (action, parameters) == ("leave", (True,)):
            return not self.play.is_over
        return action not in ("hint", "counts")

    def action_pause(self, offer_finish: bool = False) -> None:
        """Do nothing, as a room's clock cannot be stopped."""

    def action_leave(self, offer_finish: bool = False) -> None:
        self.app.push_screen(LeavingScreen(self._guest, offer_finish=offer_finish))

    def draw_panel(self, size: Size) -> Content:
        guest, width = self._guest, size.width
        score = Content.styled(counted(self.round.result().score, "point"), ACCENT)
        scoring = Content.styled(wording.team_score(guest.state) or f"scoring: {self.round.scoring}", MUTED)
        members = wording.by_count(guest.state.members)
        lines = [justify(score, scoring, width), Content()]
        lines.append(justify(Content.styled("Players", MUTED), Content.styled("Words", MUTED), width))
        lines += player_lines(members, guest.welcome.name, lambda each: str(each.count), width, size.height // 3)
        lines += [Content(), *self._team_lines(width)]
        return NEW_LINE.join([*lines, *found_words(self.round, width, max(size.height - len(lines), 1))])

    def _team_lines(self, width: int) -> list[Content]:
        """The latest words of the player's teammates."""
        theirs = (word for word in reversed(self._current.shared) if word not in self.round.found)
        lines = flow((Content.styled(self.round.lexicon.upper(word), MUTED) for word in theirs), width, gap=1)
        return [*lines[:_TEAM_LINES], Content()] if lines else []

    def _start_solver(self) -> None:
        """Solve nothing, as the answers come from the host at the end."""

    def _try(self, word: str) -> None:
        if not self.play.is_over:
            self._guest.try_word(word)
        if not self._guest.is_connected:
            self.message.say(f"{self.round.lexicon.upper(word)} waits for the host.", wording.RECONNECTING)
