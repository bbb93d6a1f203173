package myosintracker.checks.tracks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.checks.Effect;
import myosintracker.common.Samples;
import myosintracker.statistics.Filament;
import myosintracker.statistics.resampling.Jackknife;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.Track;

/**
 * The motion that the tracks share. Filaments move independently, so the mean product of the steps of two different
 * ones, k frames apart, is that of the stage's own steps: C(k). It needs no model of the stage, and no filament's own
 * motion enters it. A walking step counts by twice its part across the axis, which on average is the stage's step.
 */
public final class StageMotion {
    /** A jump is this many times the usual shared step, and so is no part of a drift or a shake. */
    private static final double JUMP_OVER_USUAL = 6;

    /** In a jump, more than this share of the steps' mean square is shared. */
    private static final double JUMP_COHERENCE = 0.5;

    private static final int FEWEST_WITNESSES = 4;

    /** The products of two tracks' steps and their number: at each lag, and at any. */
    private enum Sum {
        PRODUCTS_PX2,
        PAIRS,
        ALL_PRODUCTS_PX2,
        ALL_PAIRS
    }

    /** The sums of the steps that leave each frame. */
    private static final class FrameSteps {
        final double[] xPx;
        final double[] yPx;
        final double[] squaresPx2;
        final int[] steps;

        FrameSteps(int frames) {
            xPx = new double[frames];
            yPx = new double[frames];
            squaresPx2 = new double[frames];
            steps = new int[frames];
        }

        void add(Filament filament, BitSet skipped) {
            Track track = filament.track();
            for (int point = 0; point + 1 < track.size(); point++) {
                int frame = track.frame(point);
                if (track.hasStep(point) && !skipped.get(frame)) {
                    double dxPx = track.stepXPx(point);
                    double dyPx = track.stepYPx(point);
                    double axisRad = filament.motion().isProcessive(point)
                            ? filament.motion().midStepOrientationRad(point)
                            : Double.NaN;
                    if (!Double.isNaN(axisRad)) {
                        double cos = Math.cos(axisRad);
                        double sin = Math.sin(axisRad);
                        double twiceAcrossPx = 2 * (dyPx * cos - dxPx * sin);
                        dxPx = -sin * twiceAcrossPx;
                        dyPx = cos * twiceAcrossPx;
                    }
                    xPx[frame] += dxPx;
                    yPx[frame] += dyPx;
                    squaresPx2[frame] += dxPx * dxPx + dyPx * dyPx;
                    steps[frame]++;
                }
            }
        }

        /** Over all frames but the skipped ones. */
        Total total(BitSet skipped) {
            Total total = new Total(0, 0, 0);
            for (int frame = skipped.nextClearBit(0); frame < steps.length; frame = skipped.nextClearBit(frame + 1)) {
                total = new Total(total.xPx + xPx[frame], total.yPx + yPx[frame], total.steps + steps[frame]);
            }
            return total;
        }

        double meanStepPx(int frame) {
            return Math.hypot(xPx[frame], yPx[frame]) / steps[frame];
        }
    }

    private record Total(double xPx, double yPx, double steps) {}

    private final int lags;
    private final FrameSteps all;
    private final BitSet jumps = new BitSet();

    private final Jackknife<Sum> products;

    StageMotion(List<Filament> filaments, int frames, int lags) {
        this.lags = lags;
        List<Filament> witnesses = filaments.stream()
                .filter(filament -> filament.track().size() > 1)
                .toList();
        all = new FrameSteps(frames);
        witnesses.forEach(filament -> all.add(filament, jumps));
        findJumps();
        Tally<Sum> totals = new Tally<>(Sum.class, lags);
        List<Tally<Sum>> shares = new ArrayList<>();
        for (int bundle = 0; bundle < Math.min(Jackknife.BUNDLES, witnesses.size()); bundle++) {
            FrameSteps own = new FrameSteps(frames);
            for (int index = bundle; index < witnesses.size(); index += Jackknife.BUNDLES) {
                own.add(witnesses.get(index), jumps);
            }
            Tally<Sum> share = productsWithOthers(own);
            shares.add(share);
            // Each product belongs to two bundles.
            totals = totals.plus(0.5, share);
        }
        products = new Jackknife<>(totals, shares);
    }

    /** The square of the mean velocity, in px² per frame². */
    public Effect steadyPx2() {
        return Effect.of(products, sums -> sums.ratio(Sum.ALL_PRODUCTS_PX2, Sum.ALL_PAIRS));
    }

    /** The slope of the stage's MSD from lag 1 to a later one, in px² per frame. */
    Effect slopePx2(int lastLag) {
        return Effect.of(products, sums -> (msdPx2(sums, lastLag) - msdPx2(sums, 1)) / (lastLag - 1));
    }

    /** The mean square of the shared step, less that of the part which persists. */
    public Effect shakePx2() {
        return Effect.of(
                products,
                sums -> covariancePx2(sums, 0) - Math.max(0, covariancePx2(sums, 1) + covariancePx2(sums, 2)) / 2);
    }

    Effect covariancePx2(int lag) {
        return Effect.of(products, sums -> covariancePx2(sums, lag));
    }

    /** The frames from which the tracks jump together. */
    IntStream jumps() {
        return jumps.stream();
    }

    double sharedStepPx(int frame) {
        return all.meanStepPx(frame);
    }

    /** Of every step, the filaments' own motion included. */
    double meanSquareStepPx2() {
        return Arrays.stream(all.squaresPx2).sum() / Arrays.stream(all.steps).sum();
    }

    /** The sum of the mean steps up to each frame. It wanders a little by chance. */
    double[] pathPx(boolean inX) {
        double[] path = new double[all.steps.length];
        for (int frame = 0; frame + 1 < path.length; frame++) {
            path[frame + 1] = path[frame] + (inX ? all.xPx : all.yPx)[frame] / Math.max(1, all.steps[frame]);
        }
        return path;
    }

    private void findJumps() {
        int[] watched = IntStream.range(0, all.steps.length)
                .filter(frame -> all.steps[frame] >= FEWEST_WITNESSES)
                .toArray();
        double usualPx = Samples.median(
                Arrays.stream(watched).mapToDouble(all::meanStepPx).toArray());
        for (int frame : watched) {
            double stepPx = all.meanStepPx(frame);
            jumps.set(
                    frame,
                    stepPx > JUMP_OVER_USUAL * usualPx
                            && stepPx * stepPx > JUMP_COHERENCE * all.squaresPx2[frame] / all.steps[frame]);
        }
    }

    private Tally<Sum> productsWithOthers(FrameSteps own) {
        Tally<Sum> sums = new Tally<>(Sum.class, lags);
        int frames = own.steps.length;
        for (int frame = jumps.nextClearBit(0); frame < frames; frame = jumps.nextClearBit(frame + 1)) {
            for (int shift = -lags; own.steps[frame] > 0 && shift <= lags; shift++) {
                int other = frame + shift;
                if (other >= 0 && other < frames && !jumps.get(other)) {
                    sums.add(
                            Sum.PRODUCTS_PX2,
                            Math.abs(shift),
                            own.xPx[frame] * (all.xPx[other] - own.xPx[other])
                                    + own.yPx[frame] * (all.yPx[other] - own.yPx[other]));
                    sums.add(
                            Sum.PAIRS,
                            Math.abs(shift),
                            (double) own.steps[frame] * (all.steps[other] - own.steps[other]));
                }
            }
        }
        Total part = own.total(jumps);
        Total whole = all.total(jumps);
        sums.add(Sum.ALL_PRODUCTS_PX2, part.xPx * (whole.xPx - part.xPx) + part.yPx * (whole.yPx - part.yPx));
        sums.add(Sum.ALL_PAIRS, part.steps * (whole.steps - part.steps));
        return sums;
    }

    private static double covariancePx2(Tally<Sum> sums, int lag) {
        return sums.sum(Sum.PRODUCTS_PX2, lag) / sums.sum(Sum.PAIRS, lag);
    }

    private static double msdPx2(Tally<Sum> sums, int lag) {
        double msd = lag * covariancePx2(sums, 0);
        for (int apart = 1; apart < lag; apart++) {
            msd += 2 * (lag - apart) * covariancePx2(sums, apart);
        }
        return msd;
    }
}
