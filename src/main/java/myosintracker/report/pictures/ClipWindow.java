package myosintracker.report.pictures;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.Filament;
import myosintracker.track.Spot;

/**
 * The part of a movie that its clip shows. A large field is cropped, since shrinking it would hide the filaments, and a
 * long movie is cut, since skipping frames would hide the links.
 *
 * @param region in the movie's pixels; its sides are multiples of {@code binning}
 * @param binning the side of the square of pixels that makes one of the clip's
 */
record ClipWindow(int firstFrame, int frames, Rectangle region, int binning) {
    private static final int MOST_FRAMES = 80;
    /** At twice their size, 512 x 288 pixels fill a laptop's window. 384 x 384 are as many. */
    private static final int WIDEST_PX = 512;

    private static final int TALLEST_PX = 384;
    private static final int MOST_PIXELS = TALLEST_PX * TALLEST_PX;
    /** Filaments with a semi-axis a of this many pixels are clear to see, so far larger ones can be binned. */
    private static final double AMPLE_SEMI_AXIS_PX = 4.5;

    /** Where these filaments have most spots; without any, the middle. */
    static ClipWindow of(List<Filament> filaments, MovieInfo movie) {
        return around(
                filaments.stream()
                        .flatMap(filament -> filament.track().spots().stream())
                        .toList(),
                movie);
    }

    static ClipWindow around(List<Spot> spots, MovieInfo movie) {
        int frames = Math.min(MOST_FRAMES, movie.frames());
        int first = busiest(spots, Spot::frame, movie.frames(), frames);
        List<Spot> then = within(spots, Spot::frame, first, frames);
        int binning = binning(then, movie);
        int width = Math.min(WIDEST_PX, movie.width() / binning);
        int height = Math.min(Math.min(TALLEST_PX, MOST_PIXELS / width), movie.height() / binning);
        int left = busiest(then, Spot::xPx, movie.width(), width * binning);
        int top = busiest(within(then, Spot::xPx, left, width * binning), Spot::yPx, movie.height(), height * binning);
        return new ClipWindow(first, frames, new Rectangle(left, top, width * binning, height * binning), binning);
    }

    /** By more than the binning leaves over. */
    boolean crops(MovieInfo movie) {
        return movie.width() - region.width >= binning || movie.height() - region.height >= binning;
    }

    int middleFrame() {
        return firstFrame + frames / 2;
    }

    /** No more than brings the whole field in. */
    private static int binning(List<Spot> spots, MovieInfo movie) {
        double affordable = Math.floor(Samples.median(spots, Spot::aPx) / AMPLE_SEMI_AXIS_PX);
        double needed = Math.ceil(Math.max(movie.width(), movie.height()) / (double) TALLEST_PX);
        return Math.max(1, Math.min((int) Math.min(affordable, needed), Math.min(movie.width(), movie.height())));
    }

    private static List<Spot> within(List<Spot> spots, ToDoubleFunction<Spot> place, int start, int length) {
        return spots.stream()
                .filter(spot -> place.applyAsDouble(spot) >= start && place.applyAsDouble(spot) < start + length)
                .toList();
    }

    /** The start of the stretch with most spots. The middle one of equals keeps a lone filament off the edge. */
    private static int busiest(List<Spot> spots, ToDoubleFunction<Spot> place, int extent, int length) {
        int[] before = new int[extent + 1];
        for (Spot spot : spots) {
            before[1 + (int) Math.max(0, Math.min(extent - 1, place.applyAsDouble(spot)))]++;
        }
        for (int end = 1; end <= extent; end++) {
            before[end] += before[end - 1];
        }
        int[] counts = new int[extent - length + 1];
        Arrays.setAll(counts, start -> before[start + length] - before[start]);
        int most = Arrays.stream(counts).max().orElseThrow();
        int[] best = IntStream.range(0, counts.length)
                .filter(start -> counts[start] == most)
                .toArray();
        return best[best.length / 2];
    }
}
