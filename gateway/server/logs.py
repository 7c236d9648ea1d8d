"""Logs go to standard error: readable on a terminal, and JSON otherwise."""

import logging
import sys
from contextlib import suppress

import structlog
from structlog.typing import EventDict, Processor

from gateway.errors import one_line


class _Stderr:
    """A full disk or a closed pipe under the log must not stop the venue."""

    def write(self, text: str) -> None:
        with suppress(OSError, ValueError):
            sys.stderr.write(text)
            sys.stderr.flush()

    def flush(self) -> None:
        """Each write has flushed."""


def _keep_text_as_text(logger: object, method: str, event: EventDict) -> EventDict:
    return {key: one_line(value) if isinstance(value, str) else value for key, value in event.items()}


class _Forward(logging.Handler):
    """For uvicorn's and asyncio's own warnings."""

    def emit(self, record: logging.LogRecord) -> None:
        structlog.get_logger().log(record.levelno, record.getMessage(), source=record.name, exc_info=record.exc_info)


def configure_logs(level: int = logging.INFO) -> None:
    on_terminal: list[Processor] = [
        structlog.processors.TimeStamper(fmt="%H:%M:%S", utc=False),
        _keep_text_as_text,
        structlog.dev.ConsoleRenderer(exception_formatter=structlog.dev.plain_traceback),  # no locals, so no secrets
    ]
    elsewhere: list[Processor] = [
        structlog.processors.TimeStamper(fmt="iso"),
        structlog.processors.format_exc_info,
        structlog.processors.JSONRenderer(),
    ]
    structlog.configure(
        processors=[
            structlog.contextvars.merge_contextvars,
            structlog.processors.add_log_level,
            *(on_terminal if sys.stderr.isatty() else elsewhere),
        ],
        wrapper_class=structlog.make_filtering_bound_logger(level),
        logger_factory=structlog.WriteLoggerFactory(_Stderr()),  # type: ignore[arg-type]
        cache_logger_on_first_use=True,
    )
    logging.basicConfig(level=logging.WARNING, handlers=[_Forward()], force=True)
