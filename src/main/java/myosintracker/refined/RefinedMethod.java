package myosintracker.refined;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.frames.FrameCensus;
import myosintracker.checks.tracks.RoundObjects;
import myosintracker.checks.tracks.Run;
import myosintracker.checks.tracks.SharedMotion;
import myosintracker.checks.tracks.TrackChecks;
import myosintracker.checks.tracks.UnknownSize;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.extraction.ExtractionRules;
import myosintracker.method.Detector;
import myosintracker.method.Linker;
import myosintracker.method.Method;
import myosintracker.method.MethodText;
import myosintracker.method.SelectionRules;
import myosintracker.method.Settler;
import myosintracker.movie.Gaps;
import myosintracker.movie.MovieInfo;
import myosintracker.refined.checks.BleachedEndings;
import myosintracker.refined.checks.Crowding;
import myosintracker.refined.checks.CurvedFilaments;
import myosintracker.refined.checks.DiscardedObjects;
import myosintracker.refined.checks.ExcessScatter;
import myosintracker.refined.checks.FreeDiffusion;
import myosintracker.refined.checks.IgnoredFlow;
import myosintracker.refined.checks.LastingErrors;
import myosintracker.refined.checks.LowSignal;
import myosintracker.refined.checks.MisfitSteps;
import myosintracker.refined.checks.ShortMovie;
import myosintracker.refined.checks.SmallSteps;
import myosintracker.refined.checks.UnexplainedLight;
import myosintracker.refined.checks.UnseenWalking;
import myosintracker.refined.checks.WeakWalking;
import myosintracker.refined.classify.RefinedCriteria;
import myosintracker.refined.estimate.RefinedEstimators;
import myosintracker.refined.learn.FirstGuess;
import myosintracker.refined.link.GlobalLinker;
import myosintracker.refined.model.GaussianRod;
import myosintracker.refined.model.ShotNoise;
import myosintracker.refined.states.CommonMotion;
import myosintracker.refined.states.HiddenMarkovSegmenter;
import myosintracker.refined.states.NetworkFlow;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.statistics.Estimators;
import myosintracker.track.Drift;
import myosintracker.track.Flow;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** Fits rods, links globally, learns the states from the movie, and censors cut tracks. */
public final class RefinedMethod implements Method {

    @Override
    public Set<Setting> ownSettings() {
        return Set.of(Setting.SIGNIFICANCE, Setting.MAX_GAP, Setting.IGNORE_FLOW, Setting.ROUND, Setting.BLEACH_TIME);
    }

    @Override
    public Settler settler() {
        return new RefinedSettler();
    }

    @Override
    public boolean seesRoiAlone() {
        return true;
    }

    @Override
    public Detector detector(SettingValues settings) {
        return new RodDetector(
                ExtractionRules.of(settings),
                settings.number(Setting.SIGNIFICANCE),
                new FirstGuess.Assumptions(
                        new GaussianRod(0),
                        new ShotNoise(0),
                        settings.number(Setting.AVERAGE_AREA),
                        settings.isOn(Setting.ROUND)));
    }

    @Override
    public boolean couldHaveFound(Spot spot) {
        return spot.isFitted();
    }

    @Override
    public boolean masksBadFrames(SettingValues settings) {
        return true;
    }

    @Override
    public Linker linker(SettingValues settings, Gaps gaps) {
        return new GlobalLinker(settings.number(Setting.MAX_STEP), settings.integer(Setting.MAX_GAP), gaps);
    }

    @Override
    public Flow flow(SettingValues settings, List<Track> included, MovieInfo movie, RunControl control) {
        return settings.isOn(Setting.IGNORE_FLOW)
                ? Flow.NONE
                : new NetworkFlow(included, movie).measured(settings.integer(Setting.SEED), control);
    }

    @Override
    public Drift drift(List<Track> tracks, int frames) {
        return CommonMotion.drift(tracks, frames);
    }

    @Override
    public SelectionRules selection(SettingValues settings, List<Track> tracks) {
        return RefinedCriteria.learnt(settings, tracks);
    }

    @Override
    public Segmentation segmentation(
            SettingValues settings, List<Track> tracks, List<Selection> verdicts, MovieInfo movie) {
        return new Segmentation(new HiddenMarkovSegmenter(Selection.included(tracks, verdicts), movie), Double.NaN);
    }

    @Override
    public boolean learnsFromAllTracks(SettingValues settings) {
        return true;
    }

    @Override
    public Estimators estimators(SettingValues settings) {
        return new RefinedEstimators(settings.number(Setting.BLEACH_TIME), settings.isOn(Setting.IGNORE_FLOW));
    }

    @Override
    public List<Check<Run>> checks() {
        List<Check<Run>> checks =
                new ArrayList<>(TrackChecks.shared(Setting.SIGNIFICANCE, Message.of("raise ", Setting.MAX_GAP)));
        checks.addAll(List.of(
                new ShortMovie(),
                new UnknownSize(true),
                new SharedMotion(settings -> 2, true),
                new IgnoredFlow(),
                new LastingErrors(),
                new ExcessScatter(),
                new SmallSteps(),
                FreeDiffusion.ofPosition(),
                FreeDiffusion.ofAngle(),
                new RoundObjects(true),
                new DiscardedObjects(),
                new CurvedFilaments(),
                new LowSignal(),
                new Crowding(),
                new UnexplainedLight(),
                new MisfitSteps(),
                new UnseenWalking(),
                new WeakWalking(),
                new BleachedEndings()));
        return checks;
    }

    @Override
    public List<Check<FrameCensus>> censusChecks() {
        return FrameCensus.CHECKS;
    }

    @Override
    public MethodText text() {
        return new RefinedText();
    }
}
