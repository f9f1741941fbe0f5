"""Boggle's options in the menu."""

from dataclasses import replace
from typing import NamedTuple

from wordtui.games.boggle.board import Board
from wordtui.games.boggle.dealer import BoggleOptions, Richness
from wordtui.games.boggle.dice import SIZES
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.round import SCORING, BoggleRound
from wordtui.games.boggle.table import Scoring
from wordtui.lexicon.lexicon import Lexicon, Tier
from wordtui.rounds.clock import minutes_and_seconds
from wordtui.rounds.rivals import RIVAL, RIVAL_OPTION, chosen_rivals
from wordtui.rounds.round import Move
from wordtui.rounds.setup import Dealer, GameSetup, Option, OptionValues

_TIMES: dict[int | None, str] = {
    None: "standard",
    **{seconds: minutes_and_seconds(seconds) for seconds in (60, 120, 180, 240, 300, 600)},
}


class TableOptions(NamedTuple):
    """The computer rivals, the scoring against them, and the house rules. They do not affect the deal."""

    rivals: tuple[str, ...] = ()
    scoring: Scoring = Scoring.CANCEL
    rarest: Tier = Tier.RARE
    penalty: bool = False

    def applied_to(self, dealt: BoggleRound) -> BoggleRound:
        rarest = None if self.rarest is Tier.RARE or not dealt.lexicon.has_tiers else self.rarest
        rules = replace(dealt.rules, rarest=rarest, penalty=self.penalty)
        round = BoggleRound(dealt.board, rules, dealt.lexicon, is_own=dealt.is_own)
        if self.rivals:
            for move in Move(SCORING, self.scoring), *(Move(RIVAL, level) for level in self.rivals):
                round.apply(move)
        return round


def _table(chosen: OptionValues) -> TableOptions:
    return TableOptions(chosen_rivals(chosen), Scoring(chosen["scoring"]), Tier(chosen["tier"]), chosen["penalty"])


def _dealer(chosen: OptionValues) -> Dealer:
    options, table = _options(chosen), _table(chosen)
    return lambda lexicon, rng: table.applied_to(options.deal(lexicon, rng))


def _options(chosen: OptionValues) -> BoggleOptions:
    seconds = 0 if chosen["mode"] == "untimed" else chosen["seconds"]
    is_classic, earns_time = chosen["dice"] == "classic", chosen["mode"] == "earn"
    richness = Richness(chosen["richness"])
    return BoggleOptions(chosen["size"], is_classic, richness, chosen["min_length"], seconds, earns_time)


def _describe(chosen: OptionValues) -> str:
    blank = Board.blank(chosen["size"])
    richness = "" if chosen["richness"] == Richness.NORMAL else f", {chosen['richness']}"
    rival = f", against {chosen['rival']}" if chosen["rival"] else ""
    house_rules = ", house rules" if chosen["penalty"] or chosen["tier"] != Tier.RARE else ""
    return f"{blank.dimensions}, {_options(chosen).rules_for(blank)}{richness}{rival}{house_rules}"


def _options_of(round: BoggleRound) -> OptionValues:
    """The options for dealing another round like this one. The size is left out if its shape cannot be dealt."""
    rules, board = round.rules, round.board
    return {
        **({"size": board.width} if board.width == board.height and board.width in SIZES else {}),
        "mode": "earn" if rules.earns_time else "timed" if rules.seconds else "untimed",
        "seconds": rules.seconds,
        "min_length": rules.min_length,
        "tier": rules.rarest or Tier.RARE,
        "penalty": rules.penalty,
        "rivals": round.rival_levels,
        "scoring": round.scoring,
    }


def _parse_puzzle(text: str, chosen: OptionValues, lexicon: Lexicon) -> BoggleRound | None:
    """A round on a typed board, or None if the text has a dot, which marks an empty cell in a grid to fill."""
    if "." in text:
        return None
    return _table(chosen).applied_to(_options(chosen).on_own_board(parse_board(text, lexicon.fold), lexicon))


SETUP = GameSetup(
    round_class=BoggleRound,
    title="Boggle",
    blurb="Find as many words as you can in tiles that touch, sideways or at the corners. Longer words score more.",
    options=(
        Option("size", "Size", {size: f"{size}×{size}" for size in SIZES}, 4, "6×6 has two-letter tiles and blockers."),
        Option(
            "mode",
            "Mode",
            {"timed": "timed", "untimed": "untimed", "earn": "words earn time"},
            "timed",
            "Untimed ends when all is found. When words earn time, each adds 2 seconds, and 3 more for each point.",
        ),
        Option(
            "seconds",
            "Time",
            _TIMES,
            None,
            "Standard is 3:00, 4:00 on 6×6, and 1:00 to start with when words earn time.",
            lambda chosen: chosen["mode"] != "untimed",
        ),
        RIVAL_OPTION,
        Option(
            "scoring",
            "Scoring",
            {scoring.value: scoring.value for scoring in Scoring},
            Scoring.CANCEL.value,
            "A shared word counts for neither; or an unshared one counts double; or all count; or you pool your words.",
            lambda chosen: chosen["rival"] is not None,
        ),
        Option(
            "min_length",
            "Shortest word",
            {None: "standard", **{length: str(length) for length in (3, 4, 5, 6)}},
            None,
            "Standard is 3 letters on 4×4, and 4 on larger boards.",
        ),
        Option(
            "richness",
            "Board",
            {richness.value: richness.value for richness in Richness},
            Richness.NORMAL.value,
            "A lean board has few everyday words, and a rich one has many.",
        ),
        Option(
            "dice",
            "Dice",
            {"new": "new", "classic": "classic"},
            "new",
            "The dice sold since 1987, or the ones before.",
            lambda chosen: chosen["size"] == 4,
        ),
        Option(
            "tier",
            "Words allowed",
            {Tier.RARE.value: "all", Tier.KNOWN.value: "known", Tier.EVERYDAY.value: "everyday"},
            Tier.RARE.value,
            "A house rule against guessing: rarer words are refused.",
        ),
        Option(
            "penalty",
            "Non-words",
            {False: "free", True: "cost a point"},
            False,
            "A house rule against guessing: each different non-word takes a point away.",
        ),
    ),
    dealer=_dealer,
    describe=_describe,
    options_of=_options_of,
    parse_puzzle=_parse_puzzle,
)
