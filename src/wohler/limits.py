"""Sizes past which input is refused. Each lies well above real use."""

YAML_BYTES = 10_000_000
YAML_DEPTH = 40
YAML_VALUES = 1_000_000  # with every alias written out
FORMULA_CHARACTERS = 4000
FORMULA_DEPTH = 100
QUANTITY_CHARACTERS = 200
LARGEST_INPUT = 1e50  # in N, mm and s; its sixth power is still a number
PICTURE_BYTES = 20_000_000
DEFINITION_DEPTH = 10  # definitions that use definitions
SWEEP_POINTS = 10_000
FOR_EACH_ROWS = 1_000_000
