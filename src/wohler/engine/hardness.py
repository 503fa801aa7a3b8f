"""Hardness scales convert by table, never by a factor."""

from typing import Any

import numpy as np

from wohler.errors import BadInput
from wohler.library.catalogue import Library
from wohler.units import Unit

_SCALES = ("HV", "HB", "HRC")


def convert_hardness(value: Any, given: Unit, wanted: Unit, library: Library) -> tuple[Any, str] | None:
    """The value on the wanted scale and a remark for the report; None unless both units are hardness scales."""
    if given.text not in _SCALES or wanted.text not in _SCALES:
        return None
    table = library.table("hardness/astm-e140")
    known, sought = table.arrays[given.text], table.arrays[wanted.text]
    both = ~np.isnan(known + sought)
    known, sought = known[both], sought[both]
    if np.min(value) < known[0] or np.max(value) > known[-1]:
        raise BadInput(
            f"the conversion table covers {known[0]:g} to {known[-1]:g} {given.text}; give it in {wanted.text}"
        )
    converted = np.interp(value, known, sought)
    remark = f"Converted from {given.text} by linear interpolation in {table.file.source}"
    return converted if np.ndim(value) else float(converted), remark
