package myosintracker.settings;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import myosintracker.common.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A region of the image: x, y, width and height of a rectangle, or x and y of each corner of a polygon. The numbers are
 * ImageJ's, with the corners of pixels on whole numbers. Its methods take a spot's, with the centres there.
 */
public final class Outline {
    public static final String ALL_WORD = "all";
    /** The whole image, whatever its size. */
    public static final Outline ALL = new Outline(new double[0]);

    private static final int RECTANGLE_NUMBERS = 4;
    private static final double LARGEST_PX = 1e6;
    private static final double HALF_PIXEL = 0.5;

    private final double[] numbers;
    private final double[] corners;
    private final Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);

    private Outline(double[] numbers) {
        this.numbers = numbers;
        corners = numbers.length == RECTANGLE_NUMBERS
                ? cornersOf(numbers[0], numbers[1], numbers[2], numbers[3])
                : numbers;
        for (int i = 0; i < corners.length; i += 2) {
            if (i == 0) {
                shape.moveTo(corners[0], corners[1]);
            } else {
                shape.lineTo(corners[i], corners[i + 1]);
            }
        }
    }

    /** Empty if the text is no outline, or one without an area. */
    public static Optional<Outline> parse(String text) {
        if (text.strip().equalsIgnoreCase(ALL_WORD)) {
            return Optional.of(ALL);
        }
        String[] words = text.strip().split("\\s*,\\s*|\\s+", -1);
        if (words.length < RECTANGLE_NUMBERS
                || words.length % 2 != 0
                || !Arrays.stream(words).allMatch(word -> word.matches("-?[0-9]+(\\.[0-9]+)?"))) {
            return Optional.empty();
        }
        double[] numbers = Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
        Outline outline = new Outline(numbers);
        boolean isUsable = Arrays.stream(numbers).allMatch(number -> Math.abs(number) <= LARGEST_PX)
                && (numbers.length > RECTANGLE_NUMBERS || numbers[2] > 0 && numbers[3] > 0)
                && !new java.awt.geom.Area(outline.shape).isEmpty();
        return isUsable ? Optional.of(outline) : Optional.empty();
    }

    public boolean isAll() {
        return numbers.length == 0;
    }

    public boolean contains(double xPx, double yPx) {
        return isAll() || shape.contains(xPx + HALF_PIXEL, yPx + HALF_PIXEL);
    }

    public boolean overlaps(int widthPx, int heightPx) {
        return isAll() || shape.intersects(0, 0, widthPx, heightPx);
    }

    /** As at the image's border: 0 on the centres of the outermost pixels inside, and negative beyond them. */
    public double borderDistancePx(double xPx, double yPx) {
        double nearestPx2 = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.length; i += 2) {
            int next = (i + 2) % corners.length;
            nearestPx2 = Math.min(
                    nearestPx2,
                    Line2D.ptSegDistSq(
                            corners[i],
                            corners[i + 1],
                            corners[next],
                            corners[next + 1],
                            xPx + HALF_PIXEL,
                            yPx + HALF_PIXEL));
        }
        return (contains(xPx, yPx) ? 1 : -1) * Math.sqrt(nearestPx2) - HALF_PIXEL;
    }

    /** In ImageJ's coordinates; empty for the whole image. */
    public Path2D path() {
        Path2D path = new Path2D.Double(shape);
        if (!isAll()) {
            path.closePath();
        }
        return path;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outline outline && Arrays.equals(numbers, outline.numbers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return isAll()
                ? ALL_WORD
                : Arrays.stream(numbers).mapToObj(Numbers::exact).collect(Collectors.joining(","));
    }

    private static double[] cornersOf(double x, double y, double width, double height) {
        return new double[] {x, y, x + width, y, x + width, y + height, x, y + height};
    }
}
