package myosintracker.pipeline;

import java.util.List;
import myosintracker.common.Doubles;
import myosintracker.detection.Detector;
import myosintracker.detection.Spot;
import myosintracker.detection.rod.RodDetector;
import myosintracker.detection.sep.ExtractionRules;
import myosintracker.detection.sep.SepDetector;
import myosintracker.linking.GlobalLinker;
import myosintracker.linking.Linker;
import myosintracker.linking.OldestFirstLinker;
import myosintracker.linking.SelectionRules;
import myosintracker.linking.Track;
import myosintracker.motion.CorrelationSegmenter;
import myosintracker.motion.HiddenMarkovSegmenter;
import myosintracker.motion.Segmenter;
import myosintracker.movie.Calibration;
import myosintracker.movie.Movie;
import myosintracker.movie.RawCorrection;
import myosintracker.statistics.StatisticsRules;

/** The stages that the settings call for. This is the one place where the two methods part. */
public final class Stages {
    private Stages() {}

    /** The movie as the detector sees it: corrected, and with bright filaments. */
    public static Movie prepared(Movie raw, Settings settings) {
        int blockFrames = settings.integer(Setting.TEMPORAL_MEDIAN);
        Movie movie = blockFrames > 0 ? RawCorrection.subtractMedian(raw, blockFrames) : raw;
        movie = settings.isOn(Setting.FLAT_FIELD) ? RawCorrection.flatField(movie, raw) : movie;
        return settings.isOn(Setting.DARK) ? movie.negated() : movie;
    }

    /** Includes the cut at A_min. */
    public static Detector detector(Settings settings) {
        Detector detector = settings.isRefined()
                ? new RodDetector(
                        extractionRules(settings),
                        settings.number(Setting.SIGNIFICANCE),
                        settings.number(Setting.AVERAGE_AREA))
                : new SepDetector(extractionRules(settings));
        return (movie, control) -> detector.detect(movie, control).withoutAreasBelow(settings.number(Setting.MIN_AREA));
    }

    public static Linker linker(Settings settings) {
        return settings.isRefined()
                ? new GlobalLinker(settings.number(Setting.MAX_STEP), settings.integer(Setting.MAX_GAP))
                : new OldestFirstLinker(settings.number(Setting.MAX_STEP), settings.number(Setting.AVERAGE_AREA));
    }

    static ExtractionRules extractionRules(Settings settings) {
        return new ExtractionRules(
                settings.number(Setting.THRESHOLD),
                settings.integer(Setting.MIN_PIXELS),
                settings.integer(Setting.MESH_SIZE),
                settings.integer(Setting.MESH_FILTER),
                settings.integer(Setting.DEBLEND_LEVELS),
                settings.number(Setting.DEBLEND_CONTRAST),
                settings.number(Setting.CLEAN));
    }

    /** The refined method raises A_av to the movie's median area, so that wider filaments are not all aggregates. */
    static SelectionRules selectionRules(Settings settings, List<Track> tracks) {
        double averageAreaPx2 = settings.number(Setting.AVERAGE_AREA);
        double usualMass = Double.NaN;
        if (settings.isRefined()) {
            List<Spot> spots =
                    tracks.stream().flatMap(track -> track.spots().stream()).toList();
            double medianPx2 = Doubles.of(spots, Spot::areaPx2).median();
            averageAreaPx2 = medianPx2 > averageAreaPx2 ? medianPx2 : averageAreaPx2;
            usualMass = Doubles.of(spots, Spot::integratedContrast).median();
        }
        return new SelectionRules(
                settings.integer(Setting.MIN_FRAMES),
                averageAreaPx2,
                usualMass,
                settings.number(Setting.MAX_AREA_MULTIPLE),
                settings.number(Setting.BORDER),
                settings.isRefined());
    }

    static Segmenter segmenter(Settings settings, Calibration scale, double diffusivityUm2S) {
        if (settings.isRefined()) {
            return new HiddenMarkovSegmenter();
        }
        double px2PerFrame = diffusivityUm2S * scale.frameIntervalS() / (scale.pixelWidthUm() * scale.pixelWidthUm());
        int gateSteps = (int) Math.max(
                1, Math.min(1e9, Math.round(settings.number(Setting.GATE_WINDOW) / scale.frameIntervalS())));
        return new CorrelationSegmenter(
                px2PerFrame,
                gateSteps,
                settings.number(Setting.GATE_FACTOR),
                settings.number(Setting.CORRELATION_FACTOR),
                settings.integer(Setting.MIN_RUN));
    }

    static StatisticsRules statisticsRules(Settings settings) {
        return new StatisticsRules(
                settings.integer(Setting.FIT_LAGS),
                settings.integer(Setting.SEED),
                settings.isRefined(),
                settings.integer(Setting.MIN_FRAMES),
                settings.number(Setting.BORDER));
    }
}
