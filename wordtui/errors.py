"""The failures that a user can cause. Each message is one line that names the cause."""


class InputError(ValueError):
    """A board, code, file or option that cannot be used. The command line exits with status 2."""


class NoAnswerError(LookupError):
    """Good input with no solution, or no such word. The command line exits with status 1."""
