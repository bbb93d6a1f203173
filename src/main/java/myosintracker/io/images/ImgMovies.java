package myosintracker.io.images;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.images.LabelledAxes.Axis;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.Units;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * ImgLib2 images as movies. A Dataset or ImgPlus keeps its axes, in any order, and its calibration; any other image is x,
 * y and time. Positions count from the image's first pixel, wherever its origin lies.
 */
public final class ImgMovies {
    private static final String X = "X";
    private static final String Y = "Y";
    private static final String Z = "Z";
    private static final String TIME = "Time";
    private static final String CHANNEL = "Channel";
    private static final String UNLABELLED = "Unknown";

    private final RandomAccessibleInterval<? extends RealType<?>> image;
    private final String name;
    private final List<Axis> axes;

    private ImgMovies(RandomAccessibleInterval<? extends RealType<?>> image, String fallbackName) {
        this.image = image;
        name = LabelledAxes.name(image, fallbackName);
        List<Axis> stated = LabelledAxes.of(image);
        boolean isPlain = stated.stream().skip(2).allMatch(axis -> axis.label().equals(UNLABELLED));
        if (isPlain && image.numDimensions() != 2 && image.numDimensions() != 3) {
            throw new InputException("The image has " + image.numDimensions()
                    + " dimensions, but must be x, y and time. Select a channel or slice with Views.hyperSlice.");
        }
        List<String> usual = List.of(X, Y, TIME);
        axes = IntStream.range(0, image.numDimensions())
                .mapToObj(dimension -> stated.isEmpty()
                                || isPlain && stated.get(dimension).label().equals(UNLABELLED)
                        ? new Axis(usual.get(dimension), "", Double.NaN)
                        : stated.get(dimension))
                .toList();
    }

    /** For an image of one channel. */
    public static Movie wrap(RandomAccessibleInterval<? extends RealType<?>> image, String fallbackName) {
        return wrap(image, fallbackName, Axes.NO_CHANNEL);
    }

    /** Reads the channel that the user chose, counted from 1, or the only one. */
    public static Movie wrap(
            RandomAccessibleInterval<? extends RealType<?>> image, String fallbackName, int chosenChannel) {
        return new ImgMovies(image, fallbackName).movie(chosenChannel);
    }

    private Movie movie(int chosenChannel) {
        requireKnownAxes();
        Axes sizes = new Axes(size(CHANNEL), size(Z), size(TIME));
        int frames = sizes.duration(name);
        long[] origin = image.minAsLongArray();
        int channel = sizes.channelIndex(chosenChannel, name);
        if (channel > 0) {
            origin[dimension(CHANNEL)] += channel;
        }
        int across = dimension(X);
        int down = dimension(Y);
        int time = dimension(sizes.timeIsLabelledZ() ? Z : TIME);
        MovieInfo info = new MovieInfo(name, size(X), size(Y), frames, calibration(), sizes.warnings());
        return Movie.of(info, () -> (index, into) -> {
            RandomAccess<? extends RealType<?>> access = image.randomAccess();
            for (int y = 0; y < into.height(); y++) {
                float[] row = into.row(y);
                access.setPosition(origin);
                access.move(y, down);
                if (index > 0) {
                    access.move(index, time);
                }
                for (int x = 0; x < row.length; x++) {
                    access.setPosition(origin[across] + x, across);
                    row[x] = access.get().getRealFloat();
                }
            }
        });
    }

    private void requireKnownAxes() {
        List<String> labels = axes.stream().map(Axis::label).toList();
        boolean isUsable = labels.containsAll(List.of(X, Y))
                && IntStream.range(0, labels.size())
                        .allMatch(dimension -> image.dimension(dimension) == 1
                                || List.of(X, Y, Z, TIME, CHANNEL).contains(labels.get(dimension))
                                        && labels.indexOf(labels.get(dimension)) == dimension);
        if (!isUsable) {
            throw new InputException(
                    name + " has the axes " + String.join(", ", labels)
                            + ", but may have only X, Y, Channel, and Time or Z, each once. Relabel them, or select one position with Views.hyperSlice.");
        }
    }

    private Calibration calibration() {
        Axis x = axes.get(dimension(X));
        Axis y = axes.get(dimension(Y));
        Axis time = dimension(TIME) < 0 ? new Axis(TIME, "", Double.NaN) : axes.get(dimension(TIME));
        double intervalS = time.step() * Units.secondsPer(time.unit());
        // Converters write 1 s for an image that states no interval.
        return new Calibration(
                Units.pixelSizeUm(x.step(), x.unit()),
                Units.pixelSizeUm(y.step(), y.unit()),
                intervalS == 1 ? Double.NaN : intervalS);
    }

    /** -1 if the image lacks it. */
    private int dimension(String label) {
        return axes.stream().map(Axis::label).toList().indexOf(label);
    }

    private int size(String label) {
        return dimension(label) < 0 ? 1 : Math.toIntExact(image.dimension(dimension(label)));
    }
}
