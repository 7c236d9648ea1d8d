"""Serves a ResendRequest from the journal."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import structlog

from fix_dictionary.encoder import frame
from fix_dictionary.values import timestamp
from gateway.session import kinds
from gateway.session.session import Session

if TYPE_CHECKING:
    from gateway.session.acceptor import Acceptor

log = structlog.get_logger()


def resend(acceptor: "Acceptor", session: Session, first: int, last: int) -> Iterator[bytes]:
    """The bytes to write, one recorded batch at a time. Each run of messages that are not resent is one gap fill."""

    def again(seq: int, sent_ms: int, kind: bytes, fields: bytes) -> bytes:
        # A real clock that was set back must not put OrigSendingTime after SendingTime.
        first_sent = timestamp(min(sent_ms, acceptor.utc_ms))
        return frame(
            kind, seq, session.header(timestamp(acceptor.utc_ms)), b"43=Y\x01122=%b\x01%b" % (first_sent, fields)
        )

    def gap_fill(seq: int, next_seq: int) -> bytes:
        return again(seq, acceptor.utc_ms, kinds.SEQUENCE_RESET, b"123=Y\x0136=%d\x01" % next_seq)

    oldest = session.sent_index.oldest_seq
    if oldest is None or first < oldest:
        log.warning("messages past the journal's retention are gap-filled", session=session.comp_id, first=first)
    expected = first
    for messages in session.stored(first, last):
        parts = []
        for seq, sent_ms, kind, fields in messages:
            if seq > expected:
                parts.append(gap_fill(expected, seq))
            parts.append(again(seq, sent_ms, kind, fields))
            expected = seq + 1
        acceptor.tallies.messages_resent += len(messages)
        yield b"".join(parts)
        session.note_delivered(first, expected - 1)
    if expected <= last:
        yield gap_fill(expected, last + 1)
    session.note_delivered(first, last)
