"""The intents that every game shares. An intent is what the player wants done, whatever keys or line asked for it."""

from dataclasses import dataclass


class Intent:
    """A request to a controller. A game may define more of its own."""


@dataclass(frozen=True)
class TryWord(Intent):
    word: str


@dataclass(frozen=True)
class AskHint(Intent):
    at: object = None  # the name of a `Part`, or a `Place` in a grid; None leaves the choice to the game


class Pause(Intent):
    """Stop the clock."""


class Resume(Intent):
    """Start the clock, which stands still until the first of these."""


class Finish(Intent):
    """End the round, or the run of drills, now."""


class Discard(Intent):
    """Delete the round from the history."""


class Next(Intent):
    """Go on to the next drill, or say that the player is ready for a room's next round."""


class StopForEveryone(Intent):
    """End a room's round for all its players. Only the hosting player may."""
