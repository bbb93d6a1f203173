package myosintracker.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.frames.FrameCensus;
import myosintracker.checks.frames.FrameSample;
import myosintracker.checks.tracks.RoundObjects;
import myosintracker.checks.tracks.Run;
import myosintracker.checks.tracks.SharedMotion;
import myosintracker.checks.tracks.TrackChecks;
import myosintracker.checks.tracks.UnknownSize;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.extraction.ExtractionRules;
import myosintracker.method.Detector;
import myosintracker.method.Linker;
import myosintracker.method.Method;
import myosintracker.method.MethodText;
import myosintracker.method.Segmenter;
import myosintracker.method.SelectionRules;
import myosintracker.method.Settler;
import myosintracker.movie.Calibration;
import myosintracker.movie.Gaps;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.audit.SpikeAudit;
import myosintracker.published.checks.AssumedArea;
import myosintracker.published.checks.AssumedDiffusivity;
import myosintracker.published.checks.AutomaticDiffusivity;
import myosintracker.published.checks.BorderEndings;
import myosintracker.published.checks.ChanceWalking;
import myosintracker.published.checks.ClippedBackground;
import myosintracker.published.checks.HiddenObjects;
import myosintracker.published.checks.InflatedSpeed;
import myosintracker.published.checks.OverlapEndings;
import myosintracker.published.checks.RunsEndWithFibres;
import myosintracker.published.checks.UnfinishedTracks;
import myosintracker.published.checks.WholeTrackBend;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Estimators;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.track.Drift;
import myosintracker.track.DriftEstimator;
import myosintracker.track.Motion;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** The method of Mosby, Polin and Köster (2020), as published. */
public final class PublishedMethod implements Method {
    /** Longer than any movie, and safe to add to a frame number. */
    private static final int MOST_GATE_STEPS = 1_000_000_000;

    private static final double MIN_AREA_PX2 = 149.3;
    private static final double MAX_STEP_PX = 6;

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
    public Settler settler() {
        return () -> List.of(
                Learnt.flag(Setting.DARK, false, ""),
                new Learnt(Setting.MIN_AREA, MIN_AREA_PX2, ""),
                new Learnt(Setting.MAX_STEP, MAX_STEP_PX, ""),
                Learnt.flag(Setting.SUBTRACT_DRIFT, false, ""));
    }

    @Override
    public boolean seesRoiAlone() {
        return false;
    }

    @Override
    public Detector detector(SettingValues settings) {
        Detector detector = new SepDetector(ExtractionRules.of(settings));
        return masksBadFrames(settings)
                ? (movie, control) -> detector.detect(SpikeAudit.mended(movie), control)
                : detector;
    }

    @Override
    public boolean couldHaveFound(Spot spot) {
        return !spot.isFitted();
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
        return SelectionRules.of(settings, settings.number(Setting.AVERAGE_AREA), new PublishedCriteria());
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
    public Estimators estimators(SettingValues settings) {
        return new PublishedEstimators();
    }

    @Override
    public List<Check<Run>> checks() {
        List<Check<Run>> checks = new ArrayList<>(TrackChecks.shared(
                Setting.THRESHOLD, Message.of("use ", Setting.METHOD.at("refined"), ", which bridges gaps")));
        checks.addAll(List.of(
                new UnfinishedTracks(),
                new BorderEndings(),
                new UnknownSize(false),
                new OverlapEndings(),
                new RunsEndWithFibres(),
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
        List<Check<FrameCensus>> checks = new ArrayList<>(FrameCensus.CHECKS);
        checks.add(new ClippedBackground());
        return checks;
    }

    @Override
    public List<Check<FrameSample>> sampleChecks(FrameCensus census) {
        List<Check<FrameSample>> checks = new ArrayList<>(FrameSample.CHECKS);
        checks.add(new HiddenObjects(
                (double) census.spots().size() / census.movie().frames()));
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
