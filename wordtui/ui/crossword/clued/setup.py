"""The mini crossword's options in the menu."""

from wordtui.ui.crossword.options import grid_options, order_of
from wordtui.ui.setup import Setup

SETUP = Setup(
    name="crossword",
    title="Mini crossword",
    blurb="A small crossword of everyday words, with a clue for each. Check or reveal what you are not sure of.",
    options=grid_options("Easy has shorter words, and ticks or crosses each as you finish it. Hard has longer words."),
    dealer=lambda chosen: order_of(chosen).deal_mini,
    describe=lambda chosen: str(order_of(chosen)),
)
