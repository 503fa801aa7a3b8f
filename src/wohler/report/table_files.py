"""Tables as files beside the report."""

import csv
import io
import re
from collections.abc import Iterator
from typing import Any

from wohler.engine.trace import Entry, Table, Trace
from wohler.units import ONE, UnitSystem, display_unit


def tables_of(trace: Trace) -> Iterator[Table]:
    parts = [part for check in trace.checks.values() for part in check.with_parts()]
    items = [item for part in parts for item in (*part.inputs, *part.steps)]
    items += [item for study in trace.studies.values() for item in study.items]
    return (item for item in items if isinstance(item, Table))


def is_cut(table: Table) -> bool:
    return len(table) > table.rows


def table_file_name(stem: str, table: Table) -> str:
    return stem + "." + re.sub(r"[^\w.-]+", "_", table.path) + ".csv"


def column_heading(column: Entry, system: UnitSystem) -> str:
    unit = display_unit(column.unit or ONE, system).text
    return f"{column.name} [{unit}]" if unit else column.name


def column_cells(column: Entry, system: UnitSystem) -> list[Any]:
    return (display_unit(column.unit, system).from_base(column.value) if column.unit else column.value).tolist()


def _as_text(cell: Any) -> Any:
    """A spreadsheet takes a cell that starts with = for a formula. The apostrophe says that it is text."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip()[:1] in ("=", "+", "-", "@") else cell


def as_csv(table: Table, system: UnitSystem) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_as_text(column_heading(column, system)) for column in table.columns)
    columns = [column_cells(column, system) for column in table.columns]
    columns = [
        cells if column.unit else list(map(_as_text, cells))
        for column, cells in zip(table.columns, columns, strict=True)
    ]
    writer.writerows(zip(*columns, strict=True))
    return text.getvalue().encode("utf-8-sig")
