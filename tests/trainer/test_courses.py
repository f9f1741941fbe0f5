import pytest

from tests.support.coaching import DAY
from wordtui.errors import NoAnswerError
from wordtui.grids.scoring import tile_value
from wordtui.lexicon.lexicon import Lexicon
from wordtui.trainer.courses import COURSES, MOST_CARDS, continue_course, course_named, families_of, progress_in
from wordtui.trainer.deck import Deck, Grade

FITS = {
    "threes": lambda family: len({"".join(sorted(word)) for word in family}) == 1 and len(family[0]) == 3,
    "letter-sets": lambda family: len({"".join(sorted(word)) for word in family}) == 1,
    "hooks": lambda family: all(family[0] in word for word in family),
    "qu": lambda family: all("qu" in word for word in family),
    "long": lambda family: all(len(word) >= 6 for word in family),
    "slots": lambda family: len(family) == 1 and max(map(tile_value, family[0])) >= 3,
}


@pytest.mark.parametrize("course", COURSES, ids=lambda course: course.name)
def test_a_course_teaches_what_it_says_and_no_word_twice(bundled, course):
    families = families_of(course, bundled)
    words = [word for family in families for word in family]
    assert (len(families), len(words)) == (MOST_CARDS, len(set(words)))
    assert all(map(FITS[course.name], families))
    assert all(bundled.gloss(word) and not bundled.is_obscene(word) for word in words)


def test_a_course_goes_on_as_its_cards_are_learned(profile, bundled, clock):
    course, deck = course_named("threes"), Deck(profile)
    first = continue_course(course, deck, bundled)
    assert sorted(continue_course(course, deck, bundled)) == sorted(first)
    for card in first:
        deck.review(card, Grade.AGAIN if card is first[0] else Grade.GOOD)
    assert progress_in(course, deck, bundled) == (MOST_CARDS, len(first) - 1)
    clock.advance(DAY)
    assert {card.word for card in continue_course(course, deck, bundled)} & {card.word for card in first} == {
        first[0].word
    }


def test_courses_come_from_a_user_s_own_list(profile):
    lexicon = Lexicon(["sol", "los", "mar", "ram", "casa"])
    assert sorted(map(sorted, families_of(course_named("threes"), lexicon))) == [["los", "sol"], ["mar", "ram"]]
    with pytest.raises(NoAnswerError, match="no new card left"):
        continue_course(course_named("qu"), Deck(profile), lexicon)
