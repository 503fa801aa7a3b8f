"""How and where the work runs. It never changes a result."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Execution:
    jobs: int | None = None  # None: all cores, when that pays
    scheduler: str | None = None  # the address of a dask.distributed scheduler
    progress: bool = False
