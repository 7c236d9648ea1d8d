"""Entries in words, for `journal show`."""

import json
from datetime import UTC, datetime, timedelta

from engine.schedule import to_datetime
from fix_dictionary import tags
from fix_dictionary.names import Described, describe, message_name, readable
from gateway.audit.entries import Entry, Performed, Received, Sent
from gateway.errors import one_line

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_IN_THE_HEADING = frozenset(
    {
        tags.BEGIN_STRING,
        tags.BODY_LENGTH,
        tags.MSG_TYPE,
        tags.MSG_SEQ_NUM,
        tags.SENDER_COMP_ID,
        tags.TARGET_COMP_ID,
        tags.SENDING_TIME,
        tags.CHECK_SUM,
    }
)


def in_words(entry: Entry, every_field: bool = False) -> str:
    """One line or, with `every_field`, a heading and then a line for each field."""
    real, market = _EPOCH + timedelta(milliseconds=entry.utc_ms), to_datetime(entry.market_ms)
    times = f"{_to_the_millisecond(real)}Z  market {_to_the_millisecond(market)}"
    if isinstance(entry, Performed):
        action = entry.action.copy()
        name = action.pop("action")
        details = (f"{key}={json.dumps(value, ensure_ascii=False)}" for key, value in action.items())
        return one_line("  ".join((times, f"action {name}", *details)))
    assert isinstance(entry, Received)
    kind, seq = entry.fields.get(tags.MSG_TYPE, b""), readable(entry.fields.get(tags.MSG_SEQ_NUM, b"?"))
    way = "to" if isinstance(entry, Sent) else "from"
    heading = f"{times}  {way} {one_line(entry.session)} #{seq}  {message_name(kind) or readable(kind)}"
    fields = describe(entry.raw)
    if every_field:
        return "\n".join((heading, *(f"  {field.tag:>5} {field.name:<24} {_value(field)}" for field in fields)))
    return "  ".join((heading, *(f"{f.name or f.tag}={_value(f)}" for f in fields if f.tag not in _IN_THE_HEADING)))


def _value(field: Described) -> str:
    return f"{field.value} ({field.meaning})" if field.meaning else field.value


def _to_the_millisecond(moment: datetime) -> str:
    return moment.replace(tzinfo=None).isoformat(timespec="milliseconds")
