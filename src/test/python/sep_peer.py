#!/usr/bin/python3
"""The published method of docs/method.md on the real SEP library: the peer for agreement and for speed.

    sep_peer.py MOVIE FOLDER

MOVIE is an uncompressed TIFF. The settings are the defaults, with 0.034 um pixels and 0.2 s frames. FOLDER gets
spots.csv and summary.json. It shares no code with Myosin Tracker.
"""

import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import sep
import tifffile
from scipy.spatial import cKDTree

PIXEL_UM = 0.034
FRAME_S = 0.2
THRESHOLD_SIGMAS = 1.5
MIN_PIXELS = 40
MIN_AREA_PX2 = 149.3
AVERAGE_AREA_PX2 = 803.8
MAX_AREA_PX2 = 4 * AVERAGE_AREA_PX2
MAX_STEP_PX = 6.0
DIFFUSIVITY_UM2_S = 0.00048
WINDOW_FRAMES = 10
MIN_RUN_POINTS = 5
FITTED_LAGS = np.arange(1, 11)


def open_frames(movie: Path) -> np.ndarray:
    try:
        stack = tifffile.memmap(movie, mode="r")
    except (OSError, ValueError, tifffile.TiffFileError) as error:
        sys.exit(f"Error: the peer cannot read {movie} ({error}). It needs an uncompressed TIFF.")
    return stack.reshape(-1, *stack.shape[-2:])


def detect(frames: np.ndarray) -> pd.DataFrame:
    tables = []
    for index, frame in enumerate(frames):
        image = frame.astype(np.float32)
        background = sep.Background(image)
        background.subfrom(image)
        found = sep.extract(image, THRESHOLD_SIGMAS, err=background.globalrms, minarea=MIN_PIXELS)
        shapes = [found[name] for name in ("x", "y", "a", "b", "theta")]
        tables.append(np.column_stack([np.full(len(found), index), *shapes, found["flag"] & sep.OBJ_MERGED]))
    spots = pd.DataFrame(
        np.concatenate(tables), columns=["frame", "x_px", "y_px", "a_px", "b_px", "axis_rad", "blended"]
    )
    spots["area_px2"] = 36 * np.pi * spots.a_px * spots.b_px
    return spots[spots.area_px2 >= MIN_AREA_PX2].astype({"frame": int, "blended": int}).reset_index(drop=True)


def link(spots: pd.DataFrame) -> np.ndarray:
    """Each spot's track. The oldest track chooses first, and takes the nearest spot of a similar area."""
    places, areas = spots[["x_px", "y_px"]].to_numpy(), spots.area_px2.to_numpy()
    tracks = np.full(len(spots), -1)
    first_frames: list[int] = []
    rows_by_frame = spots.groupby("frame").indices
    for frame, now in rows_by_frame.items():
        before = rows_by_frame.get(frame - 1, now[:0])
        within_reach = cKDTree(places[now]).query_ball_point(places[before], MAX_STEP_PX)
        candidates = [
            (first_frames[tracks[old]], np.hypot(*(places[old] - places[new])), old, new)
            for old, near in zip(before, within_reach)
            for new in now[near]
            if abs(areas[old] - areas[new]) <= AVERAGE_AREA_PX2
        ]
        continued = set()
        for _, _, old, new in sorted(candidates):
            if old not in continued and tracks[new] < 0:
                continued.add(old)
                tracks[new] = tracks[old]
        for new in now[tracks[now] < 0]:
            tracks[new] = len(first_frames)
            first_frames.append(frame)
    return tracks


def processive_flags(places_um: np.ndarray) -> np.ndarray:
    flags = np.zeros(len(places_um), int)
    if len(places_um) <= WINDOW_FRAMES:
        return flags
    farthest_um2 = ((places_um[WINDOW_FRAMES:] - places_um[:-WINDOW_FRAMES]) ** 2).sum(1).max()
    if farthest_um2 <= 16 * DIFFUSIVITY_UM2_S * WINDOW_FRAMES * FRAME_S:
        return flags
    steps = np.diff(places_um, axis=0)
    products = (steps[1:] * steps[:-1]).sum(1)
    correlated = (products[1:] + products[:-1]) / 2 > np.sqrt(8) * DIFFUSIVITY_UM2_S * FRAME_S
    flags[:-3] |= correlated  # C+, of the three steps ahead
    flags[3:] |= correlated  # C-, of the three behind
    for start, end in np.flatnonzero(np.diff(np.r_[0, flags, 0])).reshape(-1, 2):
        if end - start < MIN_RUN_POINTS:
            flags[start:end] = 0
    return flags


def orientations(places: np.ndarray, axes_rad: np.ndarray, flags: np.ndarray) -> np.ndarray:
    """The axis, unwrapped, and turned towards the end that leads."""
    angles = np.unwrap(axes_rad, period=np.pi)
    steps = np.diff(places, axis=0)
    alignment = np.cos(np.arctan2(steps[:, 1], steps[:, 0]) - (angles[1:] + angles[:-1]) / 2)
    if alignment[flags[:-1] == 1 if flags.any() else slice(None)].sum() < 0:
        angles += np.pi if angles[0] < 0 else -np.pi
    return angles


def spreading_rate(tracks: list[np.ndarray]) -> float:
    """The slope, per second, of the pooled mean squared change; NaN if no track spans every lag."""
    if not any(len(track) > FITTED_LAGS[-1] for track in tracks):
        return np.nan
    means = [
        np.concatenate([((track[lag:] - track[:-lag]) ** 2).sum(1) for track in tracks if len(track) > lag]).mean()
        for lag in FITTED_LAGS
    ]
    return float(np.polyfit(FITTED_LAGS * FRAME_S, means, 1)[0])


def analyse(spots: pd.DataFrame, frame_count: int) -> tuple[pd.DataFrame, dict[str, float]]:
    """The linked spots with their states and orientations, and the headline figures."""
    places_um = spots[["x_px", "y_px"]].to_numpy() * PIXEL_UM
    axes_rad, areas, frames = (spots[name].to_numpy() for name in ("axis_rad", "area_px2", "frame"))
    flags, angles = np.zeros(len(spots), int), axes_rad.copy()
    included, speeds = [], []
    for rows in spots.groupby("track_id").indices.values():
        flags[rows] = processive_flags(places_um[rows])
        angles[rows] = orientations(places_um[rows], axes_rad[rows], flags[rows])
        if len(rows) >= 2 and areas[rows].max() <= MAX_AREA_PX2 and frames[rows[-1]] < frame_count - 1:
            included.append(rows)
            speeds += list(np.hypot(*np.diff(places_um[rows], axis=0).T)[flags[rows[:-1]] == 1] / FRAME_S)
    return spots.assign(processive=flags, orientation_rad=angles), {
        "mean_dwell_s": float(np.mean([len(rows) for rows in included])) * FRAME_S if included else np.nan,
        "diffusivity_um2_s": spreading_rate([places_um[rows] for rows in included]) / 4,
        "angular_diffusivity_rad2_s": spreading_rate([angles[rows, None] for rows in included]) / 2,
        "processive_speed_um_s": float(np.mean(speeds)) if speeds else np.nan,
    }


def main(movie: Path, folder: Path) -> None:
    frames = open_frames(movie)
    spots = detect(frames)
    spots, figures = analyse(spots.assign(track_id=link(spots)), len(frames))
    folder.mkdir(parents=True, exist_ok=True)
    spots.to_csv(folder / "spots.csv", index=False, float_format="%.5f")
    defined = {name: None if np.isnan(value) else value for name, value in figures.items()}
    (folder / "summary.json").write_text(json.dumps(defined, indent=1))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
