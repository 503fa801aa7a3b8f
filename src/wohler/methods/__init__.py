"""Numerics on plain floats and arrays in N, mm and s. A definition's step calls one as `module.function`."""

import os
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])


def method(function: Function) -> Function:
    """Let definitions call this function. Nothing without the mark can be reached from a YAML file."""
    function.is_method = True  # type: ignore[attr-defined]
    return function


_core_limit: ContextVar[int | None] = ContextVar("core_limit", default=None)


def cores() -> int:
    """How many cores a method may use."""
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return _core_limit.get() or available or 1


@contextmanager
def limited_cores(limit: int | None) -> Iterator[None]:
    token = _core_limit.set(limit or _core_limit.get())
    try:
        yield
    finally:
        _core_limit.reset(token)


Advance = Callable[[int], None]
Display = Callable[[str, int], AbstractContextManager[Advance]]
_display: ContextVar[Display | None] = ContextVar("display", default=None)


@contextmanager
def shown_progress(display: Display | None) -> Iterator[None]:
    token = _display.set(display)
    try:
        yield
    finally:
        _display.reset(token)


@contextmanager
def progress(label: str, total: int) -> Iterator[Advance]:
    """For long work: call what this yields with each count done. Only the outermost one is shown."""
    if display := _display.get():
        with shown_progress(None), display(label, total) as advance:
            yield advance
    else:
        yield lambda count: None
