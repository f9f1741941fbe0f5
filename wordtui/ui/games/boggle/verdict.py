"""The top of Boggle's results: the score against what was expected, the rating, and when the words were found."""

from textual.content import Content

from wordtui.rounds.clock import minutes_and_seconds
from wordtui.rounds.result import RecordNote
from wordtui.text.messages import counted
from wordtui.trainer.review import Review
from wordtui.trainer.review_text import rating_text
from wordtui.ui.layout import ACCENT, FAINT, MUTED, NEW_LINE, justify
from wordtui.ui.widgets.score import help_text, record_text


def draw_verdict(review: Review, record: RecordNote, width: int) -> Content:
    """Three lines: the score and the rating, the targets and the record, and the timeline."""
    result = review.round.result()
    targets = [f"{name} {points:,}" for name, points in result.targets()]
    against = Content.styled(" · ".join(filter(None, [*targets, help_text(result)])), MUTED)
    if review.is_best_rating:
        record = RecordNote("Your best rating yet", is_new=True)
    elif not (review.is_rated or record.is_new or record.is_barred):
        record = RecordNote(f"not rated, as {review.why_unrated}")
    return NEW_LINE.join(
        [
            justify(_score(review), _rating(review), width),
            justify(against, record_text(record), width),
            draw_timeline(review, width),
        ]
    )


def _score(review: Review) -> Content:
    score, expected = review.round.result().score, round(review.rating.expected)
    margin = abs(score - expected)
    verdict = f"▲ {margin} above" if score > expected else f"{margin} below" if margin else "exactly"
    verdict = "against" if score <= 0 < margin else verdict
    return Content.assemble(
        (counted(score, "point"), ACCENT),
        "   ",
        (verdict, ACCENT if score > expected else ""),
        f" the {expected} expected",
    )


def _rating(review: Review) -> Content:
    note = rating_text(review) if review.is_rated else "not rated"
    return Content.assemble(
        "rating ", (f"{review.rating.points:.1f}", "bold"), (f" ({note})", MUTED), "  ", (review.rank, "bold")
    )


def draw_timeline(review: Review, width: int) -> Content:
    """The round from start to end, with a dot for each word, and each dry spell dashed and timed."""
    end = f" {minutes_and_seconds(review.seconds)}"
    room = max(width - len("0:00 ") - len(end), 1)

    def column(seconds: float) -> int:
        return min(int(seconds / (review.seconds or 1) * room), room - 1)

    cells = [("─", FAINT)] * room
    for start, seconds in review.dry_spells:
        first, last = column(start) + 1, column(start + seconds)
        label = f" {minutes_and_seconds(seconds)} dry "
        dashes = (label if len(label) < last - first else "").center(last - first, "┄")
        cells[first:last] = [(char, MUTED) for char in dashes]
    for at in review.find_times:
        cells[column(at)] = "●", "$accent"
    return Content.assemble(("0:00 ", MUTED), *cells, (end, MUTED))
