"""Printing: results go to standard output, and messages to standard error."""

import json
import sys

from wordtui.text.messages import strip_controls


def print_json(**fields: object) -> None:
    print(json.dumps(fields))


def tell(message: str) -> None:
    print(strip_controls(message), file=sys.stderr)


def warn(*messages: str | None) -> None:
    """Print each message that is not empty, after the program's name."""
    for message in filter(None, messages):
        tell(f"wordtui: {message}")
