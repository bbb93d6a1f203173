"""One movie, saved by other programs in many layouts, gives the same spots."""

from pathlib import Path

import numpy as np
import tifffile
from astropy.io import fits

from support.harness import PAPER_SCALES, Harness, run
from support.simulators import small_tracked_movie


def saved_by_other_programs(counts: np.ndarray, folder: Path) -> list[Path]:
    """The same counts as tifffile, libtiff and astropy write them."""
    plain = folder / "plain.tif"
    tifffile.imwrite(plain, counts)
    tifffile.imwrite(folder / "float64.tif", counts.astype(">f8"), byteorder=">", bigtiff=True, tile=(32, 48))
    tifffile.imwrite(folder / "int32.tif", counts.astype("i4"), compression="zlib", predictor=True)
    tifffile.imwrite(folder / "float32.tif", counts.astype("f4"), imagej=True, metadata={"axes": "ZYX"})
    tifffile.imwrite(folder / "time.ome.tif", counts, metadata={"axes": "TYX"})
    tifffile.imwrite(folder / "rgb.tif", np.stack([counts] * 3, axis=1), photometric="rgb", planarconfig="separate")
    for compression in ("lzw", "lzw:2", "packbits", "zip:2"):
        run("tiffcp", "-B", "-c", compression, plain, folder / f"{compression}.tif")
    run("tiffcp", "-t", "-c", "lzw:3", folder / "float32.tif", folder / "predictor3.tif")
    fits.writeto(folder / "cube.fits", counts.astype("u4"))
    fits.writeto(folder / "sums.fits", counts.astype("u8"))
    units = [fits.PrimaryHDU(), *(fits.ImageHDU(frame) for frame in counts)]
    fits.HDUList(units).writeto(folder / "extensions.fits")
    tifffile.imwrite(folder / "as_channels.tif", counts, imagej=True)
    tifffile.imwrite(folder / "one_page.tif", counts, truncate=True)
    (folder / "stacks").mkdir()
    for number, stack in enumerate(np.array_split(counts, 2)):
        tifffile.imwrite(folder / "stacks" / f"part{number}.tif", stack)
        tifffile.imwrite(folder / "appended.tif", stack, append=True)
    (folder / "frames").mkdir()
    for number, frame in enumerate(counts):
        fits.writeto(folder / "frames" / f"Image{number + 1}.fits", frame)
    return sorted(folder.iterdir())


def check(harness: Harness) -> None:
    counts, expected = harness.once(small_tracked_movie)
    harness.expect("spots in the plain TIFF", len(expected.splitlines()) - 1, low=100)
    for movie in saved_by_other_programs(counts, harness.scratch):
        harness.ours("track", movie, *PAPER_SCALES)
        spots = (harness.result_folder / "spots.csv").read_bytes()
        harness.expect(f"{movie.name} gives the same spots", spots == expected, low=1)
