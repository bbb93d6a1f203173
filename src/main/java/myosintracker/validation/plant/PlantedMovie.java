package myosintracker.validation.plant;

import java.util.List;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.simulation.Microscope;
import myosintracker.simulation.PointSpread;
import myosintracker.simulation.TrueSpot;
import myosintracker.track.Observations;
import org.jspecify.annotations.Nullable;

/** A movie with filaments added to each frame as it is read. The source is never written to. */
public final class PlantedMovie {
    /**
     * Where the camera or the export cut the values off. Planting keeps within a frame's range there: a single value
     * beyond it would hide the cut from the detector, and change how it treats every filament.
     */
    public record Limits(boolean floor, boolean ceiling) {
        public static final Limits NONE = new Limits(false, false);

        public static Limits of(@Nullable Observations seen) {
            return seen == null ? NONE : new Limits(seen.clippedShare() > 0, seen.saturatedShare() > 0);
        }
    }

    private PlantedMovie() {}

    public static Movie of(Movie source, List<List<TrueSpot>> planted, PointSpread blur, Limits limits) {
        Microscope microscope = new Microscope(planted, blur, 1, 0, 0);
        return Movie.of(source.info(), () -> {
            Movie.FrameReader reader = source.reader();
            return (index, into) -> {
                reader.read(index, into);
                float floor = limits.floor ? -highest(into, -1) : Float.NEGATIVE_INFINITY;
                float ceiling = limits.ceiling ? highest(into, 1) : Float.POSITIVE_INFINITY;
                microscope.add(index, into);
                if (limits.floor || limits.ceiling) {
                    cut(into, floor, ceiling);
                }
            };
        });
    }

    private static void cut(Frame frame, float floor, float ceiling) {
        for (int y = 0; y < frame.height(); y++) {
            float[] row = frame.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] = Float.isFinite(row[x]) ? Math.max(floor, Math.min(ceiling, row[x])) : row[x];
            }
        }
    }

    private static float highest(Frame frame, int sign) {
        float highest = Float.NEGATIVE_INFINITY;
        for (int y = 0; y < frame.height(); y++) {
            for (float value : frame.row(y)) {
                highest = sign * value > highest && Float.isFinite(value) ? sign * value : highest;
            }
        }
        return highest;
    }
}
