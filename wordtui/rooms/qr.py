"""A QR code as lines of text."""

import segno

_QUIET_ZONE = 4  # modules, as the standard asks
_BLOCKS = {(0, 0): " ", (0, 1): "▄", (1, 0): "▀", (1, 1): "█"}  # by the upper and lower module; 1 is dark


def qr_lines(url: str) -> list[str]:
    """The URL's QR code as lines of half-block characters. Blocks are dark modules, so draw them black on white."""
    rows = [list(row) for row in segno.make_qr(url, error="L").matrix_iter(border=_QUIET_ZONE)]
    rows.append([0] * len(rows))  # a code has an odd number of rows
    return [
        "".join(_BLOCKS[upper, lower] for upper, lower in zip(top, bottom, strict=True))
        for top, bottom in zip(rows[::2], rows[1::2], strict=True)
    ]
