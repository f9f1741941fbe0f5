"""Parse XML within size limits, tolerating the faults that real .jpz files have."""

import re
from html.entities import html5
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from wordtui.games.crossword.formats.reading import FormatError
from wordtui.games.crossword.markup import guess_html

_LIMITS = {"<": (200_000, "tags"), "=": (600_000, "attributes"), "&": (200_000, "entities")}
_MAX_DEPTH = 20

_PROLOGUE = re.compile(r"\s*+(?:<\?xml[^>]*+>)?\s*+(?:<!DOCTYPE[^\[>]*+>)?")
_LONG_NAMESPACE = re.compile(r"""xmlns(?::[^\s=:]*+)?\s*+=\s*+(?:"[^"]{200}|'[^']{200})""")  # each tag would repeat it
_AMPERSAND = re.compile(r"&(?:(#\d{1,7};|#x[\da-fA-F]{1,6};)|(\w{1,32};))?")


def parse_xml(text: str) -> Element:
    """Parse XML text and return its root element, with namespaces removed from all tags."""
    for char, (limit, things) in _LIMITS.items():
        if text.count(char) > limit:
            raise FormatError(f"has too much XML to be a crossword: the limit is {limit:,} {things}")
    if _LONG_NAMESPACE.search(text):
        raise FormatError("has an XML namespace whose name is too long")
    body = _PROLOGUE.sub(lambda prologue: "\n" * prologue[0].count("\n"), text, count=1)
    try:
        root: Element = fromstring(_AMPERSAND.sub(_as_xml_entity, body), forbid_dtd=True)
    except DefusedXmlException:
        raise FormatError("declares XML entities or types of its own, which are not read") from None
    except ParseError as error:
        raise FormatError(f"is cut short or is not valid XML, at line {error.position[0]}") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def inner_html(element: Element | None) -> str:
    """An element's content as HTML, whether its markup is child elements or escaped text; "" for None."""
    if element is None:
        return ""
    return _contents(element, _MAX_DEPTH) if len(element) else guess_html(element.text or "")


def _contents(element: Element, depth: int) -> str:
    children = (_with_tags(child, depth - 1) + _escaped(child.tail) for child in element) if depth else ()
    return _escaped(element.text) + "".join(children)


def _with_tags(element: Element, depth: int) -> str:
    if element.tag in ("br", "img"):
        return f'<{element.tag} alt="{_escaped(element.get("alt")).replace(">", "") or "picture"}">'
    inner = _contents(element, depth)
    is_style = element.tag in ("b", "i", "u", "s", "em", "strong", "strike", "del", "sub", "sup", "p", "div")
    return f"<{element.tag}>{inner}</{element.tag}>" if is_style else inner


def _escaped(text: str | None) -> str:
    return (text or "").replace("&", "&amp;").replace("<", "&lt;")


def _as_xml_entity(entity: re.Match[str]) -> str:
    """Valid XML for a matched entity: an HTML entity such as &nbsp; becomes numeric, and a bare & is escaped."""
    if entity[1] or entity[2] in ("amp;", "lt;", "gt;", "quot;", "apos;"):
        return entity[0]
    chars = html5.get(entity[2] or "")
    return "".join(f"&#{ord(char)};" for char in chars) if chars else f"&amp;{entity[2] or ''}"
