"""What an operator can do to a session. None of it concerns the market, so a replay passes over it."""

from msgspec.structs import replace

from gateway.errors import UserError
from gateway.session.conversation import Conversation
from gateway.session.faults import Faults
from gateway.session.session import Session
from gateway.venue.actions import Action
from gateway.venue.venue import Venue

REPEAT_WITHIN = 1000  # how many of a session's last messages are searched for one to repeat


def _conversation(session: Session) -> Conversation:
    if session.conversation is None or session.output is None:
        raise UserError(f"{session.comp_id} is not logged on: log it on first")
    return session.conversation


class AddSession(Action):
    """Its settings are in the same frame, as a note."""

    changes_the_market = False
    comp_id: str


class LogOut(Action):
    changes_the_market = False
    comp_id: str

    def apply(self, venue: Venue) -> None:
        _conversation(venue.acceptor.sessions[self.comp_id]).log_out("the operator has logged this session out")


class Disconnect(Action):
    """With no Logout, as when a line fails."""

    changes_the_market = False
    comp_id: str

    def apply(self, venue: Venue) -> None:
        link = venue.acceptor.sessions[self.comp_id].link
        if link is None:
            raise UserError(f"{self.comp_id} is not connected: log it on first")
        link.abort("the operator cut the connection")


class ResetSession(Action):
    """A client cannot go on under numbers that changed beneath it, so it is logged out first."""

    changes_the_market = False
    comp_id: str
    forget_undelivered: bool = False

    def apply(self, venue: Venue) -> None:
        session, why = venue.acceptor.sessions[self.comp_id], "the operator has reset this session: log on with 34=1"
        if (link := session.link) is not None:
            if link.conversation is not None:
                link.conversation.log_out(why)
            link.close(why)
        if self.forget_undelivered:
            session.forget_undelivered()
            session.state.status_seen = None
        session.reset()


class SetNumbers(Action):
    changes_the_market = False
    comp_id: str
    next_in: int | None = None
    next_out: int | None = None

    def apply(self, venue: Venue) -> None:
        venue.acceptor.sessions[self.comp_id].set_numbers(self.next_in, self.next_out)


class SetFaults(Action):
    """`faults` lie in wait for messages to come; the other two happen at once."""

    changes_the_market = False
    comp_id: str
    faults: Faults
    repeat: int = 0
    ask_resend: int = 0

    def apply(self, venue: Venue) -> None:
        session = venue.acceptor.sessions[self.comp_id]
        repeated = self._last_reports(session) if self.repeat else []
        if self.ask_resend:
            _conversation(session).ask_for_resend(max(session.state.next_in - self.ask_resend, 1))
        for seq in repeated:
            _conversation(session).resend(seq, seq)
        session.faults = replace(self.faults)
        if session.link is not None:
            session.link.wake()  # output that was stopped or delayed may be due now

    def _last_reports(self, session: Session) -> list[int]:
        _conversation(session)
        last = session.state.next_out - 1
        numbers = [seq for batch in session.stored(max(last - REPEAT_WITHIN + 1, 1), last) for seq, *_ in batch]
        if not numbers:
            raise UserError(f"{self.comp_id} has lately been sent no report to repeat: have it enter an order first")
        return numbers[-self.repeat :]
