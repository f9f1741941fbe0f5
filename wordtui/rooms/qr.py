"""A QR code as lines of text."""

import segno

_QUIET_ZONE = 4  # modules, as the standard asks
_BLOCKS = {(0, 0): " ", (0, 1): "▄", (1, 0): "▀", (1, 1): "█"}  # by the upper and lower module; 1 is dark


def qr_lines(url: str) -> list[str]:
    """The code with two modules to a character. The ink is its dark part, so it must be drawn black on white."""
    rows = [list(row) for row in segno.make_qr(url, error="L").matrix_iter(border=_QUIET_ZONE)]
    rows.append([0] * len(rows))  # a code has an odd number of rows
    return [
        "".join(_BLOCKS[upper, lower] for upper, lower in zip(top, bottom, strict=True))
        for top, bottom in zip(rows[::2], rows[1::2], strict=True)
    ]
