package myosintracker.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import myosintracker.checks.AssumedArea;
import myosintracker.checks.AssumedDiffusivity;
import myosintracker.checks.AutomaticDiffusivity;
import myosintracker.checks.BorderEndings;
import myosintracker.checks.ChanceWalking;
import myosintracker.checks.Check;
import myosintracker.checks.Checks;
import myosintracker.checks.ClippedBackground;
import myosintracker.checks.FrameCensus;
import myosintracker.checks.InflatedSpeed;
import myosintracker.checks.OverlapEndings;
import myosintracker.checks.RoundObjects;
import myosintracker.checks.Run;
import myosintracker.checks.SharedMotion;
import myosintracker.checks.UnfinishedTracks;
import myosintracker.checks.UnknownSize;
import myosintracker.checks.WholeTrackBend;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.detection.Detector;
import myosintracker.detection.Spot;
import myosintracker.detection.sep.SepDetector;
import myosintracker.linking.Drift;
import myosintracker.linking.DriftEstimator;
import myosintracker.linking.Linker;
import myosintracker.linking.OldestFirstLinker;
import myosintracker.linking.Selection;
import myosintracker.linking.SelectionRules;
import myosintracker.linking.Track;
import myosintracker.motion.CorrelationSegmenter;
import myosintracker.motion.Motion;
import myosintracker.motion.Segmenter;
import myosintracker.movie.Calibration;
import myosintracker.movie.Gaps;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.SpikeAudit;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.statistics.Bootstrap;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Estimators;
import myosintracker.statistics.Filament;
import myosintracker.statistics.LagCurves;
import myosintracker.statistics.PublishedEstimators;
import myosintracker.statistics.State;

/** The method of Mosby, Polin and Köster (2020), as published. */
final class PublishedMethod implements Method {
    /** Longer than any movie, and safe to add to a frame number. */
    private static final int MOST_GATE_STEPS = 1_000_000_000;

    @Override
    public Set<Setting> ownSettings() {
        return Set.of(
                Setting.MASK_BAD_FRAMES,
                Setting.DIFFUSIVITY,
                Setting.GATE_WINDOW,
                Setting.GATE_FACTOR,
                Setting.CORRELATION_FACTOR,
                Setting.MIN_RUN);
    }

    @Override
    public Detector detector(SettingValues settings) {
        Detector detector = new SepDetector(Extraction.rules(settings));
        return masksBadFrames(settings)
                ? (movie, control) -> detector.detect(SpikeAudit.mended(movie), control)
                : detector;
    }

    @Override
    public boolean couldHaveFound(Spot spot) {
        return spot.rod() == null;
    }

    @Override
    public boolean masksBadFrames(SettingValues settings) {
        return settings.isOn(Setting.MASK_BAD_FRAMES);
    }

    @Override
    public Linker linker(SettingValues settings, Gaps gaps) {
        return new OldestFirstLinker(settings.number(Setting.MAX_STEP), settings.number(Setting.AVERAGE_AREA), gaps);
    }

    @Override
    public Drift drift(List<Track> tracks, int frames) {
        return DriftEstimator.estimate(tracks, frames);
    }

    @Override
    public SelectionRules selection(SettingValues settings, List<Track> tracks) {
        return new SelectionRules(
                settings.integer(Setting.MIN_FRAMES),
                settings.number(Setting.AVERAGE_AREA),
                Double.NaN,
                settings.number(Setting.MAX_AREA_MULTIPLE),
                settings.number(Setting.BORDER),
                false);
    }

    @Override
    public Segmentation segmentation(
            SettingValues settings, List<Track> tracks, List<Selection> verdicts, MovieInfo movie) {
        double givenUm2S = settings.number(Setting.DIFFUSIVITY);
        double diffusivityUm2S =
                Double.isNaN(givenUm2S) ? measuredDiffusivityUm2S(tracks, verdicts, movie, settings) : givenUm2S;
        return new Segmentation(segmenter(settings, movie.calibration(), diffusivityUm2S), diffusivityUm2S);
    }

    private static Segmenter segmenter(SettingValues settings, Calibration scale, double diffusivityUm2S) {
        double px2PerFrame = diffusivityUm2S * scale.frameIntervalS() / (scale.pixelWidthUm() * scale.pixelWidthUm());
        int gateSteps = (int) Math.max(
                1,
                Math.min(MOST_GATE_STEPS, Math.round(settings.number(Setting.GATE_WINDOW) / scale.frameIntervalS())));
        return new CorrelationSegmenter(
                px2PerFrame,
                gateSteps,
                settings.number(Setting.GATE_FACTOR),
                settings.number(Setting.CORRELATION_FACTOR),
                settings.integer(Setting.MIN_RUN));
    }

    @Override
    public boolean learnsFromAllTracks(SettingValues settings) {
        return Double.isNaN(settings.number(Setting.DIFFUSIVITY));
    }

    @Override
    public Estimators estimators() {
        return new PublishedEstimators();
    }

    @Override
    public List<Check<Run>> checks() {
        List<Check<Run>> checks = new ArrayList<>(Checks.shared(Setting.THRESHOLD));
        checks.addAll(List.of(
                new UnfinishedTracks(),
                new BorderEndings(),
                new UnknownSize(false),
                new OverlapEndings(),
                new AssumedArea(),
                new AssumedDiffusivity(),
                new AutomaticDiffusivity(),
                new ChanceWalking(
                        run -> segmenter(run.settings(), run.movie().calibration(), run.thresholdDiffusivityUm2S())),
                new SharedMotion(settings -> settings.integer(Setting.FIT_LAGS), false),
                new InflatedSpeed(),
                new WholeTrackBend(),
                new RoundObjects(false)));
        return checks;
    }

    @Override
    public List<Check<FrameCensus>> censusChecks() {
        List<Check<FrameCensus>> checks = new ArrayList<>(Checks.OF_CENSUS);
        checks.add(new ClippedBackground());
        return checks;
    }

    @Override
    public MethodText text() {
        return new PublishedText();
    }

    /** Over whole tracks, as the paper measures it. */
    private static double measuredDiffusivityUm2S(
            List<Track> tracks, List<Selection> verdicts, MovieInfo movie, SettingValues settings) {
        List<Filament> included = new ArrayList<>();
        for (int i = 0; i < tracks.size(); i++) {
            if (verdicts.get(i).included()) {
                included.add(new Filament(
                        Motion.fromFlags(
                                tracks.get(i), new boolean[tracks.get(i).size()]),
                        verdicts.get(i),
                        movie));
            }
        }
        Bootstrap bootstrap = new Bootstrap(included, settings.integer(Setting.SEED));
        Estimate measured = new LagCurves(
                        State.ALL,
                        bootstrap,
                        settings.integer(Setting.FIT_LAGS),
                        movie.calibration().frameIntervalS())
                .diffusivity(LagCurves.Curve.MSD)
                .estimate();
        if (!(measured.value() > 0)) {
            throw new InputException(Message.of(
                    settings.stated(Setting.DIFFUSIVITY),
                    " found no positive D in " + movie.name() + ": it is " + measured + ". Give ",
                    Setting.DIFFUSIVITY,
                    " in µm²/s."));
        }
        return measured.value();
    }
}
