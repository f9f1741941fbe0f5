"""Running the app in a real terminal."""

from wordtui.player import Player
from wordtui.ui.app import Opening, WordApp


def run_in_terminal(player: Player, opening: Opening | None) -> int:
    app = WordApp(player, opening)
    app.run()
    return app.return_code or 0
