package myosintracker.movie;

import java.util.List;
import java.util.stream.Stream;
import myosintracker.settings.Outline;

/**
 * What is known of a movie without reading its pixels.
 *
 * @param width in pixels; 0 where only a table of spots is at hand
 * @param warnings what the user should know about how the source was read
 * @param roi the field in which spots are kept
 * @param missingFrames those that the camera dropped, ascending. They count among the frames, and read as NaN
 * @param mask known only once the pixels have been looked at
 */
public record MovieInfo(
        String name,
        int width,
        int height,
        int frames,
        Calibration calibration,
        List<Caveat> warnings,
        Outline roi,
        List<Integer> missingFrames,
        Mask mask) {
    /** Of a result, whose tables and curves have an entry for each frame. */
    public static final int MOST_ANALYSED_FRAMES = 1_000_000;

    public MovieInfo {
        warnings = List.copyOf(warnings);
        missingFrames = missingFrames.stream()
                .filter(frame -> frame >= 0 && frame < frames)
                .distinct()
                .sorted()
                .toList();
    }

    public MovieInfo(
            String name,
            int width,
            int height,
            int frames,
            Calibration calibration,
            List<Caveat> warnings,
            Outline roi) {
        this(name, width, height, frames, calibration, warnings, roi, List.of(), Mask.NONE);
    }

    public MovieInfo(String name, int width, int height, int frames, Calibration calibration, List<Caveat> warnings) {
        this(name, width, height, frames, calibration, warnings, Outline.ALL);
    }

    public MovieInfo within(Outline region) {
        return new MovieInfo(name, width, height, frames, calibration, warnings, region, missingFrames, mask);
    }

    public boolean hasSize() {
        return width > 0 && height > 0;
    }

    public long frameBytes() {
        return (long) Float.BYTES * width * height;
    }

    public boolean isMissing(int frame) {
        return gaps().isMissing(frame);
    }

    public Gaps gaps() {
        return new Gaps(missingFrames, frames);
    }

    public MovieInfo withFrames(int count) {
        return excerpt(0, count);
    }

    /** Of the frames from {@code first} on, counted anew from 0. */
    public MovieInfo excerpt(int first, int count) {
        List<Integer> shifted =
                missingFrames.stream().map(frame -> frame - first).toList();
        return new MovieInfo(name, width, height, count, calibration, warnings, roi, shifted, mask);
    }

    /** Of a region of the frames. The ROI, which lies in the old coordinates, is dropped. */
    public MovieInfo withSize(int newWidth, int newHeight) {
        return new MovieInfo(
                name, newWidth, newHeight, frames, calibration, warnings, Outline.ALL, missingFrames, Mask.NONE);
    }

    public MovieInfo withMissingFrames(List<Integer> missing) {
        return new MovieInfo(name, width, height, frames, calibration, warnings, roi, missing, mask);
    }

    public MovieInfo withMask(Mask unseen) {
        return new MovieInfo(name, width, height, frames, calibration, warnings, roi, missingFrames, unseen);
    }

    public MovieInfo withCalibration(Calibration scales) {
        return new MovieInfo(name, width, height, frames, scales, warnings, roi, missingFrames, mask);
    }

    public MovieInfo withWarnings(List<Caveat> more) {
        return withOnlyWarnings(Stream.concat(warnings.stream(), more.stream()).toList());
    }

    public MovieInfo withOnlyWarnings(List<Caveat> all) {
        return new MovieInfo(name, width, height, frames, calibration, all, roi, missingFrames, mask);
    }

    /** The distance to the nearest outermost pixel centre, of the image, the ROI or what the mask leaves; NaN where the size is unknown. */
    public double borderDistancePx(double xPx, double yPx) {
        double toImagePx = Math.min(Math.min(xPx, width - 1 - xPx), Math.min(yPx, height - 1 - yPx));
        double toEdgePx = Math.min(roi.borderDistancePx(xPx, yPx), mask.borderDistancePx(xPx, yPx));
        return hasSize() ? Math.min(toImagePx, toEdgePx) : Double.NaN;
    }
}
