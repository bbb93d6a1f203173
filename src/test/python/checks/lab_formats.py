"""One movie, saved by h5py, NumPy and SciPy in many layouts, gives the same spots as its TIFF."""

from pathlib import Path
from typing import Any

import h5py
import numpy as np
import scipy.io
import zstandard

from support.harness import PAPER_SCALES, TRACKER, Harness, run
from support.simulators import small_tracked_movie

LZ4, ZSTANDARD = 32004, 32015

# The files, by the options that they need.
Saved = dict[tuple[str, ...], list[Path]]


def hdf5(path: Path, data: np.ndarray, libver: str = "earliest", **layout: Any) -> Path:
    with h5py.File(path, "w", libver=libver) as file:
        file.create_dataset("data/movie", data=data, **layout)
        for key in range(20):
            file[f"data/note{key}"] = np.arange(key + 1)
    return path


def hdf5_layouts(counts: np.ndarray, folder: Path) -> list[Path]:
    """The filters that Debian can write, and every kind of chunk index."""
    frames, height, width = counts.shape
    tiles = (5, 32, 48)
    early = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    early.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
    layouts: dict[str, dict[str, Any]] = {
        "contiguous": {"dtype": ">f8"},
        "gzip": {"chunks": tiles, "compression": "gzip", "shuffle": True, "fletcher32": True},
        "lzf": {"chunks": tiles, "compression": "lzf", "dtype": ">i4"},
        "lzf_incompressible": {"chunks": (1, 2, 8), "compression": "lzf", "shuffle": True},
        "lz4": {"chunks": tiles, "compression": LZ4, "compression_opts": (5000,)},
        "single": {"libver": "latest", "chunks": counts.shape, "compression": "gzip"},
        "implicit": {"libver": "latest", "chunks": tiles, "dcpl": early},
        "fixed": {"libver": "latest", "chunks": (1, 8, 8), "compression": "gzip", "dtype": "u8"},
        "fixed_roomy": {"libver": "latest", "chunks": tiles, "maxshape": (frames, 2 * height, 2 * width)},
        "extensible": {"libver": "latest", "chunks": (1, 16, 16), "maxshape": (None, height, width), "shuffle": True},
        "extensible_paged": {"libver": "latest", "chunks": tiles, "maxshape": (None, 500 * height, 500 * width)},
        "fixed_paged": {"libver": "latest", "chunks": tiles, "maxshape": (100_000, height, width), "shuffle": True},
        "extensible_rows": {"libver": "latest", "chunks": tiles, "maxshape": (frames, None, width)},
        "tree": {"libver": "latest", "chunks": tiles, "maxshape": (None, None, None), "compression": "gzip"},
    }
    saved = [hdf5(folder / f"{name}.h5", counts, **layout) for name, layout in layouts.items()]
    with h5py.File(folder / "labelled.h5", "w", userblock_size=1024) as file:
        movie = file.create_dataset("movie", data=counts.transpose(2, 1, 0), chunks=True)
        for axis, label in zip(movie.dims, ("x", "y", "time")):
            axis.label = label
    with h5py.File(folder / "stopped.h5", "w") as file:
        file.create_dataset("movie", (1000, height, width), "u2", chunks=(1, height, width))[:frames] = counts
    return [*saved, folder / "labelled.h5", folder / "stopped.h5"]


def current_refeyn(path: Path, counts: np.ndarray) -> None:
    """Debian has no Zstandard filter for HDF5, so each chunk is shuffled and packed here, as that filter would."""
    with h5py.File(path, "w") as file:
        packing = {"shuffle": True, "compression": ZSTANDARD, "allow_unknown_filter": True}
        frames = file.create_dataset("movie/frame", counts.shape, "<u2", chunks=(1, *counts.shape[1:]), **packing)
        frames.attrs["encoding"] = "TIME_DIFFERENCE"
        for index, frame in enumerate(np.diff(counts, axis=0, prepend=0).astype("<u2")):
            shuffled = frame.view("u1").reshape(-1, 2).T.tobytes()
            frames.id.write_direct_chunk((index, 0, 0), zstandard.compress(shuffled))
        file.create_dataset("movie/keyframe", data=counts[::4]).attrs["indices"] = range(0, len(counts), 4)
        file["movie/configuration/acq_camera/frame_rate"] = 10.0
        file["movie/configuration/acq_camera/frame_binning"] = 2


def refeyn_layouts(counts: np.ndarray, folder: Path) -> list[Path]:
    """As massphoto, mprfile and MSPT-toolkit read them."""
    with h5py.File(folder / "old.mp", "w") as file:
        file["frame"] = counts
    with h5py.File(folder / "differenced.mpr", "w") as file:
        differences = np.concatenate([counts[:1], np.diff(counts, axis=0)])
        file.create_dataset("movie/frame", data=differences, chunks=True, compression="gzip")
        file["movie/keyframe"] = counts[::5]
    current_refeyn(folder / "current.mp", counts)
    return [folder / name for name in ("old.mp", "differenced.mpr", "current.mp")]


def matlab_layouts(counts: np.ndarray, folder: Path) -> list[Path]:
    movie = counts.transpose(1, 2, 0)
    scipy.io.savemat(folder / "plain.mat", {"note": "text", "dark": movie[..., 0], "m": movie, "s": {"a": 1}})
    scipy.io.savemat(folder / "packed.mat", {"movie": movie[:, :, None].astype("f8")}, do_compression=True)
    with h5py.File(folder / "v73.mat", "w", userblock_size=512) as file:
        file.create_dataset("movie", data=movie.T, chunks=True, compression="gzip")
    with open(folder / "v73.mat", "r+b") as start:
        start.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
    return [folder / name for name in ("plain.mat", "packed.mat", "v73.mat")]


def numpy_layouts(counts: np.ndarray, folder: Path) -> list[Path]:
    np.save(folder / "plain.npy", counts)
    np.save(folder / "fortran.npy", np.asfortranarray(counts.astype(">f4")))
    with open(folder / "version3.npy", "wb") as file:
        np.lib.format.write_array(file, counts[:, None].astype("i8"), version=(3, 0))
    np.savez_compressed(folder / "packed.npz", movie=counts, times=np.arange(len(counts)))
    named = "movie_{}_{}_{}_uint16.raw".format(*counts.shape)
    counts.astype("<u2").tofile(folder / named)
    return [folder / name for name in ("plain.npy", "fortran.npy", "version3.npy", "packed.npz", named)]


def saved_by_other_programs(counts: np.ndarray, folder: Path) -> Saved:
    other = counts[::-1]
    np.save(folder / "channels.npy", np.stack([other, counts], axis=-1))
    np.save(folder / "time_last.npy", counts.transpose(1, 2, 0).copy())
    with h5py.File(folder / "several.h5", "w") as file:
        file["raw"], file["contrast"] = other, counts
    np.savez(folder / "several.npz", raw=other, contrast=counts)
    for name in ("big.bin", "unnamed"):
        (folder / name).write_bytes(bytes(12) + counts.astype(">f4").tobytes())
    size = ("--frame-height", str(counts.shape[1]), "--frame-width", str(counts.shape[2]))
    writers = (hdf5_layouts, refeyn_layouts, matlab_layouts, numpy_layouts)
    return {
        (): [path for writer in writers for path in writer(counts, folder)],
        ("--channel", "2"): [
            folder / "channels.npy",
            hdf5(folder / "channels_first.h5", np.stack([other, counts]), chunks=True),
        ],
        ("--axes", "yxt"): [
            folder / "time_last.npy",
            hdf5(folder / "time_last_chunks.h5", counts.transpose(1, 2, 0), chunks=True),
        ],
        ("--dataset", "contrast"): [folder / "several.h5", folder / "several.npz"],
        (*size, "--pixel-type", "float32", "--big-endian", "--skip-bytes", "12"): [
            folder / "big.bin",
            folder / "unnamed",
        ],
    }


def check(harness: Harness) -> None:
    counts, expected = harness.once(small_tracked_movie)
    harness.expect("spots in the TIFF", len(expected.splitlines()) - 1, low=100)
    for batch, (options, movies) in enumerate(saved_by_other_programs(counts, harness.scratch).items()):
        out = harness.scratch / f"batch{batch}"
        run(TRACKER, "track", *movies, "--out", out, "--no-report", *PAPER_SCALES, *options)
        results = sorted(out.glob("*/spots.csv"))
        harness.expect(f"results with {' '.join(options) or 'no option'}", len(results), len(movies), len(movies))
        for result in results:
            harness.expect(f"{result.parent.name} gives the same spots", result.read_bytes() == expected, low=1)
