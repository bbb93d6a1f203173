#!/usr/bin/python3 -B
"""Checks the command line against an independent simulator and public movies.

    reference_checks.py REFERENCE_DIR [agreement] [accuracy] [cases] [real-data] [trust] [validation] [validation-full]

REFERENCE_DIR holds bench/ (simulate.py, score.py, trust.py), cases/ (check_cases.py) and data/ (public files); none is
part of the project. By default all run but the last, which holds a target that some of its seeds miss.
"""

import sys
from functools import partial
from pathlib import Path

from checks import accuracy, agreement, cases, real_data, trust, validation
from checks.harness import run_and_exit

CHECKS = {
    "agreement": agreement.check_on_independent_movies,
    "accuracy": accuracy.check,
    "cases": cases.check,
    "real-data": real_data.check,
    "trust": trust.check,
    "validation": validation.check,
}
ON_REQUEST = {"validation-full": validation.check_in_full}

if __name__ == "__main__":
    known = {**CHECKS, **ON_REQUEST}
    if len(sys.argv) < 2 or not Path(sys.argv[1], "bench").is_dir() or not set(sys.argv[2:]) <= set(known):
        sys.exit(__doc__)
    run_and_exit(partial(known[name], Path(sys.argv[1])) for name in sys.argv[2:] or CHECKS)
