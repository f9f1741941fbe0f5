"""Extract a crossword from a zip archive. Most .jpz files are zipped."""

import io
import zipfile
import zlib

from wordtui.games.crossword.formats.reading import FormatError
from wordtui.text.files import MEGABYTE

_MAX_MEMBERS = 1_000
_MEMBER_MARK = b"PK\1\2"
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # zipfile expands the others without limit


def unzipped(data: bytes, extensions: tuple[str, ...], limit: int) -> bytes:
    """The bytes of the one crossword in a zip archive. Raises FormatError if there are more than `limit`."""
    if data.count(_MEMBER_MARK) > _MAX_MEMBERS:
        raise FormatError(f"is a zip file of too many files: the limit is {_MAX_MEMBERS:,}")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open(_member(archive, extensions)) as member:
            content = member.read(limit + 1)
    except FormatError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, OverflowError, NotImplementedError):
        raise FormatError("is a zip file that is cut short or damaged") from None
    if len(content) > limit:
        raise FormatError(f"is too large when unzipped: the limit is {limit // MEGABYTE} MB")
    return content


def _member(archive: zipfile.ZipFile, extensions: tuple[str, ...]) -> zipfile.ZipInfo:
    """The archive's crossword file, chosen by extension. Raises FormatError unless there is exactly one to choose."""
    files = [info for info in archive.infolist() if info.file_size and not info.filename.startswith("__MACOSX")]
    for endings in (extensions, (".xml",), (".txt",), ("",)):
        if found := [info for info in files if info.filename.lower().endswith(endings)]:
            break
    if len(found) != 1:
        raise FormatError(f"is a zip file of {len(found)} files. Expected one crossword: unzip it, and open that")
    if found[0].flag_bits & 1 or found[0].compress_type not in _BOUNDED_METHODS:
        raise FormatError("is a zip file with a password or an unusual compression. Unzip it first")
    return found[0]
