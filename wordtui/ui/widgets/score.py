"""A score against par and optimal, as it stands during a round and at its end."""

from textual.content import Content

from wordtui.rounds.result import Aid, Result
from wordtui.text.messages import counted
from wordtui.ui.layout import NEW_LINE, justify, percent, progress_bar
from wordtui.ui.themes import ACCENT, MUTED

AID_MARKS = {Aid.NONE: "", Aid.HINTED: "?", Aid.REVEALED: "!"}


def running_score(result: Result, width: int, optimal_name: str = "optimal") -> Content:
    """Three lines: the score and its targets, a bar, and how much of it had help."""
    targets = [f"{name} {points:,}" for name, points in targets_of(result, optimal_name)]
    against = Content.styled(" · ".join(targets) or "solving…", MUTED)
    bar = progress_bar(result.score / result.target if result.target else 0, width)
    headline = justify(Content.styled(counted(result.score, "point"), ACCENT), against, width)
    return NEW_LINE.join([headline, bar, Content.styled(help_text(result), MUTED)])


def final_score(result: Result, record: str, width: int, optimal_name: str = "optimal") -> Content:
    """Three lines: the score and its rank, a bar, and its shares of the targets."""
    headline = Content.assemble((counted(result.score, "point"), ACCENT), "   ", (result.rank or "", "bold"))
    shares = [
        f"{percent(result.score, points)} of {name} {points:,}" if points else f"{name} 0"
        for name, points in targets_of(result, optimal_name)
    ]
    bar = progress_bar(result.score / result.target if result.target else 0, width)
    record_text = Content.styled(record, ACCENT if record.startswith("★") else MUTED)
    against = justify(Content(" · ".join(shares)), Content.styled(help_text(result), MUTED), width)
    return NEW_LINE.join([justify(headline, record_text, width), bar, against])


def targets_of(result: Result, optimal_name: str = "optimal") -> list[tuple[str, int]]:
    named = ("par", result.par), (optimal_name, result.optimal)
    return [(name, points) for name, points in named if points is not None]


def help_text(result: Result) -> str:
    hinted = result.score - result.unaided
    hints = counted(result.hints, "hint") if result.hints else ""
    help_had = f"{result.unaided} unaided + {hinted} hinted" if hinted else hints
    return " · ".join(filter(None, [help_had, "assisted" * result.assisted]))
