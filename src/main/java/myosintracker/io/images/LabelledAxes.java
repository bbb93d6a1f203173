package myosintracker.io.images;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import myosintracker.common.InputException;
import net.imglib2.Interval;

/** The axes of ImageJ2's Dataset and ImgPlus. They are read by reflection, so that the build needs no ImageJ2. */
final class LabelledAxes {
    /** Steps that differ from their mean by more than this share have no one scale. */
    private static final double MOST_UNEVEN = 0.25;

    /** {@code step} is in the unit, and NaN if the axis is uneven. */
    record Axis(String label, String unit, double step) {}

    private LabelledAxes() {}

    /** One for each dimension; empty for an image that has none. */
    static List<Axis> of(Interval image) {
        try {
            Class<?> space = type(image, "net.imagej.space.CalibratedSpace");
            List<Axis> axes = new ArrayList<>();
            for (int dimension = 0; space.isInstance(image) && dimension < image.numDimensions(); dimension++) {
                axes.add(axis(image, space.getMethod("axis", int.class).invoke(image, dimension), dimension));
            }
            return axes;
        } catch (ClassNotFoundException withoutImageJ2) {
            return List.of();
        } catch (ReflectiveOperationException e) {
            throw new InputException("The axes of this ImageJ2 image cannot be read. Give it as an ImagePlus.", e);
        }
    }

    static String name(Interval image, String fallback) {
        return image instanceof org.scijava.Named named
                        && named.getName() != null
                        && !named.getName().isBlank()
                ? named.getName()
                : fallback;
    }

    private static Axis axis(Interval image, Object axis, int dimension) throws ReflectiveOperationException {
        Class<?> calibrated = type(image, "net.imagej.axis.CalibratedAxis");
        Object kind = calibrated.getMethod("type").invoke(axis);
        java.lang.reflect.Method valueAt = calibrated.getMethod("calibratedValue", double.class);
        double[] values = LongStream.range(0, Math.max(2, image.dimension(dimension)))
                .mapToDouble(position -> position + image.min(dimension))
                .toArray();
        for (int i = 0; i < values.length; i++) {
            values[i] = (Double) valueAt.invoke(axis, values[i]);
        }
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        boolean isEven = true;
        for (int i = 1; i < values.length; i++) {
            isEven &= Math.abs((values[i] - values[i - 1]) / step - 1) <= MOST_UNEVEN;
        }
        return new Axis(
                String.valueOf(type(image, "net.imagej.axis.AxisType")
                        .getMethod("getLabel")
                        .invoke(kind)),
                Objects.toString(calibrated.getMethod("unit").invoke(axis), ""),
                isEven ? step : Double.NaN);
    }

    private static Class<?> type(Object image, String name) throws ClassNotFoundException {
        return Class.forName(name, false, image.getClass().getClassLoader());
    }
}
