"""What `validate` predicts from a movie alone, against the errors that the independent simulator's truth reveals."""

import json
import os
import resource
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from types import ModuleType
from typing import Any
from unittest import mock

import numpy as np
import pandas as pd

from support.harness import TRACKER, Harness, run
from support.jobs import Job
from support.simulators import bench_module

RECALL_TOLERANCE = 0.08
MOST_REFINED_RUNS = 5
DWELL, DIFFUSIVITY, SPEED = "mean_dwell_s", "diffusivity_um2_s", "processive_speed_um_s"

# By method and figure, how far the predicted bias may lie from the true one.
Tolerances = dict[str, dict[str, float]]
SCENES: dict[str, Tolerances] = {
    "typical": {"refined": {SPEED: 0.10}, "paper": {DWELL: 0.12, SPEED: 0.10}},
    "faint": {"refined": {SPEED: 0.10}, "paper": {}},
    "real_noise": {"refined": {SPEED: 0.10}},
    "lab": {"refined": {DIFFUSIVITY: 0.30, SPEED: 0.10}},
    "dense": {"refined": {SPEED: 0.10}, "paper": {}},
}
# Chance moves this scene's D so far that some seeds miss the tolerance. docs/validation.md gives the figures.
SPECKLED = "real_noise"
SPECKLED_TOLERANCE = 0.30
# Changes are judged on these seeds, so they guard against regressions and give no unbiased figures.
SEEDS = range(201, 213)
AVERAGED_SEEDS = SEEDS[:4]


@dataclass(frozen=True)
class Trial:
    """One method on one movie."""

    summary: dict[str, Any]
    predicted: dict[str, Any]
    true_figures: dict[str, float]
    true_recall: float
    tracking_s: float
    validating_s: float

    def bias(self, key: str) -> tuple[float, float]:
        """Predicted and true."""
        true = nan_if_none(self.summary[key]) / self.true_figures[key] - 1
        return nan_if_none(self.predicted["bias"][key]["value"]), true


def nan_if_none(value: float | None) -> float:
    return np.nan if value is None else value


def cpu_s(command: str, folder: Path, method: str) -> float:
    options = ("--method", method, "--threads", 1, "--no-report", "--overwrite")
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with mock.patch.dict(os.environ, JAVA_OPTS="-Xmx512m"):
        run(TRACKER, command, folder / "movie.tif", "--out", folder / command, *options)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def recall(score: ModuleType, truth: pd.DataFrame, found: pd.DataFrame, size_px: int) -> float:
    low, high = score.BORDER_PX, size_px - score.BORDER_PX
    inner = np.flatnonzero(truth.x_px.between(low, high) & truth.y_px.between(low, high))
    return float(np.isin(inner, score.pair(truth, found)).mean())


def trials_by_method(harness: Harness, reference: Path, scene: str, seed: int) -> dict[str, Trial]:
    """The tracker is given the movie, and never the truth beside it."""
    harsh, score, trust = (bench_module(reference, name) for name in ("harsh", "score", "trust"))
    folder, trials = harness.scratch, {}
    harsh.write(harsh.SCENES[scene], folder, seed, *trust.SHAPES.get(scene, (384, 250)))
    truth, facts = pd.read_csv(folder / "truth.csv"), json.loads((folder / "truth.json").read_text())
    for method in SCENES[scene]:
        tracking_s, validating_s = (cpu_s(command, folder, method) for command in ("track", "validate"))
        trials[method] = Trial(
            summary=json.loads((folder / "track" / "summary.json").read_text()),
            predicted=json.loads((folder / "validate" / "validation.json").read_text()),
            true_figures=trust.true_figures(truth, facts),
            true_recall=recall(score, truth, pd.read_csv(folder / "track" / "spots.csv"), facts["size"]),
            tracking_s=tracking_s,
            validating_s=validating_s,
        )
    return trials


def expect_near(harness: Harness, name: str, predicted: float, true: float, tolerance: float) -> None:
    harness.expect(f"{name}, predicted {predicted:.3f} less true {true:.3f}", predicted - true, -tolerance, tolerance)


def check_movie(reference: Path, scene: str, seed: int, tolerances: Tolerances, harness: Harness) -> None:
    trials = harness.once(trials_by_method, reference, scene, seed)
    for method, by_figure in tolerances.items():
        trial, name = trials[method], f"{scene} {seed} {method}"
        predicted_recall = nan_if_none(trial.predicted["recall"])
        expect_near(harness, f"{name}, recall", predicted_recall, trial.true_recall, RECALL_TOLERANCE)
        for key, tolerance in by_figure.items():
            expect_near(harness, f"{name}, bias of {key}", *trial.bias(key), tolerance)
        runs = trial.validating_s / trials["refined"].tracking_s
        harness.expect(f"{name}, {trial.validating_s:.0f} s of CPU in refined runs", runs, high=MOST_REFINED_RUNS)


def check_mean_under_speckle(reference: Path, harness: Harness) -> None:
    trials = (harness.once(trials_by_method, reference, SPECKLED, seed)["refined"] for seed in AVERAGED_SEEDS)
    misses = [np.subtract(*trial.bias(DIFFUSIVITY)) for trial in trials]
    # The chance in a mean falls with the root of the count, and so does its tolerance.
    tolerance = SPECKLED_TOLERANCE / np.sqrt(len(misses))
    name = f"{SPECKLED}, predicted less true bias of D, the mean of {np.round(misses, 2)}"
    harness.expect(name, float(np.mean(misses)), -tolerance, tolerance)


def every_scene(reference: Path, seed: int) -> list[Job]:
    return [partial(check_movie, reference, scene, seed, tolerances) for scene, tolerances in SCENES.items()]


def under_speckle(reference: Path, seeds: range, by_figure: dict[str, float]) -> list[Job]:
    return [partial(check_movie, reference, SPECKLED, seed, {"refined": by_figure}) for seed in seeds]


def jobs(reference: Path) -> list[Job]:
    movies = every_scene(reference, SEEDS[0]) + under_speckle(reference, AVERAGED_SEEDS[1:], {})
    return [*movies, partial(check_mean_under_speckle, reference)]


def further_jobs(reference: Path) -> list[Job]:
    """What `jobs` leaves out: a second seed, and the D of each of twelve movies under speckle."""
    return every_scene(reference, SEEDS[1]) + under_speckle(reference, SEEDS, {DIFFUSIVITY: SPECKLED_TOLERANCE})
