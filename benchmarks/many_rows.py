"""for_each: hot spots beside a plan with one, and load-case files on two cores beside one."""

import tempfile
from pathlib import Path

import numpy as np
import polars
import pypdf
from measuring import WOHLER, measure

SAMPLES = 720_000  # an hour at 200 Hz

HOT_SPOTS = """
format: 1
title: Hot spots
checks:
  welds:
    check: dnv-rp-c203
    for_each: {file: spots.csv}
    inputs:
      edition: 2016
      curve: = row.curve
      environment: air
      thickness: = row.t
      DFF: 2
      loading: {weibull: {max_range: = row.max_range, shape: 0.9, cycles: 1e8}}
"""
LOAD_CASES = """
format: 1
title: Load cases
checks:
  cases:
    check: miner
    for_each: {files: "PATTERN", largest: D}
    inputs:
      curve: {range: 100 MPa, cycles: 2e6, slope: 3}
      loading: {history: {file: = row.file, column: Stress}}
"""


def hot_spots(folder: Path, random: np.random.Generator) -> None:
    (folder / "spots.yaml").write_text(HOT_SPOTS)
    one = None
    for count in (1, 1000, 10_000):
        rows = (
            f"Spot {n},{random.choice(['D', 'E', 'F', 'F3'])},{random.integers(12, 80)},{random.uniform(40, 190):.1f}"
            for n in range(count)
        )
        (folder / "spots.csv").write_text("\n".join(["Name,curve,t [mm],max_range [MPa]", *rows]))
        cost = measure(*WOHLER, "run", folder / "spots.yaml", "-o", folder, repeats=2)
        one = one or cost.seconds
        pages = len(pypdf.PdfReader(folder / "spots.pdf").pages)
        print(f"{count:6} hot spots  {cost.seconds:.1f} s, ratio {cost.seconds / one:.2f} (target 5), {pages} pages")


def load_cases(folder: Path, random: np.random.Generator) -> None:
    for number in range(200):
        stress = 30 * np.convolve(random.standard_normal(SAMPLES), np.ones(5) / 5, "same")
        table = polars.DataFrame({"Time [s]": np.arange(SAMPLES) / 200, "Stress [MPa]": stress})
        table.write_csv(folder / f"case{number:03}.csv", float_precision=3)
    for count, pattern in ((20, "case0[01]?.csv"), (200, "case*.csv")):
        (folder / "cases.yaml").write_text(LOAD_CASES.replace("PATTERN", pattern))
        one, two = (
            measure("taskset", "-c", cores, *WOHLER, "run", folder / "cases.yaml", "--json", repeats=2).seconds
            for cores in ("0", "0,1")
        )
        print(f"{count:6} files  one core {one:.1f} s, two {two:.1f} s, ratio {one / two:.2f} (target 1.6)")


with tempfile.TemporaryDirectory() as name:
    hot_spots(Path(name), np.random.default_rng(1))
    load_cases(Path(name), np.random.default_rng(2))
