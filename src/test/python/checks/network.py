"""On independent movies, the actin's fibres and the network's flow are found within their limits."""

import sys
from functools import partial
from pathlib import Path

from support.harness import TRACKER, Harness
from support.jobs import Job

SEED = 1


def check(reference: Path, harness: Harness) -> None:
    """The judge prints each figure beside its limit."""
    judge = (sys.executable, "-B", reference / "bench" / "network.py", TRACKER, harness.scratch)
    harness.expect_success(f"network on seed {SEED}, exit status", *judge, "--seed", SEED)


def jobs(reference: Path) -> list[Job]:
    return [partial(check, reference)]
