"""Records larger than memory, through `wohler run` with its PDF. The longer one needs 4 GB of scratch disk."""

import json
import shutil
import tempfile
from pathlib import Path

import numpy as np
from measuring import WOHLER, measure

PIECE = 10**6
PLAN = """
format: 1
title: A long record
checks:
  gauge:
    check: miner
    inputs:
      curve: {range: 100 MPa, cycles: 2e6, slope: 3, knee_cycles: 1e7, below_knee: haibach}
      loading: {history: {file: record.npy, unit: MPa}}
"""


def write_record(path: Path, samples: int) -> None:
    """Standard normal samples under a 5-point moving average, as 32-bit floats."""
    random = np.random.default_rng(1)
    with path.open("wb") as file:
        np.lib.format.write_array_header_1_0(file, {"descr": "<f4", "fortran_order": False, "shape": (samples,)})
        for _ in range(samples // PIECE):
            piece = 20 * np.convolve(random.standard_normal(PIECE + 4), np.ones(5) / 5, "valid")
            piece.astype("<f4").tofile(file)


def run(samples: int) -> float:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if shutil.disk_usage(folder).free < 5 * samples:
            raise SystemExit(f"{samples:.0e} samples need {5 * samples / 1e9:.1f} GB free in {folder.parent}")
        write_record(folder / "record.npy", samples)
        (folder / "record.yaml").write_text(PLAN)
        cost = measure(*WOHLER, "run", folder / "record.yaml", "-o", folder)
        values = json.loads((folder / "record.json").read_text())["checks"]["gauge"]["values"]
    print(
        f"{samples:.0e} samples: {cost.seconds:.1f} s, {cost.megabytes:.0f} MB (target 500), "
        f"{values['loading.cycles']['value']:.1f} cycles, D = {values['D']['value']:.6g}"
    )
    return cost.seconds


if __name__ == "__main__":
    tenth, whole = run(10**8), run(10**9)
    print(f"Ten times the samples take {whole / tenth:.1f} times the time (target 12)")
