"""Times whole commands, for the benchmarks that run wohler as a user does."""

import compileall
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

WOHLER = (sys.executable, "-m", "wohler")
# An ordinary install has its bytecode, and an editable one may not.
compileall.compile_dir(Path(__file__).parent.parent / "src", quiet=1)


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def measure(*command: object, repeats: int = 1) -> Cost:
    """The least wall time of `repeats` runs, and the peak memory of the process."""
    costs = []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1):
            raise SystemExit(f"{command} ended with {process.returncode}")
        costs.append(Cost(time.perf_counter() - start, usage.ru_maxrss / 1024))
    return min(costs)
