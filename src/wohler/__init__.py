"""Fatigue design verification: from a plan with units to a traceable calculation report."""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

# Loaded on first use, so that the command line imports only what it needs.
_PUBLIC = {
    "run": "wohler.api",
    "check": "wohler.api",
    "Result": "wohler.api",
    "CheckResult": "wohler.api",
    "rainflow": "wohler.methods.rainflow",
    "damage": "wohler.methods.record_damage",
    "watch": "wohler.watching",
    "verify": "wohler.proof",
    "unpack": "wohler.proof",
    "diff": "wohler.proof",
    "explain": "wohler.explaining",
    "validate": "wohler.validation",
    "new_plan": "wohler.starting",
    "schema": "wohler.starting",
    "search": "wohler.browsing",
    "describe": "wohler.browsing",
    "Refused": "wohler.errors",
    "PdfUnavailable": "wohler.report.pdf",
}
__all__ = list(_PUBLIC)


def __getattr__(name: str) -> Any:
    if name not in _PUBLIC:
        raise AttributeError(f"module 'wohler' has no attribute '{name}'")
    return getattr(import_module(_PUBLIC[name]), name)


def __dir__() -> list[str]:
    return [*_PUBLIC, "__version__"]
