"""On independent movies with the departures of real samples, each refined figure is right or is marked as doubted."""

import subprocess
import sys
from pathlib import Path

from .harness import TRACKER, Harness

SEED = 1


def check(reference: Path, harness: Harness) -> None:
    """The judge prints its own table. Its movies take about 5 GB in the scratch folder."""
    judge = reference / "bench" / "trust.py"
    done = subprocess.run([sys.executable, "-B", str(judge), str(TRACKER), str(harness.scratch), "--seed", str(SEED)])
    harness.expect(f"trust on seed {SEED}, exit status", done.returncode, low=0, high=0)
