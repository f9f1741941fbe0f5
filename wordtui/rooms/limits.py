"""The limits that a room sets on its clients, and a client on its host."""

from wordtui.rounds.clock import Now

MAX_PLAYERS = 64
MAX_UNSEATED = 128  # connections that are not yet a player's; one more closes the oldest
GREETING_SECONDS = 5  # for a connection's request, and again for its hello
PING_SECONDS = 10  # between pings, and then for the answer

MAX_NAME_LENGTH = 40
MAX_WORD_LENGTH = 100
MAX_TRIES = 5000  # different words from one player in one round

MAX_CLIENT_MESSAGE_BYTES = 2048
MAX_HOST_MESSAGE_BYTES = 8 << 20
MAX_UNSENT_BYTES = 4 << 20  # a client that is further behind than this is dropped, and can come back

MESSAGES_A_SECOND, MESSAGES_AT_ONCE = 50, 500


class RateLimit:
    """A token bucket that limits one connection's message rate, to the fraction `share` of what the host allows."""

    def __init__(self, now: Now, share: float = 1) -> None:
        self._now, self._rate, self._size = now, MESSAGES_A_SECOND * share, MESSAGES_AT_ONCE * share
        self._tokens, self._counted = self._size, now()

    def take(self) -> float:
        """Take a token for one message. Returns 0 if the message is within the limit, or else the seconds to wait."""
        earlier, self._counted = self._counted, self._now()
        self._tokens = min(self._tokens + (self._counted - earlier) * self._rate, self._size) - 1
        return max(-self._tokens / self._rate, 0)
