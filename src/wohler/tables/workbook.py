"""Excel workbooks."""

import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from wohler.errors import BadInput, nearest
from wohler.tables import limits
from wohler.tables.cells import UNCALCULATED, Cell, as_text, tidy
from wohler.tables.columns import Column, Options, name_key
from wohler.tables.grid import GridTable
from wohler.tables.layout import Layout, Row, find_layout
from wohler.tables.table import Block, Marks, library_faults

_CELL = re.compile(rb"<(?:\w{1,20}:)?c(\s[^<>]*)?(?<!/)>((?:[^<]++|<(?!/?(?:\w{1,20}:)?c[\s/>]))*+)")
_PLACE = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]+)(\d+)""")
_STYLE = re.compile(rb"""\ss=["'](\d+)""")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s/>]")
_PERCENT = "%"
_DAMAGED = (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, LookupError, ValueError, RuntimeError, EOFError)


class Workbook(GridTable):
    def __init__(self, path: Path, name: str, options: Options) -> None:
        super().__init__(path, name, options)
        from python_calamine import CalamineError

        damaged = self.refusal("this is not an xlsx workbook, or it is damaged; save it again as xlsx or CSV")
        with library_faults(damaged, CalamineError, OSError, *_DAMAGED), zipfile.ZipFile(path) as archive:
            sheet, self.rows, layout = self._choose(archive)
        self.adopt(layout, points_usual=False)
        parts = (
            f"Excel workbook, sheet '{sheet}'",
            self.decimal_description,
            layout.description.replace("line", "row"),
        )
        self.description = ", ".join(filter(None, parts)) + "."

    def _choose(self, archive: zipfile.ZipFile) -> tuple[str, list[Row], Layout]:
        """The sheet that the plan names, or else the only one with a table."""
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
            size = limits.WORKBOOK_BYTES // 1_000_000
            raise self.refusal(f"unpacked, the workbook is larger than the limit of {size} MB; save the table as CSV")
        members, hidden = _sheets(archive)
        names = [name for name in members if name not in hidden]
        if (wanted := self.options.sheet) is not None:
            names = [name for name in members if name == wanted]
            names = names or [name for name in members if name_key(name) == name_key(wanted)]
            if not names:
                raise BadInput(f"{self.name} has no sheet '{wanted}'; {nearest(wanted, members)}")
        found = []
        for name in names:
            rows = self._read(archive, name, members[name])
            found.append((name, rows, find_layout(rows[: limits.HEAD_LINES], self.options)))
            best = max(_merit(layout) for _, _, layout in found)
            found = [sheet for sheet in found if _merit(sheet[2]) == best]
            if len(found) > 1 and best == _TABLE:
                break
        if len(found) > 1 and best:
            raise BadInput(f"{self.name} has several sheets; add 'sheet' with one of {', '.join(names[:30])}")
        return found[0]

    def _read(self, archive: zipfile.ZipFile, sheet: str, member: str) -> list[Row]:
        from python_calamine import CalamineWorkbook

        special = self._survey(archive.read(member), _percent_styles(archive), sheet)
        with self.path.open("rb") as file:
            values = CalamineWorkbook.from_filelike(file).get_sheet_by_name(sheet).to_python(skip_empty_area=False)
        grid = [[_cell(value) for value in row] for row in values]
        for (row, column), text in special.items():
            grid.extend([] for _ in range(row + 1 - len(grid)))
            grid[row].extend([""] * (column + 1 - len(grid[row])))
            value = grid[row][column]
            if text != _PERCENT:
                grid[row][column] = text
            elif not isinstance(value, str):
                # With a fourth decimal, 12.345 % cannot be taken for thousands.
                percent = as_text(float(f"{value * 100:.15g}"))
                grid[row][column] = f"{percent}{'0' * (percent[-4:-3] == '.')}%"
        return [Row(line, cells) for line, cells in enumerate(grid, 1)]

    def _survey(self, xml: bytes, percent_styles: set[bytes], sheet: str) -> dict[tuple[int, int], str]:
        """Check the sheet's size, and find what calamine does not tell: errors, formulas with no value, percentages."""
        special: dict[tuple[int, int], str] = {}
        height, width = 0, 1
        for cell in _CELL.finditer(xml):
            attributes, content = cell[1] or b"", cell[2]
            if not content or not (place := _PLACE.search(attributes)):
                continue
            row, column = int(place[2]) - 1, _column_index(place[1])
            height, width = max(height, row + 1), max(width, column + 1)
            if height * width > limits.SHEET_CELLS:
                raise self.refusal(
                    f"sheet '{sheet}' spans more than the limit of {limits.SHEET_CELLS} cells; "
                    f"clear stray cells such as {(place[1] + place[2]).decode()}, or save the table as CSV"
                )
            if b't="e"' in attributes:
                special[row, column] = value[1].decode() if (value := _VALUE.search(content)) else "#N/A"
            elif _FORMULA.search(content) and not _VALUE.search(content) and b't="str"' not in attributes:
                special[row, column] = UNCALCULATED
            elif percent_styles and (style := _STYLE.search(attributes)) and style[1] in percent_styles:
                special[row, column] = _PERCENT
        return special

    def blocks(self, columns: Sequence[Column], marks: Marks | None) -> Iterator[Block]:
        yield self.block(list(self.without_empty(self.rows[self.start - 1 :], [])), columns)


_TABLE = 2


def _merit(layout: Layout) -> int:
    """Notes may have a date or a revision number, but seldom a column of numbers."""
    has_numbers = any(row.numeric for row in layout.sample)
    is_list_of_facts = not layout.header and any(row.filled - row.numeric for row in layout.sample)
    return _TABLE if has_numbers and not is_list_of_facts else int(bool(layout.sample))


def _sheets(archive: zipfile.ZipFile) -> tuple[dict[str, str], set[str]]:
    """The archive's member for each worksheet, and the names of the hidden ones."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.attrib["Target"] for link in links if link.attrib["Type"].endswith("/worksheet")}
    members, hidden = {}, set()
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
        link = next((value for key, value in sheet.attrib.items() if key.endswith("}id")), None)
        if target := targets.get(link):
            members[sheet.attrib["name"]] = target[1:] if target.startswith("/") else f"xl/{target}"
        if sheet.get("state", "visible") != "visible":
            hidden.add(sheet.attrib["name"])
    return members, hidden


def _percent_styles(archive: zipfile.ZipFile) -> set[bytes]:
    if "xl/styles.xml" not in archive.namelist():
        return set()
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = {"9", "10"} | {
        own.get("numFmtId")
        for own in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in re.sub(r'"[^"]*"|\\.', "", own.get("formatCode", ""))
    }
    used = styles.iterfind("{*}cellXfs/{*}xf")
    return {str(number).encode() for number, style in enumerate(used) if style.get("numFmtId") in formats}


def _column_index(letters: bytes) -> int:
    index = 0
    for letter in letters[:8].upper():
        index = 26 * index + letter - ord("A") + 1
    return index - 1


def _cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return str(value).lower()
    return float(value) if isinstance(value, float | int) else tidy(str(value))
