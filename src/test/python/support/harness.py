"""What every job needs: a scratch folder, the command line, a list of verdicts, and the work of other jobs."""

import fcntl
import hashlib
import json
import pickle
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, TypeVar

import numpy as np
import pandas as pd

ROOT = Path(__file__).resolve().parents[4]
TRACKER = ROOT / "scripts" / "myosin-tracker"
PAPER_SCALES = ("--pixel-size", "0.034", "--frame-interval", "0.2")

T = TypeVar("T")


def run(*command: object) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(words, capture_output=True, text=True)
    if done.returncode != 0:
        raise RuntimeError(f"{' '.join(words)} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


@dataclass
class Harness:
    scratch: Path
    shared: Path
    verdicts: list[bool] = field(default_factory=list)
    lines: list[str] = field(default_factory=list)

    @property
    def result_folder(self) -> Path:
        return self.scratch / "ours"

    def record(self, holds: bool, text: str) -> None:
        self.verdicts.append(holds)
        self.lines.append(f"{'ok  ' if holds else 'FAIL'} {text}")

    def expect(self, name: str, value: float, low: float = -np.inf, high: float = np.inf) -> None:
        self.record(bool(low <= value <= high), f"{name}: {value:.5g} (from {low:g} to {high:g})")

    def expect_success(self, name: str, *command: object) -> None:
        """Also shows what the command prints."""
        done = subprocess.run(list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        self.lines += done.stdout.splitlines()
        self.expect(name, done.returncode, 0, 0)

    def ours(self, command: str, source: Path, *options: object) -> tuple[pd.DataFrame, dict[str, float]]:
        """Runs Myosin Tracker, and gives its spots and its summary."""
        out = self.result_folder
        run(TRACKER, command, source, "--out", out, "--no-report", "--overwrite", *options)
        return pd.read_csv(out / "spots.csv"), json.loads((out / "summary.json").read_text())

    def once(self, work: Callable[..., T], *arguments: object) -> T:
        """Gives `work(harness, *arguments)`, which only the first job to ask runs. Its value is kept, not its files."""
        kept = self.shared / hashlib.sha256(repr((work.__module__, work.__name__, arguments)).encode()).hexdigest()
        with open(kept.with_suffix(".lock"), "w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not kept.exists():
                with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
                    kept.write_bytes(pickle.dumps(work(Harness(Path(folder), self.shared), *arguments)))
            return pickle.loads(kept.read_bytes())
