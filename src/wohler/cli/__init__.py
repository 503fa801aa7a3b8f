"""The command line. Each module here adds its commands to `app`, and imports what they need when they run."""

import pkgutil
import sys
import traceback
from importlib import import_module
from pathlib import Path
from typing import Annotated

import typer

from wohler import __version__
from wohler.errors import Refused

EXIT_CODES = {"pass": 0, "info": 0, "fail": 1, "refused": 2, "inconclusive": 3, "broken": 4}

LibraryOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--library", metavar="DIR", help="A folder with your own checks/, standards/, materials/, templates/."
    ),
]

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"wohler {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """Fatigue design verification: from a plan with units to a traceable calculation report."""


def main(arguments: list[str] | None = None) -> None:
    for module in pkgutil.iter_modules(__path__):
        import_module(f"{__name__}.{module.name}")
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        app(arguments, prog_name="wohler")
    except Refused as refused:
        print(refused, file=sys.stderr)
        sys.exit(EXIT_CODES["refused"])
    except Exception:
        # Python's own exit code, 1, would read as a verdict.
        traceback.print_exc()
        print("This is a fault in wohler, and there is no verdict. Please report it with the plan.", file=sys.stderr)
        sys.exit(EXIT_CODES["broken"])
