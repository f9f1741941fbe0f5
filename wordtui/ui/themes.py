"""The two themes, dark and light. Each has one accent colour."""

from functools import partial

from textual.theme import Theme


def _theme(name: str, *, accent: str, text: str, muted: str, line: str, page: str, panel: str, bad: str) -> Theme:
    return Theme(
        name=name,
        dark=name == "dark",
        primary=accent,
        accent=accent,
        success=accent,
        warning=accent,
        error=bad,
        foreground=text,
        background=page,
        surface=panel,
        panel=panel,
        variables={"text-muted": muted, "border-blurred": line, "scrollbar": line, "scrollbar-background": page},
    )


DARK = _theme(
    "dark",
    accent="#f2b84b",
    text="#e6e3dc",
    muted="#9a9ca3",
    line="#62666f",
    page="#15171c",
    panel="#252830",
    bad="#f0796b",
)
_light = partial(
    _theme, "light", text="#24262b", muted="#686b73", line="#a3a5ab", page="#faf8f3", panel="#ebe7dd", bad="#c0272d"
)
LIGHT = _light(accent="#a85400")
LIGHT_IN_16_COLOURS = _light(accent="#0000aa")  # there, amber becomes yellow on white
