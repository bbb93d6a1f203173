"""The published method against its Python peer on real SEP."""

import json
import sys
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from support.harness import PAPER_SCALES, Harness, run
from support.jobs import Job
from support.simulators import independent_movie, own_movie

PEER = Path(__file__).parents[1] / "sep_peer.py"
HEADLINES = ("mean_dwell_s", "diffusivity_um2_s", "angular_diffusivity_rad2_s", "processive_speed_um_s")
# The second size is no multiple of the background's tiles.
MOVIES = [(scene, side_px) for scene in ("typical", "crowded") for side_px in (512, 457)]
FRAMES = 400


def nearest_rows(table: pd.DataFrame, to: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """For each row of `to`, the distance to the nearest spot of `table` in its frame, and that spot's row."""
    places, queries = (t[["x_px", "y_px", "frame"]].to_numpy() * (1, 1, 1e4) for t in (table, to))
    return cKDTree(places).query(queries)


def links(table: pd.DataFrame, names: np.ndarray) -> set[tuple[int, int]]:
    ordered = table.assign(name=names).sort_values(["track_id", "frame"])
    following = ordered.groupby("track_id")["name"].shift(-1).dropna()
    return set(zip(ordered["name"][following.index], following.astype(int)))


def compare_spots(harness: Harness, label: str, ours: pd.DataFrame, peer: pd.DataFrame) -> None:
    distance, row = nearest_rows(ours, peer)
    twin = ours.iloc[row].reset_index(drop=True)
    shape = ["x_px", "y_px", "a_px", "b_px"]
    gap = (twin[shape] - peer[shape]).abs().max(axis=1).where(distance < 1e3, np.inf)
    harness.expect(f"{label} lone spots within 0.01 px", (gap[peer.blended == 0] <= 0.01).mean(), low=0.99)
    harness.expect(f"{label} deblended spots within 1 px", (gap[peer.blended == 1] <= 1).mean(), low=0.9)
    harness.expect(f"{label} count ratio", len(ours) / len(peer), 0.99, 1.01)
    paired = distance <= 1
    theirs = links(peer, np.where(paired, row, -1 - np.arange(len(peer))))
    mine = links(ours, np.arange(len(ours)))
    harness.expect(f"{label} link Jaccard", len(theirs & mine) / len(theirs | mine), low=0.93)
    harness.expect(f"{label} equal flags", (twin.processive == peer.processive)[paired].mean(), low=0.96)
    same_head = np.cos(twin.orientation_rad - peer.orientation_rad) > 0
    harness.expect(f"{label} equal heads", same_head[paired].mean(), low=0.9)


def undecided_heads(spots: pd.DataFrame) -> pd.Index:
    """Tracks whose alignment is zero within the five decimals of the peer's table, so that either end may lead."""
    alignment = np.cos(spots.angle_to_travel_rad).groupby(spots.track_id).sum(min_count=1)
    return alignment.index[alignment.abs() < 1e-4]


def compare_analysis(harness: Harness, label: str, peer_folder: Path) -> None:
    peer = pd.read_csv(peer_folder / "spots.csv")
    ours, summary = harness.ours("analyse", peer_folder / "spots.csv", *PAPER_SCALES)
    both = peer.merge(ours, on=["track_id", "frame"], how="outer", suffixes=("", "_ours"))
    harness.expect(f"{label} same tracks, unequal flags", (both.processive != both.processive_ours).sum(), high=0)
    turn = (both.orientation_rad - both.orientation_rad_ours)[~both.track_id.isin(undecided_heads(ours))].abs().max()
    harness.expect(f"{label} same tracks, largest angle gap", turn, high=1e-4)
    theirs = json.loads((peer_folder / "summary.json").read_text())
    for name in HEADLINES:
        ratio = np.nan if None in (summary[name], theirs[name]) else summary[name] / theirs[name]
        harness.expect(f"{label} same tracks, ratio of {name}", ratio, 0.99, 1.01)


def compare(harness: Harness, label: str, movie: Path) -> None:
    peer_folder = harness.scratch / "peer"
    run(sys.executable, PEER, movie, peer_folder)
    ours, _ = harness.ours("track", movie)
    compare_spots(harness, label, ours, pd.read_csv(peer_folder / "spots.csv"))
    compare_analysis(harness, label, peer_folder)


def check_own(scene: str, side_px: int, harness: Harness) -> None:
    compare(harness, f"{scene} {side_px}", own_movie(harness, scene, side_px, FRAMES))


def check_independent(reference: Path, scene: str, side_px: int, harness: Harness) -> None:
    movie = independent_movie(reference, harness.scratch, scene, "--size", side_px, "--frames", FRAMES)
    compare(harness, f"independent {scene} {side_px}", movie)


def jobs() -> list[Job]:
    return [partial(check_own, *movie) for movie in MOVIES]


def independent_jobs(reference: Path) -> list[Job]:
    return [partial(check_independent, reference, *movie) for movie in MOVIES]
