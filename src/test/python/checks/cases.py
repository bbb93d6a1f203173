"""Files and situations as labs make them, each with its right outcome, from the independent benchmark."""

import sys
from functools import partial
from pathlib import Path

from support.harness import TRACKER, Harness
from support.jobs import Job


def check(judge: Path, harness: Harness) -> None:
    harness.expect_success(f"exit status of the labs' cases in {judge.name}", sys.executable, judge, TRACKER)


def jobs(reference: Path) -> list[Job]:
    return [partial(check, reference / "cases" / name) for name in ("check_cases.py", "lab_files.py")]
