"""wohler run."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from wohler.cli import EXIT_CODES, LibraryOption, app
from wohler.cli.printing import print_table
from wohler.errors import Location, nearest, refusal

if TYPE_CHECKING:
    from wohler.engine.trace import Trace


@app.command()
def run(
    plan: Annotated[Path, typer.Argument(help="The plan, a YAML file.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where the report goes.")] = Path(
        "reports"
    ),
    formats: Annotated[str, typer.Option("--format", help="Which files to write.  [default: html,pdf,json]")] = "",
    as_json: Annotated[bool, typer.Option("--json", help="Print the results and write nothing.")] = False,
    library: LibraryOption = None,
    jobs: Annotated[
        int | None, typer.Option(min=1, help="Processes to use.  [default: all cores, when that pays]")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this dask.distributed cluster.")
    ] = None,
) -> None:
    """Run a plan and write its report. Exits with 0 pass, 1 fail, 2 input refused, 3 inconclusive."""
    from wohler.engine.execution import Execution
    from wohler.engine.run import run_plan
    from wohler.plan import load_plan
    from wohler.report import results

    wanted = _formats(formats)
    trace = run_plan(load_plan(plan, library or ()), Execution(jobs, scheduler, progress=sys.stderr.isatty()))
    if as_json:
        sys.stdout.write(results.as_json(results.results(trace)))
    else:
        _report(trace, output, wanted)
    raise typer.Exit(EXIT_CODES[trace.verdict])


def _formats(text: str) -> list[str]:
    from wohler.report.output import FORMATS

    wanted = text.lower().replace(",", " ").split()
    for name in wanted:
        if name not in FORMATS:
            raise refusal(Location("--format"), f"'{name}' is not a format; {nearest(name, FORMATS)}")
    return wanted


def _report(trace: "Trace", folder: Path, wanted: list[str]) -> None:
    from wohler.report.output import render_files, write_files
    from wohler.report.pdf import PdfUnavailable, load_weasyprint

    formats = wanted or ["html", "pdf", "json"]
    try:
        if "pdf" in formats:
            load_weasyprint()
    except PdfUnavailable as error:
        print(error, file=sys.stderr)
        if wanted:
            raise typer.Exit(EXIT_CODES["refused"]) from None
        formats.remove("pdf")
        if (stale := folder / f"{trace.plan.path.stem}.pdf").exists():
            print(f"{stale} is from an earlier run.", file=sys.stderr)
    written = write_files(folder, render_files(trace, formats))
    print_table(trace.plan.model.title, ("Check", "Criterion", "Utilisation", "Verdict"), _summary(trace))
    for name, check in trace.checks.items():
        for reason in check.reasons:
            print(f"Inconclusive, {name}: {reason}")
    for study in trace.studies.values():
        print(f"Study {study.name}: {study.summary}")
    for number, warning in enumerate(trace.warnings, 1):
        print(f"Warning {number}. {warning}")
    print(f"Verdict: {trace.verdict.upper()}", *(f"Wrote {path}" for path in written), sep="\n")


def _summary(trace: "Trace") -> Iterator[tuple[str, ...]]:
    from wohler.engine.scope import value_text
    from wohler.report.maths import utilisation_text

    for name, check in trace.checks.items():
        for key, judgement in check.criteria.items():
            yield name, key, utilisation_text(judgement.utilisation), judgement.verdict.upper()
        if check.verdict not in (judgement.verdict for judgement in check.criteria.values()):
            shown = [key for key in check.definition.results if key in check.values]
            values = ", ".join(
                f"{key} = {value_text(check.values[key], trace.plan.model.report.units)}" for key in shown
            )
            yield name, values, "", check.verdict.upper()
