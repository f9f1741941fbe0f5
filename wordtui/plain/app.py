"""Line mode's counterpart of the full-screen app: it puts a round in play, and runs it."""

from collections.abc import Callable

from wordtui.controller.round import RoundController
from wordtui.games import GAMES, setup_of
from wordtui.plain.round import RoundLoop
from wordtui.profile import Profile
from wordtui.rounds.play import AnyPlay
from wordtui.rounds.setup import Dealer


class LineApp:
    def __init__(self, profile: Profile) -> None:
        self.profile = profile

    def resume_or_start(self) -> None:
        """Do what Enter does in the menu."""
        profile = self.profile
        if stored := profile.resumable():
            self.play(lambda: profile.reopen(stored))
        else:
            self.play(lambda: profile.begin(profile.dealer_for(setup_of(GAMES[0]))(profile.lexicon, profile.rng)))

    def play(self, open_round: Callable[[], AnyPlay], dealer: Dealer | None = None) -> None:
        """Play a round to its end, or raise Quit. Line mode plays one round a run, so it has no use for the dealer."""
        controller = RoundController(open_round(), self.profile)
        try:
            RoundLoop(controller, self.profile).run()
        finally:
            controller.leave()
