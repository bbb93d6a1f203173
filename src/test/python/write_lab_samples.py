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


def write_names(counts: np.ndarray) -> None:
    for name, libver in ("names-old.h5", "earliest"), ("names-new.h5", "latest"):
        with h5py.File(FOLDER / name, "w", libver=libver) as file:
            file["\u03b1-actin/10 \u00b5M/movie"], file["\u03b2-actin/10 \u00b5M/movie"] = counts, counts[::-1]
            file["entry/absolute"] = h5py.SoftLink("/\u03b1-actin/10 \u00b5M")
            file["entry/relative"] = h5py.SoftLink("absolute/movie")
            file["entry/loop"] = h5py.SoftLink("loop")
            file["\u03c9"] = file["entry/relative"]


def write_sparse_indices(counts: np.ndarray) -> None:
    frame = (1, HEIGHT, WIDTH)
    write_hdf5("generous.h5", counts, "latest", chunks=frame, maxshape=(1100, HEIGHT, WIDTH))
    for name, limit in ("stopped-fixed.h5", 1100), ("stopped-growing.h5", None):
        with h5py.File(FOLDER / name, "w", libver="latest") as file:
            shapes = {"shape": (1100, HEIGHT, WIDTH), "maxshape": (limit, HEIGHT, WIDTH), "chunks": frame}
            movie = file.create_dataset("movie", dtype="u2", **shapes)
            movie[1020:1023], movie[1024:1029] = counts[:3], counts[4:]


def write_neighbours(counts: np.ndarray) -> None:
    """What may lie beside a movie, and what may hide one."""
    with h5py.File(FOLDER / "annotated.h5", "w") as file:
        file["type"] = np.dtype("u2")
        movie = file.create_dataset("movie", data=counts.T, dtype=file["type"], track_order=True)
        file["state"] = np.void(b"raw")
        file["log"] = np.zeros(100, [("time", "f8"), ("power", "f4")])
        for holder in file, movie:
            holder.attrs.update({f"state {number}": np.void(b"raw") for number in range(9)})
        movie.attrs["axes"] = "xyt"
    dark = counts[::-1]
    with h5py.File(FOLDER / "records.h5", "w") as file:
        file["dark"] = dark
        file.create_dataset("camera", (FRAMES,), [("time", "f8"), ("image", "u2", (32, 32))])
    with h5py.File(FOLDER / "cells-v73.mat", "w") as file:
        file["dark"] = dark
        file.update({f"#refs#/{letter}": frame for letter, frame in zip("bcdefghij", counts)})
    movie, dark = counts.transpose(1, 2, 0), dark.transpose(1, 2, 0)
    nested = {"dark": dark, "run": {"note": "text", "takes": np.array(["first", {"frames": movie}], object)}}
    scipy.io.savemat(FOLDER / "nested.mat", nested, do_compression=True)
    scipy.io.savemat(FOLDER / "struct.mat", {"run": {"rate": 5.0, "frames": movie}})
    cells = np.empty(FRAMES, object)
    cells[:] = list(counts)
    scipy.io.savemat(FOLDER / "cells.mat", {"dark": dark, "frames": cells}, do_compression=True)
    scipy.io.savemat(FOLDER / "complex.mat", {"dark": dark, "field": movie * 1j}, do_compression=True)
    np.savez_compressed(FOLDER / "pickled.npz", dark=counts[::-1], run=np.array({"frames": counts}))
    np.savez_compressed(FOLDER / "one-by-one.npz", *counts, dark=counts[::-1])
    np.savez_compressed(FOLDER / "flat.npz", dark=counts[:5], pixels=counts.reshape(FRAMES, -1))


if __name__ == "__main__":
    t, y, x = np.mgrid[:FRAMES, :HEIGHT, :WIDTH]
    pixels = (40_000 + 40 * y + 3 * x + (7919 * t + 31 * x * y + 13 * t * t * (x + 1)) % 251).astype("u2")
    FOLDER.mkdir(exist_ok=True)
    write_layouts(pixels)
    write_situations(pixels)
    write_names(pixels)
    write_sparse_indices(pixels)
    write_neighbours(pixels)
