"""Results go to standard output, and messages to standard error."""

import json
import sys

from wordtui.lexicon.text import harmless


def print_json(**fields: object) -> None:
    print(json.dumps(fields))


def tell(message: str) -> None:
    print(harmless(message), file=sys.stderr)
