"""From a file, or a table already read, to a checked configuration."""

import os
import re
import tomllib
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from gateway.config.explanations import explain
from gateway.config.market import InstrumentSettings
from gateway.config.model import Config
from gateway.config.service import SessionSettings
from gateway.config.spreadsheet import Row, read_sheet
from gateway.config.text_files import read_text
from gateway.config.values import Place
from gateway.errors import ConfigError

_SYNTAX_CURES = {
    "Invalid value": 'text needs straight quotes, as in "main-high", and true and false are in small letters',
    "Expected newline": 'a number takes a decimal point and no unit, and text needs quotes, as in "127.0.0.1:9878"',
    "Cannot (overwrite|declare)": "a key or a table is given twice; one that repeats needs [[double brackets]]",
    "Unescaped|Invalid hex": "write a path with forward slashes, or in single quotes",
}


def load_config(path: Path) -> Config:
    """Raise ConfigError, as `parse_config` does, with a line that names the file, the key and the fix."""
    if not os.path.lexists(path):
        raise ConfigError(f"{path}: no such file; `athex-sim init` writes one to start from")
    return parse_config(parse_toml(read_text(path), str(path)), path.absolute().parent, str(path))


def parse_toml(text: str, source: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text, parse_float=Decimal)
    except (ValueError, ArithmeticError, RecursionError) as error:
        cure = next((f"; {cure}" for start, cure in _SYNTAX_CURES.items() if re.match(start, str(error))), "")
        cure += "; the file has no-break spaces, which must be ordinary ones" if "\xa0" in text else ""
        raise ConfigError(f"{source}: is not valid TOML: {error}{cure}") from None


def parse_config(table: Mapping[str, Any], base: Path, source: str) -> Config:
    """Relative paths start from `base`, and errors name `source`."""
    table = dict(table)
    rows: dict[Place, Row] = {}
    venue = _validate({"venue": table.get("venue", {})}, base, source, rows).venue
    sheets = ("instrument", venue.instruments_csv, InstrumentSettings), ("session", venue.sessions_csv, SessionSettings)
    for name, path, model in sheets:
        entries = table.get(name, [])
        if path and isinstance(entries, list):
            added = read_sheet(path, model)
            rows |= {(name, position): row for position, row in enumerate(added, len(entries))}
            table[name] = entries + [row.values for row in added]
    return _validate(table, base, source, rows)


def _validate(table: dict[str, Any], base: Path, source: str, rows: dict[Place, Row]) -> Config:
    try:
        config = Config.model_validate(table, context=base)
    except ValidationError as error:
        raise ConfigError(explain(error, source, table, rows)) from None
    config._source = source
    return config
