package myosintracker.track;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values of one spot's {@link Measurement}s, rounded as the tables round them. Immutable. */
public final class Measurements {
    public static final Measurements NONE = new Measurements(List.of(), new double[0]);

    /** Shared between the spots of a stage, so that each pays only for its numbers. Any list starts with a fit's. */
    private final List<Measurement> names;

    private final double[] values;

    private Measurements(List<Measurement> names, double[] values) {
        this.names = names;
        this.values = values;
    }

    /** In the order of {@link Measurement#OF_FIT}. */
    public static Measurements ofFit(double lengthPx, double alongErrorPx, double acrossErrorPx, double axisErrorRad) {
        return new Measurements(Measurement.OF_FIT, new double[] {
            Spot.rounded(lengthPx), Spot.rounded(alongErrorPx), Spot.rounded(acrossErrorPx), Spot.rounded(axisErrorRad)
        });
    }

    /** With one value for each of {@code added}, which replaces an earlier one. */
    public Measurements with(List<Measurement> added, double... addedValues) {
        if (added.size() != addedValues.length) {
            throw new IllegalArgumentException(addedValues.length + " values for " + added);
        }
        List<Measurement> all = names.isEmpty() && Collections.indexOfSubList(added, Measurement.OF_FIT) == 0
                ? List.copyOf(added)
                : Stream.of(Measurement.OF_FIT, names, added)
                        .flatMap(List::stream)
                        .distinct()
                        .toList();
        double[] merged = Arrays.copyOf(values, all.size());
        Arrays.fill(merged, values.length, merged.length, Double.NaN);
        for (int i = 0; i < addedValues.length; i++) {
            merged[all.indexOf(added.get(i))] = Spot.rounded(addedValues[i]);
        }
        return new Measurements(all, merged);
    }

    /** NaN where no stage measured it. */
    double get(Measurement name) {
        if (name.placeInFit >= 0) {
            return values.length == 0 ? Double.NaN : values[name.placeInFit];
        }
        for (int i = Measurement.OF_FIT.size(); i < values.length; i++) {
            if (names.get(i) == name) {
                return values[i];
            }
        }
        return Double.NaN;
    }

    Measurements copy() {
        return values.length == 0 ? this : new Measurements(names, values.clone());
    }

    /** An undefined value and an absent one are the same, as in a table. */
    private Map<Measurement, Double> defined() {
        return names.stream()
                .filter(name -> !Double.isNaN(get(name)))
                .collect(Collectors.toMap(name -> name, this::get));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Measurements that && defined().equals(that.defined());
    }

    @Override
    public int hashCode() {
        return defined().hashCode();
    }

    @Override
    public String toString() {
        return defined().toString();
    }
}
