"""A data file as a plan names it: {file, sheet, columns, units, ...}. Input types read their files through here."""

from collections.abc import Iterable
from functools import lru_cache, partial
from typing import Any, cast
from weakref import WeakKeyDictionary

import numpy as np

from wohler.engine.binding import Binder
from wohler.engine.trace import Entry, Note
from wohler.errors import BadInput, Location, Refused, located, nearest, refusal
from wohler.library.definition import Input, unit_of
from wohler.library.files import Files
from wohler.library.nodes import Node
from wohler.tables import Column, DataTable, Options, Stream, name_key, open_table
from wohler.tables.columns import known_unit
from wohler.tables.table import Floats
from wohler.units import ONE, DecimalMark, Unit, describe, parse_unit

_TEXT = {"type": ["string", "number"]}
_PROPERTIES: dict[str, dict[str, Any]] = {
    "file": {"type": "string", "description": "A CSV, text, xlsx, Parquet, .npy or RPC III file, relative to the plan"},
    "sheet": _TEXT | {"description": "The sheet of a workbook"},
    "columns": {"type": ["object", "array"], "description": "name: heading or number; or a name for every column"},
    "unit": _TEXT | {"description": "The unit of columns for which the file gives none"},
    "units": {"type": "object", "description": "name: unit, where the file gives none"},
    "decimal": {"enum": ["point", "comma"]},
    "separator": {"type": "string", "description": "comma, semicolon, tab, bar, space, none, or the sign itself"},
    "encoding": {"type": "string"},
    "header_line": {"type": "integer", "description": "The line with the column names; 0 if there is none"},
    "source": _TEXT,
    "description": _TEXT,
}
KEYS = tuple(_PROPERTIES)
_TIMES = ("time", "t", "timestamp", "datetime", "date", "elapsed time", "seconds", "tid", "zeit", "temps")
_COUNTERS = ("index", "sample", "step", "no", "nr", "#")
_COUNTS = {"n", "no", "nr", "#", "count", "counts", "number", "pcs", "st", "times"}
_HARDNESS = ("HV", "HB", "HRC")
_TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_OPEN_FILES = 16
# Kept for one run only, so that a file that changes between runs is read again.
_OPENERS: WeakKeyDictionary[Files, Any] = WeakKeyDictionary()


def is_file(node: Node) -> bool:
    return isinstance(node.value, dict) and "file" in node.value


def schema(**extra: dict[str, Any]) -> dict[str, Any]:
    return {"type": "object", "properties": _PROPERTIES | extra, "required": ["file"], "additionalProperties": False}


def open_data(node: Node, name: str, binder: Binder, extra: Iterable[str] = ()) -> "DataFile":
    """Read the file's header, and add a note on how it is read to the report. `extra` are the caller's own keys."""
    data = DataFile(node, name, binder, extra)
    binder.items.append(data.note)
    return data


class DataFile:
    def __init__(self, node: Node, subject: str, binder: Binder, extra: Iterable[str]) -> None:
        self.node, self.subject, self.binder = node, subject, binder
        self.given = node.mapping(subject, (*KEYS, *extra), required=("file",))
        files = binder.plan.files
        with located(self.given["file"].location, subject):
            file = files.data(self._word("file") or "")
        if files not in _OPENERS:
            _OPENERS[files] = lru_cache(_OPEN_FILES)(open_table)
        self.table: DataTable = _OPENERS[files](file.path, file.name, self._options())
        self.name, self.columns = file.name, self.table.columns
        self.keys: dict[Column, str] = {}  # the caller's names for the columns that it has found
        self.used: dict[Column, str] = {}  # what the note says of each column that was read
        self.renamed = {name_key(key): self._column(given, f"columns.{key}") for key, given in self._pairs("columns")}
        self.units = {name_key(key): given for key, given in self._pairs("units")}
        self.note = Note(self.table.description, f"Data file {self.name}", self._word("source") or "")
        for key, given in self._pairs("units"):
            if name_key(key) not in self.renamed and not self._knows(key):
                remedy = nearest(key, (column.name for column in self.columns))
                raise refusal(given.location, f"{subject}.units: {self.name} has no column '{key}'; {remedy}")

    def _knows(self, key: str) -> bool:
        with located(self.node.location, self.subject):
            return self.table.find(key) is not None or any(str(each.index + 1) == key for each in self.columns)

    def _text(self, node: Node, key: str) -> str:
        value = self.binder.read(node, f"{self.subject}.{key}", words=True).value
        if not isinstance(value, str | float):
            raise refusal(node.location, f"{self.subject}.{key}: the formula must give a text")
        return value if isinstance(value, str) else f"{value:g}"

    def _word(self, key: str) -> str | None:
        return self._text(self.given[key], key) if key in self.given else None

    def _pairs(self, key: str) -> list[tuple[str, Node]]:
        node = self.given.get(key)
        if node is None or (key == "columns" and isinstance(node.value, list)):
            return []
        return list(node.mapping(f"{self.subject}.{key}").items())

    def _options(self) -> Options:
        decimal, line, names = self._word("decimal"), self._word("header_line"), self.given.get("columns")
        if decimal not in (None, "point", "comma"):
            raise self._refusal("decimal", f"decimal cannot be '{decimal}'; write point or comma")
        if line is not None and not (line.isascii() and line.isdigit() and len(line) < 10):
            raise self._refusal("header_line", f"header_line cannot be '{line}'; give its number, or 0 for no header")
        listed = names.value if names and isinstance(names.value, list) else []
        separator = self.given.get("separator")
        return Options(
            sheet=self._word("sheet"),
            decimal=cast(DecimalMark, decimal),
            usual_decimal=self.binder.decimal,
            separator=separator.text(f"{self.subject}.separator") if separator else None,
            encoding=self._word("encoding"),
            header_line=None if line is None else int(line),
            names=tuple(self._text(name, "columns") for name in listed),
        )

    def _refusal(self, key: str, message: str) -> Refused:
        return refusal(self.given.get(key, self.node).location, f"{self.subject}: {message}")

    def _column(self, node: Node, key: str) -> Column:
        with located(node.location, self.subject):
            return self.table.column(self._text(node, key))

    def find(self, key: str, *synonyms: str) -> Column | None:
        """The column that the plan gives for `key`, or else the one with that name or one of the synonyms."""
        column = self.renamed.get(name_key(key))
        if not column:
            with located(self.node.location, self.subject):
                column = self.table.find(key, *synonyms)
            if column in self.renamed.values():
                return None
        if column:
            self.keys[column] = key
        return column

    def require(self, key: str, *synonyms: str) -> Column:
        if column := self.find(key, *synonyms):
            return column
        remedy = f"rename one, or say which it is with 'columns: {{{key}: HEADING OR NUMBER}}'"
        raise self._refusal("file", f"{self.name} has no column '{key}', only {self.listing()}; {remedy}")

    def check_names(self, keys: Iterable[str]) -> None:
        """Refuse a name under `columns` that the caller has no use for."""
        keys = list(keys)
        for key, node in self._pairs("columns"):
            if name_key(key) not in map(name_key, keys):
                raise refusal(node.location, f"{self.subject}.columns cannot have '{key}'; {nearest(key, keys)}")

    def listing(self, columns: Iterable[Column] | None = None) -> str:
        names = [column.name for column in columns or self.columns]
        return ", ".join(names[:30]) + (", ..." if len(names) > 30 else "")

    def time(self) -> Column | None:
        if "time" in self.renamed:
            return self.find("time")
        return next(filter(self._is_time, self.columns), None)

    def _is_time(self, column: Column) -> bool:
        unit = known_unit(column.unit) if column.unit != "-" else None
        if name_key(column.name) in map(name_key, _TIMES):
            # T [kN] is a tension.
            return not unit or unit.dimension == parse_unit("s").dimension
        return False

    def channel(self) -> Column:
        """The column that `column` names, or else the only one with a signal."""
        if "column" in self.given:
            return self._column(self.given["column"], "column")
        second = parse_unit("s").dimension
        signals = [
            column
            for column in self.columns
            if not self._is_time(column)
            and (known_unit(column.unit) or ONE).dimension != second
            and name_key(column.name) not in _COUNTERS
            and (column.unit or self.table.is_numeric(column) or len(self.columns) == 1)
        ]
        if len(signals) != 1:
            remedy = f"add 'column' with one of {self.listing(signals)}"
            raise self._refusal("file", f"it is not clear which column of {self.name} to use; {remedy}")
        return signals[0]

    def _stated_unit(self, column: Column, spec: Input | None) -> tuple[Unit, str] | None:
        """The unit that the plan gives for a column, and the key under which it does."""
        names = (self.keys.get(column, column.name), column.name, column.heading, str(column.index + 1))
        own = next((self.units[name_key(name)] for name in names if name_key(name) in self.units), None)
        if not (node := own or self.given.get("unit")):
            return None
        with located(node.location, self.subject):
            unit = parse_unit(self._text(node, "unit"))
        if own:
            return unit, "units"
        wanted = unit_of(spec) if spec else unit
        fits = unit.dimension == wanted.dimension or (unit.text in _HARDNESS and wanted.text in _HARDNESS)
        return (unit, "unit") if fits else None

    def unit_or_none(self, column: Column, spec: Input | None = None) -> Unit | None:
        stated, written = self._stated_unit(column, spec), column.unit
        is_count = spec is not None and unit_of(spec).dimension == ONE.dimension
        own, second = (
            ONE if is_count and text and text.lower().rstrip(".") in _COUNTS else known_unit(text)
            for text in (written, column.second_unit)
        )
        what = f"column '{column.name}' of {self.name}"
        if own and second and not _same(own, second):
            both = f"{written} in its heading and {column.second_unit} below it"
            raise self._refusal("file", f"{what} has {both}; remove one")
        if own and stated and not _same(own, stated[0]):
            said = stated[0].text or "none"
            raise self._refusal(stated[1], f"{what} has the unit '{written}', not {said}; correct or remove the unit")
        if written and not own and not stated:
            remedy = f"correct the file, or add 'units: {{{self.keys.get(column, column.name)}: UNIT}}'"
            raise self._refusal("file", f"{what} has the unit '{written}', which is not known; {remedy}")
        unit = own or (stated[0] if stated else None)
        if unit and unit.text:
            self._use(column, f"in {unit.text}" + ("" if own else " as the plan states"))
        return unit

    def unit(self, column: Column, spec: Input | None = None) -> Unit:
        if unit := self.unit_or_none(column, spec):
            return unit
        wanted = unit_of(spec) if spec else None
        if wanted and not wanted.text:
            return ONE
        example = wanted.text if wanted else "MPa"
        key = f"units: {{{self.keys[column]}: {example}}}" if column in self.keys else f"unit: {example}"
        remedy = f"state it with '{key}'" + (
            f", or in the heading as '{column.name} [{example}]'" * bool(column.heading)
        )
        raise self._refusal("file", f"column '{column.name}' of {self.name} has no unit; {remedy}")

    def _use(self, column: Column, how: str = "") -> None:
        self.used[column] = how or self.used.get(column, "")
        parts = []
        for each, unit in self.used.items():
            key = self.keys.get(each, each.name)
            label = f"'{each.name}'" if each.heading or self.table.options.names else each.name
            parts.append(" ".join(filter(None, (label, f"as {key}" * (name_key(key) != name_key(each.name)), unit))))
        columns = "Columns" if len(parts) > 1 else "Column"
        self.note.text = f"{self.table.description} {columns} used: {'; '.join(parts)}."

    def numbers(self, column: Column) -> Floats:
        self._use(column)
        return self.table.numbers(column)

    def texts(self, column: Column) -> list[str]:
        self._use(column)
        return self.table.texts(column)

    def stream(self, *columns: Column) -> Stream:
        for column in columns:
            self._use(column)
        return self.table.stream(*columns)

    def location(self, row: int) -> Location:
        return Location(self.name, int(self.table.lines()[row]))

    def entry(self, column: Column, spec: Input, name: str, gaps: bool = False) -> Entry:
        """A column as the list that `spec` describes. With `gaps`, an empty cell is NaN or an empty text."""
        entry = self.binder.entry(None, spec, name, self.node.location, source=self.name)
        if spec.kind in ("text", "choice", "flag"):
            texts = enumerate(self.texts(column))
            entry.value = np.array(
                [self._word_of(text, spec, column, row) if text or not gaps else "" for row, text in texts]
            )
            return entry
        unit, wanted = self.unit(column, spec), unit_of(spec)
        if unit.dimension != wanted.dimension and not (unit.text in _HARDNESS and wanted.text in _HARDNESS):
            found = f"column '{column.name}' of {self.name} is {describe(unit.dimension)}"
            raise self._refusal("file", f"{found}; give {describe(wanted.dimension)}")
        self._use(column)
        with np.errstate(over="ignore"):
            values = unit.to_base(self.table.numbers(column, gaps))
        rows = np.flatnonzero(~np.isnan(values))
        conform = partial(self._conform, entry, unit, spec)
        try:
            values[rows] = conform(values[rows])
        except BadInput:
            while len(rows) > 1:
                rows = (
                    rows[: len(rows) // 2]
                    if _fails(conform, values[rows[: len(rows) // 2]])
                    else rows[len(rows) // 2 :]
                )
            with located(self.location(rows[0]), f"column '{column.name}'"):
                conform(values[rows])
            raise
        entry.value = values
        return entry

    def _conform(self, entry: Entry, unit: Unit, spec: Input, values: Floats) -> Floats:
        if not np.isfinite(values).all():
            raise BadInput("the number is too large to calculate with; check its exponent")
        entry.value, entry.unit = values, unit
        self.binder.conform(entry, spec)
        return entry.value

    def _word_of(self, text: str, spec: Input, column: Column, row: int) -> str | bool:
        choices: dict[str, Any] = _TRUTHS if spec.kind == "flag" else {choice: choice for choice in spec.choices}
        alike = [choice for choice in choices if choice == text] or [c for c in choices if c.lower() == text.lower()]
        if text and (len(alike) == 1 or not choices):
            return choices[alike[0]] if choices else text
        fault = f"it cannot be '{text}'; {nearest(text, choices)}" if text else "the cell is empty; fill it in"
        raise refusal(self.location(row), f"column '{column.name}': {fault}")


def _same(one: Unit, other: Unit) -> bool:
    return one.dimension == other.dimension and one.offset == other.offset and abs(one.factor / other.factor - 1) < 1e-9


def _fails(conform: Any, values: Floats) -> bool:
    try:
        conform(values)
    except BadInput:
        return True
    return False
