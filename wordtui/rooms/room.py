"""The rules of a room, as a state machine with no sockets: messages come in, `tick` is called, and messages go out."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from wordtui.errors import InputError
from wordtui.games.boggle.table import Scoring
from wordtui.rooms import protocol
from wordtui.rooms.host_list import summary_of
from wordtui.rooms.hosted_round import Deal, HostedRound
from wordtui.rooms.limits import MAX_PLAYERS
from wordtui.rooms.protocol import VERSION, ClientMessage, Hello, HostMessage, Member, Phase, Result, State, Status
from wordtui.rooms.seats import Link, Seat, Seats
from wordtui.rooms.wire import ProtocolError, encode
from wordtui.rounds.clock import Now

HOST_LEFT = "The host has closed the room."
ALL_PLAYED = "That was the last round. The room has closed."


@dataclass(frozen=True)
class RoomOptions:
    scoring: Scoring = Scoring.CANCEL
    rounds: int | None = None
    players: int | None = None  # a round starts by itself whenever so many are in
    leader: str | None = None  # the name of the hosting player, if there is one
    countdown_seconds: float = 3
    break_seconds: float = 10  # after a round, before the next starts by itself

    def __post_init__(self) -> None:
        if self.players and self.players > MAX_PLAYERS:
            raise InputError(f"A room has at most {MAX_PLAYERS} players, so it would never have {self.players}.")


class Room:
    """A multiplayer room's seats, phase and rounds. `report` is called with each round that starts, and each result."""

    def __init__(
        self,
        deal: Callable[[], Deal],
        options: RoomOptions,
        now: Now,
        report: Callable[[HostedRound | Result], object] = lambda _: None,
    ) -> None:
        self._deal, self._options, self._now, self._report = deal, options, now, report
        first = deal()
        self._next_deal: Deal | None = first
        self._rules, self._word_list = first.round.rule_set, summary_of(first.round.lexicon)
        self._rival_totals = {rival.name: 0 for rival in first.rivals}
        self._seats = Seats(self._rival_totals)
        self.leader = None if options.leader is None else self._seats.add(options.leader, 1)
        self.phase = Phase.LOBBY
        self.is_closed = False
        self._round: HostedRound | None = None  # the latest
        self._result = ""  # of that round, encoded, for those who come back after its end
        self._wait_until = now()  # the end of the countdown, or of the break
        self._sent_state: object = None

    @property
    def _number(self) -> int:
        return self._round.number if self._round else 0

    @property
    def _in_play(self) -> HostedRound | None:
        return self._round if self.phase is Phase.PLAYING else None

    # Players

    def join(self, hello: Hello, link: Link) -> Seat:
        """Seat a player, and send them the room's state and their round. Raises ProtocolError if no seat is free."""
        seat = self._seat_for(hello)
        if seat.link:
            seat.link.close("You have joined this room from somewhere else.")
        seat.link, seat.has_left = link, False
        seat.send(encode(self._welcome(seat)))
        if self._in_play and seat.first_round <= self._number:
            self._in_play.enter(seat)
        seat.send(encode(self._state()))
        if self._round and seat in self._round.entries:
            seat.send(encode(self._round.start_for(seat)))
            if not self._in_play:
                seat.send(self._result)
        return seat

    def part(self, seat: Seat, link: Link, *, on_purpose: bool) -> None:
        """Mark a seat as disconnected, unless a newer link has taken it over. The player may return to it."""
        if seat.link is link:
            seat.link, seat.has_left, seat.is_ready, seat.away_since = None, on_purpose, False, self._now()

    def receive(self, seat: Seat, message: ClientMessage) -> None:
        round = self._in_play
        match message:
            case protocol.Word(number, word) if round and number == round.number:
                seat.send(encode(round.judge(seat, word)))
            case protocol.Word(_, word):
                seat.send(encode(protocol.Judged(word, None, "no round is being played")))
            case protocol.Finish(number) if round and number == round.number and seat in round.entries:
                round.entries[seat].is_finished = True
            case protocol.Stop(number) if round and number == round.number and seat is self.leader:
                self._end(round)
            case protocol.Ready():
                seat.is_ready = self.phase is Phase.LOBBY
            case protocol.Ping():
                seat.send(encode(protocol.Pong(round.elapsed if round else None)))
            case Hello():
                raise ProtocolError

    def _seat_for(self, hello: Hello) -> Seat:
        seat = self._seats.with_token(hello.token or "")
        if self.is_closed:
            raise ProtocolError(HOST_LEFT)
        if seat and (hello.takes_over or not seat.link):
            return seat
        if hello.name is None:
            raise ProtocolError("That seat is not free.")
        playing = self._in_play.entries if self._in_play else ()
        return self._seats.add(hello.name, self._number + 1, keeping=[self.leader, *playing])

    def _welcome(self, seat: Seat) -> protocol.Welcome:
        scoring, is_leader = self._options.scoring, seat is self.leader
        return protocol.Welcome(
            VERSION, seat.name, seat.token, is_leader, self._rules, scoring, scoring.description, self._word_list
        )

    # Time

    def tick(self) -> None:
        """Advance the room in time: start a countdown, or start or end a round, if due. Then broadcast any change."""
        if self.is_closed:
            return
        if self.phase is Phase.LOBBY and self._may_start():
            self.phase, self._wait_until = Phase.COUNTDOWN, self._now() + self._options.countdown_seconds
        elif self.phase is Phase.COUNTDOWN:
            self._next_deal = self._next_deal or self._deal()
            if self._now() >= self._wait_until:
                self._start(self._next_deal)
        elif round := self._in_play:
            for shared in round.take_shared():
                self._send(round.entries, shared)
            if round.is_over:
                self._end(round)
        self._show_state()

    def close(self, reason: str = HOST_LEFT) -> None:
        """Close the room and disconnect every player, giving the reason. A round in play is scored first."""
        if self._in_play:
            self._score(self._in_play)
        self.is_closed = True
        for seat in self._seats:
            if link := seat.link:
                seat.link = None
                link.close(reason)

    @property
    def _has_enough_players(self) -> bool:
        return self._options.players is not None and len(self._seats.present) >= self._options.players

    def _may_start(self) -> bool:
        is_break_over = self._now() >= self._wait_until or all(seat.is_ready for seat in self._seats.present)
        return bool(self.leader and self.leader.is_ready) or (self._has_enough_players and is_break_over)

    def _start(self, deal: Deal) -> None:
        for seat in self._seats:
            seat.is_ready = False
        if not self._seats.present:
            self.phase = Phase.LOBBY
            return
        self._round = round = HostedRound(self._number + 1, deal, self._options.scoring, self._now)
        self.phase, self._next_deal = Phase.PLAYING, None
        for seat in self._seats.present:
            round.enter(seat)
            seat.send(encode(round.start_for(seat)))
        self._report(round)

    def _end(self, round: HostedRound) -> None:
        self._score(round)
        if round.number == self._options.rounds:
            self.close(ALL_PLAYED)

    def _score(self, round: HostedRound) -> None:
        result = round.end(self._rival_totals | {seat.name: seat.total or 0 for seat in round.entries})
        totals = {player.name: player.total for player in result.players}
        self._rival_totals = {name: totals[name] for name in self._rival_totals}
        for seat in round.entries:
            seat.total = totals[seat.name]
        self.phase, self._wait_until = Phase.LOBBY, self._now() + self._options.break_seconds
        self._show_state()
        self._result = self._send(round.entries, result)
        self._report(result)

    # What everyone may see

    def _show_state(self) -> None:
        state = self._state()
        if (shown := (state.phase, state.round, state.members, state.team_score)) != self._sent_state:
            self._sent_state = shown
            self._send(self._seats, state)

    def _state(self) -> State:
        is_timed = self.phase is Phase.COUNTDOWN or (self.phase is Phase.LOBBY and self._has_enough_players)
        starts_in = max(self._wait_until - self._now(), 0) if is_timed else None
        return State(
            self.phase,
            self._number,
            self._options.rounds,
            starts_in,
            leader=self.leader.name if self.leader else None,
            players_needed=self._options.players,
            members=[*self._people(), *self._rivals()],
            team_score=self._in_play.team_score if self._in_play else None,
        )

    def _people(self) -> Iterable[Member]:
        entries = self._round.entries if self._round else {}
        for seat in self._seats:
            if seat.link or seat in entries or seat.total is not None:
                count = len(entries[seat].round.found) if seat in entries else 0
                yield Member(seat.name, self._status(seat), count, seat.total or 0)

    def _rivals(self) -> Iterable[Member]:
        round = self._round
        counts = {rival.name: len(rival.words_by(round.elapsed)) for rival in round.deal.rivals} if round else {}
        return [Member(name, Status.RIVAL, counts.get(name, 0), total) for name, total in self._rival_totals.items()]

    def _status(self, seat: Seat) -> Status:
        if not seat.link:
            return Status.AWAY
        if not self._in_play:
            return Status.READY if seat.is_ready else Status.HERE
        if seat not in self._in_play.entries:
            return Status.LATE
        return Status.PLAYING if self._in_play.is_playing(seat) else Status.FINISHED

    def _send(self, seats: Iterable[Seat], message: HostMessage) -> str:
        text = encode(message)
        for seat in seats:
            seat.send(text)
        return text
