package myosintracker.motion;

/** Pools the sums that the tallies keep. */
final class Totals {
    private Totals() {}

    static void add(double[] more, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] += more[i];
        }
    }

    static void add(double[][] more, double[][] into) {
        for (int row = 0; row < into.length; row++) {
            add(more[row], into[row]);
        }
    }
}
