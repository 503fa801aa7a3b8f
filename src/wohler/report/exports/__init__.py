"""Files for other programs. A definition names a function here as `module.function`; it returns the file's bytes."""

from collections.abc import Callable
from typing import TypeVar

from wohler.engine.steps import marked_function
from wohler.engine.trace import Export
from wohler.errors import Location, located

Function = TypeVar("Function", bound=Callable[..., bytes])


def export(function: Function) -> Function:
    """Let definitions write a file with this function."""
    function.is_export = True  # type: ignore[attr-defined]
    return function


def render_export(wanted: Export) -> bytes:
    with located(wanted.location or Location(wanted.write)):
        return marked_function(__name__, wanted.write, "is_export", (*wanted.arguments,))(**wanted.arguments)
