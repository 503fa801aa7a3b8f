"""A plan with 1e4 and 1e5 nodes by 64 steps through Findley, from the command line to the HTML, CSV and VTU files."""

import tempfile
from pathlib import Path

import meshio
import numpy as np
from measuring import WOHLER, measure

CASES, STEPS = 3, 64
PLAN = """\
format: 1
title: A synthetic block
checks:
  block:
    check: fe-critical-plane
    inputs:
      k: 0.25
      limit: 400 MPa
      n_required: 1
      load_cases:
"""
CASE = """\
        - stresses: {{file: block.vtu, field: S{0}, components: [xx, yy, zz, xy, yz, xz], unit: MPa}}
          load: {{file: loads.csv, column: L{0}}}
"""


def write_plan(folder, shape):
    """A block of hexahedra with random stresses, under loads that are out of phase."""
    number = np.arange(np.prod(shape)).reshape(shape)
    corners = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)]
    cells = number[:-1, :-1, :-1].reshape(-1, 1) + [number[corner] for corner in corners]
    random = np.random.default_rng(1)
    stresses = {f"S{case}": random.normal(0, 50, (number.size, 6)) for case in range(CASES)}
    points = np.indices(shape, float).reshape(3, -1).T
    meshio.write(folder / "block.vtu", meshio.Mesh(points, [("hexahedron", cells)], stresses))
    angle = np.linspace(0, 2 * np.pi, STEPS, endpoint=False)
    loads = np.column_stack([np.sin(angle), 0.5 + np.cos(angle), np.sin(2 * angle + 1)])
    np.savetxt(folder / "loads.csv", loads, delimiter=",", header="L0,L1,L2", comments="")
    (folder / "block.yaml").write_text(PLAN + "".join(map(CASE.format, range(CASES))))
    return folder / "block.yaml"


costs = {}
for shape in ((4, 4, 4), (25, 20, 20), (50, 50, 40)):  # the first fills the compiler's cache, and shows the fixed cost
    with tempfile.TemporaryDirectory() as folder:
        nodes, plan = int(np.prod(shape)), write_plan(Path(folder), shape)
        cost = measure(*WOHLER, "run", plan, "-o", folder, "--format", "html,json", repeats=2 if nodes < 1e5 else 1)
    costs[nodes] = cost
    print(f"{nodes:7} nodes {cost.seconds:6.1f} s, {cost.megabytes:.0f} MB (target under 1000 MB)")
_, tenth, whole = (cost.seconds for cost in costs.values())
print(f"ten times the nodes take {whole / tenth:.1f} times as long (target at most 10)")
