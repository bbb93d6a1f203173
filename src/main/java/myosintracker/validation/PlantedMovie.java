package myosintracker.validation;

import java.awt.Rectangle;
import java.util.List;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/** A movie with filaments added to each frame as it is read. The source is never written to. */
final class PlantedMovie {
    private PlantedMovie() {}

    /** @param saturates whether no pixel may exceed the brightest that its frame has */
    static Movie of(Movie source, List<Planted> planted, Blur blur, boolean saturates) {
        MovieInfo info = source.info();
        List<List<Attribution.Known>> byFrame = Attribution.Known.of(
                planted.stream().map(one -> one.trace().track()).toList(), true, info.frames());
        Rectangle image = new Rectangle(info.width(), info.height());
        return Movie.of(info, () -> {
            Movie.FrameReader reader = source.reader();
            return (index, into) -> {
                reader.read(index, into);
                float ceiling = saturates ? brightest(into) : Float.POSITIVE_INFINITY;
                byFrame.get(index).forEach(rod -> blur.add(rod.spot(), into, image));
                for (int y = 0; saturates && y < into.height(); y++) {
                    float[] row = into.row(y);
                    for (int x = 0; x < row.length; x++) {
                        row[x] = Float.isFinite(row[x]) ? Math.min(row[x], ceiling) : row[x];
                    }
                }
            };
        });
    }

    private static float brightest(Frame frame) {
        float brightest = Float.NEGATIVE_INFINITY;
        for (int y = 0; y < frame.height(); y++) {
            for (float value : frame.row(y)) {
                brightest = value > brightest && Float.isFinite(value) ? value : brightest;
            }
        }
        return brightest;
    }
}
