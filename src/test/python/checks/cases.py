"""Files and situations as labs make them, each with its right outcome, from the independent benchmark."""

import sys
from functools import partial
from pathlib import Path

from support.harness import TRACKER, Harness
from support.jobs import Job


def check(reference: Path, harness: Harness) -> None:
    judge = reference / "cases" / "check_cases.py"
    harness.expect_success("exit status of the labs' cases", sys.executable, judge, TRACKER)


def jobs(reference: Path) -> list[Job]:
    return [partial(check, reference)]
