"""The refined method against the truth of the independent simulator."""

from functools import partial
from pathlib import Path

import pandas as pd

from support.harness import Harness
from support.jobs import Job
from support.simulators import bench_module, independent_movie

SCENES = ("typical", "crowded", "dim", "mobile")
ACCURACY_SEEDS = (101, 102, 103)
AT_LEAST = {
    "detection_f1": (0.98, 0.94, 0.94, 0.98),
    "link_jaccard": (0.94, 0.85, 0.85, 0.92),
    "processive_f1": (0.88, 0.80, 0.78, 0.82),
}
AT_MOST = {
    "position_rmse_px": (0.32, 0.45, 0.60, 0.32),
    "axis_rmse_deg": (2.5, 4.5, 4.5, 2.5),
    "mean_dwell_s_error": (0.08, 0.15, 0.15, 0.08),
    "diffusivity_um2_s_error": (0.20, 0.30, 0.30, 0.20),
    "angular_diffusivity_rad2_s_error": (0.15, 0.25, 0.25, 0.15),
    "processive_speed_um_s_error": (0.05, 0.08, 0.08, 0.05),
}


def check_scene(reference: Path, scene: str, harness: Harness) -> None:
    truth, scorer = harness.scratch / "truth", bench_module(reference, "score")
    scores = []
    for seed in ACCURACY_SEEDS:
        movie = independent_movie(reference, truth, scene, "--seed", seed)
        harness.ours("track", movie, "--method", "refined")
        scores.append(scorer.score(truth, harness.result_folder))
    means, column = pd.DataFrame(scores).abs().mean(skipna=False), SCENES.index(scene)
    for name, limits in AT_LEAST.items():
        harness.expect(f"refined {scene} {name}", means[name], low=limits[column])
    for name, limits in AT_MOST.items():
        harness.expect(f"refined {scene} {name}", means[name], high=limits[column])


def check_without_walking(reference: Path, harness: Harness) -> None:
    movie = independent_movie(reference, harness.scratch, "typical", "--seed", ACCURACY_SEEDS[0], "--set", "speed=0")
    spots, _ = harness.ours("track", movie, "--method", "refined")
    harness.expect("refined, share processive without walking", spots.processive.mean(), high=0.01)


def jobs(reference: Path) -> list[Job]:
    return [*(partial(check_scene, reference, scene) for scene in SCENES), partial(check_without_walking, reference)]
