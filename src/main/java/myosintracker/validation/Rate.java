package myosintracker.validation;

import java.util.Arrays;

/** How often something happened, and how often it could have. */
record Rate(double events, double chances) {
    static final Rate NONE = new Rate(0, 0);

    /** Made-up events keep a correction that rests on a handful near 1. */
    private static final double STEADYING_EVENTS = 5;

    private static final double LARGEST_CORRECTION = 3;

    Rate plus(double moreEvents, double moreChances) {
        return new Rate(events + moreEvents, chances + moreChances);
    }

    Rate plus(Rate other) {
        return plus(other.events, other.chances);
    }

    /** NaN without chances. */
    double value() {
        return events / chances;
    }

    /** 0 without chances. */
    double chance() {
        return chances > 0 ? Math.min(1, events / chances) : 0;
    }

    /** Without the factor by which the tracker changed the planted filaments' rate. */
    Rate corrected(Rate seen, Rate planted) {
        double factor = (planted.value() * seen.chances + STEADYING_EVENTS) / (seen.events + STEADYING_EVENTS);
        return Double.isNaN(factor)
                ? this
                : new Rate(events * Math.max(1 / LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, factor)), chances);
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
