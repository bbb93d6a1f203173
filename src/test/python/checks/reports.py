"""The reports of the demo and of awkward movies, in headless Chromium."""

from contextlib import closing
from pathlib import Path
from typing import Iterator

import numpy as np
import tifffile

from support.chromium import Chromium
from support.harness import PAPER_SCALES, TRACKER, Harness, run

from . import page

# As markup it would end a script, and throw.
ODD_NAME = "<!--<script> <img src=x onerror=fault()> {caption} & 'µ\".tif"


def awkward_movies(demo: np.ndarray) -> Iterator[tuple[str, np.ndarray, tuple[str, ...]]]:
    """Each with its options."""
    yield "large", np.tile(demo[:90], (1, 3, 3)), ()
    yield "tiny", demo[:100, 154:178, 154:186], ()
    yield "long", np.tile(demo[:, 150:214, 150:214], (20, 1, 1)), ()
    yield "dark", -demo[:30], ("--dark",)
    masked = demo[:30].copy()
    masked[:, 100:280, 100:280] = np.nan
    masked[15] = np.nan
    yield "masked", masked, ()
    yield "empty", np.zeros((5, 100, 100), np.float32), ()
    yield "single", demo[:1], ()
    yield "noise", np.random.default_rng(1).choice(np.array([-1, 1], np.float32), (90, 288, 512)), ()


def check(harness: Harness) -> None:
    demo = harness.scratch / "demo"
    run(TRACKER, "demo", "--out", demo)
    with closing(Chromium(harness.scratch / "profile")) as browser:
        page.check(harness, browser, "demo", demo / "report.html")
        page.operate(harness, browser, demo / "report.html")
        run(TRACKER, "demo", "--method", "paper", "--out", harness.scratch / "doubted")
        page.check(harness, browser, "doubted", harness.scratch / "doubted" / "report.html")
        for name, frames, options in awkward_movies(tifffile.imread(demo / "demo-movie.tif")):
            movie, out = harness.scratch / ODD_NAME, harness.scratch / name
            tifffile.imwrite(movie, frames, photometric="minisblack")
            run(TRACKER, "track", movie, "--out", out, *PAPER_SCALES, *options)
            page.check(harness, browser, name, out / "report.html")
            title = browser.value("document.querySelector('h1').textContent")
            harness.expect(f"{name}: the movie's name stays text", title == ODD_NAME, low=1)
        run(TRACKER, "analyse", demo, "--out", harness.scratch / "table")
        page.check(harness, browser, "table", harness.scratch / "table" / "report.html")
        run(TRACKER, "validate", demo / "demo-movie.tif", "--last-frame", 60, "--out", harness.scratch / "validation")
        page.check(harness, browser, "validation", harness.scratch / "validation" / "report.html")


def check_given(reports: list[Path], harness: Harness) -> None:
    with closing(Chromium(harness.scratch / "profile")) as browser:
        for report in reports:
            page.check(harness, browser, str(report), report)
