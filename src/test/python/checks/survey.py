"""With nothing typed, the refined method gives usable figures on the movies of imagined labs."""

import contextlib
import io
from functools import partial
from pathlib import Path

from support.harness import TRACKER, Harness
from support.jobs import Job
from support.simulators import bench_module

# Small movies: fluorescence with a bare zone, bleaching, debris or drift, and iSCAT of either sign.
SEEDS = ((3, 11, 13), (19, 39, 48))
LEAST_USABLE = 0.9


def check(reference: Path, seeds: tuple[int, ...], harness: Harness) -> None:
    table = io.StringIO()
    with contextlib.redirect_stdout(table):
        shares = bench_module(reference, "survey").survey(TRACKER, harness.scratch, seeds)
    harness.lines += table.getvalue().splitlines()
    harness.expect(f"labs {seeds}, share of usable figures", shares["usable"], low=LEAST_USABLE)
    harness.expect(f"labs {seeds}, share wrong and not doubted", shares["silent"], high=0)


def jobs(reference: Path) -> list[Job]:
    return [partial(check, reference, seeds) for seeds in SEEDS]
