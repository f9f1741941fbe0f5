"""Styled text in clues: parse it from HTML, and write it as HTML or as plain text."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

BOLD, ITALIC, STRIKE, UNDERLINE = STYLES = "bisu"  # as HTML names them
_RAISED, _LOWERED = "^_"

_STYLE_OF_TAG = {
    **dict.fromkeys(("b", "strong"), BOLD),
    **dict.fromkeys(("i", "em", "cite"), ITALIC),
    **dict.fromkeys(("s", "strike", "del"), STRIKE),
    **dict.fromkeys(("u", "ins"), UNDERLINE),
    "sup": _RAISED,
    "sub": _LOWERED,
}
_STYLE_OF_CSS = {"italic": ITALIC, "bold": BOLD, "line-through": STRIKE, "underline": UNDERLINE}
_BLOCKS = ("p", "div", "li", "h1", "h2", "h3", "blockquote")
_OTHER_TAGS = ("a", "big", "br", "code", "font", "img", "mark", "ol", "small", "span", "tt", "ul")
# Only known tags, so that "x <y" and "<enter>" in a clue stay as they were written.
_TAG = re.compile(
    rf"<(/?)({'|'.join([*_STYLE_OF_TAG, *_BLOCKS, *_OTHER_TAGS])})(\s++[\w-]++\s*+=[^<>]*+)?\s*+(/?)>", re.IGNORECASE
)
# With its semicolon, so that "cut&copy" stays as it was written.
_ENTITY = re.compile(r"&(#\d{1,9}|#[xX][\da-fA-F]{1,8}|[A-Za-z]\w{1,31});")
_ALT_TEXT = re.compile(r"""\balt\s*=\s*(["'])(.{1,200}?)\1""")
_MAX_TAGS = 2_000

_SMALL_FORMS = {
    _RAISED: dict(
        zip(
            "0123456789+-\u2212=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVW ®™°",
            "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂ ®™°",
            strict=True,
        )
    ),
    _LOWERED: dict(zip("0123456789+-\u2212=()aehijklmnoprstuvx ", "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ ", strict=True)),
}
_PLAIN_MARKS = {STRIKE: "~~", ITALIC: "*"}


class Run(NamedTuple):
    """A stretch of text in one style."""

    text: str
    styles: str = ""  # letters of STYLES, in their order


def from_html(source: str) -> list[Run]:
    """Parse HTML into runs of styled text. Superscripts and subscripts become small characters, as in 10² and H₂O."""
    if "<" not in source:
        return joined([Run(_unescape(source))])
    return joined(_with_small_forms(joined(_runs_between_tags(source))))


def to_html(runs: Iterable[Run]) -> str:
    return "".join(
        "".join(f"<{style}>" for style in styles) + escape(text) + "".join(f"</{style}>" for style in styles[::-1])
        for text, styles in runs
    )


def escape(text: str) -> str:
    """Escape plain text for HTML, with <br> for each line break."""
    import html

    return html.escape(text, quote=False).replace("\n", "<br>")


def guess_html(text: str) -> str:
    """HTML for text that may be plain: unchanged if it has real markup, such as a closing tag; else with < escaped."""
    has_markup = any(tag[1] or tag[3] or tag[4] or tag[2].lower() == "br" for tag in _TAG.finditer(text))
    return text if has_markup else text.replace("<", "&lt;")


def plain_form(runs: Iterable[Run]) -> str:
    """The runs as plain text, with *italics* and ~~strike-through~~ marked, since they can change a clue's meaning."""
    marked = joined(Run(text, "".join(style for style in _PLAIN_MARKS if style in styles)) for text, styles in runs)
    return "".join(_enclosed(text, "".join(_PLAIN_MARKS[style] for style in styles)) for text, styles in marked)


def unstyled(source: str) -> str:
    """The text of some HTML, with its tags and styles removed."""
    return "".join(run.text for run in from_html(source))


def joined(runs: Iterable[Run]) -> list[Run]:
    """The runs, with empty runs dropped and neighbours of the same style merged."""
    groups = groupby((run for run in runs if run.text), key=lambda run: run.styles)
    return [Run("".join(run.text for run in group), styles) for styles, group in groups]


def _enclosed(text: str, mark: str) -> str:
    core = text.strip()
    return text.replace(core, f"{mark}{core}{mark[::-1]}", 1) if core else text


def _runs_between_tags(source: str) -> Iterator[Run]:
    open_styles: dict[str, list[str]] = {}  # by the name of the tag that set them
    depths: Counter[str] = Counter()
    pieces = _TAG.split(source, _MAX_TAGS)
    for at in range(0, len(pieces), 5):
        text, styles = _unescape(pieces[at]), "".join(style for style in STYLES + _RAISED + _LOWERED if depths[style])
        yield Run(text, styles)
        if tag := pieces[at + 1 : at + 5]:
            is_end, name, attributes, is_empty = tag[0], tag[1].lower(), tag[2] or "", tag[3]
            yield Run(_text_of_tag(name, attributes, is_end=bool(is_end)), styles)
            if is_end and open_styles.get(name):
                depths.subtract(open_styles[name].pop())
            elif not (is_end or is_empty):
                open_styles.setdefault(name, []).append(added := _styles_of_tag(name, attributes))
                depths.update(added)


def _styles_of_tag(name: str, attributes: str) -> str:
    by_css = (style for word, style in _STYLE_OF_CSS.items() if name == "span" and word in attributes)
    return _STYLE_OF_TAG.get(name) or "".join(by_css)


def _text_of_tag(name: str, attributes: str, *, is_end: bool) -> str:
    if name == "img" and not is_end:
        alt = _ALT_TEXT.search(attributes)
        return f"[{_unescape(alt[2]) if alt else 'picture'}]"
    return "\n" if name == "br" or (is_end and name in _BLOCKS) else ""


def _unescape(text: str) -> str:
    from html import entities, unescape

    return _ENTITY.sub(lambda it: unescape(it[0]) if it[1][0] == "#" else entities.html5.get(it[0][1:], it[0]), text)


def _with_small_forms(runs: Iterable[Run]) -> Iterator[Run]:
    """Yield the runs with superscripts and subscripts as Unicode's small characters, or else as ^(…) and _(…)."""
    for text, styles in runs:
        level = next((level for level in _SMALL_FORMS if level in styles), None)
        if level is None:
            yield Run(text, styles)
        else:
            forms = _SMALL_FORMS[level]
            small = "".join(map(forms.__getitem__, text)) if forms.keys() >= set(text) else f"{level}({text})"
            yield Run(small, styles.rstrip(_RAISED + _LOWERED))
