package myosintracker.movie.audit;

import java.awt.Point;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/**
 * The hot and dead pixels of a movie. Every frame is searched; a large one in a share of its rows, which moves on from
 * frame to frame.
 *
 * @param hotPixels those that stand out again and again, in the order of the rows
 */
public record SpikeAudit(List<Point> hotPixels) {
    private static final int PIXELS_PER_SEARCH = 1 << 16;
    private static final int LONGEST_ROW_STEP = 16;

    /** A pixel is hot if it stands out so often, and in at least a twentieth of the searches of its row. */
    private static final int LEAST_SIGHTINGS = 3;

    private static final double LEAST_SHARE_OF_SEARCHES = 0.05;

    /** Bounds the memory where a movie is all spikes. */
    private static final int MOST_KEPT_PER_FRAME = 500;

    /** Spikes counts from ten times the noise; a pixel under twice that weighs little beside a filament. */
    private static final double NOISE_IN_GRAINS = 1.8;
    /** That needs the grain only roughly. */
    private static final int GRAIN_ROWS = 8;

    public static FrameWatch<List<Point>> watch(Movie movie) {
        int step = rowStep(movie.info());
        return new FrameWatch<>(movie, () -> (index, frame) -> {
            List<Point> spikes = find(frame, index % step, step);
            return List.copyOf(spikes.subList(0, Math.min(MOST_KEPT_PER_FRAME, spikes.size())));
        });
    }

    public static SpikeAudit of(List<List<Point>> notes, MovieInfo movie) {
        Map<Point, Integer> sightings = new HashMap<>();
        notes.forEach(spikes -> spikes.forEach(spike -> sightings.merge(spike, 1, Integer::sum)));
        double least = Math.max(LEAST_SIGHTINGS, LEAST_SHARE_OF_SEARCHES * notes.size() / rowStep(movie));
        sightings.values().removeIf(count -> count < least);
        return new SpikeAudit(sightings.keySet().stream()
                .sorted(Comparator.comparingDouble(Point::getY).thenComparingDouble(Point::getX))
                .toList());
    }

    /** The movie with every spike replaced by the median of its neighbours. */
    public static Movie mended(Movie movie) {
        return Movie.of(movie.info(), () -> {
            Movie.FrameReader reader = movie.reader();
            return (index, into) -> {
                reader.read(index, into);
                Spikes.fill(into, find(into, 0, 1));
            };
        });
    }

    private static List<Point> find(Frame frame, int firstRow, int rowStep) {
        double noise = NOISE_IN_GRAINS * Levels.of(frame, GRAIN_ROWS).grain();
        return noise > 0 ? Spikes.find(frame, noise, firstRow, rowStep) : List.of();
    }

    /** So that each row is searched twice as often as a hot pixel must be seen. */
    private static int rowStep(MovieInfo movie) {
        long wanted = (long) movie.width() * movie.height() / PIXELS_PER_SEARCH;
        return (int) Math.max(1, Math.min(wanted, Math.min(LONGEST_ROW_STEP, movie.frames() / (2 * LEAST_SIGHTINGS))));
    }
}
