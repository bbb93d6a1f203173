"""Both methods on public movies: bacteria, blank iSCAT frames and microtubules."""

from functools import partial
from pathlib import Path

from support.harness import PAPER_SCALES, Harness
from support.jobs import Job


def check(reference: Path, harness: Harness) -> None:
    data = reference / "data"
    bacteria = data / "bacteria" / "bacteria_crop.tif"
    options = "--dark --threshold 2 --min-pixels 10 --min-area 0".split()
    spots, summary = harness.ours("track", bacteria, *options)
    harness.expect("bacteria per frame", len(spots) / summary["frames"], 0.95 * 52, 1.05 * 52)
    speed = spots.step_um[spots.included == 1].median() / summary["frame_interval_s"]
    harness.expect("bacteria, median step speed of included tracks", speed, 0.95 * 20.8, 1.05 * 20.8)
    refined, _ = harness.ours("track", bacteria, *options, "--method", "refined")
    lengths, refined_lengths = (table.groupby("track_id").size() for table in (spots, refined))
    harness.expect("bacteria, refined mean track length", refined_lengths.mean(), low=lengths.mean())
    for blank in sorted((data / "iscat-blank").glob("*.tif")):
        spots, _ = harness.ours("track", blank, *PAPER_SCALES)
        refined, _ = harness.ours("track", blank, *PAPER_SCALES, "--method", "refined")
        harness.expect(f"{blank.name}, refined objects", len(refined), high=len(spots))
    for movie in sorted((data / "microtubules").glob("*.tif")):
        _, summary = harness.ours("track", movie)
        harness.expect(f"{movie.name} pixel size", summary["pixel_size_um"], 0.10612, 0.10614)
        harness.expect(f"{movie.name} frame interval", summary["frame_interval_s"], 9.99, 10.01)


def jobs(reference: Path) -> list[Job]:
    return [partial(check, reference)]
