package myosintracker.movie.audit;

import myosintracker.movie.Frame;

/**
 * The values of one frame, from a sample of its rows. Without a finite pixel all but the first are NaN.
 *
 * @param lowestShare of the finite pixels, those at the lowest value
 * @param flatShare of the finite pixels, those in rows of a single value
 * @param grain the mean difference between neighbours, which is 1.13 times the deviation of white noise
 */
public record Levels(
        double finiteShare, double mean, double grain, double lowestShare, double highestShare, double flatShare) {
    private static final int SAMPLED_ROWS = 32;

    public static Levels of(Frame frame) {
        return of(frame, SAMPLED_ROWS);
    }

    static Levels of(Frame frame, int rows) {
        int sampled = 0;
        int finite = 0;
        int flat = 0;
        int atLowest = 0;
        int atHighest = 0;
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        double sum = 0;
        double differences = 0;
        for (int y = 0; y < frame.height(); y += 1 + frame.height() / rows) {
            sampled += frame.width();
            float before = Float.NaN;
            int finiteAbove = finite;
            double differencesAbove = differences;
            for (float value : frame.row(y)) {
                if (Float.isFinite(value)) {
                    finite++;
                    sum += value;
                    differences += Float.isNaN(before) ? 0 : Math.abs(value - before);
                    before = value;
                    if (value <= lowest) {
                        atLowest = value < lowest ? 1 : atLowest + 1;
                        lowest = value;
                    }
                    if (value >= highest) {
                        atHighest = value > highest ? 1 : atHighest + 1;
                        highest = value;
                    }
                }
            }
            flat += differences == differencesAbove ? finite - finiteAbove : 0;
        }
        double count = finite;
        return new Levels(
                count / sampled, sum / count, differences / count, atLowest / count, atHighest / count, flat / count);
    }

    public boolean isConstant() {
        return lowestShare == 1;
    }

    /** Of the finite pixels, those at the lowest value or those at the highest, whichever are more. */
    public double clippedShare() {
        return Math.max(lowestShare, highestShare);
    }
}
