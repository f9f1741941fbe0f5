"""The letters and typical spellings of languages, used to detect a list's alphabet and its code page."""

# ruff: noqa: RUF001

import re
from typing import NamedTuple


class Language(NamedTuple):
    name: str
    own: str = ""  # letters that its alphabet or its word games count apart from the plain ones
    accented: str = ""  # letters that it counts as plain ones with an accent
    typical: str = ""  # a pattern of spellings that set it apart from languages with the same letters
    never: str = ""  # a pattern of spellings that it does not have

    def misfits(self, words: list[str]) -> int:
        """How many of the words, given in lower case, have a letter or spelling that this language never uses."""
        foreign = f"[^a-z{self.own}{self.accented}]"
        return _count(f"{foreign}|{self.never}" if self.never else foreign, words)

    def likeness(self, words: list[str]) -> int:
        """How many of the words have a spelling that is typical of this language."""
        return _count(self.typical, words) if self.typical else 0


_FRENCH_NEVER = (
    "[ae]è|è(?!s$|[^aeiouyk]+e(s|nt|ment|r.+)?$|[^aeiouyk]+e[mtv])|ç(?![aouâèûô])|[^o]ù|[^gaco]ü|[^aeiouy][ëï]"
    "|ê(?![cglmnpqtv])|ê.?$|ê.*[kwy]|[kwy].*ê"
)
_SLOVAK_NEVER = "^é[^rt]|[^bmpv]ä|ŕ$|[aeiou]ŕ|ŕ[aeiou]|lŕ|ŕss|[aeiou]ĺ|ĺ[aeiou]|ň[bfgprz]"
_SWEDISH_TYPICAL = (
    "[bdfghkmnpstr]j|ck|ä[gv]|ö[dkpv]|a[rnst]?$|or$|[^aeio]y|^(för|upp|ut)|[aeo]rna|a[dn]{1,2}e|lig|^s[kv]|.v[aeiä]"
)
WESTERN_LANGUAGES = (
    Language("French", "", "àâçéèêëîïôœùûüÿ", "eau|ou|oi|qu|ph|ée|ez$", _FRENCH_NEVER),
    Language("German", "", "äöüßé", "ch|ck|ei|ie|pf|tz|w|äu|[äöü]h|ung|^ge|^ver|e[lnr]$", "^ß|ää|öö"),
    Language("Spanish", "ñ", "áéíóúü", "ón|ía|ll|qu|[aoe]s$|[aei]r$|[ao]$", "ñ(?![aeiouáéíóú])|[áéíóú].*[áéíóú]|[^g]ü"),
    Language("Portuguese", "", "áàâãçéêíóôõúü", "nh|lh|qu|ss|[aoe]s?$", "ç(?![aouáâãóôõúê])|õ(?!e)|ã[^oeszmi]|[kwy]"),
    Language("Italian", "", "àèéìíòóùú", "", "[àèìòù].|[aeo]è|[jkwy]"),
    Language("Catalan", "", "àçéèíïòóúü", "ix|ny|ll|qu|tx|[aoe]s$", "[àèò].*[àéèíòóú]|[ae]è|è[aeu]|ç[^aouàòóú]|[kw]"),
    Language("Dutch", "", "éèêëïöü", "ij|oe|sch|ui", "[^aeiou][ëïö]|[ae]è|è(?![^aeiouk]+e)|ê[^t]|ê$"),
    Language("Irish", "", "áéíóú", "[bcdfmt]h|aí|ái|ói|úi|é[ai]|ea|ai|í[or]|í$", "[jkqwxyz]"),
    Language("Swedish", "åäö", "éü", _SWEDISH_TYPICAL),
    Language("Finnish", "åäö", "", "aa|ää|ii|kk|uu|yy|yö|öy|äi|äy|[aäiouy]$"),
    Language("Danish and Norwegian", "æøå", "éü", "", "ø[aoí]|[åæø]{2}|[aeiu]æ|æ[aiou]"),
)
# Where several fit a list equally well, the first is taken.
LATIN_LANGUAGES = (
    *WESTERN_LANGUAGES,
    Language("Scottish Gaelic", "", "àèìòùáéó", "", "[jkqvwxyz]"),
    Language("Welsh", "", "âêîôûŵŷëïáé", "", "[kqvxz]|[^aeiouwy]ë"),
    Language("Icelandic", "áðéíóúýþæö", "", "ur$|nn$|hv|[ðþ]", "[cqwz]|^ð|þ$|[^aeiouyáéíóúýæöfgr]ð"),
    Language("Faroese", "áðíóúýæø", "", "", "[cqwxz]|^ð|[^aeiouyáíóúýæøgr]ð"),
    Language("Estonian", "äöõüšž", "", "aa|ää|ii|uu|öö|üü|[aiu]$", "[yqwx]|õ$|^[šž][^aeiouüt]|[šž][bdhlmnr]"),
    Language("Polish", "ąćęłńóśźż", "", "cz|sz|rz|w|[^aeiou]y|k", "^[ąęń]|[ćńśź][aeiouy]"),
    Language("Czech", "áčďéěíňóřšťúůýž", "", "k|[ndtv]í$|[nkv][áé]$|[^aeiou]y", "^[ěůý]|^é[^rt]|ň[bfgprz]"),
    Language("Slovak", "áäčďéíĺľňóôŕšťúýž", never=_SLOVAK_NEVER),
    Language("Hungarian", "áéíóöőúüű", "", "sz|gy|ny|cs|zs|k|[áé]s$|[áéíóú].*[áéíóú]"),
    Language("Croatian and Slovene", "čćđšž"),
    Language("Romanian", "ăâîșțşţ"),
    Language("Turkish", "çğıöşü", "âîû", "l[ae]r$|m[ae]k$|[^c]k|y|ü.*ü|ö.*ü", "[qwx]|^ğ"),
    Language("Azerbaijani", "çəğıöşü"),
    Language("Lithuanian", "ąčęėįšųūž", "", "", "[qwx]"),
    Language("Latvian", "āčēģīķļņšūž", "", "", "[qwxy]|[^aeiouāēīūžšļkpm]ņ|ņ[^aeiouāēīūšķģ]"),
    Language("Albanian", "çë", "", "ë$|ë[rnstm]$|[dx]h|gj|q[^u]"),
    Language("Esperanto", "ĉĝĥĵŝŭ"),
    Language("Maltese", "ċġħż", "àèìòù"),
)
_NOT_LATIN = "[a-z]|^.$"  # a lone letter could be from any alphabet
OTHER_LANGUAGES = (
    Language("Russian", "абвгдеёжзийклмнопрстуфхцчшщъыьэюя", never=f"^[ыь]|^ъ[^г]|[аеиоуыэюя][ъыь]|{_NOT_LATIN}"),
    Language("Ukrainian", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя", never=f"^ь|[аеиіоуюя]ь|{_NOT_LATIN}"),
    Language("Belarusian", "абвгдеёжзійклмнопрстуўфхцчшыьэюя", never=f"^[ыь]|{_NOT_LATIN}"),
    Language("Serbian and Macedonian", "абвгдђѓежзѕијклљмнњопрстћќуфхцчџш", never=_NOT_LATIN),
    Language("Greek", "αβγδεζηθικλμνξοπρσςτυφχψω", "άέήίόύώϊϋΐΰ", never=f"ς.|[ηω]υ$|{_NOT_LATIN}"),
    Language("Hebrew", "אבגדהוזחטיכךלמםנןסעפףצץקרשת", never=f"[ךםןףץ].|{_NOT_LATIN}"),
    Language("Arabic", "ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىي", never=f"ة.|{_NOT_LATIN}"),
)


def _count(pattern: str, words: list[str]) -> int:
    return sum(map(bool, map(re.compile(pattern).search, words)))
