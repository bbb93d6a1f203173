"""Runs the jobs of the checks side by side, and prints their verdicts in order."""

import os
import signal
import tempfile
import time
import traceback
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Callable

from .harness import TRACKER, Harness, run

Job = Callable[[Harness], None]

# A job takes up to about 1 GB of scratch, and holds its movie in memory.
MOST_AT_ONCE = 4


def run_job(shared: Path, job: Job) -> tuple[Harness, float]:
    """Also gives its seconds."""
    start = time.monotonic()
    with tempfile.TemporaryDirectory(dir=shared) as folder:
        harness = Harness(Path(folder), shared)
        try:
            job(harness)
        except Exception:
            harness.record(False, traceback.format_exc())
    return harness, time.monotonic() - start


def all_pass(checks: dict[str, list[Job]]) -> bool:
    # The launcher may have to build, which must not count as a job's CPU time.
    run(TRACKER, "--version")
    verdicts: list[bool] = []
    # Processes, so that each job can measure the CPU time of its own children. Ctrl-C ends them all.
    workers = min(os.cpu_count() or 1, MOST_AT_ONCE)
    pool = ProcessPoolExecutor(workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_DFL))
    with tempfile.TemporaryDirectory() as shared, pool:
        started = {name: pool.map(partial(run_job, Path(shared)), jobs) for name, jobs in checks.items()}
        for name, results in started.items():
            print(f"-- {name}", flush=True)
            total_s = 0.0
            for harness, seconds in results:
                print(*harness.lines, sep="\n", flush=True)
                verdicts += harness.verdicts
                total_s += seconds
            print(f"The jobs of {name} took {total_s:.0f} s in all.\n")
    print(f"{sum(verdicts)} passed, {verdicts.count(False)} failed")
    return all(verdicts)
