"""Writes a report's files. Each is whole or not there, and none is touched until all are made."""

import os
from collections.abc import Collection
from pathlib import Path

from wohler.engine.trace import Trace
from wohler.errors import Location, refusal
from wohler.report.results import as_json, results
from wohler.report.table_files import as_csv, is_cut, table_file_name, tables_of

FORMATS = ("html", "pdf", "json")


def render_files(trace: Trace, formats: Collection[str]) -> dict[str, bytes]:
    from wohler.report.html import render_html
    from wohler.report.pdf import render_pdf

    stem, files = trace.plan.path.stem, {}
    if {"html", "pdf"} & set(formats):
        html = render_html(trace)
        if "html" in formats:
            files[f"{stem}.html"] = html.encode()
        if "pdf" in formats:
            files[f"{stem}.pdf"] = render_pdf(html)
    if "json" in formats:
        files[f"{stem}.json"] = as_json(results(trace)).encode()
    for table in filter(is_cut, tables_of(trace)):
        files[table_file_name(stem, table)] = as_csv(table, trace.plan.model.report.units)
    return files


def write_files(folder: Path, files: dict[str, bytes]) -> list[Path]:
    drafts = {folder / name: folder / f".{name}.{os.getpid()}.tmp" for name in files}
    target = folder
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for target, content in zip(drafts, files.values(), strict=True):
            if target.exists():
                target.open("r+b").close()  # a viewer on Windows locks it; find that out before replacing any
            drafts[target].write_bytes(content)
        for target, draft in drafts.items():
            draft.replace(target)
    except OSError as error:
        remedy = "close it in other programs, or choose another folder"
        raise refusal(Location(str(target)), f"cannot write here ({error.strerror}); {remedy}") from None
    finally:
        for draft in drafts.values():
            if os.path.exists(draft):
                draft.unlink()
    return list(drafts)
