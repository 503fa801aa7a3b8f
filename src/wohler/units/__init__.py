"""Units. Inside wohler every number is in one coherent system: N, mm, s, and so MPa and N·mm."""

from wohler.units.display import UnitSystem, describe, display_unit, format_number, format_quantity, unit_for
from wohler.units.reading import DecimalMark, parse_number, parse_quantity, parse_unit
from wohler.units.registry import DIMENSIONLESS, ONE, THERMOMETER, Dimension, Unit, combine

__all__ = [
    "DIMENSIONLESS",
    "ONE",
    "THERMOMETER",
    "DecimalMark",
    "Dimension",
    "Unit",
    "UnitSystem",
    "combine",
    "describe",
    "display_unit",
    "format_number",
    "format_quantity",
    "parse_number",
    "parse_quantity",
    "parse_unit",
    "unit_for",
]
