#!/usr/bin/python3 -B
"""Checks the command line against other programs, a browser, an independent simulator and public movies.

It needs chromium on PATH, and Debian's python3-sep, python3-scipy, python3-pandas, python3-tifffile, python3-astropy,
python3-h5py, python3-zstandard, hdf5-filter-plugin and libtiff-tools.
"""

import argparse
import sys
from functools import partial
from pathlib import Path
from typing import Callable

from checks import accuracy, agreement, cases, formats, lab_formats, network
from checks import real_data, recipes, reports, survey, trust, validation
from support.jobs import Job, all_pass

# A check of one long job comes early, so that no core idles at the end.
OWN: dict[str, list[Job]] = {
    "reports": [reports.check],
    "agreement": agreement.jobs(),
    "recipes": recipes.jobs(),
    "formats": [formats.check],
    "lab-formats": [lab_formats.check],
}
WITH_REFERENCE: dict[str, Callable[[Path], list[Job]]] = {
    "cases": cases.jobs,
    "independent-agreement": agreement.independent_jobs,
    "accuracy": accuracy.jobs,
    "real-data": real_data.jobs,
    "network": network.jobs,
    "trust": trust.jobs,
    "survey": survey.jobs,
    "validation": validation.jobs,
    "validation-full": validation.further_jobs,
}
# It holds a target that some of its seeds miss.
ON_REQUEST = "validation-full"


def chosen_checks() -> dict[str, list[Job]]:
    parser = argparse.ArgumentParser(description=__doc__)
    names = f"{', '.join(OWN)}; with --reference also {', '.join(WITH_REFERENCE)}. By default all but {ON_REQUEST}"
    parser.add_argument("checks", nargs="*", metavar="CHECK", help=names)
    parser.add_argument("--reference", type=Path, metavar="DIR", help="holds bench/, cases/ and data/")
    parser.add_argument("--pages", type=Path, nargs="+", metavar="REPORT.html", help="check these reports instead")
    arguments = parser.parse_intermixed_args()
    if arguments.pages:
        if arguments.checks or not all(page.is_file() for page in arguments.pages):
            parser.error("--pages takes files that exist, and no CHECK")
        return {"pages": [partial(reports.check_given, arguments.pages)]}
    known = dict(OWN)
    if arguments.reference:
        if not (arguments.reference / "bench").is_dir():
            parser.error(f"{arguments.reference} has no bench/")
        known |= {name: jobs(arguments.reference) for name, jobs in WITH_REFERENCE.items()}
    if not set(arguments.checks) <= set(known):
        parser.error(f"the checks are {names}")
    chosen = arguments.checks or [name for name in known if name != ON_REQUEST]
    return {name: known[name] for name in chosen}


if __name__ == "__main__":
    sys.exit(0 if all_pass(chosen_checks()) else 1)
