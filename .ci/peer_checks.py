#!/usr/bin/python3 -B
"""Checks the command line against real SEP and other programs' files, on the project's own simulated movies.

    peer_checks.py [agreement] [formats] [lab_formats]

All run by default. They need Debian's python3-sep, python3-scipy, python3-pandas, python3-tifffile, python3-astropy,
python3-h5py, python3-zstandard, hdf5-filter-plugin and libtiff-tools.
"""

import sys

from checks import agreement, formats, lab_formats
from checks.harness import run_and_exit

CHECKS = {"agreement": agreement.check, "formats": formats.check, "lab_formats": lab_formats.check}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(CHECKS):
        sys.exit(__doc__)
    run_and_exit(CHECKS[name] for name in sys.argv[1:] or CHECKS)
