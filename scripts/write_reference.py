"""Writes docs/checks/ from the built-in definitions. A test fails when the pages are out of date."""

import re
from pathlib import Path

from wohler.browsing import Listing, describe_definition, empty_plan
from wohler.library.definition import Definition
from wohler.starting import example_plan

FOLDER = Path(__file__).parent.parent / "docs" / "checks"
NOTICE = "<!-- Written by scripts/write_reference.py from the definitions. -->\n"
_CODE = ("Name", "Formula", "When", "Requires", "Demand", "Capacity")
_STATEMENTS = {"basis": "Basis", "assumptions": "Assumptions", "not_checked": "Not checked", "warnings": "Warnings"}


def _table(listing: Listing) -> str:
    def cell(heading: str, text: str) -> str:
        text = " ".join(text.split()).replace("|", "\\|")
        return f"`{text}`" if text and heading in _CODE else re.sub(r"([*<])", r"\\\1", text)

    rows = [" | ".join(map(cell, listing.headings, row)) for row in listing.rows]
    return "\n".join(
        f"| {row} |" for row in (" | ".join(listing.headings), "|".join(["---"] * len(listing.headings)), *rows)
    )


def _page(name: str, definition: Definition) -> str:
    blocks = [f"# `{name}`: {definition.title}", definition.description]
    if definition.example:
        blocks.append(f"```yaml\n{example_plan(name, definition)}```")
    if parts := sorted({step.use for step in definition.steps.values() if step.use}):
        blocks.append("Uses " + ", ".join(f"[{part}]({part}.md)" for part in parts) + ".")
    blocks += [f"## {listing.title}\n\n{_table(listing)}" for listing in describe_definition(name, definition)[1:]]
    for section, heading in _STATEMENTS.items():
        if statements := getattr(definition, section):
            lines = (f"- {s.text}" + (f" (when `{s.when.text}`)" if s.when else "") for s in statements)
            blocks.append(f"## {heading}\n\n" + "\n".join(lines))
    return NOTICE + "\n\n".join(filter(None, blocks)) + "\n"


def pages() -> dict[str, str]:
    library = empty_plan().library
    definitions = {name: library.definition(name) for name in library.index("checks")}
    index = ["# The built-in checks"]
    for is_part, heading in ((False, "Check"), (True, "Part, for other definitions to use")):
        rows = [
            f"| [{name}]({name}.md) | {found.title} |" for name, found in definitions.items() if found.part == is_part
        ]
        index.append("\n".join([f"| {heading} | |", "|---|---|", *rows]))
    return {"README.md": NOTICE + "\n\n".join(index) + "\n"} | {
        f"{name}.md": _page(name, found) for name, found in definitions.items()
    }


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for old in FOLDER.glob("*.md"):
        old.unlink()
    for file, text in pages().items():
        (FOLDER / file).write_text(text, encoding="utf-8")
