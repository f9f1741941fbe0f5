"""The lines that share a daily puzzle's result with friends, and give away none of its answers."""

from wordtui.rounds.clock import time_phrase
from wordtui.rounds.play import AnyPlay
from wordtui.text.messages import counted
from wordtui.text.speech import Phrase, phrase, with_sizes_spoken

_SQUARES = 10


def share_lines(play: AnyPlay) -> list[str]:
    result, heading = play.result, f"wordtui {play.round.title}, daily of {play.recorder.daily}"
    share = max(result.score, 0) / (result.target or 1)
    filled = min(round(share * _SQUARES), _SQUARES)
    of_target = f"{share:.0%} of {'par' if result.par else 'optimal'}"
    help_had = (counted(result.hints, "hint") if result.hints else "no hints") + (
        ", assisted" if result.assisted else ""
    )
    facts = counted(result.score, "point"), counted(len(result.words), "word"), time_phrase(play.elapsed), help_had
    return [
        Phrase(heading, with_sizes_spoken(heading)),
        Phrase(f"{'■' * filled}{'□' * (_SQUARES - filled)} {of_target}", of_target),
        phrase("{}, {}, {}, {}", *facts),
        f"wordtui play {play.round.code}",
    ]
