import pytest

from tests.support.boggle import round_on
from tests.support.ui import running
from wordtui.games.boggle.setup import TableOptions
from wordtui.games.boggle.table import Scoring
from wordtui.lexicon.lexicon import Tier


async def test_a_rival_s_count_rises_pauses_and_resumes_and_the_results_compare(bundled, clock):
    round = TableOptions(rivals=("expert",)).applied_to(round_on(bundled))
    async with running(bundled, round, clock=clock) as ui:
        [rival] = round.opponents
        assert "Expert 0" in ui.text
        await ui.wait(60)
        count = len(rival.words_by(60))
        assert f"Expert {count}" in ui.text and 0 < count < len(rival.finds)
        assert not any(f" {word.upper()} " in ui.text for word in rival.finds)
        await ui.press("escape")
        await ui.wait(500)
    async with running(bundled, clock=clock) as ui:
        await ui.press("enter")
        assert f"Expert {count}" in ui.text and ui.app.controller.round.opponents == [rival]
        await ui.press("ctrl+f", "enter")
        assert all(
            text in ui.text for text in ("[Table]", "Expert wins", f"{len(rival.finds)} words", "Only Expert found")
        )


async def test_a_team_sees_each_other_s_words(bundled):
    round = TableOptions(rivals=("casual",), scoring=Scoring.TEAM).applied_to(round_on(bundled))
    async with running(bundled, round) as ui:
        await ui.wait(60)
        assert round.opponents[0].words_by(60)[-1].upper() in ui.text
        points = sum(map(round.rules.points, round.opponents[0].words_by(60)))
        assert f"Together {points} points" in ui.text


@pytest.mark.parametrize("key", ["n", "a"])
async def test_the_next_round_and_a_rematch_keep_every_rival(bundled, key):
    round = TableOptions(("expert", "me", "casual"), Scoring.ALL).applied_to(round_on(bundled))
    async with running(bundled, round) as ui:
        await ui.press("ctrl+f", "enter")
        await ui.press(key)
        following = ui.app.controller.round
        assert following is not round and following.scoring is Scoring.ALL
        assert all(f"{name} 0" in ui.text for name in ("Expert", "Twin", "Casual"))


async def test_house_rules_and_the_scoring_rule_are_said_at_the_start(bundled):
    round = TableOptions(("casual",), Scoring.DOUBLE, Tier.EVERYDAY, penalty=True).applied_to(round_on(bundled))
    async with running(bundled, round) as ui:
        panel = " ".join(" ".join(line[42:] for line in ui.lines).split())
        assert all(text in panel for text in ("Only everyday words count.", "costs a point.", "counts double."))
