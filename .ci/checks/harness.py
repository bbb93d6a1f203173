"""What every check needs: a scratch folder, the command line, and a tally of verdicts."""

import json
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, Iterable, NoReturn

import numpy as np
import pandas as pd

ROOT = Path(__file__).resolve().parents[2]
TRACKER = ROOT / "scripts" / "myosin-tracker"
PAPER_SCALES = ("--pixel-size", "0.034", "--frame-interval", "0.2")


def run(*command: object) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(words, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{' '.join(words)} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


@dataclass
class Harness:
    scratch: Path
    verdicts: list[bool] = field(default_factory=list)

    @property
    def result_folder(self) -> Path:
        return self.scratch / "ours"

    def expect(self, name: str, value: float, low: float = -np.inf, high: float = np.inf) -> None:
        self.verdicts.append(bool(low <= value <= high))
        print(f"{'ok  ' if self.verdicts[-1] else 'FAIL'} {name}: {value:.5g} (from {low:g} to {high:g})", flush=True)

    def ours(self, command: str, source: Path, *options: object) -> tuple[pd.DataFrame, dict[str, float]]:
        """Runs Myosin Tracker, and gives its spots and its summary."""
        out = self.result_folder
        run(TRACKER, command, source, "--out", out, "--no-report", "--overwrite", *options)
        return pd.read_csv(out / "spots.csv"), json.loads((out / "summary.json").read_text())


def run_and_exit(checks: Iterable[Callable[[Harness], None]]) -> NoReturn:
    verdicts = []
    for check in checks:
        with tempfile.TemporaryDirectory() as folder:
            harness = Harness(Path(folder))
            check(harness)
            verdicts += harness.verdicts
    print(f"{sum(verdicts)} passed, {verdicts.count(False)} failed")
    sys.exit(0 if all(verdicts) else 1)
