"""Reads instruments or sessions from a CSV file as a spreadsheet saves it."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from gateway.config.cells import NUMBER_KEYS, Notation, clean, read_cell
from gateway.config.text_files import read_text
from gateway.config.values import Table, did_you_mean
from gateway.errors import ConfigError

_SEPARATORS = ",;\t|"
_ROWS_ABOVE_HEADER = 100
_SYNONYMS = {"ticker": "symbol", "sendercompid": "compid", "ticksize": "tick"}
_TOTALS = {"total", "totals", "grandtotal", "συνολο", "συνολα"}
# Columns for people. Any other that is unknown may be a misspelt setting, and is refused.
_FOR_PEOPLE = re.compile("(name|company|description|note|comment|remark)s?|ονομα|επωνυμια|περιγραφη|σημειωσεισ|σχολια")


@dataclass(frozen=True)
class Row:
    """`number` is the row's as the spreadsheet shows it, and `columns` gives each key's position."""

    path: Path
    number: int
    columns: dict[str, int]
    values: dict[str, str] = field(default_factory=dict, repr=False)

    def where(self, key: str | None = None) -> str:
        if key in self.columns:
            return f"{self.cell(self.columns[key])} ({key})"
        return f"{self.path}: row {self.number}" + (f", {key}" if key else "")

    def cell(self, position: int) -> str:
        return f"{self.path}: row {self.number}, column {_letters(position)}"


def read_sheet(path: Path, model: type[Table]) -> list[Row]:
    """A row for each entry, its values spelt as the TOML file would spell them. An empty cell gives no value."""
    text = read_text(path)
    separator, header_number = _find_header(path, text, model)
    (_, header), *records = islice(_records(path, text, separator), header_number - 1, None)
    columns = _columns(Row(path, header_number, {}), header, model)
    rows = []
    for number, cells in records:
        if _holds_an_entry(cells, header):
            row = Row(path, number, columns)
            _check_shape(row, cells, header, separator)
            row.values.update({key: cells[at] for key, at in columns.items() if at < len(cells) and cells[at]})
            rows.append(row)
    notation = Notation(separator, (row.values for row in rows))
    for row in rows:
        for key, cell in row.values.items():
            try:
                row.values[key] = read_cell(key, cell, notation)
            except ValueError as error:
                raise ConfigError(f"{row.where(key)}: {error}") from None
    return [row for row in rows if row.values]


def _records(path: Path, text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    # Spaces after a closing quote are harmless, but the strict reader, which finds an unclosed quote, refuses them.
    text = re.sub(f'(?<![^{separator}\\n]) *+("(?:[^"]|"")*+") *', r"\1", text)
    number = 0
    try:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
        for number, cells in enumerate(reader, 1):
            yield number, [clean(cell) for cell in cells]
    except csv.Error as error:
        raise ConfigError(f"{path}: row {number + 1}: is not valid CSV ({error}); is a quote left open?") from None


def _find_header(path: Path, text: str, model: type[Table]) -> tuple[str, int]:
    """The separator and the row that yield the most known headings, which a title or a `sep=` line does not."""
    keys = {_heading(key) for key in model.model_fields}
    best, best_score, fault = None, (0, 0, 0), None
    for separator in _SEPARATORS:
        try:
            for number, cells in islice(_records(path, text, separator), _ROWS_ABOVE_HEADER):
                known = len(keys.intersection(map(_heading, cells)))
                if known and (score := (known, -number, len(cells))) > best_score:
                    best, best_score = (separator, number), score
        except ConfigError as error:  # quotes look wrong under the wrong separator
            fault = fault or error
    if best is None:
        wanted = ", ".join(_required(model))
        raise fault or ConfigError(f"{path}: has no header row; name the columns above the data, at least {wanted}")
    return best


def _required(model: type[Table]) -> list[str]:
    return [key for key, definition in model.model_fields.items() if definition.is_required()]


def _heading(cell: str) -> str:
    """The letters and digits alone, with no accent and no unit in brackets: `Start Price (€)` is `startprice`."""
    word = "".join(filter(str.isalnum, unicodedata.normalize("NFKD", re.sub(r"[(\[].*", "", cell)).casefold()))
    return _SYNONYMS.get(word, word)


def _columns(row: Row, header: list[str], model: type[Table]) -> dict[str, int]:
    keys = {_heading(key): key for key in model.model_fields}
    columns: dict[str, int] = {}
    for position, cell in enumerate(header):
        key = keys.get(_heading(cell))
        if key in columns:
            raise ConfigError(f"{row.cell(position)}: {key} is also column {_letters(columns[key])}; keep one")
        if key:
            columns[key] = position
        elif cell and not cell.startswith("#") and not _FOR_PEOPLE.fullmatch(_heading(cell)):
            cure = did_you_mean(cell, model.model_fields) or f"the columns are {', '.join(model.model_fields)}."
            raise ConfigError(
                f'{row.cell(position)}: "{cell[:40]}" is not a known column; {cure} A # before a heading skips it'
            )
    for key in _required(model):
        if key not in columns:
            raise ConfigError(f"{row.where()}: the header has no {key} column; add one")
    return columns


def _holds_an_entry(cells: list[str], header: list[str]) -> bool:
    """Not an empty row, a comment, or the header again on a new page."""
    filled = [cell for cell in cells if cell]
    is_comment = len(filled) == 1 and filled[0].startswith("#")
    return bool(filled) and not is_comment and cells != header


def _check_shape(row: Row, cells: list[str], header: list[str], separator: str) -> None:
    if separator == "," and len(cells) > len(header):
        for key, at in row.columns.items():
            if key in NUMBER_KEYS and re.fullmatch(r"\d+,\d+ ?%?", ",".join(cells[at : at + 2])):
                raise ConfigError(
                    f"{row.where(key)}: the row has more cells than the header, so a comma may have split this "
                    "number; put it in quotes, or write a decimal point"
                )
    for position, cell in enumerate(cells):
        is_row_number = position == 0 and cell.isdecimal()
        if cell and not is_row_number and not any(header[position : position + 1]):
            raise ConfigError(f"{row.cell(position)}: has a value but no heading; name the column, or empty the cell")
    filled = [cell for cell in cells if cell]
    is_note = len(filled) == 1 and re.search(r"[\s,;|]|^\W+$", filled[0])
    if is_note or _is_total(filled):
        raise ConfigError(
            f"{row.cell(cells.index(filled[0]))}: looks like a note, a total or a row with another separator "
            "than the header's; mend it or delete it"
        )


def _is_total(filled: list[str]) -> bool:
    return _heading(filled[0]) in _TOTALS and not any(map(str.isalpha, "".join(filled[1:])))


def _letters(position: int) -> str:
    before, last = divmod(position, 26)
    return (_letters(before - 1) if before else "") + chr(ord("A") + last)
