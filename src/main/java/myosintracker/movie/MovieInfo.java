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
 */
public record MovieInfo(
        String name, int width, int height, int frames, Calibration calibration, List<Caveat> warnings, Outline roi) {
    public MovieInfo {
        warnings = List.copyOf(warnings);
    }

    public MovieInfo(String name, int width, int height, int frames, Calibration calibration, List<Caveat> warnings) {
        this(name, width, height, frames, calibration, warnings, Outline.ALL);
    }

    public MovieInfo within(Outline region) {
        return new MovieInfo(name, width, height, frames, calibration, warnings, region);
    }

    public boolean hasSize() {
        return width > 0 && height > 0;
    }

    public long frameBytes() {
        return (long) Float.BYTES * width * height;
    }

    public MovieInfo withFrames(int count) {
        return new MovieInfo(name, width, height, count, calibration, warnings, roi);
    }

    public MovieInfo withWarnings(List<Caveat> more) {
        return new MovieInfo(
                name,
                width,
                height,
                frames,
                calibration,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                roi);
    }

    /** The distance to the nearest outermost pixel centre, of the image or the ROI; NaN where the size is unknown. */
    public double borderDistancePx(double xPx, double yPx) {
        double toImagePx = Math.min(Math.min(xPx, width - 1 - xPx), Math.min(yPx, height - 1 - yPx));
        return hasSize() ? Math.min(toImagePx, roi.borderDistancePx(xPx, yPx)) : Double.NaN;
    }
}
