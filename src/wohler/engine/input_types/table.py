"""Rows with the definition's `fields` as columns. Formulas see each column as a list: name.field."""

from dataclasses import replace
from typing import Any

from wohler.engine.binding import Binder, unwrap
from wohler.engine.input_types.array import gather
from wohler.engine.input_types.group import check_form
from wohler.engine.schemas import Schemas
from wohler.engine.trace import Entry, Table
from wohler.errors import Problems, refusal
from wohler.library.definition import Input
from wohler.library.nodes import Node


def bind(node: Node, spec: Input, name: str, binder: Binder) -> Entry:
    inner, notes = unwrap(node, name)
    columns = _inline_columns(inner, spec, name, binder)
    title = notes.get("description", spec.description or name)
    entry = binder.entry({key: column.value for key, column in columns.items()}, spec, name, node.location)
    entry.members, entry.lacking = columns, f"{name} lacks the column '{{name}}'; add it"
    binder.items.append(Table(entry.path, title, list(columns.values()), reference=notes.get("source", "")))
    return entry


def _inline_columns(node: Node, spec: Input, name: str, binder: Binder) -> dict[str, Entry]:
    """A column that no row gives is left out, unless it has a default and no form names it."""
    rows, problems = [], Problems()
    nodes = node.sequence(name)
    for number, row in enumerate(nodes, 1):
        with problems:
            rows.append(
                replace(binder, items=[]).mapping(row, spec.fields, f"row {number} of {name}", f"{name}[{number}].")
            )
            check_form(row, spec, f"row {number} of {name}")
    problems.raise_any()
    columns = {}
    for key, field in spec.fields.items():
        cells = [row[key] for row in rows if key in row]
        if all(cell.origin == "default" for cell in cells) and (not cells or any(key in form for form in spec.forms)):
            continue
        if len(cells) < len(rows):
            lacking = next(row_node for row_node, row in zip(nodes, rows, strict=True) if key not in row)
            raise refusal(lacking.location, f"this row of {name} lacks '{key}'; give it in every row or in none")
        columns[key] = gather(cells, field, f"{name}.{key}", node, binder)
    return columns


def schema(spec: Input, schemas: Schemas) -> dict[str, Any]:
    return {"anyOf": [{"type": "array", "items": schemas.mapping(spec.fields)}, {"type": "object"}]}
