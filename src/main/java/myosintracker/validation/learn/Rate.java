package myosintracker.validation.learn;

import java.util.Arrays;
import java.util.List;

/** How often something happened, and how often it could have. */
public record Rate(double events, double chances) {
    public static final Rate NONE = new Rate(0, 0);

    /** Made-up events keep a correction that rests on a handful near 1. */
    private static final double STEADYING_EVENTS = 5;

    private static final double LARGEST_CORRECTION = 3;

    public Rate plus(double moreEvents, double moreChances) {
        return new Rate(events + moreEvents, chances + moreChances);
    }

    public Rate plus(Rate other) {
        return plus(other.events, other.chances);
    }

    /** NaN without chances. */
    public double value() {
        return events / chances;
    }

    /** 0 without chances. */
    public double chance() {
        return chances > 0 ? Math.min(1, events / chances) : 0;
    }

    /** Without the factor by which the tracker changed the planted filaments' rate. */
    Rate corrected(Rate seen, Rate planted) {
        double factor = (planted.value() * seen.chances + STEADYING_EVENTS) / (seen.events + STEADYING_EVENTS);
        return Double.isNaN(factor)
                ? this
                : new Rate(events * Math.max(1 / LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, factor)), chances);
    }

    /** Of the pooled rate, with each part as one independent sample. NaN unless two had chances. */
    public static double standardError(List<Rate> parts) {
        long count = parts.stream().filter(part -> part.chances > 0).count();
        Rate total = parts.stream().reduce(NONE, Rate::plus);
        double squares = parts.stream()
                .mapToDouble(part -> Math.pow(part.events - total.value() * part.chances, 2))
                .sum();
        return count < 2 ? Double.NaN : Math.sqrt(squares * count / (count - 1)) / total.chances;
    }

    static Rate[] none(int count) {
        Rate[] rates = new Rate[count];
        Arrays.fill(rates, NONE);
        return rates;
    }

    static Rate[] corrected(Rate[] real, Rate[] seen, Rate[] planted) {
        Rate[] rates = new Rate[real.length];
        Arrays.setAll(rates, k -> real[k].corrected(seen[k], planted[k]));
        return rates;
    }
}
