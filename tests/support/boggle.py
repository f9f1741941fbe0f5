"""A plainly right, slow Boggle solver, and boards and lists to try it on."""

from hypothesis import strategies as st

from wordtui.games.boggle.board import Board
from wordtui.games.boggle.notation import parse_board
from wordtui.games.boggle.round import BoggleRound
from wordtui.games.boggle.rules import Rules
from wordtui.lexicon.lexicon import Lexicon

BOARD = "catd/line/maro/pets"
FACES = ["a", "b", "u", "t", "h", "qu", "th", "#"]


def round_on(lexicon, board=BOARD, *, solved=True, **rules):
    board = parse_board(board)
    round = BoggleRound(board, Rules.standard(board, **rules), lexicon)
    if solved:
        round.solve_now()
    return round


def enter(round, *words):
    for word in words:
        round.apply(round.judge(word))
    return round


def all_paths(board):
    """With no pruning, and with no help from the board's own idea of neighbours."""
    cells = [divmod(tile, board.width) for tile in range(len(board.faces))]
    usable = [tile for tile, face in enumerate(board.faces) if face != "#"]

    def touch(one, other):
        return max(abs(a - b) for a, b in zip(cells[one], cells[other], strict=True)) == 1

    paths = [(tile,) for tile in usable]
    for path in paths:
        paths += [(*path, tile) for tile in usable if tile not in path and touch(path[-1], tile)]
    return paths


def spelled(board, path):
    return "".join(board.faces[tile] for tile in path)


@st.composite
def boards(draw, faces=FACES):
    height, width = draw(st.sampled_from([(1, 1), (1, 5), (4, 1), (2, 2), (2, 3), (3, 2), (2, 4), (3, 3)]))
    tiles = st.lists(st.sampled_from(faces), min_size=height * width, max_size=height * width)
    return Board(tuple(draw(tiles.filter(lambda tiles: set(tiles) != {"#"}))), width)


@st.composite
def boards_and_lists(draw):
    """Some of the words are taken from the board, or hardly any would be on it."""
    board = draw(boards())
    present = st.sampled_from(all_paths(board)).map(lambda path: spelled(board, path))
    words = st.lists(present | st.text("abuthq", min_size=1, max_size=5), min_size=8, max_size=40)
    return board, Lexicon(draw(words))


def play_out(profile, round, words=(), *, daily=None, finish=True):
    """Through the player, so that the round is stored."""
    play = profile.begin(round, daily)
    for word in words:
        play.make(round.judge(word))
    if finish:
        play.finish()
    profile.leave(play)
    return profile.store.rounds.get(play.recorder.round_id)
