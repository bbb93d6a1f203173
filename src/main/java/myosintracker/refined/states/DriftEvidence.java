package myosintracker.refined.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.common.Angles;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.track.Drift;
import myosintracker.track.DriftEstimator;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * Whether the tracks share a motion beyond chance. Without one, each track is as likely as its reverse, whatever its own
 * motion and errors. So the agreement between different tracks' steps is held against that with random tracks reversed.
 * It is taken over windows from the shortest that the drift's estimate resolves to the whole movie, so that a wandering
 * stage shows as well as a steady one.
 *
 * <p>Only the steps across the axes count, which walking does not enter. Round objects have no axis to go by, and count
 * only if none of them walks.
 */
public final class DriftEvidence {
    private static final double MOST_CHANCE = 0.005;
    private static final int REVERSALS = 2000;
    private static final long SEED = 1;

    /** Tracks are reversed in this many bundles. */
    private static final int BUNDLES = 48;

    private static final int WINDOW_RATIO = 4;

    /** Longer steps are cut to this many times the median, so that wrong links weigh little. */
    private static final double LONGEST_IN_MEDIANS = 6;

    /** A rod shorter than its own breadth, 2b, has no axis. */
    private static final double LEAST_LENGTH_IN_WIDTHS = 2;

    private static final double WALKING_SIGMAS = 3;

    private record Step(int bundle, int frame, double xPx, double yPx) {
        double lengthPx() {
            return Math.sqrt(xPx * xPx + yPx * yPx);
        }
    }

    private DriftEvidence() {}

    public static Learnt of(List<Track> tracks, int frames) {
        List<Track> moving = tracks.stream().filter(track -> track.size() > 1).toList();
        List<Step> steps = steps(moving, frames);
        double chance = steps.isEmpty() ? 1 : chance(agreements(steps, frames));
        String odds = "(p "
                + (chance * REVERSALS < 1 ? "< " + Numbers.exact(1.0 / REVERSALS) : "= " + Numbers.rounded(chance, 1))
                + ")";
        if (chance > MOST_CHANCE) {
            return verdict(false, "The tracks show no common motion beyond chance and walking " + odds + ".");
        }
        if (!CommonMotion.remover(moving).apply(moving.get(0)).isDriftSubtracted()) {
            return verdict(
                    false,
                    "The tracks move together " + odds
                            + ", but are too few or too parallel to tell that from their own motion.");
        }
        return verdict(
                true,
                "The tracks move together " + odds + ", over "
                        + Numbers.rounded(reachPx(CommonMotion.drift(moving, frames), frames), 2) + " px.");
    }

    private static Learnt verdict(boolean drifts, String evidence) {
        return Learnt.flag(Setting.SUBTRACT_DRIFT, drifts, evidence);
    }

    private static double reachPx(Drift drift, int frames) {
        return IntStream.range(0, frames)
                .mapToDouble(frame -> Math.hypot(drift.xPx(frame), drift.yPx(frame)))
                .max()
                .orElse(0);
    }

    private static List<Step> steps(List<Track> tracks, int frames) {
        List<Track> witnesses =
                new ArrayList<>(tracks.stream().filter(DriftEvidence::hasAxis).toList());
        int rods = witnesses.size();
        List<Track> round = tracks.stream().filter(track -> !hasAxis(track)).toList();
        if (!round.isEmpty() && !anyWalks(round, frames)) {
            witnesses.addAll(round);
        }
        List<Step> steps = new ArrayList<>();
        for (int index = 0; index < witnesses.size(); index++) {
            Track track = witnesses.get(index);
            for (int point = 0; point + 1 < track.size(); point++) {
                Step step = new Step(index % BUNDLES, track.frame(point), track.stepXPx(point), track.stepYPx(point));
                steps.add(index < rods ? across(step, track.spot(point), track.spot(point + 1)) : step);
            }
        }
        steps.removeIf(step -> !(step.lengthPx() > 0));
        return steps;
    }

    private static boolean hasAxis(Track track) {
        return Samples.median(
                        track.spots(), spot -> Double.isNaN(spot.axisRad()) ? 0 : spot.ellipseLengthPx() / spot.bPx())
                > LEAST_LENGTH_IN_WIDTHS;
    }

    /** Whether their steps persist once their common motion is out. Steps two frames apart share no error of position. */
    private static boolean anyWalks(List<Track> tracks, int frames) {
        Drift common = DriftEstimator.ofWholeSteps(tracks, frames);
        double sumPx2 = 0;
        double squaresPx4 = 0;
        for (Track seen : tracks) {
            Track track = seen.without(common);
            double ownPx2 = IntStream.range(2, track.size())
                    .mapToDouble(point -> track.stepXPx(point) * track.stepXPx(point - 2)
                            + track.stepYPx(point) * track.stepYPx(point - 2))
                    .filter(Double::isFinite)
                    .sum();
            sumPx2 += ownPx2;
            squaresPx4 += ownPx2 * ownPx2;
        }
        return sumPx2 > WALKING_SIGMAS * Math.sqrt(squaresPx4);
    }

    private static Step across(Step step, Spot from, Spot to) {
        double axisRad = from.axisRad() + Angles.wrapAxis(to.axisRad() - from.axisRad()) / 2;
        double cos = Math.cos(axisRad);
        double sin = Math.sin(axisRad);
        double acrossPx = step.yPx * cos - step.xPx * sin;
        return new Step(step.bundle, step.frame, -sin * acrossPx, cos * acrossPx);
    }

    /** One matrix for each length of window. */
    private static List<double[][]> agreements(List<Step> steps, int frames) {
        double longestPx = LONGEST_IN_MEDIANS * Samples.median(steps, Step::lengthPx);
        List<double[][]> agreements = new ArrayList<>();
        int mostWindows = Math.max(1, Math.min(frames, steps.size() / DriftEstimator.POOLED_STEPS));
        for (int windows = 1; windows <= mostWindows; windows *= WINDOW_RATIO) {
            double[][] sumsPx = new double[BUNDLES][2 * windows];
            for (Step step : steps) {
                int window = (int) Math.min(windows - 1, (long) step.frame * windows / frames);
                double share = Math.min(1, longestPx / step.lengthPx());
                sumsPx[step.bundle][2 * window] += share * step.xPx;
                sumsPx[step.bundle][2 * window + 1] += share * step.yPx;
            }
            agreements.add(scaledProducts(sumsPx));
        }
        return agreements;
    }

    /** The dot product of each bundle with each earlier one, scaled so that their sum has variance 1 under reversals. */
    private static double[][] scaledProducts(double[][] sumsPx) {
        double[][] products = new double[BUNDLES][];
        double squares = 0;
        for (int bundle = 0; bundle < BUNDLES; bundle++) {
            double[] own = sumsPx[bundle];
            products[bundle] = Arrays.stream(sumsPx, 0, bundle)
                    .mapToDouble(other -> IntStream.range(0, own.length)
                            .mapToDouble(at -> own[at] * other[at])
                            .sum())
                    .toArray();
            squares +=
                    Arrays.stream(products[bundle]).map(value -> value * value).sum();
        }
        double scale = squares > 0 ? 1 / Math.sqrt(squares) : 0;
        for (double[] row : products) {
            Arrays.setAll(row, other -> scale * row[other]);
        }
        return products;
    }

    /** The share of reversals that agree as well as the tracks themselves. */
    private static double chance(List<double[][]> agreements) {
        double seen = bestAgreement(agreements, 0);
        return (double) new SplittableRandom(SEED)
                        .longs(REVERSALS)
                        .filter(reversed -> bestAgreement(agreements, reversed) >= seen)
                        .count()
                / REVERSALS;
    }

    /** @param reversed has a bit for each bundle */
    private static double bestAgreement(List<double[][]> agreements, long reversed) {
        double best = Double.NEGATIVE_INFINITY;
        for (double[][] products : agreements) {
            double sum = 0;
            for (int bundle = 0; bundle < BUNDLES; bundle++) {
                for (int other = 0; other < bundle; other++) {
                    sum += (1 - 2 * ((reversed >> bundle ^ reversed >> other) & 1)) * products[bundle][other];
                }
            }
            best = Math.max(best, sum);
        }
        return best;
    }
}
