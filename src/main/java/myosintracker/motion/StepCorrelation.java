package myosintracker.motion;

import myosintracker.linking.Track;

/** The paper's C⁺ and C⁻, in px²: the mean product of consecutive steps. NaN where the three steps do not exist. */
public final class StepCorrelation {
    private StepCorrelation() {}

    /** Over the three steps that start at the point. */
    public static double forwardPx2(Track track, int point) {
        if (point < 0 || point + 3 >= track.size()) {
            return Double.NaN;
        }
        return (product(track, point) + product(track, point + 1)) / 2;
    }

    /** Over the three steps that end at the point, which makes it C⁺ of the reversed track. */
    public static double backwardPx2(Track track, int point) {
        return forwardPx2(track, point - 3);
    }

    private static double product(Track track, int point) {
        return track.stepXPx(point) * track.stepXPx(point + 1) + track.stepYPx(point) * track.stepYPx(point + 1);
    }
}
