"""Where a dealer's random numbers come from."""

from datetime import date
from random import Random


def dealer_random(seed: int | None = None, daily: date | None = None) -> Random:
    """A day gives the same numbers everywhere, and so does a seed."""
    return Random(f"daily {daily.isoformat()}") if daily else Random(seed)
