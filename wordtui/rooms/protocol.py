"""The messages of a room. Each is a JSON object: its class's name in lower case as `type`, and then its fields."""

from dataclasses import dataclass
from enum import StrEnum

from wordtui.games.boggle.round import Verdict
from wordtui.games.boggle.table import Scoring
from wordtui.lexicon.lexicon import Tier

VERSION = 1  # `Hello.version` and `Closed` must stay as they are in every version, so that a mismatch can be explained


# From a client


@dataclass(frozen=True)
class Hello:
    """The first message. A token asks for its seat back; failing that, a name asks for a new one."""

    version: int
    name: str | None = None
    token: str | None = None
    takes_over: bool = False  # even if the seat seems to be in use, as it does for a while after a connection drops


@dataclass(frozen=True)
class Word:
    """A try. Each gets one `Judged`, in order."""

    round: int
    word: str


@dataclass(frozen=True)
class Finish:
    """The player has no more words for this round."""

    round: int


@dataclass(frozen=True)
class Stop:
    """The hosting player ends this round for everyone."""

    round: int


@dataclass(frozen=True)
class Ready:
    """The player is ready for the next round. From the hosting player, it starts the countdown."""


@dataclass(frozen=True)
class Ping:
    """A request for a `Pong`. A page needs it to notice a dead connection, as it cannot see WebSocket's own pings."""


ClientMessage = Hello | Word | Finish | Stop | Ready | Ping


# From the host


@dataclass(frozen=True)
class ListSummary:
    """What a client needs to know of the host's word list."""

    name: str
    tag: int
    is_english: bool
    capitals: dict[str, str]  # for each letter of the list


@dataclass(frozen=True)
class Welcome:
    """The answer to a `Hello`: the player's seat, and what stays the same in every round."""

    version: int
    name: str  # as the host has tidied it, and made it unlike the others
    token: str
    is_leader: bool  # the leader is the hosting player, who starts each round
    rules: str
    scoring: Scoring
    scoring_rule: str
    word_list: ListSummary


class Phase(StrEnum):
    LOBBY = "lobby"  # before the first round, and between rounds
    COUNTDOWN = "countdown"
    PLAYING = "playing"


class Status(StrEnum):
    HERE = "here"
    READY = "ready"
    PLAYING = "playing"
    FINISHED = "finished"
    LATE = "late"
    AWAY = "away"
    RIVAL = "rival"


@dataclass(frozen=True)
class Member:
    """A player or a computer rival, as the others see them."""

    name: str
    status: Status
    count: int  # of words in the latest round
    total: int  # of points in all finished rounds


@dataclass(frozen=True)
class State:
    """The room as everyone may see it. It is sent whenever it changes."""

    phase: Phase
    round: int  # how many have begun
    rounds: int | None
    starts_in: float | None  # seconds to the end of the countdown, or of the break before it
    leader: str | None
    players_needed: int | None
    members: list[Member]
    team_score: int | None = None  # so far in the round, under team scoring


@dataclass(frozen=True)
class Judged:
    """The answer to a `Word`."""

    word: str
    verdict: Verdict | None  # None for a try that was not judged, such as one that came too late
    remark: str = ""  # why it was refused, or that a teammate had it already
    points: int = 0
    at: float = 0
    time_limit: float | None = None  # the player's own, which grows where words earn time


@dataclass(frozen=True)
class Shared:
    """A word that is new to the team."""

    name: str
    word: str
    at: float


@dataclass(frozen=True)
class Start:
    """A round, as it begins or as it stands when the player comes back to it."""

    round: int
    code: str
    rows: list[list[str]]
    min_length: int
    time_limit: float | None
    elapsed: float
    is_finished: bool  # for this player
    is_over: bool  # for everyone, so that its `Result` follows
    tries: list[Judged]
    shared: list[Shared]


@dataclass(frozen=True)
class PlayerResult:
    name: str
    score: int
    total: int
    finds: dict[str, float]  # each word, with the second at which it was found
    penalty: int


@dataclass(frozen=True)
class BoardWord:
    """An answer, with all that a client needs to show it."""

    word: str
    points: int
    path: list[int]  # tiles, counted in reading order
    tier: Tier | None
    is_obscene: bool
    definition: str


@dataclass(frozen=True)
class Result:
    """A round that is over. No earlier message has an answer, or another player's word unless it is a teammate's."""

    round: int
    players: list[PlayerResult]  # the best first
    answers: list[BoardWord]
    par: int | None
    optimal: int


@dataclass(frozen=True)
class Pong:
    elapsed: float | None  # of the round in play


@dataclass(frozen=True)
class Closed:
    """The last message. The client should not connect again by itself."""

    reason: str


HostMessage = Welcome | State | Start | Judged | Shared | Result | Pong | Closed


def version_mismatch(hosts: int, own: int) -> str:
    older = "your" if own < hosts else "the host's"
    return f"The room uses version {hosts} of the protocol, and you use version {own}. Update {older} wordtui."
