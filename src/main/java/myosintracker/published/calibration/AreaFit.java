package myosintracker.published.calibration;

import java.util.Arrays;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.curves.Histogram;
import myosintracker.statistics.dwell.LikelihoodFit;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Spot;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;

/**
 * Section 2.2: an exponentially modified Gaussian fitted to the areas, less their top percent. Its parameters are the Gaussian's
 * mean and the logarithms of its deviation and of the tail's length, all in units of the median area.
 *
 * <p>Areas that do not lean to the right are fitted best with no tail at all. A search never gets there, and stalls on
 * the way, so that limit is fitted on its own, with the first two parameters.
 */
public final class AreaFit {
    /** The paper's A_av over the mode. */
    public static final double AVERAGE_OVER_MODE = 1.25;

    private static final int BINS = 80;
    private static final double FITTED_SHARE = 0.99;
    private static final int FEWEST_SPOTS = 50;

    /** The logarithm of the Gaussian's deviation over the length of a tail that is as good as none. */
    private static final double LOG_RATIO_WITHOUT_TAIL = 7;

    private final double medianPx2;
    private final double lowestPx2;
    private final double binPx2;
    private final Histogram histogram;
    private final LikelihoodFit fit;

    public AreaFit(List<Filament> filaments, long seed) {
        double[] areas = Samples.defined(
                filaments.stream()
                        .flatMap(filament -> filament.track().spots().stream())
                        .toList(),
                Spot::areaPx2);
        medianPx2 = Samples.median(areas);
        lowestPx2 = Samples.quantile(areas, 0);
        binPx2 = (Samples.quantile(areas, FITTED_SHARE) - lowestPx2) / BINS;
        if (areas.length < FEWEST_SPOTS || !(binPx2 > 0)) {
            throw new InputException(Message.of(
                    "Calibration needs " + FEWEST_SPOTS + " detections of different areas, but found " + areas.length
                            + ". Use a longer movie, lower ",
                    Setting.THRESHOLD,
                    " or ",
                    Setting.MIN_PIXELS,
                    ", or check ",
                    Setting.DARK,
                    "."));
        }
        histogram = new Histogram(areas, lowestPx2, binPx2, BINS + 1);
        Bootstrap.Resamples counts = new Bootstrap(filaments, seed).sums(BINS + 1, (filament, into) -> {
            for (Spot spot : filament.track().spots()) {
                double bin = (spot.areaPx2() - lowestPx2) / binPx2;
                if (bin < BINS) {
                    into[(int) bin]++;
                }
            }
            into[BINS]++;
        });
        double spread = Math.max(Samples.robustSpread(areas), binPx2) / medianPx2;
        LikelihoodFit withTail = new LikelihoodFit(
                this::logProbabilities, counts, 1 - spread / 2, Math.log(0.8 * spread), Math.log(0.7 * spread));
        LikelihoodFit withoutTail = new LikelihoodFit(this::logProbabilities, counts, 1, Math.log(spread));
        fit = withoutTail.logLikelihood() > withTail.logLikelihood() ? withoutTail : withTail;
        requirePeakAmongTheAreas();
    }

    /** Areas that only rise, only fall or lie flat are fitted by a flank of the curve, whose peak may then be anywhere. */
    private void requirePeakAmongTheAreas() {
        double rangePx2 = BINS * binPx2;
        String areas = "The areas, " + Numbers.rounded(lowestPx2, 3) + " to " + Numbers.rounded(lowestPx2 + rangePx2, 3)
                + " px², have no peak";
        if (AVERAGE_OVER_MODE * modePx2() <= lowestPx2) {
            throw new InputException(Message.of(
                    areas + " above the smallest, so most detections are probably noise. Raise ",
                    Setting.THRESHOLD,
                    " or ",
                    Setting.MIN_PIXELS,
                    ", or use a movie with more signal."));
        }
        if (!(modePx2() < lowestPx2 + rangePx2) || average().plainEstimate().standardError() > rangePx2) {
            throw new InputException(Message.of(
                    areas + " that gives A_av. Use a movie with more filaments, or choose ",
                    Setting.AVERAGE_AREA,
                    " from the areas in spots.csv."));
        }
    }

    private Evidence average() {
        return fit.evidence(fit.linearised(parameters -> AVERAGE_OVER_MODE * mode(parameters) * medianPx2), "an area");
    }

    public Estimate averageAreaPx2() {
        return average().estimate();
    }

    public double modePx2() {
        return mode(fit.parameters()) * medianPx2;
    }

    public double gaussianMeanPx2() {
        return fit.parameters()[0] * medianPx2;
    }

    public double gaussianSigmaPx2() {
        return Math.exp(fit.parameters()[1]) * medianPx2;
    }

    public double tailPx2() {
        return Math.exp(logTail(fit.parameters())) * medianPx2;
    }

    /** Its last bin holds the areas that the fit leaves out. */
    public Histogram histogram() {
        return histogram;
    }

    /** The fitted density, per px², in each bin but the last. */
    public double[] densities() {
        return Arrays.stream(logProbabilities(fit.parameters()))
                .map(log -> FITTED_SHARE * Math.exp(log) / binPx2)
                .toArray();
    }

    private double[] logProbabilities(double[] parameters) {
        double[] logs = new double[BINS];
        Arrays.setAll(logs, bin -> logShape(parameters, (lowestPx2 + (bin + 0.5) * binPx2) / medianPx2));
        double highest = Arrays.stream(logs).max().orElseThrow();
        double logTotal = highest
                + Math.log(
                        Arrays.stream(logs).map(log -> Math.exp(log - highest)).sum());
        return Arrays.stream(logs).map(log -> log - logTotal).toArray();
    }

    private static double logTail(double[] parameters) {
        return parameters.length > 2 ? parameters[2] : parameters[1] - LOG_RATIO_WITHOUT_TAIL;
    }

    /** The density is a Gaussian times exp(z²)·erfc(z), a form that stays finite however short the tail. */
    private static double logShape(double[] parameters, double area) {
        double standard = (area - parameters[0]) / Math.exp(parameters[1]);
        return -standard * standard / 2
                + logScaledErfc((Math.exp(parameters[1] - logTail(parameters)) - standard) / Math.sqrt(2));
    }

    private static double logScaledErfc(double z) {
        return z < 20
                ? z * z + Math.log(Erf.erfc(z))
                : Math.log((1 - (1 - 1.5 / (z * z)) / (2 * z * z)) / (z * Math.sqrt(Math.PI)));
    }

    /** At the mode, exp(z²)·erfc(z) equals √(2/π) times the tail's length over the Gaussian's deviation. */
    private static double mode(double[] parameters) {
        double ratio = Math.exp(Math.max(-20, Math.min(LOG_RATIO_WITHOUT_TAIL, parameters[1] - logTail(parameters))));
        double target = Math.log(Math.sqrt(2 / Math.PI) / ratio);
        double z = new BrentSolver(1e-15, 1e-13).solve(1000, at -> logScaledErfc(at) - target, -10, 2 * ratio + 1);
        return parameters[0] + Math.exp(parameters[1]) * (ratio - Math.sqrt(2) * z);
    }
}
