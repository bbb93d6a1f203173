"""Simulated movies, from the project's own simulator or from the independent one in the reference folder."""

import os
import sys
from functools import cache
from pathlib import Path

from .harness import ROOT, TRACKER, run

FILAMENTS_PER_MEGAPIXEL = {"typical": 300, "crowded": 900}


@cache
def built_classpath() -> str:
    run(TRACKER, "--version")
    run("mvn", "--batch-mode", "--quiet", "--file", ROOT / "pom.xml", "test-compile")
    return os.pathsep.join(str(ROOT / "target" / name) for name in ("myosin-tracker-cli.jar", "test-classes"))


def own_movie(folder: Path, scene: str, side_px: int, frames: int) -> Path:
    movie = folder / "movie.tif"
    maker = ("java", "-Djava.awt.headless=true", "-cp", built_classpath(), "myosintracker.benchmark.MovieMaker")
    run(*maker, movie, side_px, frames, FILAMENTS_PER_MEGAPIXEL[scene])
    return movie


def independent_movie(reference: Path, folder: Path, scene: str, *options: object) -> Path:
    """The folder also gets the truth."""
    run(sys.executable, "-B", reference / "bench" / "simulate.py", scene, folder, *options)
    return folder / "movie.tif"
