package myosintracker.io.tiff;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.planes.FileFaults;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;

/**
 * Which page of which file holds each plane of a TIFF recording.
 *
 * @param axes as planned; a recording that was stopped has fewer shots
 */
record Layout(Axes axes, List<Shot> shots, Calibration calibration, List<Caveat> warnings) {
    /**
     * @param time its time point, or its slice where that is the only axis
     * @param stampS NaN where the layout has none, and the page's own note must tell
     */
    record Shot(int channel, int time, Path file, int page, double stampS) {}

    /** The channel counts fastest. */
    static Layout interleaved(Axes axes, TiffPages pages) {
        List<Shot> shots = IntStream.range(0, Math.min(pages.count(), planes(axes)))
                .mapToObj(page ->
                        new Shot(page % axes.channels(), page / axes.channels(), pages.path(), page, Double.NaN))
                .toList();
        return new Layout(axes, shots, Calibration.UNKNOWN, List.of());
    }

    static int planes(Axes axes) {
        return axes.channels() * axes.slices() * axes.frames();
    }

    static InputException severalPositions(Path file, int count) {
        return FileFaults.needsBioFormats(file + " holds " + count
                + " positions or series, which are not one time series. Each must be tracked apart.");
    }

    Layout withWarnings(List<Caveat> all) {
        return new Layout(axes, shots, calibration, all);
    }

    /** Python's tifffile calls the only axis of an array channels, unless it is told otherwise. */
    Layout withLoneAxisAsTime() {
        if (axes.channels() <= Axes.MOST_LIKELY_CHANNELS || axes.slices() * axes.frames() > 1) {
            return this;
        }
        return new Layout(
                new Axes(1, 1, axes.channels()),
                shots.stream()
                        .map(shot -> new Shot(0, shot.channel, shot.file, shot.page, shot.stampS))
                        .toList(),
                calibration,
                List.of(new Caveat(
                        "time_labelled_channels",
                        Caveat.Affects.NOTHING,
                        "The stack's " + axes.channels() + " planes are labelled as channels and were taken as time."
                                + " If they are true channels, these results mean nothing.")));
    }

    /** Those of one channel that the files hold, in order. Of two for one time point the later counts. */
    List<Shot> timeSeries(int channel, Predicate<Shot> isHeld) {
        SortedMap<Integer, Shot> byTime = new TreeMap<>();
        shots.stream()
                .filter(shot -> shot.channel == channel)
                .filter(isHeld)
                .forEach(shot -> byTime.put(shot.time, shot));
        return List.copyOf(byTime.values());
    }
}
