package myosintracker.pipeline;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.BitSet;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Outline;
import myosintracker.track.Detections;

/** The pixels that a method sees: whole frames, or the ROI's box with all outside the ROI masked. */
final class View {
    private final Outline roi;
    private final Rectangle box;
    /** Counted along the rows of the box. */
    private final BitSet outside = new BitSet();

    private View(Outline roi, Rectangle box) {
        this.roi = roi;
        this.box = box;
        for (int at = 0; !roi.isAll() && at < box.width * box.height; at++) {
            int row = at / box.width;
            outside.set(at, !roi.contains(box.x + at % box.width, box.y + row));
        }
    }

    static View of(MovieInfo movie, Settings settings) {
        Rectangle frame = new Rectangle(movie.width(), movie.height());
        Outline roi = settings.roi();
        if (roi.isAll() || !Methods.of(settings).seesRoiAlone()) {
            return new View(Outline.ALL, frame);
        }
        Part.requireOverlap(roi, movie);
        return new View(roi, frame.intersection(roi.path().getBounds()));
    }

    boolean isWhole() {
        return roi.isAll();
    }

    /** Of the box's pixels, those in the ROI. */
    double insideShare() {
        return 1 - (double) outside.cardinality() / box.width / box.height;
    }

    Movie cut(Movie whole) {
        if (isWhole()) {
            return whole;
        }
        Movie cropped = whole.cropped(box);
        return Movie.of(cropped.info().within(Outline.ALL), () -> {
            Movie.FrameReader reader = cropped.reader();
            return (index, into) -> {
                reader.read(index, into);
                for (int at = outside.nextSetBit(0); at >= 0; at = outside.nextSetBit(at + 1)) {
                    into.row(at / box.width)[at % box.width] = Float.NaN;
                }
            };
        });
    }

    /** The whole frames, with the box taken from {@code seen} wherever it is not masked. */
    Movie pasted(Movie seen, Movie whole) {
        return Movie.of(whole.info(), () -> {
            Movie.FrameReader around = whole.reader();
            Movie.FrameReader within = seen.reader();
            Frame own = Frame.sizedFor(seen);
            return (index, into) -> {
                around.read(index, into);
                within.read(index, own);
                for (int at = outside.nextClearBit(0); at < box.width * box.height; at = outside.nextClearBit(at + 1)) {
                    int row = at / box.width;
                    into.row(box.y + row)[box.x + at % box.width] = own.row(row)[at % box.width];
                }
            };
        });
    }

    Point inFrame(Point seen) {
        return new Point(box.x + seen.x, box.y + seen.y);
    }

    Detections inFrame(Detections seen) {
        return isWhole()
                ? seen
                : seen.withSpots(seen.spots().stream()
                        .map(spot -> spot.movedBy(box.x, box.y))
                        .toList());
    }
}
