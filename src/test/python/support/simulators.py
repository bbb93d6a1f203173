"""Simulated movies, from the project's own simulator or from the independent one in the reference folder."""

import os
import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType

import numpy as np
import tifffile

from .harness import PAPER_SCALES, ROOT, Harness, run

FILAMENTS_PER_MEGAPIXEL = {"typical": 300, "crowded": 900}


def built_classpath(_: Harness) -> str:
    run("mvn", "--batch-mode", "--quiet", "--file", ROOT / "pom.xml", "test-compile")
    return os.pathsep.join(str(ROOT / "target" / name) for name in ("myosin-tracker-cli.jar", "test-classes"))


def own_movie(harness: Harness, scene: str, side_px: int, frames: int) -> Path:
    movie, classpath = harness.scratch / "movie.tif", harness.once(built_classpath)
    maker = ("java", "-Djava.awt.headless=true", "-cp", classpath, "myosintracker.benchmark.MovieMaker")
    run(*maker, movie, side_px, frames, f"per_megapixel={FILAMENTS_PER_MEGAPIXEL[scene]}")
    return movie


def small_tracked_movie(harness: Harness) -> tuple[np.ndarray, bytes]:
    """A camera's counts, and the spots.csv that they give as a plain TIFF."""
    contrast = tifffile.imread(own_movie(harness, "crowded", side_px=150, frames=12))
    counts = (50_000 + 2e5 * contrast[:, :131]).astype("u2")
    tifffile.imwrite(harness.scratch / "counts.tif", counts)
    harness.ours("track", harness.scratch / "counts.tif", *PAPER_SCALES)
    return counts, (harness.result_folder / "spots.csv").read_bytes()


def independent_movie(reference: Path, folder: Path, scene: str, *options: object) -> Path:
    """The folder also gets the truth."""
    run(sys.executable, "-B", reference / "bench" / "simulate.py", scene, folder, *options)
    return folder / "movie.tif"


def bench_module(reference: Path, name: str) -> ModuleType:
    if str(reference / "bench") not in sys.path:
        sys.path.insert(0, str(reference / "bench"))
    return import_module(name)
