"""The roller from the command line, beside what Python takes to import our main libraries."""

import sys
import tempfile
from pathlib import Path

from measuring import WOHLER, measure

ROLLER = Path(__file__).parent.parent / "examples" / "roller.yaml"

peer = measure(sys.executable, "-c", "import numpy, pydantic, jinja2, pint; pint.UnitRegistry()", repeats=7)
print(f"imports and a unit registry {peer.seconds:.2f} s")
with tempfile.TemporaryDirectory() as folder:
    for options, target in (
        (["--json"], "1.5"),
        (["--format", "html"], "3"),
        (["--format", "pdf"], "none"),
    ):
        cost = measure(*WOHLER, "run", ROLLER, "-o", folder, *options, repeats=5)
        ratio = cost.seconds / peer.seconds
        print(
            f"{' '.join(options):27} {cost.seconds:.2f} s, {cost.megabytes:.0f} MB, ratio {ratio:.2f} (target {target})"
        )
