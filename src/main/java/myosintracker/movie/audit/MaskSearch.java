package myosintracker.movie.audit;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.Mask;
import myosintracker.movie.Movie;
import myosintracker.settings.Outline;

/**
 * Finds the part of the field that is blank in most frames: NaN, or filled with one value. A background without noise is
 * of one value too, but filaments come and go on it, and what lies beside it has no noise either.
 */
public final class MaskSearch {
    private static final int SAMPLED_FRAMES = 15;
    private static final int FIRST_LOOKS = 3;
    private static final int SAMPLED_PIXELS = 10_000;
    /** A filament is still found across anything narrower, such as a dead column. */
    private static final int LEAST_SIDE_PX = 8;
    /** Less changes no rate, and may be the saturated top of an aggregate. */
    private static final double LEAST_SHARE = 0.005;
    /** Of the samples, or of the pixels: a frame may be spoilt, and the edge of a registered movie wavers. */
    private static final double STRAY_SHARE = 0.2;
    /** The median pixel's change over the mean one's. Without noise, a few pixels have nearly all the change. */
    private static final double LEAST_EVENNESS = 0.02;

    private final Movie movie;
    private final int width;
    private final int height;
    private final List<Integer> sampled = new ArrayList<>();
    /** Both are counted along the rows. */
    private final BitSet masked = new BitSet();

    private final BitSet filled = new BitSet();

    public MaskSearch(Movie movie) {
        this.movie = movie;
        width = movie.info().width();
        height = movie.info().height();
        if (spread(FIRST_LOOKS).anyMatch(index -> !blankIn(movie.frame(index)).isEmpty())) {
            search();
        }
    }

    /** As far as it lies in the ROI. */
    public Mask in(Outline roi) {
        Rectangle field = new Rectangle(width, height);
        BitSet inside = where(masked, at -> roi.contains(at % width, Math.floorDiv(at, width)));
        return matters(
                        inside,
                        roi.isAll() ? field : field.intersection(roi.path().getBounds()))
                ? Mask.of(inside, width)
                : Mask.NONE;
    }

    /** With NaN where a value fills the mask, which would pass for a background without noise. */
    public Movie withoutFill() {
        if (!matters(filled, new Rectangle(width, height))) {
            return movie;
        }
        Mask fill = Mask.of(filled, width);
        return Movie.of(movie.info(), () -> {
            Movie.FrameReader reader = movie.reader();
            return (index, into) -> {
                reader.read(index, into);
                for (Mask.Box box : fill.boxes()) {
                    for (int y = box.y(); y < box.y() + box.height(); y++) {
                        Arrays.fill(into.row(y), box.x(), box.x() + box.width(), Float.NaN);
                    }
                }
            };
        });
    }

    private static boolean matters(BitSet pixels, Rectangle field) {
        return pixels.cardinality() >= LEAST_SHARE * field.width * field.height;
    }

    private IntStream spread(int count) {
        return IntStream.range(0, count)
                .map(sample -> (int) ((sample + 0.5) * movie.info().frames() / count))
                .distinct();
    }

    private void search() {
        byte[] blanks = new byte[width * height];
        byte[] notNumbers = new byte[width * height];
        for (int index : spread(SAMPLED_FRAMES).toArray()) {
            Frame frame = movie.frame(index);
            BitSet blank = blankIn(frame);
            if (blank.cardinality() < blanks.length) {
                sampled.add(index);
                blank.stream().forEach(at -> {
                    blanks[at]++;
                    if (!Float.isFinite(valueAt(frame, at))) {
                        notNumbers[at]++;
                    }
                });
            }
        }
        BitSet all = new BitSet();
        all.set(0, blanks.length);
        masked.or(where(all, at -> 2 * notNumbers[at] > sampled.size()));
        BitSet flat = where(all, at -> 2 * blanks[at] > sampled.size() && !masked.get(at));
        BitSet seen = where(all, at -> blanks[at] <= STRAY_SHARE * sampled.size());
        int wavering = where(
                        all, at -> !seen.get(at) && !masked.get(at) && blanks[at] < (1 - STRAY_SHARE) * sampled.size())
                .cardinality();
        if (!flat.isEmpty() && wavering < STRAY_SHARE * seen.cardinality() && isNoisy(seen)) {
            filled.or(flat);
            masked.or(flat);
        }
    }

    private boolean isNoisy(BitSet seen) {
        int[] all = seen.stream().toArray();
        int step = 1 + all.length / SAMPLED_PIXELS;
        double[] changes = new double[all.length / step];
        Frame before = movie.frame(sampled.get(0));
        for (int index : sampled.subList(1, sampled.size())) {
            Frame frame = movie.frame(index);
            for (int i = 0; i < changes.length; i++) {
                float change = Math.abs(valueAt(frame, all[i * step]) - valueAt(before, all[i * step]));
                changes[i] += Float.isFinite(change) ? change : 0;
            }
            before = frame;
        }
        return Samples.median(changes)
                > LEAST_EVENNESS * Arrays.stream(changes).average().orElse(0);
    }

    private float valueAt(Frame frame, int at) {
        return frame.row(at / width)[at % width];
    }

    /** The pixels of every square of the least side that has no two values. */
    private BitSet blankIn(Frame frame) {
        BitSet blank = new BitSet();
        // For each column, how many rows above end a run of the least length in it, and with which value.
        int[] rows = new int[width];
        float[] values = new float[width];
        for (int y = 0; y < height; y++) {
            float[] row = frame.row(y);
            int run = 0;
            for (int x = 0; x < width; x++) {
                run = x > 0 && alike(row[x], row[x - 1]) ? run + 1 : 1;
                if (run < LEAST_SIDE_PX) {
                    rows[x] = 0;
                    continue;
                }
                rows[x] = alike(row[x], values[x]) ? rows[x] + 1 : 1;
                values[x] = row[x];
                int fresh = rows[x] == LEAST_SIDE_PX ? LEAST_SIDE_PX : rows[x] > LEAST_SIDE_PX ? 1 : 0;
                for (int up = 0; up < fresh; up++) {
                    int end = (y - up) * width + x + 1;
                    blank.set(end - LEAST_SIDE_PX, end);
                }
            }
        }
        return blank;
    }

    private static boolean alike(float one, float other) {
        return one == other || !Float.isFinite(one) && !Float.isFinite(other);
    }

    private static BitSet where(BitSet pixels, IntPredicate test) {
        return pixels.stream().filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
