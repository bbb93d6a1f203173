"""On independent movies with the departures of real samples, each refined figure is right or is marked as doubted."""

import sys
from functools import partial
from pathlib import Path

from support.harness import TRACKER, Harness
from support.jobs import Job
from support.simulators import bench_module

SEED = 1
SCENES_PER_JOB = 5


def check(reference: Path, scenes: list[str], harness: Harness) -> None:
    """The judge prints its own table."""
    judge = (sys.executable, "-B", reference / "bench" / "trust.py", TRACKER, harness.scratch)
    harness.expect_success(f"trust on seed {SEED}, exit status", *judge, "--seed", SEED, *scenes)


def jobs(reference: Path) -> list[Job]:
    scenes = list(bench_module(reference, "harsh").SCENES)
    starts = range(0, len(scenes), SCENES_PER_JOB)
    return [partial(check, reference, scenes[start:][:SCENES_PER_JOB]) for start in starts]
