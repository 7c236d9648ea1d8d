"""Respells one spreadsheet cell as the TOML file would have it. What it cannot respell is left for validation."""

import re
from collections.abc import Iterable, Mapping

_PRICES = {"start_price", "tick"}
_PERCENTAGES = {"daily_limit", "static_limit", "dynamic_limit"}
_AMOUNTS = {"significant_value", "minimum_6_1", "minimum_6_2", "minimum_6_3"}
_COUNTS = {"throttle"}
NUMBER_KEYS = _PRICES | _PERCENTAGES | _AMOUNTS | _COUNTS
_CHOICES = {"segment", "dialect", "role", "status"}
_FLAGS = {"market_maker", "right_or_warrant", "reset_on_logon", "cancel_on_disconnect", "ignore_unknown_tags"}
_GREEK_FLAGS = dict.fromkeys(("ναι", "αληθεσ", "αληθέσ"), "true") | dict.fromkeys(
    ("οχι", "όχι", "ψευδεσ", "ψευδέσ"), "false"
)

_OTHER_MARK = {".": ",", ",": "."}
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")  # 1.234 is a little over one, or over a thousand
_WRITTEN_WITH = {
    mark: re.compile(rf"(\d*|[1-9]\d{{0,2}}([{other} '’]\d{{3}})+)(\{mark}\d+)?([eE][+-]?\d+)?")
    for mark, other in _OTHER_MARK.items()
}


def clean(cell: str) -> str:
    """Without the spaces, seen or unseen, around it, or the `="007"` that keeps a cell as text."""
    cell = cell.strip().strip("\u200b\u200e\u200f\ufeff").strip()
    return cell[2:-1] if len(cell) > 2 and cell.startswith('="') and cell.endswith('"') else cell


class Notation:
    """Which decimal mark a sheet uses, as its own unmistakable numbers show."""

    def __init__(self, separator: str, rows: Iterable[Mapping[str, str]]) -> None:
        self._shown: dict[str, set[str]] = {}  # by column
        self._groups_thousands = False
        for row in rows:
            for key in NUMBER_KEYS & row.keys():
                digits = _digits(key, row[key])
                marks = _possible_marks(digits)
                if len(marks) == 1:
                    self._shown.setdefault(key, set()).add(marks[0])
                    self._groups_thousands |= _OTHER_MARK[marks[0]] in digits
        # Spreadsheets separate with semicolons exactly where the comma is taken for decimals.
        self._usual = {",": ".", ";": ","}.get(separator)

    def read(self, key: str, cell: str) -> str:
        digits = _digits(key, cell)
        marks = _possible_marks(digits)
        if not marks:
            return _choice(cell) if key == "tick" else cell
        either_way = _EITHER_WAY.fullmatch(digits)
        mark = self._settle(key, digits, either_way[1]) if either_way else marks[0]
        return re.sub(f"[{_OTHER_MARK[mark]} '’]", "", digits).replace(mark, ".")

    def _settle(self, key: str, digits: str, written: str) -> str:
        other = _OTHER_MARK[written]
        shown = self._shown.get(key) or set().union(*self._shown.values())
        if shown == {written} or (not shown and written == self._usual):
            return written
        # Prices do have three decimals, so one typed with the wrong mark must not become a thousand times itself.
        if key in _COUNTS or (shown == {other} and (self._groups_thousands or key in _AMOUNTS)):
            return other
        raise ValueError(
            f"{digits} could have decimals or thousands; write {digits}0 for the one, "
            f"or {digits.replace(written, '')} for the other"
        )


def read_cell(key: str, cell: str, notation: Notation) -> str:
    """Raise ValueError if the cell can be read in two ways. Names and passwords stay exactly as they are."""
    if key in NUMBER_KEYS:
        return notation.read(key, cell)
    if key in _CHOICES:
        return _choice(cell)
    if key in _FLAGS:
        return _GREEK_FLAGS.get(cell.casefold(), cell)
    return _time(cell) if key == "reset_at" else cell


def _digits(key: str, cell: str) -> str:
    unit = "%" if key in _PERCENTAGES else "€|EUR"
    return re.sub(f"^({unit}|[+±'])|({unit})$", "", " ".join(cell.split()), flags=re.IGNORECASE).strip()


def _possible_marks(digits: str) -> list[str]:
    return [mark for mark, form in _WRITTEN_WITH.items() if digits and form.fullmatch(digits)]


def _choice(cell: str) -> str:
    return re.sub(r"[\s_\-\u2010-\u2014]+", "-", cell.lower())


def _time(cell: str) -> str:
    found = re.fullmatch(r"(0?[1-9]|1[0-2])(:[\d:]+)\s*([apπμ])\.?[mμ]\.?", cell.lower())
    if not found:
        return cell
    return f"{int(found[1]) % 12 + (12 if found[3] in 'pμ' else 0)}{found[2]}"
