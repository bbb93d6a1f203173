"""What `validate` predicts from a movie alone, against the errors that the independent simulator's truth reveals."""

import json
import os
import resource
import sys
from importlib import import_module
from pathlib import Path
from unittest import mock

import numpy as np
import pandas as pd

from .harness import TRACKER, Harness, run

RECALL_TOLERANCE = 0.08
MOST_REFINED_RUNS = 5
DWELL, DIFFUSIVITY, SPEED = "mean_dwell_s", "diffusivity_um2_s", "processive_speed_um_s"

# By scene and method, how far each predicted bias may lie from the true one. A scene's refined run comes first.
CASES: dict[tuple[str, str], dict[str, float]] = {
    ("typical", "refined"): {SPEED: 0.10},
    ("typical", "paper"): {DWELL: 0.12, SPEED: 0.10},
    ("faint", "refined"): {SPEED: 0.10},
    ("real_noise", "refined"): {SPEED: 0.10},
    ("lab", "refined"): {DIFFUSIVITY: 0.30, SPEED: 0.10},
    ("dense", "refined"): {SPEED: 0.10},
    ("faint", "paper"): {},
    ("dense", "paper"): {},
}
# Chance moves this scene's D so far that some seeds miss the tolerance. docs/validation.md gives the figures.
SPECKLED = ("real_noise", "refined")
SPECKLED_TOLERANCE = 0.30
SPECKLED_SEEDS = range(201, 213)
AVERAGED_SEEDS = 4


class Trial:
    """The movies of one seed. The tracker is given the movie, and never the truth beside it."""

    def __init__(self, reference: Path, harness: Harness, seed: int) -> None:
        sys.path.insert(0, str(reference / "bench"))
        self.harsh, self.score, self.trust = (import_module(name) for name in ("harsh", "score", "trust"))
        self.harness, self.seed = harness, seed
        self.refined_cpu_s: dict[str, float] = {}
        self.speckled_miss = np.nan

    def folder(self, scene: str) -> Path:
        folder = self.harness.scratch / f"{scene}-{self.seed}"
        if not (folder / "truth.json").exists():
            self.harsh.write(self.harsh.SCENES[scene], folder, self.seed, *self.trust.SHAPES.get(scene, (384, 250)))
        return folder

    def compare(self, scene: str, method: str, tolerances: dict[str, float]) -> None:
        folder, name = self.folder(scene), f"{scene} {self.seed} {method}"
        tracking_s, validating_s = (cpu_s(command, folder, method) for command in ("track", "validate"))
        self.refined_cpu_s.setdefault(scene, tracking_s)
        truth, facts = pd.read_csv(folder / "truth.csv"), json.loads((folder / "truth.json").read_text())
        summary = json.loads((folder / "track" / "summary.json").read_text())
        predicted = json.loads((folder / "validate" / "validation.json").read_text())
        recall = self.recall(truth, pd.read_csv(folder / "track" / "spots.csv"), facts["size"])
        self.expect_near(f"{name}, recall", predicted["recall"], recall, RECALL_TOLERANCE)
        figures = self.trust.true_figures(truth, facts)
        for key, tolerance in tolerances.items():
            error = np.nan if summary[key] is None else summary[key] / figures[key] - 1
            self.expect_near(f"{name}, bias of {key}", predicted["bias"][key]["value"], error, tolerance)
        if (scene, method) == SPECKLED:
            error = summary[DIFFUSIVITY] / figures[DIFFUSIVITY] - 1
            self.speckled_miss = predicted["bias"][DIFFUSIVITY]["value"] - error
        runs = validating_s / self.refined_cpu_s[scene]
        self.harness.expect(f"{name}, {validating_s:.0f} s of CPU in refined runs", runs, high=MOST_REFINED_RUNS)

    def recall(self, truth: pd.DataFrame, found: pd.DataFrame, size_px: int) -> float:
        low, high = self.score.BORDER_PX, size_px - self.score.BORDER_PX
        inner = np.flatnonzero(truth.x_px.between(low, high) & truth.y_px.between(low, high))
        return float(np.isin(inner, self.score.pair(truth, found)).mean())

    def expect_near(self, name: str, predicted: float | None, true: float, tolerance: float) -> None:
        value = np.nan if predicted is None else predicted
        self.harness.expect(f"{name}, predicted {value:.3f} less true {true:.3f}", value - true, -tolerance, tolerance)


def cpu_s(command: str, folder: Path, method: str) -> float:
    options = ("--method", method, "--threads", 1, "--no-report", "--overwrite")
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with mock.patch.dict(os.environ, JAVA_OPTS="-Xmx512m"):
        run(TRACKER, command, folder / "movie.tif", "--out", folder / command, *options)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def check_seed(reference: Path, harness: Harness, seed: int) -> Trial:
    trial = Trial(reference, harness, seed)
    for case, tolerances in CASES.items():
        trial.compare(*case, tolerances)
    return trial


def check(reference: Path, harness: Harness) -> None:
    """Takes about 7 minutes of CPU, and 1.5 GB in the scratch folder."""
    trials = [check_seed(reference, harness, SPECKLED_SEEDS[0])]
    for seed in SPECKLED_SEEDS[1:AVERAGED_SEEDS]:
        trials.append(Trial(reference, harness, seed))
        trials[-1].compare(*SPECKLED, {})
    misses = [trial.speckled_miss for trial in trials]
    # The chance in a mean falls with the root of the count, and so does its tolerance.
    tolerance = SPECKLED_TOLERANCE / np.sqrt(AVERAGED_SEEDS)
    name = f"real_noise, predicted less true bias of D, the mean of {np.round(misses, 2)}"
    harness.expect(name, float(np.mean(misses)), -tolerance, tolerance)


def check_in_full(reference: Path, harness: Harness) -> None:
    """What `check` leaves out: a second seed, and the D of each of twelve movies under speckle."""
    check_seed(reference, harness, 202)
    for seed in SPECKLED_SEEDS:
        Trial(reference, harness, seed).compare(*SPECKLED, {DIFFUSIVITY: SPECKLED_TOLERANCE})
