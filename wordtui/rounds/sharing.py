"""The lines that share a daily puzzle's result with friends, and give away none of its answers."""

from wordtui.rounds.clock import minutes_and_seconds
from wordtui.rounds.play import AnyPlay
from wordtui.text.messages import counted

_SQUARES = 10


def share_lines(play: AnyPlay, *, has_bar: bool = True) -> list[str]:
    result = play.result
    share = max(result.score, 0) / (result.target or 1)
    filled = min(round(share * _SQUARES), _SQUARES)
    bar = f"{'■' * filled}{'□' * (_SQUARES - filled)} " * has_bar
    facts = [
        counted(result.score, "point"),
        counted(len(result.words), "word"),
        minutes_and_seconds(play.elapsed),
        counted(result.hints, "hint") if result.hints else "no hints",
        *["assisted"] * result.assisted,
    ]
    return [
        f"wordtui {play.round.title}, daily of {play.recorder.daily}",
        f"{bar}{share:.0%} of {'par' if result.par else 'optimal'}",
        ", ".join(facts),
        f"wordtui play {play.round.code}",
    ]
