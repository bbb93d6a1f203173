package myosintracker.network.actin;

import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;

/**
 * The mean of an actin movie. It is taken from short blocks of frames that are spread over the movie, each moved back by the
 * whole pixels that the stage has drifted since the first.
 *
 * @param mean with bright fibres on a background near 0
 * @param stations where the actin was in each block
 * @param likeness the correlation of the later blocks with the first, free of the noise; NaN where there are none
 */
record ActinPicture(Frame mean, List<Station> stations, double likeness) {
    record Station(double frame, double xPx, double yPx) {}

    private static final int MOST_BLOCKS = 12;
    private static final int MOST_FRAMES_PER_BLOCK = 10;
    /** Near a fibre's width in any sensibly sampled movie. */
    private static final double DETAIL_PX = 1.5;

    private static final int SEARCH_PX = 8;
    private static final int MOST_LANDMARKS = 2000;
    private static final double LANDMARK_QUANTILE = 0.97;
    /** Below this correlation of its odd with its even frames, a block is too faint to be placed or compared. */
    private static final double LEAST_RELIABILITY = 0.05;
    /** Sparse fibres skew a picture by 1 or more, and a mesh hardly does. */
    private static final double DARK_SKEWNESS = -0.5;

    private static final int SAMPLES_PER_SIDE = 256;

    /** @param signal the variance that the detail has without its noise */
    private record Block(double frame, Frame mean, Frame detail, double signal) {
        boolean isReliable() {
            return signal > LEAST_RELIABILITY * covariance(detail, detail, new Point());
        }
    }

    /** Frames that are masked or of one value throughout were not exposed, and are passed over. */
    static ActinPicture of(Movie movie) {
        int frames = movie.info().frames();
        int blocks = Math.max(1, Math.min(MOST_BLOCKS, frames / 2));
        int size = Math.min(MOST_FRAMES_PER_BLOCK, frames / blocks);
        Frame sum = Frame.sizedFor(movie);
        Frame counts = Frame.sizedFor(movie);
        List<Station> stations = new ArrayList<>();
        List<Double> likenesses = new ArrayList<>();
        Block first = null;
        List<Point> landmarks = List.of();
        Point offset = new Point();
        for (int number = 0; number < blocks; number++) {
            Block block = block(movie, number * (frames - size) / Math.max(1, blocks - 1), size)
                    .orElse(null);
            if (block == null) {
                continue;
            }
            if (first == null) {
                first = block;
                landmarks = landmarks(block.detail);
                stations.add(new Station(block.frame, 0, 0));
            } else if (first.isReliable() && block.isReliable()) {
                Station station = placed(block, first.detail, landmarks, offset);
                stations.add(station);
                offset = new Point((int) Math.round(station.xPx), (int) Math.round(station.yPx));
                likenesses.add(covariance(first.detail, block.detail, offset) / Math.sqrt(first.signal * block.signal));
            }
            add(block.mean, offset, sum, counts);
        }
        return new ActinPicture(
                bright(sum, counts),
                stations,
                Samples.median(likenesses.subList(likenesses.size() * 2 / 3, likenesses.size()), each -> each));
    }

    /** Between two stations the stage moves evenly, and so it does before the first and after the last. */
    Fibre.Point offsetAt(double frame) {
        if (stations.size() < 2) {
            return new Fibre.Point(0, 0);
        }
        int next = 1;
        while (next + 1 < stations.size() && stations.get(next).frame < frame) {
            next++;
        }
        Station from = stations.get(next - 1);
        Station to = stations.get(next);
        double share = (frame - from.frame) / (to.frame - from.frame);
        return new Fibre.Point(from.xPx + share * (to.xPx - from.xPx), from.yPx + share * (to.yPx - from.yPx));
    }

    private static Optional<Block> block(Movie movie, int first, int size) {
        Movie.FrameReader reader = movie.reader();
        Frame frame = Frame.sizedFor(movie);
        List<Frame> halves = List.of(Frame.sizedFor(movie), Frame.sizedFor(movie));
        int count = 0;
        for (int index = first; index < first + size; index++) {
            reader.read(index, frame);
            if (levelled(frame)) {
                halves.get(count++ % 2).add(frame, 1);
            }
        }
        if (count == 0) {
            return Optional.empty();
        }
        Frame detail = Relief.detail(halves.get(0), DETAIL_PX);
        Frame other = Relief.detail(halves.get(1), DETAIL_PX);
        int odd = count / 2;
        double signal = covariance(detail, other, new Point()) * count * count / (odd * (count - odd));
        detail.add(other, 1);
        halves.get(0).add(halves.get(1), 1);
        return Optional.of(new Block(first + (size - 1) / 2.0, halves.get(0), detail, signal));
    }

    /** Takes out the frame's mean, which also stands in for masked pixels. False if the frame shows nothing. */
    private static boolean levelled(Frame frame) {
        double sum = 0;
        int count = 0;
        for (int y = 0; y < frame.height(); y++) {
            for (float value : frame.row(y)) {
                if (Float.isFinite(value)) {
                    sum += value;
                    count++;
                }
            }
        }
        float mean = (float) (sum / count);
        boolean varies = false;
        for (int y = 0; y < frame.height(); y++) {
            float[] row = frame.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] = Float.isFinite(row[x]) ? row[x] - mean : 0;
                varies |= row[x] != 0;
            }
        }
        return varies;
    }

    /** Some of the pixels that stand out most. */
    private static List<Point> landmarks(Frame detail) {
        double least = Samples.quantile(sample(detail).map(Math::abs).toArray(), LANDMARK_QUANTILE);
        int every = 1 + (int) ((1 - LANDMARK_QUANTILE) * detail.width() * detail.height() / MOST_LANDMARKS);
        List<Point> landmarks = new ArrayList<>();
        int seen = 0;
        for (int y = 0; y < detail.height(); y++) {
            for (int x = 0; x < detail.width(); x++) {
                if (Math.abs(detail.row(y)[x]) > least && seen++ % every == 0) {
                    landmarks.add(new Point(x, y));
                }
            }
        }
        return landmarks;
    }

    /** The peak of the correlation at the landmarks, near where the last block was. */
    private static Station placed(Block block, Frame reference, List<Point> landmarks, Point last) {
        double[][] match = new double[2 * SEARCH_PX + 3][2 * SEARCH_PX + 3];
        int middle = SEARCH_PX + 1;
        for (Point mark : landmarks) {
            int left = mark.x + last.x - middle;
            int top = mark.y + last.y - middle;
            float weight = reference.row(mark.y)[mark.x];
            for (int y = Math.max(0, top); y < Math.min(reference.height(), top + match.length); y++) {
                for (int x = Math.max(0, left); x < Math.min(reference.width(), left + match.length); x++) {
                    match[y - top][x - left] += weight * block.detail.row(y)[x];
                }
            }
        }
        Point best = new Point(middle, middle);
        for (int y = 1; y + 1 < match.length; y++) {
            for (int x = 1; x + 1 < match.length; x++) {
                best = match[y][x] > match[best.y][best.x] ? new Point(x, y) : best;
            }
        }
        double[] row = match[best.y];
        return new Station(
                block.frame,
                last.x + best.x - middle + vertex(row[best.x - 1], row[best.x], row[best.x + 1]),
                last.y + best.y - middle + vertex(match[best.y - 1][best.x], row[best.x], match[best.y + 1][best.x]));
    }

    private static double vertex(double before, double at, double after) {
        return at > before && at > after ? (after - before) / (2 * (2 * at - before - after)) : 0;
    }

    /** Of two details, whose means are 0, where they overlap. */
    private static double covariance(Frame first, Frame second, Point offset) {
        double sum = 0;
        int count = 0;
        for (int y = Math.max(0, -offset.y); y < first.height() - Math.max(0, offset.y); y += 2) {
            for (int x = Math.max(0, -offset.x); x < first.width() - Math.max(0, offset.x); x += 2) {
                sum += (double) first.row(y)[x] * second.row(y + offset.y)[x + offset.x];
                count++;
            }
        }
        return sum / count;
    }

    private static void add(Frame term, Point offset, Frame sum, Frame counts) {
        for (int y = Math.max(0, -offset.y); y < sum.height() - Math.max(0, offset.y); y++) {
            for (int x = Math.max(0, -offset.x); x < sum.width() - Math.max(0, offset.x); x++) {
                sum.row(y)[x] += term.row(y + offset.y)[x + offset.x];
                counts.row(y)[x]++;
            }
        }
    }

    private static Frame bright(Frame sum, Frame counts) {
        for (int y = 0; y < sum.height(); y++) {
            for (int x = 0; x < sum.width(); x++) {
                sum.row(y)[x] /= Math.max(1, counts.row(y)[x]);
            }
        }
        Frame detail = Relief.detail(sum, DETAIL_PX);
        double variance = sample(detail).map(value -> value * value).average().orElse(0);
        double third =
                sample(detail).map(value -> value * value * value).average().orElse(0);
        sum.scale(third < DARK_SKEWNESS * Math.pow(variance, 1.5) ? -1 : 1);
        return sum;
    }

    private static DoubleStream sample(Frame frame) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int y = 0; y < frame.height(); y += 1 + frame.height() / SAMPLES_PER_SIDE) {
            for (int x = 0; x < frame.width(); x += 1 + frame.width() / SAMPLES_PER_SIDE) {
                values.add(frame.row(y)[x]);
            }
        }
        return values.build();
    }
}
