"""The top line of a screen."""

from textual.content import Content
from textual.reactive import reactive
from textual.widget import Widget

from wordtui.text.messages import strip_controls
from wordtui.ui.layout import justify
from wordtui.ui.themes import ACCENT, BAD


class TitleBar(Widget):
    DEFAULT_CSS = """
    TitleBar { height: 1; padding: 0 1; }
    """

    heading = reactive("")
    detail = reactive(Content(), always_update=True)  # at the right
    is_saving = reactive(True)
    is_dealing = reactive(False)

    def __init__(self, heading: str) -> None:
        super().__init__()
        self.heading = heading

    def render(self) -> Content:
        warning = "" if self.is_saving else "! Not saving   "
        right = Content.assemble((warning, BAD), ("Dealing…", ACCENT) if self.is_dealing else self.detail)
        return justify(Content.styled(strip_controls(self.heading), "bold"), right, self.size.width)
