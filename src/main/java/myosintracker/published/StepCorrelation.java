package myosintracker.published;

import myosintracker.track.Track;

/** The paper's C⁺ and C⁻, in px²: the mean product of consecutive steps. NaN where the three steps do not exist. */
public final class StepCorrelation {
    private StepCorrelation() {}

    /** Eq. 3: C⁺ = (d₂·d₁ + d₁·d₀) / 2, over the three steps that start at the point. */
    public static double forwardPx2(Track track, int point) {
        if (point < 0 || point + 3 >= track.size()) {
            return Double.NaN;
        }
        return (product(track, point) + product(track, point + 1)) / 2;
    }

    /**
     * Eq. 4, over the three steps that end at the point, which makes it C⁺ of the reversed track. As printed, the equation
     * is one step later, and would not be symmetric in time as the text demands.
     */
    public static double backwardPx2(Track track, int point) {
        return forwardPx2(track, point - 3);
    }

    private static double product(Track track, int point) {
        return track.stepXPx(point) * track.stepXPx(point + 1) + track.stepYPx(point) * track.stepYPx(point + 1);
    }
}
