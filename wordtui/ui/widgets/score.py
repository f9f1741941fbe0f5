"""A score against par and optimal, as it stands during a round and at its end."""

from collections.abc import Callable, Iterable, Mapping

from textual.content import Content

from wordtui.rounds.result import TYPICAL, Aid, RecordNote, Result
from wordtui.rounds.view import Contestant
from wordtui.text.messages import counted, strip_controls
from wordtui.ui.layout import ACCENT, MUTED, NEW_LINE, flow, justify, percent, progress_bar

AID_MARKS = {Aid.NONE: "", Aid.HINTED: "?", Aid.REVEALED: "!"}

_GAP = 2


def running_score(result: Result, width: int) -> Content:
    """Three lines: the score and its targets, a bar, and how much of it had help."""
    targets = [f"{name} {points:,}" for name, points in result.targets("found")]  # a short name, to fit
    against = Content.styled(" · ".join(targets) or "solving…", MUTED)
    bar = progress_bar(result.score / result.target if result.target else 0, width)
    headline = justify(Content.styled(counted(result.score, "point"), ACCENT), against, width)
    return NEW_LINE.join([headline, bar, Content.styled(help_text(result), MUTED)])


def final_score(result: Result, record: RecordNote, width: int) -> Content:
    """Three lines: the score and its rank, a bar, and its shares of the targets."""
    rank, note = result.rank_with(record), record_text(record)
    headline = Content.assemble((counted(result.score, "point"), ACCENT), "   ", (rank.name, "bold"))
    if len(headline) + len(rank.basis) + len(note) + 2 * _GAP <= width:
        headline += Content.styled(" " * _GAP + rank.basis, MUTED)
    shares = [
        f"{percent(result.score, points)} of {name} {points:,}" if points and name != TYPICAL else f"{name} {points:,}"
        for name, points in result.targets()
    ]
    bar = progress_bar(result.score / result.target if result.target else 0, width)
    against = justify(Content(" · ".join(shares)), Content.styled(help_text(result), MUTED), width)
    return NEW_LINE.join([justify(headline, note, width), bar, against])


def figures(players: Iterable[Contestant], width: int, *label: Content) -> list[Content]:
    """Each player's name and figure, the highest first."""
    ranked = sorted(players, key=lambda each: -(each.figure or 0))
    named = (Content.assemble((strip_controls(each.name), MUTED), (f" {each.figure}", "bold")) for each in ranked)
    return flow([*label, *named], width, gap=2)


def letter_values(values: Mapping[int, str], upper: Callable[[str], str]) -> list[Content]:
    """Each group of letters with what it is worth, as in "QZ 10"."""
    return [Content.assemble(upper(letters), (f" {value}", MUTED)) for value, letters in values.items()]


def record_text(record: RecordNote) -> Content:
    return Content.styled(f"★ {record.text}", ACCENT) if record.is_new else Content.styled(record.text, MUTED)


def help_text(result: Result) -> str:
    hinted = result.score - result.unaided
    hints = counted(result.hints, "hint") if result.hints else ""
    help_had = f"{result.unaided} unaided + {hinted} hinted" if hinted else hints
    return " · ".join(filter(None, [help_had, "assisted" if result.assisted else ""]))
