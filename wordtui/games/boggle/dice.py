"""The sets of Boggle dice, and rolling them to make a random board."""

from itertools import count
from random import Random

from wordtui.games.boggle.board import Board
from wordtui.lexicon.lexicon import Lexicon
from wordtui.lexicon.obscenity import spells_obscenity

# A die is its six faces. Q is Qu, # is a blocker, and commas set two-letter faces apart.
_DICE = {
    4: """aaeegn abbjoo achops affkps aoottw cimotu deilrx delrvy
          distty eeghnw eeinsu ehrtvw eiosst elrtty himnqu hlnnrz""",
    5: """aaafrs aaeeee aafirs adennn aeeeem aeegmu aegmnn afirsy bjkqxz ccnstw ceiilt ceilpt ceipst
          ddlnor dhhlor dhhnot dhlnor eiiitt emottt ensssu fiprsy gorrvw hiprry nootuw ooottu""",
    6: """aaafrs aaeeee aaeeoo aafirs abdeio adennn aeeeem aeegmu aegmnn aeilmn aeinou afirsy
          an,er,he,in,qu,th bbjkxz ccenst cddlnn ceiitt ceipst cfgnuy ddhnot dhhlor dhhnow dhlnor
          ehilrs eiilst eilpst eio### emottt ensssu gorrvw hirstv hoprst iprsyy jkqwxz nootuw ooottu""",
}
_CLASSIC_DICE = """aaciot abilty abjmoq acdemp acelrs adenvz ahmors biforx
                   denosw dknotu eefhiy egkluy egintv ehinps elpstu gilruw"""

SIZES = tuple(_DICE)


def dice_for(size: int, *, classic: bool = False) -> list[list[str]]:
    dice = _CLASSIC_DICE if classic and size == 4 else _DICE[size]
    return [die.split(",") if "," in die else list(die) for die in dice.split()]


def roll(size: int, lexicon: Lexicon, rng: Random, *, classic: bool = False) -> Board:
    """A random board that spells nothing offensive in a straight line."""
    boards = (roll_once(size, lexicon, rng, classic=classic) for _ in count())
    return next(board for board in boards if not spells_obscenity(board.rows, lexicon))


def roll_once(size: int, lexicon: Lexicon, rng: Random, *, classic: bool = False) -> Board:
    """A random board, not checked for offensive words. Dice suit only English: other lists use letter frequency."""
    if not lexicon.is_english:
        return draw_letters(size, lexicon, rng)
    dice = dice_for(size, classic=classic)
    rng.shuffle(dice)
    return Board.of((rng.choice(die) for die in dice), size)


def draw_letters(size: int, lexicon: Lexicon, rng: Random) -> Board:
    letters, weights = zip(*sorted(lexicon.letter_frequencies.items()), strict=True)
    return Board.of(rng.choices(letters, weights, k=size * size), size)
