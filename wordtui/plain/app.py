"""Line mode's counterpart of the full-screen app: it puts a round in play, and runs it."""

from datetime import date

from wordtui.games import GAMES, setup_of
from wordtui.plain.games import line_game_of
from wordtui.plain.loop import RoundLoop
from wordtui.profile import Profile
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.round import AnyRound
from wordtui.rounds.setup import Dealer
from wordtui.store.rounds import StoredRound


class LineApp:
    """The ways to open a round in line mode. Each returns when the round is over, or raises Quit."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile

    def resume_or_start(self) -> None:
        """Do what Enter does in the menu."""
        if stored := self.profile.resumable():
            self.reopen(stored)
        else:
            self.start(self.profile.dealer_for(setup_of(GAMES[0]))(self.profile.lexicon, self.profile.rng))

    def start(self, round: AnyRound, dealer: Dealer | None = None, daily: date | None = None) -> None:
        """Play a new round. Line mode plays one round a run, so it has no use for the dealer."""
        line_game_of(round.game)  # refuse before anything is stored
        self._run(self.profile.play_daily(round, daily) if daily else self.profile.begin(round))

    def reopen(self, stored: StoredRound) -> None:
        self._run(self.profile.reopen(stored))

    def _run(self, play: AnyPlay) -> None:
        try:
            RoundLoop(line_game_of(play.round.game)(play, self.profile)).run()
        finally:
            self.profile.leave(play)
