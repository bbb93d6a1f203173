#!/usr/bin/python3 -B
"""Writes the small files in src/test/resources/lab-formats, so that the unit tests meet h5py's layouts without Python.

It needs what checks/lab_formats.py needs. The tests work out the same pixels in LabFiles.value.
"""

from typing import Any

import h5py
import numpy as np
import scipy.io

from support.harness import ROOT
from checks.lab_formats import LZ4, current_refeyn

FOLDER = ROOT / "src" / "test" / "resources" / "lab-formats"
FRAMES, HEIGHT, WIDTH = 9, 6, 7


def write_hdf5(name: str, data: np.ndarray, libver: str = "earliest", **layout: Any) -> None:
    with h5py.File(FOLDER / name, "w", libver=libver) as file:
        file.create_dataset("movie", data=data, **layout)


def write_layouts(counts: np.ndarray) -> None:
    tiles = (4, 4, 5)
    write_hdf5("contiguous.h5", counts.astype(">f4"))
    write_hdf5("gzip.h5", counts, chunks=tiles, compression="gzip", shuffle=True, fletcher32=True)
    write_hdf5("lzf.h5", counts.astype("i8"), chunks=tiles, compression="lzf")
    write_hdf5("skipped-filter.h5", counts, chunks=(9, 1, 1), compression="lzf", shuffle=True)
    write_hdf5("lz4.h5", counts.astype("i4"), "latest", chunks=tiles, compression=LZ4, compression_opts=(200,))
    write_hdf5("roomy.h5", counts, "latest", chunks=tiles, maxshape=(FRAMES, 2 * HEIGHT, 2 * WIDTH))
    write_hdf5("growing-rows.h5", counts, "latest", chunks=tiles, maxshape=(FRAMES, None, WIDTH))
    write_hdf5("growing.h5", counts, "latest", chunks=tiles, maxshape=(None, None, None), compression="gzip")
    write_hdf5("scale-offset.h5", counts, "latest", chunks=tiles, scaleoffset=0)


def write_situations(counts: np.ndarray) -> None:
    with h5py.File(FOLDER / "labelled.h5", "w") as file:
        for axis, label in zip(file.create_dataset("movie", data=counts.T).dims, ("x", "y", "time")):
            axis.label = label
    with h5py.File(FOLDER / "unwritten.h5", "w") as file:
        movie = file.create_dataset("movie", (100, HEIGHT, WIDTH), "u2", chunks=(1, HEIGHT, WIDTH))
        movie[:3], movie[4:FRAMES] = counts[:3], counts[4:]
    with h5py.File(FOLDER / "linked.h5", "w", libver="latest") as file:
        file["movie"] = counts
        file["raw"] = h5py.ExternalLink("elsewhere.h5", "movie")
        file["loop"] = file["/"]
    with h5py.File(FOLDER / "v73.mat", "w", userblock_size=512) as file:
        file.create_dataset("movie", data=counts.transpose(0, 2, 1), compression="gzip")
    with open(FOLDER / "v73.mat", "r+b") as start:
        start.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
    variables = {"note": "text", "dark": counts[0], "movie": counts.transpose(1, 2, 0), "setup": {"gain": 1}}
    scipy.io.savemat(FOLDER / "v6.mat", variables)
    scipy.io.savemat(FOLDER / "v7.mat", variables, do_compression=True)
    np.savez_compressed(FOLDER / "packed.npz", movie=counts, times=np.arange(FRAMES))
    current_refeyn(FOLDER / "current.mp", counts)


if __name__ == "__main__":
    t, y, x = np.mgrid[:FRAMES, :HEIGHT, :WIDTH]
    pixels = (40_000 + 40 * y + 3 * x + (7919 * t + 31 * x * y + 13 * t * t * (x + 1)) % 251).astype("u2")
    FOLDER.mkdir(exist_ok=True)
    write_layouts(pixels)
    write_situations(pixels)
