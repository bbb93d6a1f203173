"""The manual's lines of pandas give a result's figures back from its tables."""

import contextlib
import json
import re
from functools import partial

from support.harness import PAPER_SCALES, ROOT, Harness
from support.jobs import Job
from support.simulators import own_movie

MANUAL = ROOT / "docs" / "rebuilding.md"
# The tables have ten significant digits.
EXACT = 1e-6
TOLERANCES = {"processive_speed_um_s": 0.05, "run_length_um": 0.05, "processive_fraction": EXACT}


def check(method: str, harness: Harness) -> None:
    harness.ours("track", own_movie(harness, "typical", side_px=384, frames=250), "--method", method, *PAPER_SCALES)
    estimates = json.loads((harness.result_folder / "summary.json").read_text())["estimates"]
    (recipes,) = re.findall(r"```python\n(.*?)```", MANUAL.read_text(), re.DOTALL)
    names: dict[str, dict[str, float]] = {}
    with contextlib.chdir(harness.result_folder):
        exec(recipes, names)
    rebuilt = {key: value for key, value in names["plain"].items() if key in estimates}
    harness.expect(f"{method}, figures with a recipe", len(rebuilt), low=7)
    for key, value in rebuilt.items():
        harness.expect(f"{method}, {key} less its plain value", value - estimates[key]["plain"], -EXACT, EXACT)
        tolerance = EXACT if method == "paper" else TOLERANCES.get(key)
        if tolerance:
            error = value / estimates[key]["value"] - 1
            harness.expect(f"{method}, {key} against the headline", error, -tolerance, tolerance)


def jobs() -> list[Job]:
    return [partial(check, method) for method in ("paper", "refined")]
