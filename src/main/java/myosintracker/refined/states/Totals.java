package myosintracker.refined.states;

import myosintracker.common.Vectors;

/** Pools the sums that the tallies keep. */
final class Totals {
    private Totals() {}

    static void add(double[] more, double[] into) {
        Vectors.addTimes(more, 1, into);
    }

    static void add(double[][] more, double[][] into) {
        for (int row = 0; row < into.length; row++) {
            add(more[row], into[row]);
        }
    }
}
