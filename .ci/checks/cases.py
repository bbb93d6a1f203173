"""Files and situations as labs make them, each with its right outcome, from the independent benchmark."""

import subprocess
import sys
from pathlib import Path

from .harness import TRACKER, Harness


def check(reference: Path, harness: Harness) -> None:
    status = subprocess.run([sys.executable, reference / "cases" / "check_cases.py", TRACKER], check=False).returncode
    harness.expect("exit status of the labs' cases", status, 0, 0)
