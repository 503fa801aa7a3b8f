"""Helpers that tests share."""

import contextlib
import io
import subprocess
import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest

import wohler
from wohler.cli import main

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"


class Outcome(NamedTuple):
    code: int
    out: str
    err: str


def command(*arguments):
    """Run the command line in this process."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err), pytest.raises(SystemExit) as stop:
        main([str(argument) for argument in arguments])
    return Outcome(stop.value.code or 0, out.getvalue(), err.getvalue())


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def refusal(function, *arguments, **keywords):
    """The message with which the call is refused."""
    with pytest.raises(wohler.Refused) as refused:
        function(*arguments, **keywords)
    return str(refused.value)


def pdf_text(path):
    return subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True).stdout
