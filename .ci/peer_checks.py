#!/usr/bin/python3
"""Checks the command line against real SEP, an independent simulator and public movies.

    peer_checks.py REFERENCE_DIR [CHECK ...]

REFERENCE_DIR holds bench/ (simulate.py, baseline.py, score.py) and data/ (public files); neither is part of the
project. The checks are agreement, accuracy, formats and real-data; all run by default.
"""
import json
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd
import tifffile
from astropy.io import fits
from scipy.spatial import cKDTree

TRACKER = Path(__file__).resolve().parent.parent / "scripts" / "myosin-tracker"
PAPER_SCALES = ("--pixel-size", "0.034", "--frame-interval", "0.2")
HEADLINES = ("mean_dwell_s", "diffusivity_um2_s", "angular_diffusivity_rad2_s", "processive_speed_um_s")
SCENES = ("typical", "crowded", "dim", "mobile")
ACCURACY_SEEDS = (101, 102, 103)
AT_LEAST = {
    "detection_f1": (0.98, 0.94, 0.94, 0.98),
    "link_jaccard": (0.94, 0.85, 0.85, 0.92),
    "processive_f1": (0.88, 0.80, 0.78, 0.82),
}
AT_MOST = {
    "position_rmse_px": (0.32, 0.45, 0.60, 0.32),
    "axis_rmse_deg": (2.5, 4.5, 4.5, 2.5),
    "mean_dwell_s_error": (0.08, 0.15, 0.15, 0.08),
    "diffusivity_um2_s_error": (0.20, 0.30, 0.30, 0.20),
    "angular_diffusivity_rad2_s_error": (0.15, 0.25, 0.25, 0.15),
    "processive_speed_um_s_error": (0.05, 0.08, 0.08, 0.05),
}


@dataclass
class Bench:
    reference: Path
    scratch: Path
    verdicts: list[bool] = field(default_factory=list)

    def expect(self, name: str, value: float, low: float = -np.inf, high: float = np.inf) -> None:
        self.verdicts.append(bool(low <= value <= high))
        print(f"{'ok  ' if self.verdicts[-1] else 'FAIL'} {name}: {value:.5g} (from {low:g} to {high:g})", flush=True)

    def tool(self, name: str, *arguments: object) -> str:
        return run(sys.executable, self.reference / "bench" / name, *arguments)

    def ours(self, command: str, source: Path, *options: object) -> tuple[pd.DataFrame, dict[str, float]]:
        out = self.scratch / "ours"
        run(TRACKER, command, source, "--out", out, "--no-report", "--overwrite", *options)
        return pd.read_csv(out / "spots.csv"), json.loads((out / "summary.json").read_text())


def run(*command: object) -> str:
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{command} failed:\n{done.stderr}")
    return done.stdout


def nearest_rows(table: pd.DataFrame, to: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """For each row of `to`, the distance to the nearest spot of `table` in its frame, and that spot's row."""
    places, queries = (t[["x_px", "y_px", "frame"]].to_numpy() * (1, 1, 1e4) for t in (table, to))
    return cKDTree(places).query(queries)


def links(table: pd.DataFrame, names: np.ndarray) -> set[tuple[int, int]]:
    ordered = table.assign(name=names).sort_values(["track_id", "frame"])
    following = ordered.groupby("track_id")["name"].shift(-1).dropna()
    return set(zip(ordered["name"][following.index], following.astype(int)))


def compare_spots(bench: Bench, label: str, ours: pd.DataFrame, peer: pd.DataFrame) -> None:
    distance, row = nearest_rows(ours, peer)
    twin = ours.iloc[row].reset_index(drop=True)
    shape = ["x_px", "y_px", "a_px", "b_px"]
    gap = (twin[shape] - peer[shape]).abs().max(axis=1).where(distance < 1e3, np.inf)
    bench.expect(f"{label} lone spots within 0.01 px", (gap[peer.blended == 0] <= 0.01).mean(), low=0.99)
    bench.expect(f"{label} deblended spots within 1 px", (gap[peer.blended == 1] <= 1).mean(), low=0.9)
    bench.expect(f"{label} count ratio", len(ours) / len(peer), 0.99, 1.01)
    paired = distance <= 1
    theirs = links(peer, np.where(paired, row, -1 - np.arange(len(peer))))
    mine = links(ours, np.arange(len(ours)))
    bench.expect(f"{label} link Jaccard", len(theirs & mine) / len(theirs | mine), low=0.93)
    bench.expect(f"{label} equal flags", (twin.processive == peer.processive)[paired].mean(), low=0.96)
    same_head = np.cos(twin.orientation_rad - peer.orientation_rad) > 0
    bench.expect(f"{label} equal heads", same_head[paired].mean(), low=0.9)


def undecided_heads(spots: pd.DataFrame) -> pd.Index:
    """Tracks whose alignment is zero within the five decimals of the peer's table, so that either end may lead."""
    alignment = np.cos(spots.angle_to_travel_rad).groupby(spots.track_id).sum(min_count=1)
    return alignment.index[alignment.abs() < 1e-4]


def compare_analysis(bench: Bench, label: str, peer_folder: Path) -> None:
    peer = pd.read_csv(peer_folder / "spots.csv")
    ours, summary = bench.ours("analyse", peer_folder / "spots.csv", *PAPER_SCALES)
    both = peer.merge(ours, on=["track_id", "frame"], how="outer", suffixes=("", "_ours"))
    bench.expect(f"{label} same tracks, unequal flags", (both.processive != both.processive_ours).sum(), high=0)
    turn = (both.orientation_rad - both.orientation_rad_ours)[~both.track_id.isin(undecided_heads(ours))].abs().max()
    bench.expect(f"{label} same tracks, largest angle gap", turn, high=1e-4)
    theirs = json.loads((peer_folder / "summary.json").read_text())
    for name in HEADLINES:
        bench.expect(f"{label} same tracks, ratio of {name}", summary[name] / theirs[name], 0.99, 1.01)


def agreement(bench: Bench) -> None:
    truth, peer = bench.scratch / "truth", bench.scratch / "peer"
    for scene in SCENES[:2]:
        for size in (512, 457):
            bench.tool("simulate.py", scene, truth, "--size", size)
            bench.tool("baseline.py", truth / "movie.tif", peer)
            ours, _ = bench.ours("track", truth / "movie.tif")
            compare_spots(bench, f"{scene} {size}", ours, pd.read_csv(peer / "spots.csv"))
            compare_analysis(bench, f"{scene} {size}", peer)


def accuracy(bench: Bench) -> None:
    truth = bench.scratch / "truth"
    for column, scene in enumerate(SCENES):
        scores = []
        for seed in ACCURACY_SEEDS:
            bench.tool("simulate.py", scene, truth, "--seed", seed)
            bench.ours("track", truth / "movie.tif", "--method", "refined")
            scores.append(json.loads(bench.tool("score.py", truth, bench.scratch / "ours")))
        means = pd.DataFrame(scores).abs().mean(skipna=False)
        for name, limits in AT_LEAST.items():
            bench.expect(f"refined {scene} {name}", means[name], low=limits[column])
        for name, limits in AT_MOST.items():
            bench.expect(f"refined {scene} {name}", means[name], high=limits[column])
    bench.tool("simulate.py", "typical", truth, "--seed", ACCURACY_SEEDS[0], "--set", "speed=0")
    spots, _ = bench.ours("track", truth / "movie.tif", "--method", "refined")
    bench.expect("refined, share processive without walking", spots.processive.mean(), high=0.01)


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
    (folder / "frames").mkdir()
    for number, frame in enumerate(counts):
        fits.writeto(folder / "frames" / f"Image{number + 1}.fits", frame)
    return sorted(folder.iterdir())


def formats(bench: Bench) -> None:
    bench.tool("simulate.py", "crowded", bench.scratch / "truth", "--size", 150, "--frames", 12)
    counts = (50_000 + 2e5 * tifffile.imread(bench.scratch / "truth" / "movie.tif")[:, :131]).astype("u2")
    (bench.scratch / "formats").mkdir()
    movies = saved_by_other_programs(counts, bench.scratch / "formats")
    expected, _ = bench.ours("track", bench.scratch / "formats" / "plain.tif", *PAPER_SCALES)
    bench.expect("spots in the plain TIFF", len(expected), low=100)
    for movie in movies:
        bench.expect(
            f"{movie.name} gives the same spots", bench.ours("track", movie, *PAPER_SCALES)[0].equals(expected), low=1
        )


def real_data(bench: Bench) -> None:
    data = bench.reference / "data"
    bacteria = data / "bacteria" / "bacteria_crop.tif"
    options = "--dark --threshold 2 --min-pixels 10 --min-area 0".split()
    spots, summary = bench.ours("track", bacteria, *options)
    bench.expect("bacteria per frame", len(spots) / summary["frames"], 0.95 * 52, 1.05 * 52)
    speed = spots.step_um[spots.included == 1].median() / summary["frame_interval_s"]
    bench.expect("bacteria, median step speed of included tracks", speed, 0.95 * 20.8, 1.05 * 20.8)
    refined, _ = bench.ours("track", bacteria, *options, "--method", "refined")
    lengths, refined_lengths = (table.groupby("track_id").size() for table in (spots, refined))
    bench.expect("bacteria, refined mean track length", refined_lengths.mean(), low=lengths.mean())
    for blank in sorted((data / "iscat-blank").glob("*.tif")):
        spots, _ = bench.ours("track", blank, *PAPER_SCALES)
        refined, _ = bench.ours("track", blank, *PAPER_SCALES, "--method", "refined")
        bench.expect(f"{blank.name}, refined objects", len(refined), high=len(spots))
    for movie in sorted((data / "microtubules").glob("*.tif")):
        _, summary = bench.ours("track", movie)
        bench.expect(f"{movie.name} pixel size", summary["pixel_size_um"], 0.10612, 0.10614)
        bench.expect(f"{movie.name} frame interval", summary["frame_interval_s"], 9.99, 10.01)


CHECKS = {"agreement": agreement, "accuracy": accuracy, "formats": formats, "real-data": real_data}

if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(CHECKS):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        results = Bench(Path(sys.argv[1]), Path(folder))
        for check in sys.argv[2:] or CHECKS:
            CHECKS[check](results)
    print(f"{sum(results.verdicts)} passed, {results.verdicts.count(False)} failed")
    sys.exit(0 if all(results.verdicts) else 1)
