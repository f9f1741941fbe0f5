"""A round that 0.1.0 stored keeps the word list that it was played with."""

import shutil
from pathlib import Path

from tests.support.ui import make_profile
from wordtui.games import round_from_code
from wordtui.home import STORE_FILE
from wordtui.lexicon.bundle import EDITION
from wordtui.store.store import Store


def test_an_unfinished_round_is_solved_to_the_par_that_it_had_and_a_new_round_is_not(home, bundled):
    home.mkdir()
    shutil.copy(Path(__file__).with_name("0.1.0-wordtui.db"), home / STORE_FILE)
    with Store() as store:
        profile = make_profile(store, bundled)
        old = next(stored for stored in store.rounds.history() if stored.game == "boggle" and not stored.finished)
        new = profile.begin(round_from_code(old.code, profile.lexicon)).round
        reopened = profile.reopen(old).round
        for round in new, reopened:
            round.solution = round.solve_now()
        assert (reopened.result().optimal, reopened.result().par) == (old.result.optimal, old.result.par)
        assert new.result().par != old.result.par
        assert {stored.edition for stored in store.rounds.history()} == {1, EDITION}
