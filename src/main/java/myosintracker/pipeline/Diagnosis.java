package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Numbers;
import myosintracker.detection.Detections;
import myosintracker.linking.Exclusion;
import myosintracker.linking.Track;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.LagCurves;
import myosintracker.statistics.Observable;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;
import org.jspecify.annotations.Nullable;

/** The warnings of a run: where its figures may mislead, and which setting is the likely cause. */
final class Diagnosis {
    private static final double NEARLY_ALL = 0.8;
    private static final int FEW_TRACKS = 30;
    private static final double MANY_AT_BORDER = 0.1;
    private static final double MANY_IN_OVERLAPS = 1 / 3.0;
    private static final double AREA_TOLERANCE = 1.5;
    private static final double DIFFUSIVITY_TOLERANCE = 2;

    private final Analysis analysis;
    private final Statistics statistics;
    private final Settings settings;
    private final List<String> warnings = new ArrayList<>();

    private Diagnosis(Analysis analysis, Statistics statistics) {
        this.analysis = analysis;
        this.statistics = statistics;
        settings = analysis.settings();
    }

    static List<String> warnings(Analysis analysis, @Nullable Footage footage, Statistics statistics) {
        Diagnosis diagnosis = new Diagnosis(analysis, statistics);
        diagnosis.warnings.addAll(analysis.movie().warnings());
        if (footage != null) {
            diagnosis.warnings.addAll(footage.warnings());
            Detections.Removed removed = footage.removed();
            if (removed != null) {
                diagnosis.checkDetections(removed);
            }
        }
        diagnosis.checkSelection();
        diagnosis.checkSteps();
        if (diagnosis.settings.isRefined()) {
            diagnosis.checkRefinedAssumptions();
        } else {
            diagnosis.checkEndings();
            diagnosis.checkAreas();
            diagnosis.checkDiffusivity();
        }
        return List.copyOf(diagnosis.warnings);
    }

    private void checkDetections(Detections.Removed removed) {
        long spots = analysis.spots();
        if (removed.belowMinArea() > NEARLY_ALL * (spots + removed.belowMinArea())) {
            warnings.add((spots == 0 ? "All" : "Nearly all") + " detections are smaller than "
                    + stated(Setting.MIN_AREA) + ". Lower it, or run calibrate.");
        } else if (spots == 0 && settings.isRefined()) {
            warnings.add("Nothing was found. Lower " + stated(Setting.SIGNIFICANCE) + ", or check --dark.");
        } else if (spots < analysis.movie().frames() / 10.0) {
            warnings.add((spots == 0 ? "Nothing" : "Almost nothing") + " was found. "
                    + (removed.tooFewPixels() > 0
                            ? removed.tooFewPixels() + " regions had fewer pixels than " + stated(Setting.MIN_PIXELS)
                                    + ": lower that or "
                            : "No pixel stands out enough: lower ")
                    + stated(Setting.THRESHOLD) + ", or check --dark.");
        }
    }

    private void checkSelection() {
        int tracks = analysis.filaments().size();
        long longEnough = tracks - analysis.tracksWith(Exclusion.TOO_SHORT);
        if (analysis.movie().frames() == 1) {
            warnings.add("The movie has a single frame, so there are no tracks to measure.");
        } else if (analysis.tracksWith(Exclusion.TOO_SHORT) > NEARLY_ALL * tracks) {
            warnings.add("Nearly all tracks are shorter than " + stated(Setting.MIN_FRAMES)
                    + ". If the filaments move farther than " + stated(Setting.MAX_STEP)
                    + ", raise that; if the detections are noise, raise "
                    + stated(settings.isRefined() ? Setting.SIGNIFICANCE : Setting.THRESHOLD) + ".");
        }
        if (analysis.tracksWith(Exclusion.ABOVE_MAX_AREA) > longEnough / 2.0) {
            warnings.add("Most tracks exceed A_max and are excluded. Raise " + stated(Setting.AVERAGE_AREA)
                    + ", or run calibrate.");
        }
        if (analysis.tracksWith(Exclusion.REACHES_LAST_FRAME) > longEnough / 4.0) {
            warnings.add(
                    "Many tracks reach the last frame and are excluded, which shortens the mean dwell time. Film for longer, or use --method refined.");
        }
        int included = statistics.included().size();
        if (included > 0 && included < FEW_TRACKS) {
            warnings.add("Only " + included + " tracks are included, so the uncertainties are themselves rough.");
        }
    }

    private void checkRefinedAssumptions() {
        MovieInfo movie = analysis.movie();
        if (statistics.evidence(Headline.MEAN_DWELL).estimate().value()
                > movie.frames() * movie.calibration().frameIntervalS() / 5) {
            warnings.add(
                    "The movie lasts less than five mean dwell times, so that mean rests on the assumption of a steady state. Film for longer.");
        }
        if (statistics.evidence(Headline.PROCESSIVE_FRACTION).estimate().value() == 0
                && statistics.curves(State.ALL).bendsUpwards()) {
            warnings.add(
                    "Nothing walks along its own axis, yet the MSD bends upwards: the sample drifts, or the objects are too round to show an axis."
                            + " Try --subtract-drift, or --method paper.");
        }
        if (!movie.hasSize()) {
            warnings.add(
                    "The image's size is unknown, so tracks that leave it count as ended, which shortens the dwell time. Keep summary.json beside the table.");
        }
    }

    private void checkEndings() {
        double atBorder = statistics.shareEndingAtBorder().estimate().value();
        if (atBorder > MANY_AT_BORDER) {
            warnings.add(Numbers.percent(atBorder)
                    + " of the tracks end at the border (the paper: under 4%), so dwell times come out short."
                    + " Use a larger field, or --method refined, which censors them.");
        }
        double inOverlap = statistics.shareEndingInOverlap().estimate().value();
        if (inOverlap > MANY_IN_OVERLAPS) {
            warnings.add(
                    Numbers.percent(inOverlap)
                            + " of the tracks end near another. Overlaps cut tracks and shorten dwell times; --method refined separates them.");
        }
    }

    private void checkAreas() {
        double meanPx2 = statistics
                .distribution(Observable.AREA, State.ALL)
                .mean()
                .estimate()
                .value();
        if (isFar(meanPx2, settings.number(Setting.AVERAGE_AREA), AREA_TOLERANCE)) {
            warnings.add("The mean area, " + Numbers.rounded(meanPx2, 3) + " px², is far from "
                    + stated(Setting.AVERAGE_AREA) + ", which steers linking and the cut at A_max. Run calibrate.");
        }
    }

    private void checkDiffusivity() {
        double used = analysis.thresholdDiffusivityUm2S();
        double diffusive = statistics
                .curves(State.DIFFUSIVE)
                .diffusivity(LagCurves.Curve.MSD)
                .estimate()
                .value();
        double whole = statistics
                .curves(State.ALL)
                .diffusivity(LagCurves.Curve.MSD)
                .estimate()
                .value();
        if (isFar(Double.isNaN(diffusive) ? whole : diffusive, used, DIFFUSIVITY_TOLERANCE)) {
            warnings.add(
                    "D measured here, " + Numbers.rounded(Double.isNaN(diffusive) ? whole : diffusive, 2)
                            + " µm²/s over "
                            + (Double.isNaN(diffusive) ? "whole tracks" : "the diffusive stretches")
                            + ", is far from the " + Numbers.rounded(used, 2)
                            + " µm²/s that set the processive threshold. Set --diffusivity from your least processive movie, or use --method refined.");
        } else if (Double.isNaN(settings.number(Setting.DIFFUSIVITY))
                && statistics.curves(State.ALL).bendsUpwards()) {
            warnings.add(
                    "--diffusivity auto measured D on a movie with processive motion, so it is too high and runs are missed."
                            + " Set it from your least processive movie, or use --method refined.");
        }
    }

    /** Drift shows as a mean step that is both significant and large enough to raise D by a tenth. */
    private void checkSteps() {
        double x = 0;
        double y = 0;
        double squares = 0;
        double scatter = 0;
        long steps = 0;
        long nearLimit = 0;
        for (Filament filament : analysis.filaments()) {
            Track track = filament.track();
            int last = track.size() - 1;
            x += track.xPx(last) - track.xPx(0);
            y += track.yPx(last) - track.yPx(0);
            scatter += track.squaredDistancePx2(0, last);
            for (int point = 0; point < last; point++) {
                double step = track.stepPx(point);
                if (step >= 0) {
                    steps++;
                    squares += step * step;
                    nearLimit += step > 0.8 * settings.number(Setting.MAX_STEP) ? 1 : 0;
                }
            }
        }
        double shift2 = x * x + y * y;
        if (!settings.isOn(Setting.SUBTRACT_DRIFT)
                && shift2 > 12 * scatter
                && shift2 / steps * settings.integer(Setting.FIT_LAGS) > 0.1 * squares) {
            warnings.add("The tracks share a motion of " + Numbers.rounded(Math.sqrt(shift2) / steps, 2)
                    + " px per frame. If the sample drifts, use --subtract-drift.");
        }
        if (nearLimit > 0.1 * steps && steps > FEW_TRACKS) {
            warnings.add("Many steps come close to " + stated(Setting.MAX_STEP)
                    + ", so longer ones are probably cut. Raise it.");
        }
    }

    private static boolean isFar(double measured, double assumed, double factor) {
        return measured > assumed * factor || measured < assumed / factor;
    }

    private String stated(Setting setting) {
        return setting.flag() + " " + settings.text(setting);
    }
}
