"""Numerics on plain floats and arrays in N, mm and s. A definition's step calls one as `module.function`."""

from collections.abc import Callable
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])


def method(function: Function) -> Function:
    """Let definitions call this function. Nothing without the mark can be reached from a YAML file."""
    function.is_method = True  # type: ignore[attr-defined]
    return function
