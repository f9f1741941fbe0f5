"""A review as plain lines, for the `review` command and for line mode."""

from textwrap import wrap

from wordtui.rounds.clock import minutes_and_seconds
from wordtui.text.messages import counted
from wordtui.trainer.review import MissedFamily, Review

_WIDTH = 79
_SECONDS_A_PART = 60
_MOST_PARTS = 6


def review_lines(review: Review) -> list[str]:
    """The review's main lines: the score and rating, the words found over time, and the easiest misses."""
    lines = [*_verdict(review), *_pace(review)]
    if review.within_reach:
        lines += ["", "Most within reach:", *(_family_line(family, review) for family in review.within_reach)]
    return lines


def other_miss_lines(review: Review, *, are_rare: bool) -> list[str]:
    """The misses that `review_lines` leaves out: either the rare ones, or the rest."""
    others = (family for family in review.families if family not in review.within_reach)
    names = [_names(family, review) for family in others if family.is_rare == are_rare]
    heading = "Rare words:" if are_rare else "Also missed, by family:"
    return ["", heading, *wrap("; ".join(names) + ".", _WIDTH)] if names else []


def review_fields(review: Review) -> dict[str, object]:
    """The review as `review --json` prints it."""
    result, board = review.round.result(), review.round.board
    missed = [
        {"word": word, "points": points, "chance": round(chance, 4), "reason": reason, "path": board.cells(path)}
        for word, points, chance, reason, path, _ in review.missed
    ]
    return {
        "code": review.round.code,
        "score": result.score,
        "expected": round(review.rating.expected, 2),
        "rating": round(review.rating.points, 2),
        "change": review.rating_change,
        "rank": review.rank,
        "par": result.par,
        "optimal": result.optimal,
        "missed": missed,
        "dry_spells": [{"start": round(at, 1), "seconds": round(length, 1)} for at, length in review.dry_spells],
    }


def rating_text(review: Review) -> str:
    """A phrase for how the round changed the rating, such as "up 0.4"."""
    if not review.is_rated:
        return f"this round is not rated, as {review.why_unrated}"
    if (change := review.rating_change) is None:
        return "your first"
    return f"{'up' if change > 0 else 'down'} {abs(change):.1f}" if change else "unchanged"


def _verdict(review: Review) -> list[str]:
    result, rating = review.round.result(), review.rating
    hinted = f" ({result.score - result.unaided} with hints)" if result.score > result.unaided else ""
    par = "Optimal" if result.par is None else f"Par is {result.par:,}, and optimal"
    best = " That is your best yet." if review.is_best_rating else ""
    return [
        f"You scored {counted(result.score, 'point')}{hinted}, against {rating.expected:.0f} expected of you here.",
        f"{par} is {result.optimal:,}.",
        f"Your rating is {rating.points:.1f} ({rating_text(review)}).{best} Your rank is {review.rank or 'none'}.",
    ]


def _pace(review: Review) -> list[str]:
    parts = min(-int(-review.seconds // _SECONDS_A_PART), _MOST_PARTS)
    length = max(review.seconds / _MOST_PARTS, _SECONDS_A_PART)
    counts = [sum(min(at // length, parts - 1) == part for at in review.find_times) for part in range(parts)]
    each = "minute" if length == _SECONDS_A_PART else minutes_and_seconds(length)
    spells = [f"{minutes_and_seconds(at)} to {minutes_and_seconds(at + length)}" for at, length in review.dry_spells]
    lines = [f"Words found in each {each}: {', '.join(map(str, counts))}."] if parts > 1 else []
    return lines + ([f"Dry spells: {', '.join(spells)}."] if spells else [])


def _names(family: MissedFamily, review: Review) -> str:
    return review.round.lexicon.upper(", ".join(word.word for word in family.words))


def _family_line(family: MissedFamily, review: Review) -> str:
    first = family.words[0]
    row, column = review.round.board.cell(first.path[0])
    name, names = review.round.lexicon.upper(first.word), _names(family, review)
    lead = "" if family.reason.startswith(f"{names} ") else f"{names}: "
    return f"{lead}{family.reason}. {'It' if names == name else name} starts in row {row + 1}, column {column + 1}."
