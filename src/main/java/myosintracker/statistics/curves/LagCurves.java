package myosintracker.statistics.curves;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Drift;
import myosintracker.track.Motion;
import myosintracker.track.Segment;
import myosintracker.track.Track;

/**
 * Mean-squared changes against lag in one state, pooled over all pairs of points within a stretch, and the straight
 * lines through them.
 */
public final class LagCurves {
    /** What is averaged at each lag. */
    public enum Curve {
        /** The squared displacement, in µm². Its slope is 4 D. */
        MSD(4),
        /** The squared change of orientation, in rad². Its slope is 2 Dθ. */
        MSAD(2),
        /** The squared change of the mid-step orientation since the stretch began, in rad². Its slope is 2 Dθ. */
        SPREAD(2);

        public final int slopePerDiffusivity;

        Curve(int slopePerDiffusivity) {
            this.slopePerDiffusivity = slopePerDiffusivity;
        }
    }

    private static final int CURVES = Curve.values().length;
    private static final int TRACKS = 0;
    private static final int PAIRS = 1;
    private static final int SQUARES = 2;
    private static final int SLOTS = 3;
    private static final double BENT_SLOPE_RATIO = 1.2;
    private static final int SPREAD_BINS = 41;
    private static final double SPREAD_RANGE_SIGMAS = 4;

    private final State state;
    private final int fitLags;
    private final double frameS;
    /** By lag, from 1: every change of the mid-step orientation since a stretch began. */
    private final double[][] turnsRad;

    private final Bootstrap.Resamples sums;

    public LagCurves(State state, Bootstrap bootstrap, int fitLags, double frameS) {
        this.state = state;
        this.fitLags = fitLags;
        this.frameS = frameS;
        Values[] turns = new Values[lags()];
        Arrays.setAll(turns, lag -> new Values());
        double[] own = new double[CURVES * lags() * SLOTS];
        sums = bootstrap.sums(own.length, (filament, into) -> add(filament, own, turns, into));
        turnsRad = Arrays.stream(turns).map(Values::toArray).toArray(double[][]::new);
    }

    public State state() {
        return state;
    }

    /** Curves run on to twice the fitted range, to show whether the line holds. */
    public int lags() {
        return 2 * fitLags;
    }

    public int fitLags() {
        return fitLags;
    }

    public double lagS(int lag) {
        return lag * frameS;
    }

    public long pairs(Curve curve, int lag) {
        return Math.round(sums.totals()[slot(curve, lag) + PAIRS]);
    }

    /** NaN for a lag without data. */
    public double mean(Curve curve, int lag) {
        return mean(sums.totals(), curve, lag);
    }

    public Evidence evidence(Curve curve, int lag) {
        return new Evidence(sums, slot(curve, lag) + TRACKS, totals -> mean(totals, curve, lag), "this lag");
    }

    /** Whether the MSD is clearly steeper over the second half of the fitted lags, as walking and drift make it. */
    public boolean bendsUpwards() {
        int middle = (fitLags + 1) / 2;
        ToDoubleFunction<double[]> excess = totals -> (mean(totals, Curve.MSD, fitLags)
                                - mean(totals, Curve.MSD, middle))
                        / (fitLags - middle)
                - BENT_SLOPE_RATIO * (mean(totals, Curve.MSD, middle) - mean(totals, Curve.MSD, 1)) / (middle - 1);
        return new Evidence(sums, slot(Curve.MSD, fitLags) + TRACKS, excess, "this lag")
                        .plainEstimate()
                        .low()
                > 0;
    }

    /** From a line with a free intercept through lags 1 to {@link #fitLags()}. */
    public Evidence diffusivity(Curve curve) {
        String needs = (state == State.ALL ? "" : "a " + state.key() + " stretch of ") + "more than "
                + (curve == Curve.SPREAD ? fitLags + 1 : fitLags) + " frames"
                + (curve == Curve.MSD ? "" : " and an orientation");
        return new Evidence(
                        sums,
                        slot(curve, fitLags) + TRACKS,
                        totals ->
                                slopePerS(lag -> mean(totals, curve, lag), fitLags, frameS) / curve.slopePerDiffusivity,
                        needs)
                .positive();
    }

    /** The fitted line's value at a time. */
    public double fitted(Curve curve, double timeS) {
        double centre = 0;
        for (int lag = 1; lag <= fitLags; lag++) {
            centre += mean(curve, lag) / fitLags;
        }
        return centre + slopePerS(lag -> mean(curve, lag), fitLags, frameS) * (timeS - (fitLags + 1) / 2.0 * frameS);
    }

    /** Of the change in mid-step orientation since the stretch began. */
    public Histogram turnHistogram(int lag) {
        double sigma = Math.sqrt(mean(Curve.SPREAD, lag));
        double range = sigma > 0 ? SPREAD_RANGE_SIGMAS * sigma : 1;
        return new Histogram(turnsRad[lag - 1], -range, 2 * range / SPREAD_BINS, SPREAD_BINS);
    }

    private void add(Filament filament, double[] own, Values[] turns, double[] into) {
        int longest = 0;
        for (Segment stretch : filament.stretches(state)) {
            longest = Math.max(longest, Math.min(lags(), stretch.durationFrames()));
            addStretch(filament, stretch, own, turns);
        }
        for (int slot = 0; slot < longest * CURVES * SLOTS; slot += SLOTS) {
            into[slot + TRACKS] += own[slot + PAIRS] > 0 ? 1 : 0;
            into[slot + PAIRS] += own[slot + PAIRS];
            into[slot + SQUARES] += own[slot + SQUARES];
            own[slot + PAIRS] = 0;
            own[slot + SQUARES] = 0;
        }
    }

    private void addStretch(Filament filament, Segment stretch, double[] own, Values[] turns) {
        Track track = filament.track();
        Motion motion = filament.motion();
        int first = stretch.firstPoint();
        int end = stretch.endPoint();
        for (int from = first; from < end; from++) {
            for (int to = from + 1; to <= end && track.frame(to) - track.frame(from) <= lags(); to++) {
                int lag = track.frame(to) - track.frame(from);
                addSquare(own, slot(Curve.MSD, lag), square(Curve.MSD, filament, from, to));
                addSquare(own, slot(Curve.MSAD, lag), square(Curve.MSAD, filament, from, to));
            }
        }
        for (int point = first + 1; point < end && track.frame(point) - track.frame(first) <= lags(); point++) {
            int lag = track.frame(point) - track.frame(first);
            double turn = motion.midStepOrientationRad(point) - motion.midStepOrientationRad(first);
            addSquare(own, slot(Curve.SPREAD, lag), turn * turn);
            turns[lag - 1].add(turn);
        }
    }

    /** Of the position for the MSD, and else of the orientation. NaN for a pair that does not count. */
    public static double square(Curve curve, Filament filament, int from, int to) {
        if (curve != Curve.MSD) {
            double turn =
                    filament.motion().orientationRad(to) - filament.motion().orientationRad(from);
            return turn * turn;
        }
        Track track = filament.track();
        // The centre of a filament that the border cuts lags behind the drift, and so would seem to move against it.
        return track.drift() != Drift.NONE && (filament.isCutByBorder(from) || filament.isCutByBorder(to))
                ? Double.NaN
                : track.squaredDistancePx2(from, to) * (filament.pixelUm() * filament.pixelUm());
    }

    private static void addSquare(double[] own, int slot, double square) {
        if (!Double.isNaN(square)) {
            own[slot + PAIRS]++;
            own[slot + SQUARES] += square;
        }
    }

    private static int slot(Curve curve, int lag) {
        return ((lag - 1) * CURVES + curve.ordinal()) * SLOTS;
    }

    private static double mean(double[] totals, Curve curve, int lag) {
        return totals[slot(curve, lag) + SQUARES] / totals[slot(curve, lag) + PAIRS];
    }

    public static double slopePerS(IntToDoubleFunction meanAtLag, int fitLags, double frameS) {
        double covariance = 0;
        double variance = 0;
        for (int lag = 1; lag <= fitLags; lag++) {
            double centred = lag - (fitLags + 1) / 2.0;
            covariance += centred * meanAtLag.applyAsDouble(lag);
            variance += centred * centred;
        }
        return covariance / variance / frameS;
    }
}
